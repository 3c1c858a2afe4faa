// Plays an animation's patches onto one canvas, the same way for GIF and WebP.
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { ARGB, type Surface, blank_surface } from '../surface/index.js';
import { check_limits } from './decoded.js';

/** One whole picture of an animation, and how long it shows. */
export type Frame = [surface: Surface, delay_ms: number];

/** The part of the canvas that one frame changes. */
export interface Patch {
  area: [x: number, y: number, width: number, height: number];
  delay_ms: number;
  /** Whether its transparent pixels show the canvas, rather than clear it. */
  blends: boolean;
  /** What becomes of the area before the next frame. */
  disposal: 'keep' | 'clear' | 'restore';
  load(): Surface;
}

export interface Animation {
  width: number;
  height: number;
  patches: Patch[];
}

/** More than any animation has; each frame costs memory, however small it is. */
export const MAX_FRAMES = 2 ** 16;

export function compose({ width, height, patches }: Animation): Frame[] {
  check_limits({ width, height, bytes: 4 });
  if (patches.length === 0) throw new error('it has no frames');
  const bytes = patches.reduce((sum, { area }) => sum + 4 * Math.max(width * height, area[2] * area[3]), 0);
  if (bytes > MAX_BYTES || patches.length > MAX_FRAMES) {
    throw new error(`its frames are past the limits of ${MAX_FRAMES} frames and ${MAX_BYTES} bytes`);
  }
  let canvas = blank_surface('image.load_animation', width, height, ARGB);
  return patches.map(({ area, delay_ms, blends, disposal, load }) => {
    const patch = load();
    const frame = canvas.copy();
    if (!blends) frame.fill(0, area);
    frame.blit(patch, area);
    if (disposal !== 'restore') canvas = frame.copy();
    if (disposal === 'clear') canvas.fill(0, area);
    return [frame, delay_ms];
  });
}
