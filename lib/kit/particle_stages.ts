// A particle's look depends only on its age. So a lifetime is cut into stages, each stage is painted once, and a particle
// costs one plain blit.
import { Color, type Point, SRCALPHA, Surface, math, paint } from '../pygame.js';
import type { Look } from './particle_options.js';

export const STAGE_COUNT = 64;

/** A larger particle is painted directly, so that the stages never take more than 16 MB. */
const MAX_STAMP_SIDE = 256;

/** How a particle looks in one part of its life, at one zoom. */
export interface Stage {
  width: number;
  color: Color;
  /** Null if it is too large to keep. */
  stamp: Surface | null;
  /** Half of the stamp's size, or of the particle's. */
  reach_x: number;
  reach_y: number;
}

/** The value at `t`, from 0 to 1, on straight lines through evenly spaced stops. */
function sample<Value>(stops: Value[], t: number, lerp: (a: Value, b: Value, share: number) => Value): Value {
  const position = t * (stops.length - 1);
  const index = Math.floor(position);
  return lerp(stops[index], stops[Math.min(index + 1, stops.length - 1)], position - index);
}

export function paint_particle(
  surface: Surface,
  { image }: Look,
  stage: Stage,
  center: Point,
  special_flags: number,
): void {
  const { width, color } = stage;
  if (!image) paint.circle(surface, color, center, width / 2, { special_flags });
  else if (width > 0 && image.get_width() > 0) {
    const scale = width / image.get_width();
    paint.image(surface, image, center, { scale, origin: 'center', tint: color, antialias: true, special_flags });
  }
}

/** The least whole size that holds `size`, and is odd if `like` is. A stamp's centre then stays put as it grows. */
function side_for(size: number, like: number): number {
  const side = Math.ceil(size);
  return side + ((side + Math.ceil(like)) % 2);
}

export function make_stage(look: Look, index: number, zoom: number): Stage {
  const t = index / (STAGE_COUNT - 1);
  const color = sample(look.colors, t, (a, b, share) => new Color(a).lerp(b, share));
  color.a = Math.round((color.a * sample(look.alphas, t, math.lerp)) / 255);
  const aspect = look.image ? look.image.get_height() / Math.max(look.image.get_width(), 1) : 1;
  const width = zoom * sample(look.sizes, t, math.lerp);
  const first_width = zoom * look.sizes[0];
  const size = [side_for(width, first_width), side_for(width * aspect, first_width * aspect)];
  const stage: Stage = { width, color, stamp: null, reach_x: size[0] / 2, reach_y: size[1] / 2 };
  if (Math.max(...size) > MAX_STAMP_SIDE) return stage;
  // An additive blit ignores alpha, so its stamp is painted on black.
  stage.stamp = new Surface(size, look.special_flags === 0 ? SRCALPHA : 0, 32);
  paint_particle(stage.stamp, look, stage, [stage.reach_x, stage.reach_y], 0);
  return stage;
}
