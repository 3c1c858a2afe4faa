// The keywords of Particles, and their checks.
import {
  BLEND_RGB_ADD,
  type Color,
  type ColorLike,
  type Point,
  type Surface,
  ValueError,
  type Vector2,
} from '../pygame.js';
import { check_color, check_number, check_point, check_surface, complaint } from './checks.js';

/** One value, or the least and the greatest, between which each particle gets a random one. */
export type Range = number | readonly [min: number, max: number];

/** How particles start. A burst may have its own. */
export interface BurstKeywords {
  /** In milliseconds. The default is 1000. */
  lifetime?: Range;
  /** In pixels a second. The default is from 0 to 100. */
  speed?: Range;
  /** The direction, in degrees anticlockwise from the right, so that 90 is up. The default is any. */
  angle?: Range;
  /** Added to each particle's own velocity, such as that of the ship that it leaves. */
  velocity?: Point;
  /** They start anywhere in a box of this size, centred on the position. */
  spread?: Point;
}

/** The keywords of {@link Particles}. */
export interface ParticleKeywords extends BurstKeywords {
  /** Where the steady emission comes from. */
  position?: Point;
  /** Particles a second, in the steady emission. The default is 0. */
  rate?: number;
  /** An acceleration, in pixels a second per second. */
  gravity?: Point;
  /** Slows particles. At 1, they lose 63% of their speed in a second; at 2, in half a second. */
  drag?: number;
  /** The width in pixels, or a list of widths from birth to death. The default is the image's, or 8. */
  size?: number | readonly number[];
  /** The colour, which tints the image, or a list of colours from birth to death. The default is white. */
  color?: ColorLike | readonly ColorLike[];
  /** The opacity from 0 to 255, or a list of them from birth to death. The default, `[255, 0]`, fades out. */
  alpha?: number | readonly number[];
  /** A particle's picture. The default is a disc. */
  image?: Surface;
  /** `BLEND_RGB_ADD` makes them add up as light does. */
  special_flags?: number;
  /** The most that can be alive. More are not emitted. The default is 100,000. */
  limit?: number;
}

export const BURST_KEYWORDS = ['lifetime', 'speed', 'angle', 'velocity', 'spread'] as const;
export const PARTICLE_KEYWORDS = [
  ...BURST_KEYWORDS,
  ...(['position', 'rate', 'gravity', 'drag', 'size', 'color', 'alpha', 'image', 'special_flags', 'limit'] as const),
];

/** No time, speed or size may be larger, so that no sum of them overflows. */
export const MAX_VALUE = 1e9;

export type Span = [min: number, max: number];

export interface Emission {
  lifetime: Span;
  speed: Span;
  angle: Span;
  velocity: Vector2;
  spread: Vector2;
}

/** Each list has at least one item, and its items are spread evenly over a lifetime. */
export interface Look {
  sizes: number[];
  colors: Color[];
  alphas: number[];
  image: Surface | null;
  special_flags: number;
}

function read_range(call: string, name: string, given: Range, min: number): Span {
  const ends: unknown[] = Array.isArray(given) ? given : [given, given];
  if (ends.length !== 2) throw new TypeError(complaint(call, name, 'a number or [min, max]', given));
  const [first, second] = [...ends].map((end) => check_number(call, name, end, min, MAX_VALUE));
  return [Math.min(first, second), Math.max(first, second)];
}

export function read_emission(call: string, given: BurstKeywords, defaults?: Emission): Emission {
  return {
    lifetime: read_range(call, 'lifetime', given.lifetime ?? defaults?.lifetime ?? 1000, 0),
    speed: read_range(call, 'speed', given.speed ?? defaults?.speed ?? [0, 100], -MAX_VALUE),
    angle: read_range(call, 'angle', given.angle ?? defaults?.angle ?? [0, 360], -MAX_VALUE),
    velocity: check_point(call, 'velocity', given.velocity ?? defaults?.velocity ?? [0, 0]),
    spread: check_point(call, 'spread', given.spread ?? defaults?.spread ?? [0, 0]),
  };
}

function read_levels(call: string, name: string, given: number | readonly number[], max: number): number[] {
  const levels: unknown[] = Array.isArray(given) ? given : [given];
  if (levels.length === 0) throw new ValueError(complaint(call, name, 'at least one number', given));
  return Array.from(levels, (level) => check_number(call, name, level, 0, max));
}

export function read_look(call: string, given: ParticleKeywords): Look {
  const { color = 'white', special_flags = 0 } = given;
  const image = given.image === undefined ? null : check_surface(call, 'image', given.image);
  if (special_flags !== 0 && special_flags !== BLEND_RGB_ADD) {
    throw new ValueError(complaint(call, 'special_flags', '0 or BLEND_RGB_ADD', special_flags));
  }
  // An array of numbers is one colour.
  const colors = (
    Array.isArray(color) && color.length > 0 && typeof color[0] !== 'number' ? color : [color]
  ) as ColorLike[];
  return {
    sizes: read_levels(call, 'size', given.size ?? image?.get_width() ?? 8, 2 ** 15),
    colors: Array.from(colors, (each) => check_color(call, 'color', each)),
    alphas: read_levels(call, 'alpha', given.alpha ?? [255, 0], 255),
    image: image && image.copy(),
    special_flags,
  };
}
