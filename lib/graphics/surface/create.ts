// How Surfaces are made.
import { complaint } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import type { Painter } from '../queue/pixel_buffer.js';
import {
  type SharedPixels,
  blank_pixels,
  painted_pixels,
  pixels_over,
  retire_pixels,
  uninitialised_pixels,
} from '../queue/shared_pixels.js';
import type { PixelFormat } from './format.js';
import { DEFAULT_PALETTE } from './palette.js';
import type { Surface } from './surface.js';

/** Assigns every field, for a box of some pixels. lib/math/fast_constructor.ts says why this is no constructor. */
export function assign_fields(
  this: Surface,
  shared: SharedPixels,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const { format, pitch } = shared.buffer;
  this._shared = shared;
  this._origin_x = x;
  this._origin_y = y;
  this._width = width;
  this._height = height;
  this._pitch = pitch;
  this._format = format;
  this._clip_x = 0;
  this._clip_y = 0;
  this._clip_w = width;
  this._clip_h = height;
  this._palette = format.indexed ? DEFAULT_PALETTE : null;
  this._has_key = false;
  this._key = 0;
  this._alpha = 255;
  this._blends = format.has_alpha;
  this._wants_rle = false;
  this._is_borrowed = false;
  this._window_flags = 0;
  this._locks = 0;
  this._parent = null;
}

/** surface.ts gives it the prototype. */
const FastSurface = assign_fields as unknown as new (...fields: Parameters<typeof assign_fields>) => Surface;

/** A Surface that blends if it has alpha, of the same class as `like`, whose constructor does not run. */
export function surface_in(
  shared: SharedPixels,
  x: number,
  y: number,
  width: number,
  height: number,
  like: Surface,
): Surface {
  if (like.constructor === FastSurface.prototype.constructor) return new FastSurface(shared, x, y, width, height);
  return Reflect.construct(FastSurface, [shared, x, y, width, height], like.constructor) as Surface;
}

export function whole_surface(shared: SharedPixels): Surface {
  return new FastSurface(shared, 0, 0, shared.buffer.width, shared.buffer.height);
}

export function check_size(call: string, width: number, height: number, format: PixelFormat): void {
  if (width < 0 || height < 0) throw new error(complaint(call, 'size', 'at least 0 by 0', [width, height]));
  if (width <= MAX_SIDE && height <= MAX_SIDE && ((width * format.bytes + 3) & ~3) * height <= MAX_BYTES) return;
  const limits = `at most ${MAX_SIDE} pixels a side and ${MAX_BYTES} bytes`;
  throw new ValueError(complaint(call, "a Surface's size", limits, [width, height]));
}

/** All pixels are 0. */
export function blank_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  check_size(call, width, height, format);
  return new FastSurface(blank_pixels(width | 0, height | 0, format), 0, 0, width | 0, height | 0);
}

/** With memory at once, for a result whose every pixel will be written through `pixels`. */
export function uninitialised_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  check_size(call, width, height, format);
  return whole_surface(uninitialised_pixels(width | 0, height | 0, format));
}

/** A blank Surface with another's format and transparency. */
export function surface_like(call: string, source: Surface, width: number, height: number): Surface {
  const result = blank_surface(call, width, height, source._format);
  result._palette = source._palette;
  result._has_key = source._has_key;
  result._key = source._key;
  result._alpha = source._alpha;
  result._blends = source._format.has_alpha ? source._blends : source._alpha !== 255;
  return result;
}

/** A Surface whose pixels are painted when they are needed, which may be never or several times. */
export function painted_surface(
  call: string,
  width: number,
  height: number,
  format: PixelFormat,
  painter: Painter,
): Surface {
  check_size(call, width, height, format);
  return whole_surface(painted_pixels(width | 0, height | 0, format, painter));
}

/** A Surface on existing memory. `held` says that the game can reach it; otherwise nothing else may change it. */
export function surface_over(
  bytes: Uint8Array,
  width: number,
  height: number,
  pitch: number,
  format: PixelFormat,
  held: boolean,
): Surface {
  if (format.bytes === 4 && (bytes.byteOffset | pitch) % 4 !== 0) {
    throw new ValueError(
      'the buffer of a 32-bit Surface must start, and have rows that start, at a multiple of 4 bytes',
    );
  }
  const surface = whole_surface(pixels_over(bytes, width, height, pitch, format, held));
  surface._is_borrowed = held;
  return surface;
}

/** Gives the same Surface new, zeroed pixels and a whole clip. Its subsurfaces can no longer be used. */
export function resize_surface(call: string, surface: Surface, width: number, height: number): void {
  const resized = blank_surface(call, width, height, surface._format);
  retire_pixels(surface._shared, 'this is a subsurface of a window that has since changed size');
  surface._shared = resized._shared;
  surface._width = surface._clip_w = resized._width;
  surface._height = surface._clip_h = resized._height;
  surface._pitch = resized._pitch;
  surface._clip_x = surface._clip_y = 0;
}

/** Makes every later use of a Surface, or of its subsurfaces' pixels, throw `pygame.error`, at no cost to the others. */
export function retire_surface(surface: Surface, reason: string): void {
  if (is_retired(surface)) return;
  retire_pixels(surface._shared, reason);
  const refuse = (): never => {
    throw new error(reason);
  };
  for (const field of Object.keys(surface).filter((key) => key.startsWith('_'))) {
    Object.defineProperty(surface, field, { get: refuse, set: refuse, enumerable: false });
  }
}

function is_retired(surface: object): boolean {
  return !Object.prototype.propertyIsEnumerable.call(surface, '_shared');
}
