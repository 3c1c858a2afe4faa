/**
 * Text, from font files and from the system's fonts.
 *
 * @module
 */
import { read_int } from '../base/check.js';
import { type Version, type VersionQuery, read_linked } from '../base/sdl.js';
import { Font } from './font.js';
import { native } from './native.js';
import { font_state } from './state.js';
import { type FontMaker, type FontNames, type SysFontKeywords, make_system_font } from './system_fonts.js';

export type { Text } from './arguments.js';
export type { Caret } from './carets.js';
export { Font, type FontKeywords, Font as FontType, type RenderKeywords } from './font.js';
export type { GlyphMetrics } from './native.js';
export type { FontMaker, FontNames, StyleKeywords, SysFontKeywords } from './system_fonts.js';
export { get_default_font, get_fonts, match_font } from './system_fonts.js';

/** Starts the module, as `pygame.init` does. It is safe to repeat. */
export function init(): void {
  font_state.start();
}

/** Stops the module. Fonts made before this call can never be used again, even after another `init`. */
export function quit(): void {
  font_state.stop();
}

/** Whether the module is running. */
export function get_init(): boolean {
  return font_state.session !== null;
}

function styled_font(path: string | null, size: number, bold: boolean, italic: boolean): Font {
  return Object.assign(new Font(path, size), bold && { bold }, italic && { italic }, { _uses_system_fonts: true });
}

/**
 * Opens an installed font, or the default font if no name matches. A real bold or italic face is preferred to a
 * synthesised style. Common names such as Arial, Courier and Times also match similar installed fonts. Characters that
 * the font lacks are drawn with other installed fonts.
 *
 * @example
 * const font = pygame.font.SysFont('consolas, monospace', 18, { bold: true });
 */
export function SysFont<Result = Font>(
  name: FontNames,
  size: number,
  bold?: boolean | number | SysFontKeywords<Result>,
  italic?: boolean | number | SysFontKeywords<Result>,
  constructor?: FontMaker<Result> | null | SysFontKeywords<Result>,
): Result;
export function SysFont(name: unknown, size: unknown, ...rest: unknown[]): unknown {
  const call = 'font.SysFont';
  return make_system_font(call, font_state, name, read_int(call, 'size', size), rest, styled_font);
}

/** The version of SDL_ttf whose output tsgame matches. tsgame itself draws with FreeType and HarfBuzz. */
export function get_sdl_ttf_version(...query: VersionQuery): Version {
  // In a build without the font module, this call throws the error that explains it.
  native.get_freetype_version(read_linked('font.get_sdl_ttf_version', query));
  return [2, 24, 0];
}
