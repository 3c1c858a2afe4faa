// Decodes the cells of a layer, or of one chunk of an infinite layer.
import { inflateSync, gunzipSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import { type Entry, shown } from './entry.js';

const ZSTD_SINGLE_SEGMENT = 0x20;
/** The decoder copies its window for every block, so a flood of tiny blocks would take minutes. */
const MIN_MEAN_BLOCK_BYTES = 2 ** 11;

/** The decoder allocates the window that a header asks for, though it needs none larger than its output. */
function limit_zstd_window(packed: Buffer, max_bytes: number): void {
  const flags = packed[4];
  if (flags & ZSTD_SINGLE_SEGMENT) {
    // The window is then the content's size, which follows the dictionary's id.
    const start = 5 + [0, 1, 2, 4][flags & 3];
    const size = packed.subarray(start, start + 2 ** (flags >> 6)).reduceRight((sum, byte) => 256 * sum + byte, 0);
    if (size > max_bytes) throw new RangeError();
  } else {
    // The five high bits of this byte are the power of two of the window's size in KiB.
    packed[5] = Math.min(packed[5], Math.max(0, Math.ceil(Math.log2(max_bytes)) - 9) << 3);
  }
}

function unzstd(packed: Buffer, { maxOutputLength }: { maxOutputLength: number }): Buffer {
  limit_zstd_window(packed, maxOutputLength);
  const blocks: Uint8Array[] = [];
  let length = 0;
  const stream = new Decompress((block) => {
    if ((length += block.length) > maxOutputLength) throw new RangeError();
    if (blocks.push(block) > 16 + length / MIN_MEAN_BLOCK_BYTES) throw new Error('it has too many blocks');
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
    const is_too_long = cause instanceof RangeError;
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
