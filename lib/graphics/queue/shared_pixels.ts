import { error } from '../../base/errors.js';
import type { PixelFormat } from '../surface/format.js';
import { flush } from './flush.js';
import { IS_QUEUED, type Painter, PixelBuffer, memory_for, pitch_for } from './pixel_buffer.js';

/** What a Surface shares with its subsurfaces: the buffer that they show now. */
export class SharedPixels {
  declare buffer: PixelBuffer;
  /** Whether the buffer is another Surface's, of which this is a copy that has not been changed yet. */
  declare is_copy: boolean;
  /** Its number in frame digests, or 0. */
  declare digest_id: number;
  /** Why it may no longer be used, if so. */
  declare retirement: string | null;

  constructor(buffer: PixelBuffer) {
    this.buffer = buffer;
    this.is_copy = false;
    this.digest_id = 0;
    this.retirement = null;
  }
}

/** What the queue reads of a Surface. */
export interface SurfaceFields {
  readonly _shared: SharedPixels;
  readonly _origin_x: number;
  readonly _origin_y: number;
  readonly _width: number;
  readonly _height: number;
  readonly _format: PixelFormat;
  readonly _palette: Uint8Array | null;
  readonly _has_key: boolean;
  readonly _key: number;
  readonly _clip_x: number;
  readonly _clip_y: number;
  readonly _clip_w: number;
  readonly _clip_h: number;
}

/** The buffer, unless the pixels have been retired. */
export function live_buffer(shared: SharedPixels): PixelBuffer {
  if (shared.retirement !== null) throw new error(shared.retirement);
  return shared.buffer;
}

/** All pixels are 0. */
export function blank_pixels(width: number, height: number, format: PixelFormat): SharedPixels {
  const buffer = new PixelBuffer(width, height, pitch_for(width, format), format, null);
  if (!IS_QUEUED) flush(buffer);
  return new SharedPixels(buffer);
}

/** With memory at once, for a result all of whose pixels will be overwritten. */
export function uninitialised_pixels(width: number, height: number, format: PixelFormat): SharedPixels {
  const buffer = new PixelBuffer(width, height, pitch_for(width, format), format, null);
  buffer.bytes = memory_for(buffer);
  buffer.starts_clear = false;
  return new SharedPixels(buffer);
}

/** They are painted when they are needed, which may be never or several times. */
export function painted_pixels(width: number, height: number, format: PixelFormat, painter: Painter): SharedPixels {
  if (width === 0 || height === 0) return blank_pixels(width, height, format);
  const buffer = new PixelBuffer(width, height, pitch_for(width, format), format, null);
  buffer.painter = painter;
  buffer.starts_clear = false;
  if (!IS_QUEUED) flush(buffer);
  return new SharedPixels(buffer);
}

/** On existing memory. If the game cannot reach that, nothing else may change it. */
export function pixels_over(
  bytes: Uint8Array,
  width: number,
  height: number,
  pitch: number,
  format: PixelFormat,
  is_held: boolean,
): SharedPixels {
  const buffer = new PixelBuffer(width, height, pitch, format, bytes);
  buffer.is_held = is_held;
  return new SharedPixels(buffer);
}

/** A copy of a Surface's pixels that costs nothing until one of the two changes; or null if it needs its own. */
export function share_pixels(surface: SurfaceFields): SharedPixels | null {
  const buffer = live_buffer(surface._shared);
  const is_whole = surface._width === buffer.width && surface._height === buffer.height;
  if (!IS_QUEUED || buffer.is_held || !is_whole || buffer.pitch !== pitch_for(buffer.width, buffer.format)) return null;
  // Nothing could tell when the copy is dropped, so it counts as a reader for good.
  buffer.readers++;
  buffer.limit = 0;
  const copy = new SharedPixels(buffer);
  copy.is_copy = true;
  return copy;
}

/** Makes every later use of the pixels throw `pygame.error`. What was drawn from them earlier keeps them. */
export function retire_pixels(shared: SharedPixels, reason: string): void {
  const { width, height, pitch, format } = shared.buffer;
  shared.retirement = reason;
  // No fast path accepts this buffer, so every call reaches `live_buffer`.
  shared.buffer = new PixelBuffer(width, height, pitch, format, null);
}

export function has_memory(shared: SharedPixels): boolean {
  return shared.buffer.bytes !== null;
}

/** Whether the pixels lie in memory that the game has. */
export function pixels_lie_in(shared: SharedPixels, memory: ArrayBufferLike): boolean {
  return shared.buffer.bytes?.buffer === memory;
}

/** Whether drawing on one Surface could change the other. */
export function may_share_pixels({ _shared: one }: SurfaceFields, { _shared: other }: SurfaceFields): boolean {
  return one === other || (one.buffer.is_held && other.buffer.is_held);
}
