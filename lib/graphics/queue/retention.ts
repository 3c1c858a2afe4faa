// Limits the memory that pending commands keep alive.
//
// A command keeps its source from being freed, and a Surface may wait for ever: a thumbnail that is never shown would
// keep its photograph. So a buffer that keeps more than a few times its own size is painted at once.
import { flush } from './flush.js';
import type { PixelBuffer } from './pixel_buffer.js';
import { MAX_DEPTH } from './records.js';

/** What a buffer may keep alive: this many times its own bytes, and a little more. */
const ALLOWANCE_FACTOR = 3;
const EXTRA_ALLOWANCE = 2 ** 11;

/** The few buffers that are drawn on again and again, such as the screen, may keep this much more. */
const CANVAS_ALLOWANCE = 2 ** 24;
const MAX_CANVASES = 8;

/** A word in a JavaScript array. */
const WORD_BYTES = 8;
/** This keeps the index of every source within 16 bits. */
const MAX_WORDS = 3 * 2 ** 16;

/** Short-lived Surfaces that wait in greater numbers survive V8's quick collections, and then pile up until a slow one. */
const MAX_DEFERRED_SOURCES = 2 ** 12;

/** The buffers with tile hashes that have been drawn on most recently. */
const canvases: PixelBuffer[] = [];

function size_of(buffer: PixelBuffer): number {
  return buffer.pitch * buffer.height;
}

function allowance_of(buffer: PixelBuffer): number {
  return ALLOWANCE_FACTOR * size_of(buffer) + (buffer.tile_hashes === null ? EXTRA_ALLOWANCE : CANVAS_ALLOWANCE);
}

/** How many words of commands a buffer may have. */
export function max_words_of(buffer: PixelBuffer): number {
  return Math.min(allowance_of(buffer) / WORD_BYTES, MAX_WORDS) | 0;
}

/** Counts more bytes that a buffer's commands keep alive. */
export function keep_bytes(buffer: PixelBuffer, bytes: number): void {
  buffer.kept_bytes = Math.min(buffer.kept_bytes + bytes, 2 ** 31 - 1) | 0;
  if (buffer.kept_bytes > allowance_of(buffer)) buffer.is_urgent = true;
}

/** Adds a buffer to the sources of another's commands, and gives its index among them. */
export function add_source(reader: PixelBuffer, source: PixelBuffer): number {
  if (source.length > 0) {
    if (source.depth >= MAX_DEPTH) flush(source);
    else if (source.depth >= reader.depth) reader.depth = source.depth + 1;
  }
  const size = size_of(source);
  const allowance = allowance_of(reader);
  if (size <= allowance) {
    // A deferred source needs at most some scratch memory, for a moment.
    const bytes = (source.bytes === null ? size / 8 : size) + source.kept_bytes + WORD_BYTES * source.length;
    // The more often a source is used, the likelier it is that the game keeps it anyway.
    keep_bytes(reader, bytes / ++source.times_read);
  } else if (source.spent_on_readers < size) {
    // A sheet of sprites is far larger than a flip of one, yet costs nothing to keep, since the game has it too. That
    // cannot be known, so its readers get memory until they have had as much as keeping it could ever waste.
    source.spent_on_readers = Math.min(source.spent_on_readers + allowance / ALLOWANCE_FACTOR, size) | 0;
    reader.is_urgent = true;
  }
  if (source.bytes === null && reader.sources.length >= MAX_DEFERRED_SOURCES) reader.is_urgent = true;
  source.readers++;
  source.limit = 0;
  if (reader.sources.length > 0) return (source.slot = reader.sources.push(source) - 1);
  reader.sources = [source];
  return (source.slot = 0);
}

/** Notes that a buffer with tile hashes is being drawn on. If that makes too many, the smallest is painted. */
export function add_canvas(buffer: PixelBuffer): void {
  if (canvases.includes(buffer)) return;
  // The list must not keep a buffer alive for nothing.
  for (let i = canvases.length - 1; i >= 0; i--) {
    if (canvases[i].length === 0 || canvases[i].bytes === null) canvases.splice(i, 1);
  }
  if (canvases.length === MAX_CANVASES) flush(canvases.sort((a, b) => size_of(b) - size_of(a)).pop()!);
  canvases.push(buffer);
}

/** If canvases are the only readers of a buffer, paints them, so that it is free to change. */
export function flush_readers(source: PixelBuffer): void {
  const readers = canvases.filter((canvas) => canvas.bytes !== null && canvas.sources.includes(source));
  const count = readers.reduce((sum, { sources }) => sum + sources.filter((each) => each === source).length, 0);
  if (count === source.readers) readers.forEach(flush);
}
