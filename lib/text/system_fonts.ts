// The calls for installed fonts, which the font and freetype modules share.
import { complaint, read_flag } from '../base/check.js';
import { read_optionals } from '../base/keywords.js';
import { DEFAULT_FONT } from './files.js';
import { find_installed, installed_families, path_of_face } from './installed.js';
import type { ModuleState } from './state.js';

/** Families to try in order: a list, or one string with commas. Case, spaces and punctuation are ignored. */
export type FontNames = string | Iterable<string> | null;

/** Makes the result of `SysFont` from a path, or null for the default font, and the styles that the face lacks. */
export type FontMaker<Result> = (path: string | null, size: number, bold: boolean, italic: boolean) => Result;

/** The styles wanted of a system font. */
export interface StyleKeywords {
  /** Whether it should be bold. */
  bold?: boolean | number;
  /** Whether it should slant. */
  italic?: boolean | number;
}

/** The keywords of `SysFont`. */
export type SysFontKeywords<Result> =
  | StyleKeywords
  | (StyleKeywords & {
      /** Makes the result, in place of `new Font`. */
      constructor: FontMaker<Result> | null | undefined;
    });

export function make_system_font(
  call: string,
  state: ModuleState,
  name: unknown,
  size: number,
  rest: unknown[],
  default_maker: FontMaker<unknown>,
): unknown {
  const [bold = false, italic = false, given_maker] = read_optionals(call, ['bold', 'italic', 'constructor'], rest);
  const [is_bold, is_italic] = [read_flag(call, 'bold', bold), read_flag(call, 'italic', italic)];
  const make = given_maker ?? default_maker;
  if (typeof make !== 'function') throw new TypeError(complaint(call, 'constructor', 'a function', make));
  state.current(call);
  const found = find_installed(call, name, is_bold, is_italic);
  const path = found ? path_of_face(found) : null;
  return (make as FontMaker<unknown>)(path, size, is_bold && !found?.is_bold, is_italic && !found?.is_italic);
}

/**
 * The path of the file that `SysFont` would open, or null. If the file has several faces, pass this exact string to
 * `new Font` to get the matching one.
 */
export function match_font(
  name: FontNames,
  bold?: boolean | number | StyleKeywords,
  italic?: boolean | number | StyleKeywords,
): string | null;
export function match_font(name: unknown, ...rest: unknown[]): string | null {
  const call = 'font.match_font';
  const [bold = false, italic = false] = read_optionals(call, ['bold', 'italic'], rest);
  const found = find_installed(call, name, read_flag(call, 'bold', bold), read_flag(call, 'italic', italic));
  return found ? path_of_face(found) : null;
}

/** The installed families, in lower case and without spaces. */
export function get_fonts(): string[] {
  return [...installed_families().keys()];
}

/** A file name that `new Font` accepts for the default font. Unlike with null, the size is then not reduced. */
export function get_default_font(): string {
  return DEFAULT_FONT;
}
