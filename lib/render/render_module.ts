/**
 * Drawing with the graphics card, as pygame-ce's `_sdl2.video` does.
 *
 * @module
 */
import { native } from './native.js';

export { WINDOWPOS_CENTERED, WINDOWPOS_UNDEFINED } from '../base/constants/display.js';
export { Window, get_grabbed_window } from '../system/window/index.js';
export { Image, type ImageDrawKeywords } from './image.js';
export { Renderer, type RendererBlitKeywords, type RendererKeywords, type ToSurfaceKeywords } from './renderer.js';
export {
  type QuadKeywords,
  Texture,
  type TextureDrawKeywords,
  type TextureKeywords,
  type TriangleKeywords,
} from './texture.js';

/** A scaled or rotated Texture uses the nearest pixel, and so stays sharp. */
export const SCALEQUALITY_NEAREST = 0;
/** A scaled or rotated Texture blends the four nearest pixels. */
export const SCALEQUALITY_LINEAR = 1;
/** The same as linear, except under Direct3D. */
export const SCALEQUALITY_BEST = 2;

/** One of SDL's renderers. */
export interface RendererDriverInfo {
  /** Such as 'opengl', 'direct3d' or 'software'. */
  name: string;
  /** The sum of 1 for software, 2 for a graphics card, 4 for vsync and 8 for targets. */
  flags: number;
  /** How many pixel formats it takes without converting. */
  num_texture_formats: number;
  /** 0 where that is not known until it runs. */
  max_texture_width: number;
  /** 0 where that is not known until it runs. */
  max_texture_height: number;
}

/** The drivers in this build of SDL, best first. Some may not work on this machine. */
export function get_drivers(): RendererDriverInfo[] {
  return native.get_drivers().map(([name, flags, num_texture_formats, max_texture_width, max_texture_height]) => ({
    name,
    flags,
    num_texture_formats,
    max_texture_width,
    max_texture_height,
  }));
}
