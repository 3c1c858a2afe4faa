/**
 * Text, from font files and from the system's fonts.
 *
 * @module
 */
import { complaint, is_iterable, read_flag, read_int, read_list } from '../../base/check.js';
import { type Optionals, read_optionals } from '../../base/keywords.js';
import { type Version, type VersionQuery, read_linked } from '../../base/sdl.js';
import { DEFAULT_FONT } from './files.js';
import { Font } from './font.js';
import { find_installed, installed_families } from './installed.js';
import { native } from './native.js';
import type { FontInfo } from './sfnt.js';
import { current_run } from './state.js';

export type { GlyphMetrics } from './native.js';
export { Font, Font as FontType, type RenderOptions, type Text } from './font.js';
export { get_init, init, quit } from './state.js';

/** Families to try in order: a list, or one string with commas. Case, spaces and punctuation do not count. */
export type FontNames = string | Iterable<string> | null;

/** Makes the result of {@link SysFont} from a path, or null for the default font, and the styles that the file lacks. */
export type FontMaker<Result> = (path: string | null, size: number, bold: boolean, italic: boolean) => Result;

/** The styles wanted of a system font. */
export type StyleOptions = Optionals<[bold?: boolean | number, italic?: boolean | number], ['bold', 'italic']>;

function find(call: string, given: unknown, is_bold: boolean, is_italic: boolean): FontInfo | undefined {
  const names = is_iterable(given) ? read_list(call, 'name', given) : [given === null ? '' : given];
  if (!names.every((name) => typeof name === 'string')) {
    throw new TypeError(complaint(call, 'name', 'a string, a list of strings or null', given));
  }
  return find_installed(names.join().split(','), is_bold, is_italic);
}

function styled_font(path: string | null, size: number, bold: boolean, italic: boolean): Font {
  return Object.assign(new Font(path, size), { bold, italic });
}

/**
 * Opens an installed font, or the default font if none has the name. A real bold or italic file is preferred to a
 * synthesised style. Common names such as Arial, Courier and Times stand for any installed font of their kind.
 *
 * @example
 * const font = pygame.font.SysFont('consolas, monospace', 18, { bold: true });
 */
export function SysFont<Result = Font>(
  name: FontNames,
  size: number,
  ...rest:
    | Optionals<
        [bold?: boolean | number, italic?: boolean | number, constructor?: FontMaker<Result> | null],
        ['bold', 'italic', 'constructor']
      >
    | StyleOptions
): Result {
  const call = 'font.SysFont';
  const [bold = false, italic = false, given_maker] = read_optionals(call, ['bold', 'italic', 'constructor'], rest);
  const [is_bold, is_italic] = [read_flag(call, 'bold', bold), read_flag(call, 'italic', italic)];
  const make = given_maker ?? styled_font;
  if (typeof make !== 'function') throw new TypeError(complaint(call, 'constructor', 'a function', make));
  const points = read_int(call, 'size', size);
  current_run(call);
  const found = find(call, name, is_bold, is_italic);
  return (make as FontMaker<Result>)(
    found?.path ?? null,
    points,
    is_bold && !found?.is_bold,
    is_italic && !found?.is_italic,
  );
}

/** The path of the file that {@link SysFont} would open, or null. */
export function match_font(name: FontNames, ...rest: StyleOptions): string | null {
  const call = 'font.match_font';
  const [bold = false, italic = false] = read_optionals(call, ['bold', 'italic'], rest);
  return find(call, name, read_flag(call, 'bold', bold), read_flag(call, 'italic', italic))?.path ?? null;
}

/** The installed families, in lower case and without spaces. */
export function get_fonts(): string[] {
  return [...installed_families().keys()];
}

/** A name that `new Font` takes for the default font from any folder. Opened so, the font is not shrunk. */
export function get_default_font(): string {
  return DEFAULT_FONT;
}

/** The version of SDL_ttf. */
export function get_sdl_ttf_version(...query: VersionQuery): Version {
  return native.get_sdl_ttf_version(read_linked('font.get_sdl_ttf_version', query));
}
