/** No style. */
export const STYLE_NORMAL = 0;
/** Thickened outlines. */
export const STYLE_STRONG = 1;
/** Sheared outlines. */
export const STYLE_OBLIQUE = 2;
/** A line under the text. */
export const STYLE_UNDERLINE = 4;
/** Glyphs thickened horizontally only. */
export const STYLE_WIDE = 8;
/** As the `style` argument of a call: use the Font's own style. */
export const STYLE_DEFAULT = 255;
