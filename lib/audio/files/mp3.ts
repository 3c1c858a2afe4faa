// Finds an MP3 file's frames and reads its tags. SDL_mixer gets the frames alone, as a damaged tag crashes its reader.
import { error } from '../../base/errors.js';
import { type FileWindow, MAX_TAG_BYTES, type Tags, text_at, window_on_bytes } from './file_window.js';

const MPEG1_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0];
const MPEG2_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0];
const MAX_JUNK_BYTES = 2 ** 16;
const MAX_TAG_PARTS = 1000;
const ID3V1_BYTES = 128;

/** The length of the frame that begins at `offset`, or 0 if none does. */
function frame_bytes(window: FileWindow, offset: number): number {
  const [sync, kind, rates] = window.read(offset, 3);
  const version = (kind >> 3) & 3;
  const rate = [44100, 48000, 32000, 0][(rates >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  const kbps = (version === 3 ? MPEG1_KBPS : MPEG2_KBPS)[rates >> 4];
  if (sync !== 0xff || (kind & 0xe6) !== 0xe2 || !rate || !kbps) return 0;
  return Math.floor(((version === 3 ? 144_000 : 72_000) * kbps) / rate) + ((rates >> 1) & 1);
}

/** Other data often looks like one frame's header, but hardly like a chain of them. */
function has_frames_at(window: FileWindow, start: number, count: number): boolean {
  for (let frame = 0, offset = start; frame < count && (frame < 2 || offset < window.size); frame++) {
    const length = frame_bytes(window, offset);
    if (!length) return false;
    offset += length;
  }
  return true;
}

function has_id3v2_at(window: FileWindow, offset: number): boolean {
  return text_at(window, offset, 3) === 'ID3' && window.read(offset + 3, 1)[0] <= 4;
}

export function is_mp3(window: FileWindow): boolean {
  // Raw samples that repeat exactly would make a chain too.
  return has_id3v2_at(window, 0) || (has_frames_at(window, 0, 4) && !window.read(0, 2).equals(window.read(4, 2)));
}

/** ID3 keeps the top bit of each byte clear in most of its sizes. */
function read_syncsafe(bytes: Buffer): number {
  return bytes.reduce((size, byte) => size * 128 + (byte & 127), 0);
}

function id3v2_bytes(window: FileWindow, offset: number): number {
  return 10 + read_syncsafe(window.read(offset + 6, 4));
}

function decode_id3_text(field: Buffer): string {
  const [encoding, text] = [field[0], field.subarray(1)];
  if (encoding !== 1 && encoding !== 2) return text.toString(encoding === 3 ? 'utf8' : 'latin1').split('\0')[0];
  const units = text.subarray(0, text.length & ~1);
  if (encoding === 2 || units[0] === 0xfe) units.swap16();
  return units
    .toString('utf16le')
    .replace(/^\ufeff/, '')
    .split('\0')[0];
}

function read_id3v2(window: FileWindow): Tags {
  const texts = new Map<string, string>();
  const [version, , flags] = window.read(3, 3);
  const [id_bytes, header_bytes] = version === 2 ? [3, 6] : [4, 10];
  const size_at = (offset: number): number => {
    const bytes = window.read(offset, id_bytes);
    return version === 4 ? read_syncsafe(bytes) : bytes.readUIntBE(0, id_bytes);
  };
  const extended_header_bytes = flags & 0x40 ? size_at(10) + (version === 3 ? 4 : 0) : 0;
  const end = has_id3v2_at(window, 0) ? id3v2_bytes(window, 0) : 0;
  for (let offset = 10 + extended_header_bytes, count = 0; offset < end && count < MAX_TAG_PARTS; count++) {
    const [id, size] = [text_at(window, offset, id_bytes), size_at(offset + id_bytes)];
    offset += header_bytes;
    if (id[0] === 'T' && offset + size <= end)
      texts.set(id, decode_id3_text(window.read(offset, Math.min(size, MAX_TAG_BYTES))));
    offset += size;
  }
  const text = (id: string, old_id: string): string => texts.get(id) ?? texts.get(old_id) ?? '';
  return [text('TIT2', 'TT2'), text('TALB', 'TAL'), text('TPE1', 'TP1'), text('TCOP', 'TCR')];
}

function find_first_frame(window: FileWindow): number {
  let start = 0;
  for (let count = 0; has_id3v2_at(window, start) && count < MAX_TAG_PARTS; count++)
    start += id3v2_bytes(window, start);
  const head = window.read(start, MAX_JUNK_BYTES);
  const nearby = window_on_bytes(head);
  const skipped = head.findIndex((byte, offset) => byte === 0xff && has_frames_at(nearby, offset, 2));
  if (skipped < 0) throw new error('it holds no MP3 frames');
  return start + skipped;
}

export function read_mp3(window: FileWindow): { begin: number; end: number; tags: Tags } {
  const begin = find_first_frame(window);
  let tags = read_id3v2(window);
  let end = window.size;
  for (let count = 0; end - ID3V1_BYTES > begin; count++) {
    if (count === MAX_TAG_PARTS) throw new error('it has too many tags');
    const tail = window.read(end - ID3V1_BYTES, ID3V1_BYTES);
    if (tail.toString('latin1', 0, 3) === 'TAG') {
      const field = (at: number): string =>
        tail
          .toString('latin1', at, at + 30)
          .split('\0')[0]
          .trimEnd();
      tags = [tags[0] || field(3), tags[1] || field(63), tags[2] || field(33), tags[3]];
      end -= ID3V1_BYTES;
    } else if (tail.toString('latin1', 96, 104) === 'APETAGEX') {
      const header_bytes = tail[119] & 0x80 ? 32 : 0;
      end -= Math.max(tail.readUInt32LE(108), 32) + header_bytes;
    } else break;
  }
  if (end <= begin) throw new error('its tags are damaged');
  return { begin, end, tags };
}
