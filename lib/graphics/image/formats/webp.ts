// WebP, which native/graphics/image/webp.cc decodes.
import { ABGR, ARGB, type Surface, pixels, uninitialised_surface } from '../../surface/index.js';
import { type Frame, check_animation_limits } from '../animation.js';
import { RGB, check_limits } from '../decoded.js';
import { extended } from '../native.js';

/** Returns null for a still image. */
export function load_webp_animation(file: Uint8Array, max_frames = Infinity): Frame[] | null {
  const [width, height, , frame_count] = extended.measure_webp(file);
  if (frame_count === 0) return null;
  const length = Math.min(frame_count, max_frames);
  check_animation_limits(width, height, length);
  const surfaces = Array.from({ length }, () => uninitialised_surface('image.load', width, height, ARGB));
  const targets = surfaces.map((surface) => pixels(surface, 'write'));
  return extended.decode_webp_frames(targets, file).map((delay_ms, i) => [surfaces[i], delay_ms]);
}

/** Loads a still image, or the first frame of an animation. */
export function load_webp(file: Uint8Array): Surface {
  const frames = load_webp_animation(file, 1);
  if (frames) return frames[0][0];
  const [width, height, has_alpha] = extended.measure_webp(file);
  // The file's length sets no bound, since a flat colour of any size takes a few bytes.
  check_limits({ width, height, bytes: 4 });
  const surface = uninitialised_surface('image.load', width, height, has_alpha ? ABGR : RGB);
  extended.decode_webp(pixels(surface, 'write'), file);
  return surface;
}
