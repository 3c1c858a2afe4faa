// Loads and saves image files.
import { has_module } from '../../base/addon.js';
import { complaint, read_text } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { type FileSource, type FileTarget, name_of, path_of, read_file, write_file } from '../../base/files.js';
import { read_optionals } from '../../base/keywords.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import { type Version, type VersionQuery, read_linked } from '../../base/sdl.js';
import { type Point, read_int_point } from '../../math/point.js';
import { type Surface, height_of, read_surface, width_of } from '../surface/index.js';
import type { Frame } from './animation.js';
import { save_bmp } from './formats/bmp.js';
import { decode_animation, decode_image, decode_sized_svg } from './formats/index.js';
import { save_jpeg } from './formats/jpeg.js';
import { save_png } from './formats/png.js';
import { save_tga } from './formats/tga.js';
import { extended } from './native.js';

/** The file's path, or for a stream or bytes the `namehint` argument. */
function name_or_hint(call: string, name: string, file: unknown, rest: unknown[]): string {
  const [given = ''] = read_optionals(call, ['namehint'], rest);
  const hint = read_text(call, 'namehint', given ?? '');
  return path_of(call, name, file) ?? (hint || name_of(call, name, file));
}

function load_as(call: string, file: unknown, rest: unknown[]): Surface {
  return decode_image(call, name_or_hint(call, 'filename', file, rest), read_file(call, 'filename', file));
}

/**
 * Loads a PNG, JPEG, GIF, BMP, TGA, WebP, SVG, TIFF, ICO, CUR, XPM, QOI, PCX or PNM image. The format is detected from
 * the content, not the name. The Surface has the file's pixel format, so call `convert` or `convert_alpha` to make it
 * fast to blit.
 *
 * @throws `pygame.error` if the file is not an image, is damaged or is past the limits; Node's `ENOENT` if it is missing.
 * @example
 * const ship = image.load('ship.png').convert_alpha();
 */
export function load(filename: FileSource, namehint?: string | { namehint?: string }): Surface;
export function load(filename: FileSource, ...rest: unknown[]): Surface {
  return load_as('image.load', filename, rest);
}

/** The same as {@link load}. */
export function load_extended(filename: FileSource, namehint?: string | { namehint?: string }): Surface;
export function load_extended(filename: FileSource, ...rest: unknown[]): Surface {
  return load_as('image.load_extended', filename, rest);
}

/**
 * Loads every frame of a GIF, APNG or WebP, each as a full-size Surface with alpha. A still image gives one frame, the
 * same as {@link load}.
 */
export function load_animation(file: FileSource, namehint?: string | { namehint?: string }): Frame[];
export function load_animation(file: FileSource, ...rest: unknown[]): Frame[] {
  const call = 'image.load_animation';
  return decode_animation(call, name_or_hint(call, 'file', file, rest), read_file(call, 'file', file));
}

/** Rasterises an SVG as large as fits in `size`, keeping its proportions. */
export function load_sized_svg(file: FileSource, size: Point): Surface {
  const call = 'image.load_sized_svg';
  const [width, height] = read_int_point(call, 'size', size);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE || 4 * width * height > MAX_BYTES) {
    throw new ValueError(complaint(call, 'size', `from 1 to ${MAX_SIDE} a side, and at most ${MAX_BYTES} bytes`, size));
  }
  return decode_sized_svg(call, name_of(call, 'file', file), read_file(call, 'file', file), [width, height]);
}

const SAVERS = new Map([
  ['png', save_png],
  ['jpg', save_jpeg],
  ['jpeg', save_jpeg],
  ['bmp', save_bmp],
]);

function save_as(call: string, given: unknown, file: unknown, rest: unknown[], fallback?: typeof save_tga): void {
  const surface = read_surface(call, 'surface', given);
  const file_name = name_or_hint(call, 'filename', file, rest);
  const saver = SAVERS.get(file_name.slice(file_name.lastIndexOf('.') + 1).toLowerCase()) ?? fallback;
  if (!saver) throw new error(complaint(call, 'the name', 'one that ends in .png, .jpg, .jpeg or .bmp', file_name));
  if (width_of(surface) === 0 || height_of(surface) === 0) {
    throw new error(complaint(call, 'surface', 'at least 1 by 1', surface));
  }
  write_file(call, 'filename', file, saver(call, surface));
}

/**
 * Saves a PNG, JPEG or BMP, according to the name's extension. Any other extension gives a TGA. If saving fails, an
 * existing file is left unchanged.
 *
 * @example
 * image.save(screen, 'shot.png');
 */
export function save(surface: Surface, filename: FileTarget, namehint?: string | { namehint?: string }): void;
export function save(surface: Surface, filename: FileTarget, ...rest: unknown[]): void {
  save_as('image.save', surface, filename, rest, save_tga);
}

/** As {@link save}, but an unknown extension is an error. */
export function save_extended(surface: Surface, filename: FileTarget, namehint?: string | { namehint?: string }): void;
export function save_extended(surface: Surface, filename: FileTarget, ...rest: unknown[]): void {
  save_as('image.save_extended', surface, filename, rest);
}

/** Whether this build reads formats other than BMP, GIF, XPM and icons, and writes PNG and JPEG. */
export function get_extended(): boolean {
  return has_module('image');
}

/** The version of SDL_image, or null in a build without it. */
export function get_sdl_image_version(...query: VersionQuery): Version | null {
  const linked = read_linked('image.get_sdl_image_version', query);
  return get_extended() ? extended.get_sdl_image_version(linked) : null;
}
