import type { ColorLike } from '../math/color/index.js';
import type { Surface } from '../graphics/surface/index.js';

/**
 * The interface of any source of text, such as a sprite font, so that code can work with all of them. Subclass it, or
 * implement it in C through the C API. `size`, `render` and `get_height` take the same arguments as in `font.Font`.
 */
export abstract class AbstractFont {
  /** The height of a line, in pixels. */
  abstract get_height(): number;

  /** The typeface's name. */
  abstract get_name(): string;

  /** The style in use, as bits: 1 is bold, 2 italic, 4 underlined and 8 struck through. */
  abstract get_style(): number;

  /** Changes the style, as far as the font supports it. */
  abstract set_style(style: number): void;

  /** The size of the Surface that `render` would give. */
  abstract size(text: string): [width: number, height: number];

  /** Draws a text on a new Surface, which is transparent unless there is a `background`. */
  abstract render(text: string, antialias: boolean, color: ColorLike, background?: ColorLike | null): Surface;

  /** A copy of the font, whose style can be changed independently. */
  abstract copy(): AbstractFont;
}
