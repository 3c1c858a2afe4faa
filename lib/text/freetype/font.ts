import { complaint, read_finite, read_flag, read_int, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { type FileSource, name_of } from '../../base/files.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { type NumberArray, read_grid } from '../../graphics/arrays/grid.js';
import { type Surface, read_surface } from '../../graphics/surface/index.js';
import { type Color, type ColorLike, color_of, read_color } from '../../math/color/index.js';
import { type Point, pair_of, read_int_point } from '../../math/point.js';
import { type Rect, type RectLike, read_rect } from '../../math/rect/index.js';
import { type Text, read_any_string } from '../arguments.js';
import { unusable } from '../faces.js';
import { type FontFile, bytes_of, default_font_path, read_font_file } from '../files.js';
import { face_at } from '../installed.js';
import { freetype_settings, freetype_state } from '../state.js';
import { ANTIALIASED, type BitmapSize, type Description, FROM_ORIGIN, type GlyphMetrics } from './native.js';
import { KERNED, PADDED, USES_STRIKES, VERTICAL, native } from './native.js';
import { type Manner, Setting, metrics_of } from './setting.js';
import { type FixedSize, NO_SIZE, type Size, type SizedFace, open_sized } from './sized_face.js';
import { read_resolution, read_size, ready_sized } from './sized_face.js';
import { STYLE_DEFAULT, STYLE_OBLIQUE, STYLE_STRONG, STYLE_UNDERLINE, STYLE_WIDE } from './styles.js';

/** The keywords of `new freetype.Font`. */
export interface FontKeywords {
  /** The size for calls that give none. */
  size?: Size;
  /** Which face of a collection (`.ttc`), from 0. */
  font_index?: number;
  /** In dots per inch; 0 for the module's default. */
  resolution?: number;
  /** It has no effect: a pair of surrogates is always one character. */
  ucs4?: boolean | number;
}

/** What one call may change of a Font's own settings. */
export interface LayoutKeywords {
  /** `STYLE_` flags. */
  style?: number;
  /** Anticlockwise, in whole degrees. */
  rotation?: number;
  /** In points; 0 for the Font's own. */
  size?: Size;
}

/** The keywords of {@link FreetypeFont.render} and {@link FreetypeFont.render_to}. */
export interface RenderKeywords extends LayoutKeywords {
  /** The colour of the text, whose alpha counts. */
  fgcolor?: ColorLike | null;
  /** A colour behind the text. */
  bgcolor?: ColorLike | null;
}

/** The keywords of {@link FreetypeFont.render_raw}. */
export interface RawKeywords extends LayoutKeywords {
  /** Whether full ink is 0 rather than 255. */
  invert?: boolean | number;
}

/** The keywords of {@link FreetypeFont.render_raw_to}. */
export interface RawToKeywords extends RawKeywords {
  /** Where in the array the text goes. */
  dest?: Point | null;
}

const EVERY_STYLE = STYLE_STRONG | STYLE_OBLIQUE | STYLE_UNDERLINE | STYLE_WIDE;

const LAYOUT_OPTIONS = ['style', 'rotation', 'size'];
const RENDER_OPTIONS = ['fgcolor', 'bgcolor', ...LAYOUT_OPTIONS];
const RAW_OPTIONS = [...LAYOUT_OPTIONS, 'invert'];
const RAW_TO_OPTIONS = ['dest', ...RAW_OPTIONS];

const AT_FIRST: Manner = { flags: ANTIALIASED | USES_STRIKES, rotation: 0, strength: 1 / 36, underline_adjustment: 1 };

function read_rotation(call: string, given: unknown): number {
  const degrees = read_finite(call, 'rotation', given);
  if (!Number.isInteger(degrees)) throw new TypeError(complaint(call, 'rotation', 'a whole number of degrees', given));
  return ((degrees % 360) + 360) % 360;
}

function read_style(call: string, given: unknown, flags: number): number {
  const style = read_int(call, 'style', given);
  if (style === STYLE_DEFAULT) return flags;
  if (style < 0 || style > EVERY_STYLE) throw new ValueError(complaint(call, 'style', 'STYLE_ flags', given));
  return (flags & ~EVERY_STYLE) | style;
}

function read_between(call: string, given: unknown, least: number, most: number): number {
  const value = read_finite(call, 'value', given);
  if (value < least || value > most) throw new ValueError(complaint(call, 'value', `from ${least} to ${most}`, given));
  return value;
}

/** A point, or the top left corner of a rect. */
function read_dest(call: string, given: unknown): [x: number, y: number] {
  if (Array.isArray(given) && given.length > 2) return read_int_point(call, 'dest', given.slice(0, 2));
  if (pair_of(given) || typeof given !== 'object') return read_int_point(call, 'dest', given);
  const { x, y } = read_rect(call, 'dest', given);
  return [x, y];
}

/** What cannot be done at once. */
function conflict_in({ flags, rotation }: Manner): string | undefined {
  if (flags & STYLE_UNDERLINE && flags & VERTICAL) return 'vertical text cannot be underlined';
  if (rotation === 0) return undefined;
  if (flags & STYLE_UNDERLINE) return 'rotated text cannot be underlined';
  if (flags & STYLE_WIDE) return 'rotated text cannot be wide';
  return flags & PADDED ? 'rotated text cannot be padded' : undefined;
}

/**
 * A font at any size, which can rotate its text and draw it straight on a Surface. Each character is one glyph, on one
 * line: for scripts that join, fallbacks and wrapping, use `font.Font`.
 *
 * A `text` is a string, bytes in Latin-1, or null for the last one.
 *
 * @example
 * const font = new pygame.freetype.Font(null, 24);
 * font.render_to(screen, [20, 20], 'Game over', 'white', { rotation: 15 });
 */
export class FreetypeFont {
  /** @internal */ declare _file: FontFile;
  /** @internal */ declare _index: number;
  /** @internal */ declare _path: string;
  /** @internal */ declare _description: Description;
  /** @internal */ declare _size: FixedSize;
  /** @internal */ declare _resolution: number;
  /** @internal */ declare _manner: Manner;
  /** @internal */ declare _fgcolor: number;
  /** @internal Null until it is set. */ declare _bgcolor: number | null;
  /** @internal */ declare _ucs4: boolean;
  /** @internal */ declare _last_text: string;
  /** @internal That of its own size, once used. It may have been closed since. */ declare _face: SizedFace | null;

  /**
   * @param file The file, or null for the default font, which is not shrunk here.
   * @throws `pygame.error` before `freetype.init`, and if the file is no font.
   */
  constructor(
    file: FileSource | null,
    size?: Size | FontKeywords,
    font_index?: number | FontKeywords,
    resolution?: number | FontKeywords,
    ucs4?: boolean | number | FontKeywords,
  );
  constructor(file: unknown, ...rest: unknown[]) {
    const call = 'freetype.Font';
    const [size = 0, index, resolution = 0, ucs4 = false] = read_optionals(
      call,
      ['size', 'font_index', 'resolution', 'ucs4'],
      rest,
    );
    freetype_state.current(call);
    this._size = read_size(call, size);
    this._index =
      index === undefined ? (face_at(file)?.index ?? 0) : read_int_in(call, 'font_index', index, 0, INT_MAX);
    this._resolution = read_resolution(call, resolution) || freetype_settings.resolution;
    this._ucs4 = read_flag(call, 'ucs4', ucs4);
    this._file = read_font_file(call, 'file', file);
    this._path = this._file.is_default ? default_font_path() : name_of(call, 'file', file);
    try {
      this._description = native.describe(bytes_of(this._file), this._index);
    } catch (cause) {
      throw unusable(call, this._file, cause);
    }
    const [first] = this._description[7];
    if (!this._description[5] && first && this._size[0] === 0) this._size = [64 * first[3], 64 * first[4]];
    this._manner = AT_FIRST;
    this._fgcolor = 0xff;
    this._bgcolor = null;
    this._last_text = '';
    this._face = null;
  }

  /** @internal It is good until another face is opened, so read this argument last. */
  _face_at(call: string, given: unknown = 0): SizedFace {
    const asked = given === 0 ? NO_SIZE : read_size(call, given);
    if (asked[0] === 0 && this._face) return (this._face = ready_sized(call, this._face));
    let size = asked[0] === 0 ? this._size : asked;
    if (size[0] === 0) throw new ValueError(`${call}: neither the call nor the Font has a size`);
    const strike =
      !this._description[5] &&
      size[1] === 0 &&
      this._description[7].find(([points]) => points === Math.round(size[0] / 64));
    if (strike) size = [64 * strike[3], 64 * strike[4]];
    const face = open_sized(call, { file: this._file, index: this._index, size, resolution: this._resolution });
    if (asked[0] === 0) this._face = face;
    return face;
  }

  /** @internal */
  _checked(call: string, manner: Manner): Manner {
    if (!this._description[5] && (manner.rotation !== 0 || manner.flags & (STYLE_STRONG | STYLE_OBLIQUE))) {
      throw new ValueError(`${call}: a bitmap font cannot be rotated, strong or oblique`);
    }
    return manner;
  }

  /** @internal */
  _set_flag(call: string, flag: number, value: unknown): void {
    const is_on = read_flag(call, 'value', value);
    const { flags } = this._manner;
    this._manner = this._checked(call, { ...this._manner, flags: is_on ? flags | flag : flags & ~flag });
  }

  /** @internal Measures a text, with `style`, `rotation` and `size` from `at` in the options. */
  _set(call: string, given: unknown, options: readonly unknown[], at: number): Setting {
    const text = given === null ? this._last_text : read_any_string(call, given, 'latin1');
    const [style, rotation] = [options[at], options[at + 1]];
    let manner = this._manner;
    if (style !== undefined) manner = { ...manner, flags: read_style(call, style, manner.flags) };
    if (rotation !== undefined) manner = { ...manner, rotation: read_rotation(call, rotation) };
    const conflict = conflict_in(this._checked(call, manner));
    if (conflict) throw new ValueError(`${call}: ${conflict}`);
    this._last_text = text;
    return new Setting(call, this._face_at(call, options[at + 2]), manner, text);
  }

  /** @internal */
  _colors(
    call: string,
    [fgcolor = null, bgcolor = null]: readonly unknown[],
  ): [color: number, background: number | null] {
    return [
      fgcolor === null ? this._fgcolor : read_color(call, 'fgcolor', fgcolor),
      bgcolor === null ? this._bgcolor : read_color(call, 'bgcolor', bgcolor),
    ];
  }

  /** The size of a text. The rect's `x` is from the origin to its left edge, and `y` up from the baseline to its top. */
  get_rect(
    text: Text | null,
    style?: number | LayoutKeywords,
    rotation?: number | LayoutKeywords,
    size?: Size | LayoutKeywords,
  ): Rect;
  get_rect(text: unknown, ...rest: unknown[]): Rect {
    const call = 'freetype.Font.get_rect';
    return this._set(call, text, read_optionals(call, LAYOUT_OPTIONS, rest), 0).rect();
  }

  /** The box and advance of each character, in the Font's style and rotation; null for one that it lacks. */
  get_metrics(text: Text, size?: Size | { size?: Size }): (GlyphMetrics | null)[];
  get_metrics(text: unknown, ...rest: unknown[]): (GlyphMetrics | null)[] {
    const call = 'freetype.Font.get_metrics';
    const string = read_any_string(call, text, 'latin1');
    const face = this._face_at(call, read_optionals(call, ['size'], rest)[0]);
    const conflict = conflict_in(this._manner);
    if (conflict) throw new ValueError(`${call}: ${conflict}`);
    return metrics_of(call, face, this._manner, string);
  }

  /**
   * Draws a text on a new Surface, and gives that with the rect of {@link get_rect}. The Surface has alpha, or is 8-bit
   * with a colorkey if the text is not antialiased and has no background.
   *
   * @example
   * const [label, rect] = font.render('Paused', 'white', { size: 40 });
   */
  render(
    text: Text | null,
    fgcolor?: ColorLike | null | RenderKeywords,
    bgcolor?: ColorLike | null | RenderKeywords,
    style?: number | RenderKeywords,
    rotation?: number | RenderKeywords,
    size?: Size | RenderKeywords,
  ): [surface: Surface, rect: Rect];
  render(text: unknown, ...rest: unknown[]): [surface: Surface, rect: Rect] {
    const call = 'freetype.Font.render';
    const options = read_optionals(call, RENDER_OPTIONS, rest);
    const [color, background] = this._colors(call, options);
    const setting = this._set(call, text, options, 2);
    const rect = setting.rect();
    rect.size = setting.size();
    return [setting.surface(color, background), rect];
  }

  /** Blends a text onto a Surface, and gives the rect that it has there. As in pygame, the Surface's clip is ignored. */
  render_to(
    surf: Surface,
    dest: Point | RectLike,
    text: Text | null,
    fgcolor?: ColorLike | null | RenderKeywords,
    bgcolor?: ColorLike | null | RenderKeywords,
    style?: number | RenderKeywords,
    rotation?: number | RenderKeywords,
    size?: Size | RenderKeywords,
  ): Rect;
  render_to(surf: unknown, dest: unknown, text: unknown, ...rest: unknown[]): Rect {
    const call = 'freetype.Font.render_to';
    const options = read_optionals(call, RENDER_OPTIONS, rest);
    const [target, [x, y]] = [read_surface(call, 'surf', surf), read_dest(call, dest)];
    const [color, background] = this._colors(call, options);
    return this._set(call, text, options, 2).draw_on(target, x, y, color, background);
  }

  /** A text's coverage, as a byte for each pixel, row by row; and its width and height. */
  render_raw(
    text: Text | null,
    style?: number | RawKeywords,
    rotation?: number | RawKeywords,
    size?: Size | RawKeywords,
    invert?: boolean | number | RawKeywords,
  ): [bytes: Uint8Array, size: [width: number, height: number]];
  render_raw(text: unknown, ...rest: unknown[]): [bytes: Uint8Array, size: [width: number, height: number]] {
    const call = 'freetype.Font.render_raw';
    const options = read_optionals(call, RAW_OPTIONS, rest);
    const inverts = read_flag(call, 'invert', options[3] ?? false);
    const setting = this._set(call, text, options, 0);
    const bytes = setting.coverage();
    return [inverts ? bytes.map((coverage) => 255 - coverage) : bytes, setting.size()];
  }

  /** Adds a text's coverage to an `ndarray` of integers, indexed by x and then y. Gives the rect of {@link get_rect}. */
  render_raw_to(
    array: NumberArray,
    text: Text | null,
    dest?: Point | null | RawToKeywords,
    style?: number | RawToKeywords,
    rotation?: number | RawToKeywords,
    size?: Size | RawToKeywords,
    invert?: boolean | number | RawToKeywords,
  ): Rect;
  render_raw_to(array: unknown, text: unknown, ...rest: unknown[]): Rect {
    const call = 'freetype.Font.render_raw_to';
    const options = read_optionals(call, RAW_TO_OPTIONS, rest);
    const [x, y] = read_dest(call, options[0] ?? [0, 0]);
    const inverts = read_flag(call, 'invert', options[4] ?? false);
    const grid = read_grid(call, 'array', array);
    if (grid.shape.length !== 2 || grid.has_fractions) {
      throw new ValueError(complaint(call, 'array', 'two-dimensional, on a typed array of integers', array));
    }
    return this._set(call, text, options, 1).draw_in(grid, x, y, inverts);
  }

  /** The pixels above the baseline, at a size or else at its own. */
  get_sized_ascender(size: Size = 0): number {
    return this._face_at('freetype.Font.get_sized_ascender', size).ascender;
  }

  /** The pixels below the baseline, as a negative number. */
  get_sized_descender(size: Size = 0): number {
    return this._face_at('freetype.Font.get_sized_descender', size).descender;
  }

  /** The pixels from one line to the next. */
  get_sized_height(size: Size = 0): number {
    return this._face_at('freetype.Font.get_sized_height', size).height;
  }

  /** The height in pixels of padded text. */
  get_sized_glyph_height(size: Size = 0): number {
    const { ascender, descender } = this._face_at('freetype.Font.get_sized_glyph_height', size);
    return ascender - descender + 1;
  }

  /** The sizes at which the file has ready-made bitmaps. */
  get_sizes(): BitmapSize[] {
    return this._description[7].map((size) => [...size]);
  }

  /** How many sizes {@link get_sizes} has. */
  get fixed_sizes(): number {
    return this._description[7].length;
  }

  /** The family that the file names. */
  get name(): string {
    return this._description[0];
  }

  /** The style that the file names, such as `'Bold'`. */
  get style_name(): string {
    return this._description[1];
  }

  /** The distance between lines, in the font's own units. */
  get height(): number {
    return this._description[2];
  }

  /** The height above the baseline, in the font's own units. */
  get ascender(): number {
    return this._description[3];
  }

  /** The depth below the baseline, in the font's own units, as a negative number. */
  get descender(): number {
    return this._description[4];
  }

  /** Whether it has outlines, and so any size. */
  get scalable(): boolean {
    return this._description[5];
  }

  /** Whether all its glyphs are equally wide. */
  get fixed_width(): boolean {
    return this._description[6];
  }

  /** The file's path, or '' if it came as bytes. */
  get path(): string {
    return this._path;
  }

  /** In dots per inch. At 72 a point is a pixel. */
  get resolution(): number {
    return this._resolution;
  }

  /** The size for calls that give none, in points to a 64th; 0 if it has none. */
  get size(): number | [width: number, height: number] {
    const [width, height] = this._size;
    return height === 0 ? width / 64 : [width / 64, height / 64];
  }

  set size(value: Size) {
    this._size = read_size('freetype.Font.size', value);
    this._face = null;
  }

  /** The `STYLE_` flags for calls that give none. */
  get style(): number {
    return this._manner.flags & EVERY_STYLE;
  }

  set style(value: number) {
    const call = 'freetype.Font.style';
    this._manner = this._checked(call, { ...this._manner, flags: read_style(call, value, this._manner.flags) });
  }

  /** The anticlockwise rotation for calls that give none, in whole degrees from 0 to 359. */
  get rotation(): number {
    return this._manner.rotation;
  }

  set rotation(value: number) {
    const call = 'freetype.Font.rotation';
    this._manner = this._checked(call, { ...this._manner, rotation: read_rotation(call, value) });
  }

  /** How much the strong and wide styles thicken, as a share of the size from 0 to 1. It starts as 1/36. */
  get strength(): number {
    return this._manner.strength;
  }

  set strength(value: number) {
    this._manner = { ...this._manner, strength: read_between('freetype.Font.strength', value, 0, 1) };
  }

  /**
   * Where the underline lies, from -2 to 2: 1 is its usual place, and 0 the baseline. Below 0 it is a share of the
   * ascender, so -0.3 strikes through the text.
   */
  get underline_adjustment(): number {
    return this._manner.underline_adjustment;
  }

  set underline_adjustment(value: number) {
    const underline_adjustment = read_between('freetype.Font.underline_adjustment', value, -2, 2);
    this._manner = { ...this._manner, underline_adjustment };
  }

  /** The colour of the text for calls that give none. It starts as black. */
  get fgcolor(): Color {
    return color_of(this._fgcolor);
  }

  set fgcolor(value: ColorLike) {
    this._fgcolor = read_color('freetype.Font.fgcolor', 'value', value);
  }

  /** The background for calls that give none. It starts as clear. */
  get bgcolor(): Color {
    return color_of(this._bgcolor ?? 0);
  }

  set bgcolor(value: ColorLike) {
    this._bgcolor = read_color('freetype.Font.bgcolor', 'value', value);
  }

  /** It has no effect: a pair of surrogates is always one character. */
  get ucs4(): boolean {
    return this._ucs4;
  }

  set ucs4(value: boolean | number) {
    this._ucs4 = read_flag('freetype.Font.ucs4', 'value', value);
  }

  /** Whether outlines are thickened, by {@link strength}. */
  get strong(): boolean {
    return (this._manner.flags & STYLE_STRONG) !== 0;
  }

  set strong(value: boolean | number) {
    this._set_flag('freetype.Font.strong', STYLE_STRONG, value);
  }

  /** Whether outlines are sheared. */
  get oblique(): boolean {
    return (this._manner.flags & STYLE_OBLIQUE) !== 0;
  }

  set oblique(value: boolean | number) {
    this._set_flag('freetype.Font.oblique', STYLE_OBLIQUE, value);
  }

  /** Whether a line runs under the text. Rotated and vertical text can have none. */
  get underline(): boolean {
    return (this._manner.flags & STYLE_UNDERLINE) !== 0;
  }

  set underline(value: boolean | number) {
    this._set_flag('freetype.Font.underline', STYLE_UNDERLINE, value);
  }

  /** Whether glyphs are thickened sideways, by {@link strength}. Rotated text cannot be. */
  get wide(): boolean {
    return (this._manner.flags & STYLE_WIDE) !== 0;
  }

  set wide(value: boolean | number) {
    this._set_flag('freetype.Font.wide', STYLE_WIDE, value);
  }

  /** Whether edges are smooth, as they are at first. */
  get antialiased(): boolean {
    return (this._manner.flags & ANTIALIASED) !== 0;
  }

  set antialiased(value: boolean | number) {
    this._set_flag('freetype.Font.antialiased', ANTIALIASED, value);
  }

  /** Whether pairs such as "AV" are drawn closer, by the font's `kern` table. */
  get kerning(): boolean {
    return (this._manner.flags & KERNED) !== 0;
  }

  set kerning(value: boolean | number) {
    this._set_flag('freetype.Font.kerning', KERNED, value);
  }

  /** Whether text runs downward. */
  get vertical(): boolean {
    return (this._manner.flags & VERTICAL) !== 0;
  }

  set vertical(value: boolean | number) {
    this._set_flag('freetype.Font.vertical', VERTICAL, value);
  }

  /** Whether a rect spans the whole line and the whole advance, and not just the ink. Rotated text cannot be padded. */
  get pad(): boolean {
    return (this._manner.flags & PADDED) !== 0;
  }

  set pad(value: boolean | number) {
    this._set_flag('freetype.Font.pad', PADDED, value);
  }

  /** Whether the `dest` of `render_to` and `render_raw_to` is the start of the baseline, not the rect's top left corner. */
  get origin(): boolean {
    return (this._manner.flags & FROM_ORIGIN) !== 0;
  }

  set origin(value: boolean | number) {
    this._set_flag('freetype.Font.origin', FROM_ORIGIN, value);
  }

  /** Whether the ready-made bitmaps of a scalable font are used at the sizes that have them, as they are at first. */
  get use_bitmap_strikes(): boolean {
    return (this._manner.flags & USES_STRIKES) !== 0;
  }

  set use_bitmap_strikes(value: boolean | number) {
    this._set_flag('freetype.Font.use_bitmap_strikes', USES_STRIKES, value);
  }
}
