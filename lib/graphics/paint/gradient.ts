import { complaint, read_finite, read_list, read_non_negative } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import { type Point, read_point } from '../../math/point.js';
import { type Surface, decode, read_mapped, read_surface } from '../surface/index.js';
import { type EncodedGradient, Header, type Shader, encoded, put_number, put_word } from './record.js';

/** An offset along a gradient, from 0 to 1, and the colour there. Two stops at one offset make a sharp change. */
export type ColorStop = readonly [offset: number, color: ColorLike];

const MAX_STOPS = 256;

function read_stop(call: string, given: unknown): [offset: number, rgba: number] {
  if (!Array.isArray(given) || given.length !== 2) {
    throw new TypeError(complaint(call, 'each stop', '[offset, color]', given));
  }
  const offset = read_finite(call, "a stop's offset", given[0]);
  if (offset < 0 || offset > 1) throw new ValueError(complaint(call, "a stop's offset", 'from 0 to 1', offset));
  return [offset, read_color(call, "a stop's color", given[1])];
}

function encode_gradient(call: string, header: number, geometry: number[], given: unknown): EncodedGradient {
  const list = read_list(call, 'stops', given);
  const count = list.length;
  if (count === 0 || count > MAX_STOPS) {
    throw new ValueError(complaint(call, 'stops', `a list of 1 to ${MAX_STOPS} stops, each [offset, color]`, given));
  }
  const stops: [offset: number, rgba: number][] = [];
  for (let i = 0; i < count; i++) stops.push(read_stop(call, list[i]));
  stops.sort((a, b) => a[0] - b[0]);
  const words = encoded(() => {
    put_word(count);
    geometry.forEach(put_number);
    for (const [offset, rgba] of stops) {
      put_number(offset);
      put_word(rgba);
    }
  });
  return { header, words };
}

/** The encoding of a gradient, or undefined for any other object. */
let encoding_of: (given: object) => EncodedGradient | undefined;

/**
 * A {@link LinearGradient} or a {@link RadialGradient}. Any shape takes one in place of its colour. A gradient never
 * changes, and its points are positions on the Surface, not on the shape.
 */
export abstract class Gradient {
  readonly #encoding: EncodedGradient;

  /** @internal */
  constructor(encoding: EncodedGradient) {
    this.#encoding = encoding;
  }

  static {
    encoding_of = (given) => (#encoding in given ? given.#encoding : undefined);
  }
}

/**
 * Colours that change along a line. Beyond its ends, the first and last colours continue.
 *
 * @example
 * const sky = new paint.LinearGradient([0, 0], [0, 480], [[0, 'navy'], [1, 'coral']]);
 * paint.rect(screen, sky, screen.get_rect());
 */
export class LinearGradient extends Gradient {
  /** Offset 0 is at `start`, and 1 is at `end`. */
  constructor(start: Point, end: Point, stops: Iterable<ColorStop>) {
    const call = 'paint.LinearGradient';
    const geometry = [...read_point(call, 'start', start), ...read_point(call, 'end', end)];
    super(encode_gradient(call, Header.linear_gradient, geometry, stops));
  }
}

/**
 * Colours that change with the distance from a point. Beyond the radius, the last colour continues.
 *
 * @example
 * const glow = new paint.RadialGradient(lamp, 45, [[0, 'white'], [1, '#ffffff00']]);
 * paint.circle(screen, glow, lamp, 45);
 */
export class RadialGradient extends Gradient {
  /** Offset 0 is at `center`, and 1 is `radius` away from it. */
  constructor(center: Point, radius: number, stops: Iterable<ColorStop>) {
    const call = 'paint.RadialGradient';
    const geometry = [...read_point(call, 'center', center), read_non_negative(call, 'radius', radius)];
    super(encode_gradient(call, Header.radial_gradient, geometry, stops));
  }
}

/** Checks the first two arguments of a shape. As in `draw`, a number is a pixel of the Surface. */
export function read_shader(call: string, surface: Surface, given: unknown): Shader {
  read_surface(call, 'surface', surface);
  if (typeof given === 'number') return decode(surface, read_mapped(call, 'color', given));
  const may_be_gradient = typeof given === 'object' && given !== null && !Array.isArray(given);
  return (may_be_gradient ? encoding_of(given) : undefined) ?? read_color(call, 'color', given);
}
