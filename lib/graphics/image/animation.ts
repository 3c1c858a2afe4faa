// Builds the frames of a GIF or APNG animation, by drawing its subframes onto a canvas in turn.
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { ARGB, type Surface, blank_surface, converted, format_of, pixels } from '../surface/index.js';
import { check_limits } from './decoded.js';

/** One complete frame of an animation, and how long it is shown. */
export type Frame = [surface: Surface, delay_ms: number];

/** A frame as the file stores it: only the rectangle of the canvas that changes. */
export interface Subframe {
  area: [x: number, y: number, width: number, height: number];
  delay_ms: number;
  /** Whether it is blended over the canvas. Otherwise it replaces the area. */
  blends: boolean;
  /** What happens to the area before the next frame is drawn. */
  disposal: 'keep' | 'clear' | 'restore';
  /** Returns null for a frame without pixels. */
  load(): Surface | null;
}

export interface Animation {
  width: number;
  height: number;
  subframes: Subframe[];
}

const CALL = 'image.load_animation';

/** Each frame costs memory, however small it is, so their number is limited too. */
export const MAX_FRAMES = 2 ** 16;

/** Source-over blending. `blit` cannot be used: as in pygame, it treats the destination's colour as opaque. */
function blend_over(frame: Surface, subframe: Surface, [left, top]: Subframe['area']): void {
  const [from, from_offset, width, height, from_pitch] = pixels(converted(CALL, subframe, ARGB), 'read');
  const [to, to_offset, frame_width, frame_height, to_pitch] = pixels(frame, 'write');
  for (let y = 0; y < Math.min(height, frame_height - top); y++) {
    for (let x = 0; x < Math.min(width, frame_width - left); x++) {
      const above = from_offset + y * from_pitch + 4 * x;
      const below = to_offset + (top + y) * to_pitch + 4 * (left + x);
      const alpha = from[above + 3];
      if (alpha === 0) continue;
      const rest = (to[below + 3] * (255 - alpha)) / 255;
      for (let i = 0; i < 3; i++)
        to[below + i] = (from[above + i] * alpha + to[below + i] * rest) / (alpha + rest) + 0.5;
      to[below + 3] = alpha + rest + 0.5;
    }
  }
}

export function check_animation_limits(width: number, height: number, frame_count: number): void {
  check_limits({ width, height, bytes: 4 });
  if (4 * width * height * frame_count > MAX_BYTES || frame_count > MAX_FRAMES) {
    throw new error(`its frames are past the limits of ${MAX_FRAMES} frames and ${MAX_BYTES} bytes`);
  }
}

export function compose({ width, height, subframes }: Animation): Frame[] {
  // A GIF's frame may be larger than its canvas, and is decoded whole.
  const pixel_count = subframes.reduce((sum, { area }) => sum + Math.max(width * height, area[2] * area[3]), 0);
  check_animation_limits(width, height, Math.ceil(pixel_count / (width * height)));
  let canvas = blank_surface(CALL, width, height, ARGB);
  return subframes.map(({ area, delay_ms, blends, disposal, load }) => {
    const subframe = load();
    const frame = canvas.copy();
    if (!blends) frame.fill(0, area);
    if (subframe && blends && format_of(subframe).has_alpha) blend_over(frame, subframe, area);
    else if (subframe) frame.blit(subframe, area);
    if (disposal !== 'restore') canvas = frame.copy();
    if (disposal === 'clear') canvas.fill(0, area);
    return [frame, delay_ms];
  });
}
