// Gets a Surface's buffer ready to be changed.
import { flush } from './flush.js';
import {
  IS_QUEUED,
  NO_COMMANDS,
  NO_WORDS,
  PixelBuffer,
  checked_bytes,
  drop_commands,
  is_tiled,
  memory_for,
} from './pixel_buffer.js';
import { BlitState, BlitWord, CommandWord, Op } from './records.js';
import { add_canvas, add_source, flush_readers, max_words_of } from './retention.js';
import { type SharedPixels, type SurfaceFields, live_buffer } from './shared_pixels.js';

/** Appends a blit to a buffer's commands. The corners and the size are packed as in the record. */
export function append_blit(
  buffer: PixelBuffer,
  corner: number,
  size: number,
  source_corner: number,
  state: number,
  key: number,
  slots: number,
): void {
  const { commands, length: at } = buffer;
  commands[at + CommandWord.head] = Op.blit | (BlitWord.length << 8);
  commands[at + CommandWord.corner] = corner;
  commands[at + CommandWord.size] = size;
  commands[at + BlitWord.source_corner] = source_corner;
  commands[at + BlitWord.state] = state;
  commands[at + BlitWord.key] = key;
  commands[at + BlitWord.slots] = slots;
  buffer.length = at + BlitWord.length;
  if (buffer.is_urgent) flush(buffer);
}

/** The old buffer's commands do not depend on its memory, so its readers can do with the commands alone. */
function take_memory(old: PixelBuffer, next: PixelBuffer): void {
  next.bytes = old.bytes;
  next.words = old.words;
  next.tile_hashes = old.tile_hashes;
  next.version_low = old.version_low;
  next.version_high = old.version_high;
  next.was_flushed = old.was_flushed;
  old.bytes = old.tile_hashes = null;
  old.words = NO_WORDS;
  old.version_low = old.version_high = 0;
  old.was_flushed = false;
}

/** Moves a Surface to a new buffer, and leaves the old one to its readers. */
function unshare(shared: SharedPixels, will_be_covered: boolean): PixelBuffer {
  const old = shared.buffer;
  const { width, height, pitch, format } = old;
  const next = new PixelBuffer(width, height, pitch, format, null);
  if (!shared.is_copy && old.bytes !== null && old.starts_clear) {
    take_memory(old, next);
  } else if (!shared.is_copy && !will_be_covered && old.was_flushed && is_tiled(old)) {
    // A large picture that is changed bit by bit would need its memory in the next frame anyway.
    next.bytes = memory_for(next);
    next.was_flushed = true;
  }
  shared.buffer = next;
  shared.is_copy = false;
  if (!will_be_covered && width > 0 && height > 0) {
    next.commands = [];
    append_blit(next, 0, width | (height << 16), 0, BlitState.copy, 0, add_source(next, old));
  }
  return next;
}

/** A Surface's buffer, once no other depends on it. */
export function exclusive_buffer(shared: SharedPixels, will_be_covered: boolean): PixelBuffer {
  const buffer = live_buffer(shared);
  // Painting what reads a large buffer is cheaper than copying it.
  if (buffer.readers > 0 && !will_be_covered && buffer.bytes !== null && is_tiled(buffer)) flush_readers(buffer);
  return buffer.readers > 0 ? unshare(shared, will_be_covered) : buffer;
}

/**
 * The buffer to which the next command for a Surface is appended. Callers skip this while the buffer's length is below
 * its limit, unless the command covers the buffer.
 *
 * @param covers Whether the command replaces every pixel, so that all earlier ones can be dropped.
 */
export function open_buffer({ _shared: shared, _palette: palette }: SurfaceFields, covers: boolean): PixelBuffer {
  let buffer = shared.buffer;
  if (buffer.readers > 0 || shared.retirement !== null) buffer = exclusive_buffer(shared, covers);
  if (buffer.is_held) checked_bytes(buffer);
  if (covers) {
    if (buffer.length > 0) drop_commands(buffer);
    buffer.starts_clear = true;
    if (buffer.bytes === null) {
      buffer.painter = null;
      buffer.was_flushed = false;
      buffer.version_low = buffer.version_high = 0;
    }
  } else if (buffer.painter !== null) {
    buffer = unshare(shared, false);
  } else if (buffer.length > 0) {
    if (buffer.length >= max_words_of(buffer) || (buffer.palette !== null && buffer.palette !== palette)) flush(buffer);
  }
  if (buffer.tile_hashes !== null) add_canvas(buffer);
  if (buffer.commands === NO_COMMANDS) buffer.commands = [];
  buffer.palette = palette;
  buffer.spent_on_readers = 0;
  buffer.is_urgent = buffer.is_held || !IS_QUEUED;
  // Another Surface of this buffer may have another palette, so each command on an indexed one comes through here.
  buffer.limit = palette === null ? max_words_of(buffer) : 0;
  return buffer;
}
