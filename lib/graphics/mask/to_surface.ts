import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { pair_of, read_int_point } from '../../math/point.js';
import { read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import {
  ARGB,
  type Surface,
  blank_surface,
  family_of,
  format_of,
  pixels,
  read_pixel,
  read_surface,
} from '../surface/index.js';
import type { Bits } from './bits.js';
import { native } from './native.js';

const CALL = 'Mask.to_surface';
const NAMES = ['surface', 'setsurface', 'unsetsurface', 'setcolor', 'unsetcolor', 'dest', 'area'];

/** What to draw for the set bits, or for the clear ones. */
interface Pass {
  bit: boolean;
  pixel: number | null;
  source: Surface | null;
}

function read_corner(given: unknown): [number, number] {
  const first = pair_of(given)?.[0];
  return typeof first === 'number' ? read_int_point(CALL, 'dest', given) : read_rect(CALL, 'dest', given).topleft;
}

/** The part of the mask to draw. */
function read_area(bits: Bits, given: unknown): [x: number, y: number, w: number, h: number] {
  if (given === null) return [0, 0, bits.width, bits.height];
  const [x, y, w, h] = read_rect(CALL, 'area', given);
  const [left, right] = [x, x + w].map((edge) => limit(edge, 0, bits.width));
  const [top, bottom] = [y, y + h].map((edge) => limit(edge, 0, bits.height));
  return [Math.min(left, right), Math.min(top, bottom), Math.abs(right - left), Math.abs(bottom - top)];
}

function read_source_for(target: Surface, name: string, given: unknown): Surface | null {
  if (given === null) return null;
  const source = read_surface(CALL, name, given);
  const [format, wanted] = [format_of(source), format_of(target)];
  if (format.bytes !== wanted.bytes || format.has_alpha !== wanted.has_alpha)
    throw new ValueError(complaint(CALL, name, "of the target's depth, and have pixel alpha if it has", given));
  // The two passes must not read what they have written.
  return family_of(source) === family_of(target) ? source.copy() : source;
}

export function to_surface(bits: Bits, optionals: readonly unknown[]): Surface {
  const [
    surface = null,
    setsurface = null,
    unsetsurface = null,
    setcolor = 'white',
    unsetcolor = 'black',
    dest = [0, 0],
    area = null,
  ] = read_optionals(CALL, NAMES, optionals);
  const part = read_area(bits, area);
  const corner = read_corner(dest).map((value) => limit(value, -(2 ** 20), 2 ** 20));
  const target =
    surface === null ? blank_surface(CALL, part[2], part[3], ARGB) : read_surface(CALL, 'surface', surface);
  const read_pass = (bit: boolean, prefix: string, source: unknown, color: unknown): Pass => ({
    bit,
    pixel: color === null ? null : read_pixel(CALL, `${prefix}color`, target, color),
    source: read_source_for(target, `${prefix}surface`, source),
  });
  for (const { bit, source, pixel } of [
    read_pass(true, 'set', setsurface, setcolor),
    read_pass(false, 'unset', unsetsurface, unsetcolor),
  ])
    native.paint(
      bits.words,
      bits.height,
      part,
      bit,
      pixels(target, 'write'),
      corner,
      source && pixels(source, 'read'),
      pixel,
    );
  return target;
}
