import { type BytesLike, complaint, read_bytes, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { MAX_SIDE } from '../../base/limits.js';
import type { Point } from '../../math/point.js';
import type { Rect, RectLike } from '../../math/rect/index.js';
import { is_surface, read_surface } from './access.js';
import { uninitialised_surface } from './create.js';
import { ABGR } from './format.js';
import { pixels } from '../queue/pixels.js';
import type { Surface } from './surface.js';

/**
 * A picture whose pixels live elsewhere, such as a video's frame or a chart. `Surface.blit` takes one as its source,
 * and asks for its pixels each time. Subclass it, or implement it in C through the C API.
 *
 * @example
 * class Noise extends pygame.AbstractSurface {
 *   get_width = () => 64;
 *   get_height = () => 64;
 *   get_pixels = () => crypto.getRandomValues(new Uint8Array(64 * 64 * 4));
 * }
 * screen.blit(new Noise(), [0, 0]);
 */
export abstract class AbstractSurface {
  /** The width in pixels. */
  abstract get_width(): number;

  /** The height in pixels. */
  abstract get_height(): number;

  /** Four bytes a pixel, R, G, B and A, row after row with no padding. Alpha is not premultiplied. */
  abstract get_pixels(): BytesLike;

  /** The width and the height. */
  get_size(): [width: number, height: number] {
    return [this.get_width(), this.get_height()];
  }

  /** Draws this onto `target`, as `target.blit(this, dest, area, special_flags)` does. */
  blit_to(target: Surface, dest: Point | RectLike, area?: RectLike | null, special_flags?: number): Rect {
    return read_surface('AbstractSurface.blit_to', 'target', target).blit(this, dest, area, special_flags);
  }

  /** A copy that does not change when this does. Unless overridden, it is an ordinary Surface with alpha. */
  copy(): Surface | AbstractSurface {
    return snapshot_of('AbstractSurface.copy', 'this', this);
  }
}

/** What `blit` accepts as its source. */
export function read_source(call: string, name: string, given: unknown): Surface {
  if (is_surface(given)) return given;
  return given instanceof AbstractSurface ? snapshot_of(call, name, given) : read_surface(call, name, given);
}

/** The pixels as they are now. They are copied, since the blit may wait in the draw queue. */
function snapshot_of(call: string, name: string, source: AbstractSurface): Surface {
  for (const method of ['get_width', 'get_height', 'get_pixels'] as const) {
    const given: unknown = source[method];
    if (typeof given !== 'function') throw new TypeError(complaint(call, `${name}.${method}`, 'a function', given));
  }
  const width = read_int_in(call, `${name}.get_width()`, source.get_width(), 0, MAX_SIDE);
  const height = read_int_in(call, `${name}.get_height()`, source.get_height(), 0, MAX_SIDE);
  const bytes = read_bytes(call, `${name}.get_pixels()`, source.get_pixels());
  const length = 4 * width * height;
  if (bytes.length !== length) {
    const expected = `${length}, for ${width}x${height} RGBA pixels`;
    throw new ValueError(complaint(call, `the length of ${name}.get_pixels()`, expected, bytes.length));
  }
  const surface = uninitialised_surface(call, width, height, ABGR);
  pixels(surface, 'write')[0].set(bytes);
  return surface;
}
