// A rectangle of pixels, and the commands that are waiting to be painted on it.
import { Buffer } from 'node:buffer';
import { error } from '../../base/errors.js';
import { INDEXED, type PixelFormat } from '../surface/format.js';
import { MAX_UNTILED_PIXELS } from './records.js';

/** What can write a Surface's pixels on demand, such as a line of text. */
export interface Painter {
  /** Writes every pixel, the same each time. It must not touch a Surface. */
  paint(bytes: Uint8Array, offset: number, pitch: number): void;
}

/** Whether drawing may wait or be skipped. With `TSGAME_QUEUE=0` every call runs at once, and a profiler sees what each costs. */
export const IS_QUEUED = process.env.TSGAME_QUEUE !== '0';

export const NO_WORDS = new Int32Array(0);
export const NO_COMMANDS: number[] = [];
export const NO_SOURCES: PixelBuffer[] = [];

/**
 * Its pixels are its memory, or zeroes, with its pending commands painted on them.
 *
 * A buffer with no memory is called deferred. Games make, blit and drop small Surfaces all frame long, and memory for each
 * would cost more than painting it: V8 frees buffers late and in bursts, so each is cold, and the bursts are pauses.
 *
 * While a buffer has readers, its pixels must not change. A Surface that is drawn on then moves to a new buffer.
 */
export class PixelBuffer {
  declare readonly width: number;
  declare readonly height: number;
  declare readonly pitch: number;
  declare readonly format: PixelFormat;

  declare bytes: Uint8Array | null;
  /** The bytes as four-byte pixels. It is empty until single pixels are used, which most never are. */
  declare words: Int32Array;
  /** What makes the pixels of a deferred buffer that has no commands. */
  declare painter: Painter | null;
  /** Whether the game can reach the bytes, and so would notice a delay in drawing to or from them. */
  declare is_held: boolean;

  /** Identifies what the memory or the painter holds. Both halves are 0 after a write outside the queue. */
  declare version_low: number;
  declare version_high: number;
  /** What the addon remembers of each tile, for a large buffer that is drawn on again and again. */
  declare tile_hashes: BigUint64Array | null;

  /** The pending commands are the first `length` words. A plain array is far cheaper to create than a typed one. */
  declare commands: number[];
  declare length: number;
  /** Commands may be added with no further check while `length` is below this. */
  declare limit: number;
  /** Whether they start from zeroes, and so do not depend on what the memory holds. */
  declare starts_clear: boolean;
  /** Whether they must be painted before the call that is adding one returns. */
  declare is_urgent: boolean;
  /** The buffers that they read. */
  declare sources: PixelBuffer[];
  /** The palette in which they find their colours. */
  declare palette: Uint8Array | null;
  /** The length of the longest chain of buffers with pending commands that they wait for. */
  declare depth: number;
  /** About how many bytes they keep alive, besides their own words. */
  declare kept_bytes: number;
  /** The work that has been spent on single pixels in order not to paint them yet. */
  declare pixel_work: number;

  /** How many lists of sources it is in, plus one for each copy that shares it. */
  declare readers: number;
  /** Its index in the list of sources that it last joined. */
  declare slot: number;
  /** How many such lists it has ever joined. */
  declare times_read: number;
  /** The memory that has gone to smaller buffers so that they would not keep it alive. */
  declare spent_on_readers: number;

  /** Whether its commands, or its painter, have been part of a flush. */
  declare was_flushed: boolean;
  /** Its number in the last flush that it was part of, and where its record started. */
  declare number: number;
  declare record_start: number;

  constructor(width: number, height: number, pitch: number, format: PixelFormat, bytes: Uint8Array | null) {
    this.width = width;
    this.height = height;
    this.pitch = pitch;
    this.format = format;
    this.bytes = bytes;
    this.words = NO_WORDS;
    this.painter = null;
    this.is_held = false;
    this.version_low = 0;
    this.version_high = 0;
    this.tile_hashes = null;
    this.commands = NO_COMMANDS;
    this.length = 0;
    this.limit = 0;
    this.starts_clear = bytes === null;
    this.is_urgent = false;
    this.sources = NO_SOURCES;
    this.palette = null;
    this.depth = 0;
    this.kept_bytes = 0;
    this.pixel_work = 0;
    this.readers = 0;
    this.slot = 0;
    this.times_read = 0;
    this.spent_on_readers = 0;
    this.was_flushed = false;
    this.number = 0;
    this.record_start = 0;
  }
}

/** The bytes from one row to the next in a buffer that tsgame lays out. */
export function pitch_for(width: number, format: PixelFormat): number {
  return (width * format.bytes + 3) & ~3;
}

export function is_tiled(buffer: PixelBuffer): boolean {
  return buffer.width * buffer.height > MAX_UNTILED_PIXELS;
}

/** Memory that may hold anything. */
export function uninitialised_bytes(length: number): Uint8Array {
  return Buffer.allocUnsafeSlow(length);
}

/** Memory for a buffer all of whose pixels will be overwritten. */
export function memory_for({ width, height, pitch, format }: PixelBuffer): Uint8Array {
  // Nothing overwrites a row's padding, and a game can read it.
  return pitch > width * format.bytes ? new Uint8Array(pitch * height) : uninitialised_bytes(pitch * height);
}

/** Gives memory to a deferred buffer. Its commands stay pending. */
export function materialize(buffer: PixelBuffer): void {
  const { painter } = buffer;
  if (painter === null && buffer.length === 0) {
    buffer.bytes = new Uint8Array(buffer.pitch * buffer.height);
    buffer.starts_clear = false;
    return;
  }
  const bytes = memory_for(buffer);
  painter?.paint(bytes, 0, buffer.pitch);
  buffer.bytes = bytes;
  buffer.painter = null;
}

/** The memory of a buffer that has some. It throws if the game has taken that away. */
export function checked_bytes({ bytes, width, height, pitch, format }: PixelBuffer): Uint8Array {
  // In Node 20, optimised code that has met a resizable buffer gives a detached array's old `length`.
  if (height > 0 && bytes!.byteLength < pitch * (height - 1) + width * format.bytes)
    throw new error("the Surface's buffer was detached or shrunk");
  return bytes!;
}

/** Forgets a buffer's pending commands, which have been painted or are about to be hidden. */
export function drop_commands(buffer: PixelBuffer): void {
  const { sources } = buffer;
  for (let i = 0; i < sources.length; i++) sources[i].readers--;
  buffer.sources = NO_SOURCES;
  buffer.palette = null;
  buffer.length = buffer.limit = buffer.depth = buffer.kept_bytes = buffer.pixel_work = 0;
  buffer.is_urgent = false;
}

const palette_buffers = new WeakMap<Uint8Array, PixelBuffer>();

/** A palette is never changed, so it can be a source like any other: a buffer of one row of bytes. */
export function palette_buffer(palette: Uint8Array): PixelBuffer {
  let buffer = palette_buffers.get(palette);
  if (buffer === undefined) {
    buffer = new PixelBuffer(Math.max(palette.length, 1), 1, Math.max(palette.length, 1), INDEXED, palette);
    palette_buffers.set(palette, buffer);
  }
  return buffer;
}
