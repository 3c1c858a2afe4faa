import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { pair_of, read_int_point } from '../../math/point.js';
import { read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import {
  ARGB,
  type Painter,
  type Surface,
  blank_surface,
  format_of,
  may_share_pixels,
  painted_surface,
  pixels,
  read_pixel,
  read_surface,
} from '../surface/index.js';
import type { Bits } from './bits.js';
import { native } from './native.js';

const CALL = 'Mask.to_surface';
const NAMES = ['surface', 'setsurface', 'unsetsurface', 'setcolor', 'unsetcolor', 'dest', 'area'];

const WHITE = 0xffffffff;
const BLACK = 0xff000000;

/** Paints a mask as it was when `to_surface` was called, in two colours. */
class Silhouette implements Painter {
  constructor(
    private readonly bits: Bits,
    private readonly set_pixel: number,
    private readonly unset_pixel: number,
  ) {}

  paint(bytes: Uint8Array, offset: number, pitch: number): void {
    const { words, width, height } = this.bits;
    native.paint_whole(words, width, height, bytes, offset, pitch, ARGB.id, this.set_pixel, this.unset_pixel);
  }
}

/** Colours are read as a Surface's pixels, and a silhouette's are needed before it exists. */
let sample: Surface | undefined;

function silhouette(bits: Bits, setcolor: unknown, unsetcolor: unknown): Surface {
  const set_pixel = setcolor === undefined ? WHITE : read_new_pixel('setcolor', setcolor);
  const unset_pixel = unsetcolor === undefined ? BLACK : read_new_pixel('unsetcolor', unsetcolor);
  return painted_surface(CALL, bits.width, bits.height, ARGB, new Silhouette(bits.copy(), set_pixel, unset_pixel));
}

/** Where nothing is drawn, a new Surface is transparent. */
function read_new_pixel(name: string, color: unknown): number {
  return color === null ? 0 : read_pixel(CALL, name, (sample ??= blank_surface(CALL, 0, 0, ARGB)), color);
}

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
  return may_share_pixels(source, target) ? source.copy() : source;
}

export function to_surface(bits: Bits, optionals: readonly unknown[]): Surface {
  const given = read_optionals(CALL, NAMES, optionals);
  const has_only_colors = (given[0] ?? given[1] ?? given[2] ?? given[6] ?? null) === null && given[5] === undefined;
  if (has_only_colors) return silhouette(bits, given[3], given[4]);
  const [
    surface = null,
    setsurface = null,
    unsetsurface = null,
    setcolor = 'white',
    unsetcolor = 'black',
    dest = [0, 0],
    area = null,
  ] = given;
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
