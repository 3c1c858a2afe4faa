/**
 * Text at any size, style and rotation, drawn straight on a Surface or an array.
 *
 * @module
 */
import { read_int_in } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { type Version, read_linked } from '../../base/sdl.js';
import { native } from '../native.js';
import { DEFAULT_RESOLUTION, freetype_settings, freetype_state, start_freetype } from '../state.js';
import { type FontMaker, type FontNames, type SysFontKeywords, make_system_font } from '../system_fonts.js';
import { FreetypeFont } from './font.js';
import { read_resolution, read_size } from './sized_face.js';

export { get_error } from '../../base/sdl.js';
export { get_default_font, get_fonts, match_font } from '../system_fonts.js';
export { FreetypeFont as Font, type FontKeywords, type LayoutKeywords, type RenderKeywords } from './font.js';
export type { RawKeywords, RawToKeywords } from './font.js';
export type { BitmapSize, GlyphMetrics } from './native.js';
export type { Size } from './sized_face.js';
export * from './styles.js';

/** The keywords of {@link init}. */
export interface InitKeywords {
  /** The value that {@link get_cache_size} returns. It has no other effect, since the cache is limited in bytes. */
  cache_size?: number;
  /** The default for new Fonts, in dots per inch. */
  resolution?: number;
}

/** Starts the module, as `pygame.init` does. While it is running, this changes nothing. */
export function init(cache_size?: number | InitKeywords, resolution?: number | InitKeywords): void;
export function init(...given: unknown[]): void {
  const call = 'freetype.init';
  const [cache_size = 0, resolution = 0] = read_optionals(call, ['cache_size', 'resolution'], given);
  start_freetype(read_int_in(call, 'cache_size', cache_size, 0, INT_MAX), read_resolution(call, resolution));
}

/** Stops the module. No more Fonts can then be made, but those that exist still work. */
export function quit(): void {
  freetype_state.stop();
}

/** Whether the module is running. */
export function get_init(): boolean {
  return freetype_state.session !== null;
}

/** The older name of {@link get_init}. */
export function was_init(): boolean {
  return get_init();
}

/** The version of FreeType in use, or with `linked` false the one that tsgame was compiled against. */
export function get_version(linked?: boolean | { linked?: boolean }): Version {
  return native.get_freetype_version(read_linked('freetype.get_version', [linked]));
}

/** The `cache_size` that {@link init} was given, or 64; 0 while the module is not running. */
export function get_cache_size(): number {
  return get_init() ? freetype_settings.cache_size : 0;
}

/** The resolution that new Fonts get, in dots per inch. */
export function get_default_resolution(): number {
  return freetype_settings.resolution;
}

/** Sets the resolution of new Fonts. 0 or no argument means 72, at which one point is one pixel. */
export function set_default_resolution(resolution?: number | { resolution?: number }): void;
export function set_default_resolution(...given: unknown[]): void {
  const call = 'freetype.set_default_resolution';
  const [resolution = 0] = read_optionals(call, ['resolution'], given);
  freetype_settings.resolution = read_resolution(call, resolution) || DEFAULT_RESOLUTION;
}

function styled_font(path: string | null, size: number, strong: boolean, oblique: boolean): FreetypeFont {
  return Object.assign(new FreetypeFont(path, size), { strong, oblique });
}

/** Opens an installed font, or the default font if no name matches. Names are matched as in `font.SysFont`. */
export function SysFont<Result = FreetypeFont>(
  name: FontNames,
  size: number,
  bold?: boolean | number | SysFontKeywords<Result>,
  italic?: boolean | number | SysFontKeywords<Result>,
  constructor?: FontMaker<Result> | null | SysFontKeywords<Result>,
): Result;
export function SysFont(name: unknown, size: number, ...rest: unknown[]): unknown {
  const call = 'freetype.SysFont';
  read_size(call, size);
  return make_system_font(call, freetype_state, name, size, rest, styled_font);
}
