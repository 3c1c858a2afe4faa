// The optional arguments of the shapes.
import { complaint, read_finite, read_flag, read_list, read_non_negative } from '../../base/check.js';
import { BLEND_RGBA_ADD, BLEND_RGBA_MULT, BLEND_RGB_ADD, BLEND_RGB_MULT } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { read_point } from '../../math/point.js';
import { Header } from './record.js';

/** The keywords of every shape. */
export interface ShapeKeywords {
  /** The width of the stroke, in pixels. 0 fills a closed shape. */
  width?: number;
  /** The shape of the ends of a stroke and of its dashes. The default is 'butt', which stops at the end point. */
  cap?: 'butt' | 'round' | 'square';
  /** The shape of a stroke's corners. The default is 'miter', which is pointed. */
  join?: 'miter' | 'round' | 'bevel';
  /** A miter that is longer than this many widths is drawn as a bevel. The default is 4. */
  miter_limit?: number;
  /** The lengths of dashes and gaps in turn, such as `[20, 8]`. The list repeats. */
  dash?: Iterable<number> | null;
  /** How far into the dash pattern the stroke starts. Change it over time to make the dashes move. */
  dash_offset?: number;
  /** `BLEND_RGB_ADD`, `BLEND_RGB_MULT`, `BLEND_RGBA_ADD` or `BLEND_RGBA_MULT`, in place of normal blending. */
  special_flags?: number;
}

export const CORNER_RADII = ['top_left', 'top_right', 'bottom_left', 'bottom_right'].map((at) => `border_${at}_radius`);
/** Anticlockwise, from the angle 0. */
export const QUADRANTS = ['draw_top_right', 'draw_top_left', 'draw_bottom_left', 'draw_bottom_right'];

const CAPS = { butt: 0, round: Header.round_cap, square: Header.square_cap };
const JOINS = { miter: 0, round: Header.round_join, bevel: Header.bevel_join };
const FILL_RULES = { nonzero: 0, evenodd: Header.even_odd };
const MAX_DASH_LENGTHS = 32;
const MAX_MITER_LIMIT = 1000;

/** The checked optional arguments of any shape. */
export class Options {
  /** The blend mode and the fill rule, as bits of the header. */
  header = 0;
  /** These two are bits of the header too. */
  cap = 0;
  join = 0;
  miter_limit = 4;
  /** An even number of lengths, not all 0. */
  dash: number[] | null = null;
  dash_offset = 0;
  border_radius = 0;
  /** In the order of CORNER_RADII. A negative one means `border_radius`. */
  corner_radii: number[] | null = null;
  /** A bit for each of QUADRANTS. */
  quadrants = 0;
  offset: readonly [number, number] | null = null;
  scale = 1;

  constructor(public width: number) {}
}

/** The optional parameters of one call, and their values when none is given. */
export interface Signature {
  readonly call: string;
  readonly names: readonly string[];
  readonly defaults: Readonly<Options>;
}

/** `own_names` follow `width`, in the order in which they may be given by position. */
export function signature(call: string, default_width: number, own_names: string[] = []): Signature {
  const names = ['width', ...own_names, 'special_flags', 'cap', 'join', 'miter_limit', 'dash', 'dash_offset'];
  return { call, names, defaults: new Options(default_width) };
}

/** The value in a table for one of its keys. */
export function read_choice<T>(call: string, name: string, given: unknown, choices: Record<string, T>): T {
  if (typeof given === 'string' && Object.hasOwn(choices, given)) return choices[given];
  const expected = `one of '${Object.keys(choices).join("', '")}'`;
  throw new (typeof given === 'string' ? ValueError : TypeError)(complaint(call, name, expected, given));
}

/** `special_flags`, as bits of the header. */
export function read_blend_mode(call: string, given: unknown): number {
  const flags = read_finite(call, 'special_flags', given);
  if (flags === 0) return 0;
  if (flags === BLEND_RGB_ADD) return Header.add;
  if (flags === BLEND_RGB_MULT) return Header.multiply;
  if (flags === BLEND_RGBA_ADD) return Header.add_rgba;
  if (flags === BLEND_RGBA_MULT) return Header.multiply_rgba;
  const expected = '0, BLEND_RGB_ADD, BLEND_RGB_MULT, BLEND_RGBA_ADD or BLEND_RGBA_MULT';
  throw new ValueError(complaint(call, 'special_flags', expected, given));
}

function read_dash(call: string, given: unknown): number[] | null {
  const list = given === null ? [] : read_list(call, 'dash', given);
  const count = list.length;
  if (count > MAX_DASH_LENGTHS)
    throw new ValueError(complaint(call, 'dash', `at most ${MAX_DASH_LENGTHS} lengths`, given));
  const lengths: number[] = [];
  for (let i = 0; i < count; i++) lengths.push(read_non_negative(call, 'each length of dash', list[i]));
  // As in SVG, a pattern with no length is solid, and one with an odd number of lengths is repeated.
  if (!lengths.some((length) => length > 0)) return null;
  return count % 2 === 0 ? lengths : lengths.concat(lengths);
}

function read_option(options: Options, call: string, name: string, given: unknown): unknown {
  switch (name) {
    case 'width':
      return (options.width = read_non_negative(call, name, given));
    case 'border_radius':
      return (options.border_radius = read_non_negative(call, name, given));
    case 'special_flags':
      return (options.header |= read_blend_mode(call, given));
    case 'cap':
      return (options.cap = read_choice(call, name, given, CAPS));
    case 'join':
      return (options.join = read_choice(call, name, given, JOINS));
    case 'miter_limit':
      return (options.miter_limit = Math.min(read_non_negative(call, name, given), MAX_MITER_LIMIT));
    case 'dash':
      return (options.dash = read_dash(call, given));
    case 'dash_offset':
      return (options.dash_offset = read_finite(call, name, given));
    case 'fill_rule':
      return (options.header |= read_choice(call, name, given, FILL_RULES));
    case 'offset':
      return (options.offset = read_point(call, name, given));
    case 'scale':
      return (options.scale = read_finite(call, name, given));
  }
  if (QUADRANTS.includes(name)) return (options.quadrants |= +read_flag(call, name, given) << QUADRANTS.indexOf(name));
  return ((options.corner_radii ??= [-1, -1, -1, -1])[CORNER_RADII.indexOf(name)] = read_finite(call, name, given));
}

export function read_options({ call, names, defaults }: Signature, rest: readonly unknown[]): Readonly<Options> {
  if (rest.length === 0) return defaults;
  const values = read_optionals(call, names, rest);
  const options = new Options(defaults.width);
  for (let i = 0; i < values.length; i++) if (values[i] !== undefined) read_option(options, call, names[i], values[i]);
  return options;
}
