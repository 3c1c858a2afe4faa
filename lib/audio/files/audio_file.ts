// Identifies an audio file, and refuses the headers that would lead a decoder astray. Errors give only the reason.
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { MAX_RATE, MIN_RATE } from '../format.js';
import { read_aiff_layout } from './aiff.js';
import type { PcmLayout } from './chunks.js';
import { type FileType, detect_type } from './file_type.js';
import { type FileWindow, text_at } from './file_window.js';
import { read_wav_layout } from './wav.js';

export type { Tags } from './chunks.js';

export interface AudioFile {
  /** A path to stream from, or the content. */
  source: string | Uint8Array;
  /** SDL_mixer's Mix_MusicType. */
  type: number;
  layout: PcmLayout | null;
}

const MIX_MUSIC_TYPES: Record<FileType, number> = { wav: 2, module: 3, midi: 4, ogg: 5, mp3: 6, flac: 8, opus: 10 };
const MAX_FLAC_BLOCKS = 1000;

function check_stream(rate: number, channels: number): void {
  if (!(rate >= MIN_RATE && rate <= MAX_RATE))
    throw new error(`its rate, ${rate} Hz, is not from ${MIN_RATE} to ${MAX_RATE}`);
  if (channels < 1 || channels > 8) throw new error(`it has ${channels} channels, not from 1 to 8`);
}

function read_layout(window: FileWindow, most_bytes: number): PcmLayout {
  const layout = text_at(window, 0, 4) === 'RIFF' ? read_wav_layout(window) : read_aiff_layout(window);
  const { rate, channels, offset, frames, block_bytes, block_frames } = layout;
  check_stream(rate, channels);
  if (block_frames < 1) throw new error('its blocks are too short to hold samples');
  if ((frames / block_frames) * block_bytes > most_bytes) throw new error('it declares more than the limit of 1 GiB');
  const blocks_present = Math.max(window.size - offset, 0) / block_bytes;
  return { ...layout, frames: Math.min(frames, Math.floor(blocks_present * block_frames)) };
}

function check_vorbis(window: FileWindow): void {
  const header = window.read(28, 16);
  if (header.toString('latin1', 1, 7) !== 'vorbis') throw new error('it holds no Vorbis stream');
  check_stream(header.readUInt32LE(12), header[11]);
}

/** SDL_mixer reads as many channels from each frame as the header declares, whether or not they are there. */
function check_flac(window: FileWindow): void {
  const info = window.read(18, 3);
  const channels = ((info[2] >> 1) & 7) + 1;
  check_stream(info.readUIntBE(0, 3) >> 4, channels);
  let offset = 4;
  for (let count = 0, is_last = false; !is_last && count < MAX_FLAC_BLOCKS; count++) {
    const header = window.read(offset, 4);
    if (((header[0] & 0x7f) === 0) !== (count === 0)) throw new error('its header is damaged');
    is_last = header[0] >= 0x80;
    offset += 4 + header.readUIntBE(1, 3);
  }
  const frame = window.read(offset, 4);
  const assignment = frame[3] >> 4;
  if (frame.readUInt16BE() >> 1 !== 0x7ffc || (assignment < 8 ? assignment + 1 : 2) !== channels) {
    throw new error('its header does not match its first frame');
  }
}

/**
 * @param named - The type that the file's name or a hint promises.
 * @param most_bytes - The most that a WAV or AIFF file may declare. Music is streamed, and needs no limit.
 */
export function identify(
  source: string | Uint8Array,
  window: FileWindow,
  named: FileType | null,
  most_bytes = Infinity,
): AudioFile {
  if (window.size === 0) throw new error('it is empty');
  const found = detect_type(window);
  // Opus comes in files named .ogg too.
  const type = (named === 'ogg' && found === 'opus' ? found : named) ?? found ?? 'module';
  const may_lack_signature = type === 'mp3' || type === 'module';
  if (found ? found !== type : !may_lack_signature) throw new error(`it is not in the ${type.toUpperCase()} format`);
  if (type === 'ogg') check_vorbis(window);
  if (type === 'flac') check_flac(window);
  // A module's decoder reads it whole in any case.
  const is_read_whole = type === 'module' && typeof source === 'string';
  if (is_read_whole && window.size > MAX_BYTES) throw new error('it is over the limit of 1 GiB');
  return {
    source: is_read_whole ? window.read(0, window.size) : source,
    type: MIX_MUSIC_TYPES[type],
    layout: type === 'wav' ? read_layout(window, most_bytes) : null,
  };
}
