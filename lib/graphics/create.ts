// How the other modules make Surfaces.
import { ValueError, error } from '../base/errors.js';
import type { PixelFormat } from './format.js';
import { Layout, allocate } from './layout.js';
import { before_write } from './queue.js';
import { Store } from './store.js';
import { Surface } from './surface.js';

/** A Surface that blends if it has alpha. With `like`, it is of that Surface's class, whose constructor does not run. */
export function surface_with(layout: Layout, like?: Surface): Surface {
  if (like === undefined || like.constructor === Surface) return new Surface(layout as never);
  return Reflect.construct(Surface, [layout], like.constructor) as Surface;
}

export function blank_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  return surface_with(allocate(call, width, height, format, true));
}

/** For a result whose every pixel will be written. */
export function uninitialised_surface(call: string, width: number, height: number, format: PixelFormat): Surface {
  return surface_with(allocate(call, width, height, format, false));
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
