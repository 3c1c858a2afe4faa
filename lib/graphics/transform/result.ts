// Where a transform's result goes.
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { type Optionals, read_optionals } from '../../base/keywords.js';
import { native } from '../convert.js';
import { uninitialised_surface } from '../create.js';
import { type Pixels, pixels } from '../pixels.js';
import { type Surface, read_surface } from '../surface.js';

/** A Surface of the result's size and depth to overwrite and return, which saves making one. */
export type DestSurface = Optionals<[dest_surface?: Surface | null], ['dest_surface']>;

export function read_dest_surface(call: string, rest: readonly unknown[]): unknown {
  return read_optionals(call, ['dest_surface'], rest)[0];
}

/**
 * `dest_surface` if one is given and suits; or else a new Surface, to be overwritten whole, with the source's format
 * and transparency.
 */
export function result_for(
  call: string,
  source: Surface,
  width: number,
  height: number,
  dest_surface?: unknown,
): Surface {
  if (dest_surface === undefined || dest_surface === null) {
    const result = uninitialised_surface(call, width, height, source._format);
    result._palette = source._palette;
    result._key = source._key;
    result._alpha = source._alpha;
    result._blends = source._format.has_alpha ? source._blends : source._alpha !== 255;
    return result;
  }
  const given = read_surface(call, 'dest_surface', dest_surface);
  if (given._width !== width || given._height !== height || given._format.bytes !== source._format.bytes) {
    const expected = `${width} by ${height}, with ${source._format.bytes} bytes a pixel`;
    throw new ValueError(complaint(call, 'dest_surface', expected, given));
  }
  return given;
}

/** A source's pixels, from a copy if writing to the result could change them. */
export function pixels_apart(call: string, source: Surface, result: Surface): Pixels {
  const [ours, theirs] = [source._store, result._store];
  if (ours !== theirs && !(ours.held && theirs.held)) return pixels(source, 'read');
  const copy = pixels(result_for(call, source, source._width, source._height), 'write');
  native.convert(copy, pixels(source, 'read'), null);
  return copy;
}

/** The first two arguments of most of the addon's transforms. */
export function views(call: string, result: Surface, source: Surface): [target: Pixels, source: Pixels] {
  return [pixels(result, 'write'), pixels_apart(call, source, result)];
}
