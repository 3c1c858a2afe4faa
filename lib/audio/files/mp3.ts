// Distinguishes MPEG audio, which has no signature, from other files and from raw samples.
import type { FileReader } from './file_reader.js';

const MPEG1_LAYER2_KBPS = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG1_LAYER3_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const CHAIN_FRAMES = 4;
/** The lengths of a frame in free format, whose header does not give one. */
const FREE_BYTES = { min: 24, max: 2304 };

/** The header bits that are the same in every frame of a file: the version, the layer and the rate. */
function kind_at(head: Buffer, offset: number): number {
  return offset + 4 <= head.length ? head.readUInt32BE(offset) & 0xfffe0c00 : 0;
}

/** The length of the frame of layer II or III that begins at `offset`, or 0 if none does. */
function frame_bytes(head: Buffer, offset: number, free_bytes: number): number {
  const [sync, kind, rates] = head.subarray(offset, offset + 3);
  const [version, layer] = [(kind >> 3) & 3, 4 - ((kind >> 1) & 3)];
  const rate = [44100, 48000, 32000, 0][(rates >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  const kbps = (version !== 3 ? MPEG2_KBPS : layer === 2 ? MPEG1_LAYER2_KBPS : MPEG1_LAYER3_KBPS).at(rates >> 4);
  if (sync !== 0xff || kind < 0xe0 || (layer !== 2 && layer !== 3) || !rate || kbps === undefined) return 0;
  const bytes = kbps ? Math.floor(((version === 3 || layer === 2 ? 144_000 : 72_000) * kbps) / rate) : free_bytes;
  return bytes && bytes + ((rates >> 1) & 1);
}

/** Other data often looks like one frame header, but rarely like several in a row. */
function has_chain(head: Buffer, free_bytes: number): boolean {
  for (let frame = 0, offset = 0; frame < CHAIN_FRAMES && (frame < 2 || offset < head.length); frame++) {
    const length = kind_at(head, offset) === kind_at(head, 0) && frame_bytes(head, offset, free_bytes);
    if (!length) return false;
    offset += length;
  }
  return true;
}

/** Layer I is recognised only by the file's name, because its header looks like a raw sample of -1. */
export function is_mp3(reader: FileReader): boolean {
  const head = reader.read(0, Math.min(reader.size, CHAIN_FRAMES * FREE_BYTES.max));
  // Raw samples that repeat exactly would make a chain too.
  if (!frame_bytes(head, 0, 1) || head.subarray(0, 2).equals(head.subarray(4, 6))) return false;
  if (head[2] >> 4 !== 0) return has_chain(head, 0);
  for (let bytes = FREE_BYTES.min; bytes < FREE_BYTES.max; bytes++) if (has_chain(head, bytes)) return true;
  return false;
}
