import type { ColorLike } from '../math/color/index.js';
import type { Surface } from '../graphics/surface/index.js';

/**
 * What another source of text has, such as a bitmap font, so that code can be written for any of them. Subclass it, or
 * implement it in C through the C API. `size`, `render` and `get_height` are called as those of `font.Font` are.
 */
export abstract class AbstractFont {
  /** The height of a line, in pixels. */
  abstract get_height(): number;

  /** The typeface's name. */
  abstract get_name(): string;

  /** The style in use, as bits: 1 is bold, 2 italic, 4 underlined and 8 struck through. */
  abstract get_style(): number;

  /** Changes the style, as far as the font can. */
  abstract set_style(style: number): void;

  /** The size of the Surface that `render` would give. */
  abstract size(text: string): [width: number, height: number];

  /** Draws a text on a new Surface, which is transparent unless there is a `background`. */
  abstract render(text: string, antialias: boolean, color: ColorLike, background?: ColorLike | null): Surface;

  /** An equal font, whose style can be changed apart from this one's. */
  abstract copy(): AbstractFont;
}
