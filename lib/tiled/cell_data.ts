// Decodes the cells of a layer, or of one chunk of an infinite layer.
import { inflateSync, gunzipSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import { type Entry, shown } from './entry.js';

/** zstd's highest level uses a window of this size. The decoder allocates whatever a header asks for. */
const MAX_ZSTD_WINDOW = 2 ** 27;
const ZSTD_SINGLE_SEGMENT = 0x20;

function check_zstd_header(packed: Buffer, max_bytes: number): void {
  const [flags, window] = [packed[4], packed[5]];
  if (flags & ZSTD_SINGLE_SEGMENT) {
    // The window is then the content's size, which follows the dictionary's id.
    const size_bytes = Math.min(2 ** (flags >> 6), 6);
    if (packed.readUIntLE(5 + [0, 1, 2, 4][flags & 3], size_bytes) > max_bytes) throw new RangeError();
  } else if (2 ** (10 + (window >> 3)) > MAX_ZSTD_WINDOW) {
    throw new RangeError();
  }
}

function unzstd(packed: Buffer, { maxOutputLength }: { maxOutputLength: number }): Buffer {
  check_zstd_header(packed, maxOutputLength);
  const blocks: Uint8Array[] = [];
  let length = 0;
  const stream = new Decompress((block) => {
    if ((length += block.length) > maxOutputLength) throw new RangeError();
    blocks.push(block);
  });
  stream.push(packed, true);
  return Buffer.concat(blocks);
}

/** Each throws a RangeError as soon as its output is too long. */
const DECOMPRESSORS = { none: (bytes: Buffer) => bytes, zlib: inflateSync, gzip: gunzipSync, zstd: unzstd };

function from_base64(layer: Entry, block: Entry, count: number): Uint32Array {
  const compression = layer.choice('compression', ['none', 'zlib', 'gzip', 'zstd']);
  const text = block.text('data');
  const stray = /[^\sA-Za-z\d+/=]/.exec(text);
  if (stray) block.fail(`the base64 data is damaged: it contains ${shown(stray[0])}`);
  let bytes: Buffer;
  try {
    bytes = DECOMPRESSORS[compression](Buffer.from(text, 'base64'), { maxOutputLength: 4 * count || 1 });
  } catch (cause) {
    const is_too_long = cause instanceof RangeError && !/OUT_OF/.test(String((cause as NodeJS.ErrnoException).code));
    const problem = is_too_long ? `unpacks to more than its ${count} cells` : `is damaged: ${(cause as Error).message}`;
    block.fail(`the ${compression} data ${problem}`, cause);
  }
  if (bytes.length !== 4 * count) block.fail(`the data must have ${count} cells, got ${bytes.length / 4}`);
  // The copy is aligned. Every platform that tsgame runs on is little-endian, like the file.
  return new Uint32Array(new Uint8Array(bytes).buffer);
}

function from_list(block: Entry, items: unknown[], count: number): Uint32Array {
  if (items.length !== count) block.fail(`the data must have ${count} cells, got ${items.length}`);
  const cells = new Uint32Array(count);
  items.forEach((item, i) => {
    const value = typeof item === 'string' && item.trim() ? Number(item) : item;
    if (typeof value === 'number' && value === value >>> 0) cells[i] = value;
    else block.fail(`item ${i} of the data must be a tile's number, got ${shown(item)}`);
  });
  return cells;
}

/** @param block The layer itself, or one of its chunks. */
export function decode_cells(layer: Entry, block: Entry, count: number): Uint32Array {
  const { data } = block.fields;
  if (Array.isArray(data)) return from_list(block, data, count);
  if (layer.choice('encoding', ['csv', 'base64']) === 'base64') return from_base64(layer, block, count);
  const text = block.text('data').trim().replace(/,$/, '');
  return from_list(block, text ? text.split(',') : [], count);
}
