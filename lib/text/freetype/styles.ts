/** No style. */
export const STYLE_NORMAL = 0;
/** Thickened outlines. */
export const STYLE_STRONG = 1;
/** Sheared outlines. */
export const STYLE_OBLIQUE = 2;
/** A line under the text. */
export const STYLE_UNDERLINE = 4;
/** Glyphs thickened sideways alone. */
export const STYLE_WIDE = 8;
/** As a call's `style`, the Font's own. */
export const STYLE_DEFAULT = 255;
