// Identifies an audio file, and refuses the headers that would lead a decoder astray. Errors give only the reason.
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { MAX_RATE, MIN_RATE } from '../format.js';
import { read_aiff_layout } from './aiff.js';
import type { PcmLayout } from './chunks.js';
import { type FileType, detect_type } from './file_type.js';
import { type FileWindow, type Tags, text_at } from './file_window.js';
import { read_mp3 } from './mp3.js';
import { read_wav_layout } from './wav.js';
import { type Stream, check_flac, check_vorbis } from './xiph.js';

export interface AudioFile {
  /** A path to stream from, or the content. */
  source: string | Uint8Array;
  /** SDL_mixer's Mix_MusicType. */
  type: number;
  layout?: PcmLayout;
  /** Absent where SDL_mixer is to read them. */
  tags?: Tags;
  /** If `end` is not 0, the only bytes that the decoder may see. */
  begin: number;
  end: number;
}

const MIX_MUSIC_TYPES: Record<FileType, number> = { wav: 2, module: 3, midi: 4, ogg: 5, mp3: 6, flac: 8, opus: 10 };

function check_stream({ rate, channels }: Stream): void {
  if (!(rate >= MIN_RATE && rate <= MAX_RATE))
    throw new error(`its rate, ${rate} Hz, is not from ${MIN_RATE} to ${MAX_RATE}`);
  if (channels < 1 || channels > 8) throw new error(`it has ${channels} channels, not from 1 to 8`);
}

function read_layout(window: FileWindow, most_bytes: number): PcmLayout {
  const layout = text_at(window, 0, 4) === 'RIFF' ? read_wav_layout(window) : read_aiff_layout(window);
  const { offset, frames, block_bytes, block_frames } = layout;
  check_stream(layout);
  if (block_frames < 1) throw new error('its blocks are too short to hold samples');
  if ((frames / block_frames) * block_bytes > most_bytes) throw new error('it declares more than the limit of 1 GiB');
  const blocks_present = Math.max(window.size - offset, 0) / block_bytes;
  return { ...layout, frames: Math.min(frames, Math.floor(blocks_present * block_frames)) };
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
  const file = { source, type: MIX_MUSIC_TYPES[type], begin: 0, end: 0 };
  if (type === 'mp3') return { ...file, ...read_mp3(window) };
  if (type === 'wav') {
    const layout = read_layout(window, most_bytes);
    return { ...file, layout, tags: layout.tags };
  }
  if (type === 'ogg') check_stream(check_vorbis(window));
  if (type === 'flac') check_stream(check_flac(window));
  if (type !== 'module' || typeof source !== 'string') return file;
  // A module's decoder reads it whole in any case.
  if (window.size > MAX_BYTES) throw new error('it is over the limit of 1 GiB');
  return { ...file, source: window.read(0, window.size) };
}
