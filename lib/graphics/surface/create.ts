// How the other modules make Surfaces.
import { ValueError, error } from '../../base/errors.js';
import type { PixelFormat } from './format.js';
import { Layout, allocate } from './layout.js';
import { before_write } from './queue.js';
import { Store } from './store.js';
import type { Surface } from './surface.js';

let Made: typeof Surface;

/** Surface's methods make Surfaces through this file, so it cannot import the class. */
export function set_surface_class(made: typeof Surface): void {
  Made = made;
}

/** A Surface that blends if it has alpha. With `like`, it is of that Surface's class, whose constructor does not run. */
export function surface_with(layout: Layout, like?: Surface): Surface {
  if (like === undefined || like.constructor === Made) return new Made(layout as never);
  return Reflect.construct(Made, [layout], like.constructor) as Surface;
}

export function blank_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  return surface_with(allocate(call, width, height, format, true));
}

/** For a result whose every pixel will be written. */
export function uninitialised_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  return surface_with(allocate(call, width, height, format, false));
}

/** The same, with another Surface's format and transparency. */
export function surface_like(call: string, source: Surface, width: number, height: number): Surface {
  const result = uninitialised_surface(call, width, height, source._format);
  result._palette = source._palette;
  result._key = source._key;
  result._alpha = source._alpha;
  result._blends = source._format.has_alpha ? source._blends : source._alpha !== 255;
  return result;
}

/** What can write a Surface's pixels on demand. */
export interface Painter {
  /** Writes every pixel, the same each time. It must neither throw nor touch a Surface. */
  paint(bytes: Uint8Array, offset: number, pitch: number): void;
}

/** A Surface whose pixels are painted when they are needed, which may be never or several times. */
export function painted_surface(
  call: string,
  width: number,
  height: number,
  format: PixelFormat,
  painter: Painter,
): Surface {
  const surface = uninitialised_surface(call, width, height, format);
  if (width > 0 && height > 0) painter.paint(surface._store.bytes, 0, surface._pitch);
  return surface;
}

/** A Surface on existing memory. `held` says that the game can reach it. */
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
  const surface = surface_with(new Layout(new Store(bytes, held), 0, width, height, pitch, format));
  surface._is_borrowed = held;
  return surface;
}

/** Gives the same Surface new, zeroed memory and a whole clip. Its subsurfaces can no longer be used. */
export function resize_surface(call: string, surface: Surface, width: number, height: number): void {
  const layout = allocate(call, width, height, surface._format, true);
  before_write(surface._store);
  surface._store.retire('this is a subsurface of a window that has since changed size');
  surface._adopt(layout);
}

/** Makes every later use of a Surface, or of its subsurfaces' pixels, throw `pygame.error`, at no cost to the others. */
export function retire_surface(surface: Surface, reason: string): void {
  if (is_retired(surface)) return;
  before_write(surface._store);
  surface._store.retire(reason);
  const refuse = (): never => {
    throw new error(reason);
  };
  for (const field of Object.keys(surface).filter((key) => key.startsWith('_'))) {
    Object.defineProperty(surface, field, { get: refuse, set: refuse, enumerable: false });
  }
}

function is_retired(surface: object): boolean {
  return !Object.prototype.propertyIsEnumerable.call(surface, '_store');
}
