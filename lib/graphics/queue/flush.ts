// Hands a buffer's pending commands to the addon, with those of all the buffers that it reads, in one call.
import { addon } from '../../base/addon.js';
import {
  IS_QUEUED,
  NO_COMMANDS,
  type PixelBuffer,
  drop_commands,
  is_tiled,
  materialize,
  palette_buffer,
  uninitialised_bytes,
} from './pixel_buffer.js';
import { BufferWord, NONE, Storage, TILE_HEIGHT, TILE_WIDTH } from './records.js';

const native = addon<{
  flush(
    words: Int32Array,
    length: number,
    buffer_count: number,
    memories: (Uint8Array | null)[],
    tile_hashes: BigUint64Array[],
    run_painters: () => void,
  ): void;
  new_version_range(): number;
}>('queue');

const PAINTER_SCRATCH_BYTES = 2 ** 21;

const [FIRST_WORDS, MAX_KEPT_WORDS] = [2 ** 12, 2 ** 22];

let words = new Int32Array(FIRST_WORDS);
let length = 0;
/** The buffers of the flush under way, by their numbers, and the memory of each. */
let buffers: PixelBuffer[] = [];
let memories: (Uint8Array | null)[] = [];
let tile_hashes: BigUint64Array[] = [];
/** Those that have both memory and commands, and so will be painted. */
let targets: PixelBuffer[] = [];
let painter_scratch: Uint8Array | null = null;
const version_range = native.new_version_range() << 16;
let last_version = 0;

/** Gives a buffer a new version, unless it has one that can be trusted. */
export function ensure_version(buffer: PixelBuffer): void {
  if ((buffer.version_low | buffer.version_high) !== 0 && !buffer.is_held && IS_QUEUED) return;
  buffer.version_low = ++last_version | 0;
  buffer.version_high = version_range + ((last_version / 2 ** 32) | 0);
}

/** The layout is that of TileHashes in native/graphics/queue/tiles.h. */
function new_tile_hashes({ width, height }: PixelBuffer): BigUint64Array {
  return new BigUint64Array(2 + 2 * Math.ceil(width / TILE_WIDTH) * Math.ceil(height / TILE_HEIGHT));
}

/** Gets a buffer that has commands or a painter ready to be listed, and lists what it reads. */
function list_pending(buffer: PixelBuffer): void {
  // What is needed twice is likely to be needed again and again.
  if (buffer.was_flushed) {
    if (buffer.bytes === null) materialize(buffer);
    if (buffer.tile_hashes === null && buffer.length > 0 && is_tiled(buffer) && !buffer.is_held && IS_QUEUED)
      buffer.tile_hashes = new_tile_hashes(buffer);
  }
  buffer.was_flushed = true;
  const { sources, commands } = buffer;
  for (let i = 0; i < sources.length; i++) list(sources[i]);
  if (buffer.palette !== null) list(palette_buffer(buffer.palette));
  // All of the array is copied, with what is left in it from earlier frames.
  if (commands.length > 2 * buffer.length + 64) commands.length = buffer.length;
  if (buffer.bytes !== null && buffer.length > 0) targets.push(buffer);
}

function grow(needed: number): void {
  const larger = new Int32Array(2 * needed);
  larger.set(words.subarray(0, length));
  words = larger;
}

/** Writes a buffer's record, after those of the buffers that it reads. */
function list(buffer: PixelBuffer): void {
  if (buffer.number < buffers.length && buffers[buffer.number] === buffer) return;
  if (buffer.length > 0 || buffer.painter !== null) list_pending(buffer);
  ensure_version(buffer);

  const { bytes, sources, commands } = buffer;
  let at = length;
  const needed = at + BufferWord.length + sources.length + commands.length;
  if (needed > words.length) grow(needed);
  const out = words;
  out[at + BufferWord.size] = buffer.width | (buffer.height << 16);
  out[at + BufferWord.format] = buffer.format.id;
  out[at + BufferWord.pitch] = buffer.pitch;
  out[at + BufferWord.storage] =
    bytes !== null ? Storage.memory : buffer.painter === null ? Storage.deferred : Storage.painter;
  out[at + BufferWord.starts_clear] = buffer.starts_clear ? 1 : 0;
  out[at + BufferWord.version_low] = buffer.version_low;
  out[at + BufferWord.version_high] = buffer.version_high;
  out[at + BufferWord.tile_hashes] = buffer.tile_hashes === null ? NONE : tile_hashes.push(buffer.tile_hashes) - 1;
  out[at + BufferWord.palette] = buffer.palette === null ? NONE : palette_buffer(buffer.palette).number;
  out[at + BufferWord.source_count] = sources.length;
  out[at + BufferWord.command_words] = buffer.length;
  buffer.record_start = at;
  at += BufferWord.length;
  for (let i = 0; i < sources.length; i++) out[at++] = sources[i].number;
  if (buffer.length > 0) out.set(commands, at);
  length = at + buffer.length;
  buffer.number = buffers.push(buffer) - 1;
  memories.push(bytes);
}

/** The addon calls this once it knows which painters show in the tiles that change. */
function run_painters(): void {
  let used = 0;
  for (let i = 0; i < buffers.length; i++) {
    const buffer = buffers[i];
    if (buffer.painter === null || words[buffer.record_start + BufferWord.storage] !== Storage.wanted_painter) continue;
    const size = buffer.pitch * buffer.height;
    const fits = used + size <= PAINTER_SCRATCH_BYTES;
    const bytes = fits ? (painter_scratch ??= uninitialised_bytes(PAINTER_SCRATCH_BYTES)) : uninitialised_bytes(size);
    const offset = fits ? used : 0;
    if (fits) used += size;
    buffer.painter.paint(bytes, offset, buffer.pitch);
    words[buffer.record_start + BufferWord.painted_offset] = offset;
    memories[i] = bytes;
  }
}

/** Paints all that is pending on a buffer, which gets memory if it has none. */
export function flush(buffer: PixelBuffer): void {
  if (buffer.bytes === null) materialize(buffer);
  if (buffer.length === 0) return;
  try {
    list(buffer);
    native.flush(words, length, buffers.length, memories, tile_hashes, run_painters);
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i];
      target.version_low = words[target.record_start + BufferWord.version_low];
      target.version_high = words[target.record_start + BufferWord.version_high];
      target.starts_clear = false;
      if (target.tile_hashes === null) target.commands = NO_COMMANDS;
      drop_commands(target);
    }
  } finally {
    if (words.length > MAX_KEPT_WORDS) words = new Int32Array(FIRST_WORDS);
    length = 0;
    buffers = [];
    memories = [];
    tile_hashes = [];
    targets = [];
  }
}
