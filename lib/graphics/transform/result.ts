// Where a transform's result goes.
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import {
  type Pixels,
  type Surface,
  type Transform,
  copy_pixels,
  format_of,
  height_of,
  may_share_pixels,
  pixels,
  queue_transform,
  read_surface,
  surface_like,
  width_of,
} from '../surface/index.js';

export function read_dest_surface(call: string, rest: readonly unknown[]): unknown {
  return rest.length === 0 ? undefined : read_optionals(call, ['dest_surface'], rest)[0];
}

/** The checked `dest_surface` if there is one, and otherwise a new Surface with the source's format and transparency. */
export function result_for(
  call: string,
  source: Surface,
  width: number,
  height: number,
  dest_surface?: unknown,
): Surface {
  if (dest_surface === undefined || dest_surface === null) return surface_like(call, source, width, height);
  const given = read_surface(call, 'dest_surface', dest_surface);
  if (width_of(given) !== width || height_of(given) !== height || format_of(given).bytes !== format_of(source).bytes) {
    const expected = `${width} by ${height}, with ${format_of(source).bytes} bytes a pixel`;
    throw new ValueError(complaint(call, 'dest_surface', expected, given));
  }
  return given;
}

/** The pixels of the source, or of a copy of it if writing to the result could change them. */
export function pixels_apart(call: string, source: Surface, result: Surface): Pixels {
  if (!may_share_pixels(result, source)) return pixels(source, 'read');
  const copy = surface_like(call, source, width_of(source), height_of(source));
  copy_pixels(copy, source);
  return pixels(copy, 'read');
}

/** A transform that keeps the size, and has no arguments but `dest_surface`. */
export function recolored(call: string, transform: Transform, surface: unknown, rest: unknown[]): Surface {
  const source = read_surface(call, 'surface', surface);
  const result = result_for(call, source, width_of(source), height_of(source), read_dest_surface(call, rest));
  if (!is_empty(result)) queue_transform(result, source, transform, 0, 0, 0, 0);
  return result;
}

export function is_empty(surface: Surface): boolean {
  return width_of(surface) === 0 || height_of(surface) === 0;
}

/** The first two arguments of most of the addon's filters. */
export function views(call: string, result: Surface, source: Surface): [target: Pixels, source: Pixels] {
  const view = pixels_apart(call, source, result);
  return [pixels(result, 'write'), view];
}
