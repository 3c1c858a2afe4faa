import { complaint, read_finite, read_flag, read_int, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { type FileSource, name_of } from '../../base/files.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { type NumberArray, read_array } from '../../graphics/arrays/strided_array.js';
import { type Surface, read_surface } from '../../graphics/surface/index.js';
import { type Color, type ColorLike, color_of, read_color } from '../../math/color/index.js';
import { type Point, pair_of, read_int_point } from '../../math/point.js';
import { type Rect, type RectLike, read_rect } from '../../math/rect/index.js';
import { type Text, read_any_string } from '../arguments.js';
import { open_error } from '../faces.js';
import { type FontFile, bytes_of, default_font_path, read_font_file } from '../files.js';
import { face_at } from '../installed.js';
import { freetype_settings, freetype_state } from '../state.js';
import { MeasuredText, type RenderSettings, metrics_of } from './measured_text.js';
import { ANTIALIASED, type BitmapSize, type Description, FROM_ORIGIN, type GlyphMetrics } from './native.js';
import { KERNED, PADDED, USES_STRIKES, VERTICAL, describe } from './native.js';
import { type FixedSize, NO_SIZE, type Size, type SizedFace, open_sized } from './sized_face.js';
import { ensure_sized_open, read_resolution, read_size } from './sized_face.js';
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

/** The Font's settings that a single call can override. */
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
  /** Whether full coverage is 0 rather than 255. */
  invert?: boolean | number;
}

/** The keywords of {@link FreetypeFont.render_raw_to}. */
export interface RawToKeywords extends RawKeywords {
  /** Where in the array the text goes. */
  dest?: Point | null;
}

const ALL_STYLES = STYLE_STRONG | STYLE_OBLIQUE | STYLE_UNDERLINE | STYLE_WIDE;

const LAYOUT_OPTIONS = ['style', 'rotation', 'size'];
const RENDER_OPTIONS = ['fgcolor', 'bgcolor', ...LAYOUT_OPTIONS];
const RAW_OPTIONS = [...LAYOUT_OPTIONS, 'invert'];
const RAW_TO_OPTIONS = ['dest', ...RAW_OPTIONS];

const DEFAULT_SETTINGS: RenderSettings = {
  flags: ANTIALIASED | USES_STRIKES,
  rotation: 0,
  strength: 1 / 36,
  underline_adjustment: 1,
};

function read_rotation(call: string, given: unknown): number {
  const degrees = read_finite(call, 'rotation', given);
  if (!Number.isInteger(degrees)) throw new TypeError(complaint(call, 'rotation', 'a whole number of degrees', given));
  return ((degrees % 360) + 360) % 360;
}

function read_style(call: string, given: unknown, flags: number): number {
  const style = read_int(call, 'style', given);
  if (style === STYLE_DEFAULT) return flags;
  if (style < 0 || style > ALL_STYLES) throw new ValueError(complaint(call, 'style', 'STYLE_ flags', given));
  return (flags & ~ALL_STYLES) | style;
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

function check_combination(call: string, { flags, rotation }: RenderSettings): void {
  if (flags & STYLE_UNDERLINE && flags & VERTICAL) throw new ValueError(`${call}: vertical text cannot be underlined`);
  if (rotation === 0 || !(flags & (STYLE_UNDERLINE | STYLE_WIDE | PADDED))) return;
  const conflict = flags & STYLE_UNDERLINE ? 'underlined' : flags & STYLE_WIDE ? 'wide' : 'padded';
  throw new ValueError(`${call}: rotated text cannot be ${conflict}`);
}

/**
 * A font for any size, which can rotate its text and draw it directly on a Surface. It draws one glyph for each
 * character, on one line. For joined scripts, fallbacks and wrapping, use `font.Font`.
 *
 * A `text` argument is a string, bytes in Latin-1, or null to repeat the previous text.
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
  /** @internal */ declare _settings: RenderSettings;
  /** @internal */ declare _fgcolor: number;
  /** @internal Null until it is set. */ declare _bgcolor: number | null;
  /** @internal */ declare _ucs4: boolean;
  /** @internal */ declare _last_text: string;
  /** @internal The face for `_size`, once used. The cache may have closed it. */ declare _face: SizedFace | null;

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
      this._description = describe(bytes_of(this._file), this._index);
    } catch (cause) {
      throw open_error(call, this._file, cause);
    }
    const [first] = this._description.sizes;
    if (!this._description.scalable && first && this._size[0] === 0) this._size = [64 * first[3], 64 * first[4]];
    this._settings = DEFAULT_SETTINGS;
    this._fgcolor = 0xff;
    this._bgcolor = null;
    this._last_text = '';
    this._face = null;
  }

  /** @internal Opening another face may close the result, so read this argument last. */
  _face_at(call: string, given: unknown = 0): SizedFace {
    const requested = given === 0 ? NO_SIZE : read_size(call, given);
    if (requested[0] === 0 && this._face) return (this._face = ensure_sized_open(call, this._face));
    let size = requested[0] === 0 ? this._size : requested;
    if (size[0] === 0) throw new ValueError(`${call}: neither the call nor the Font has a size`);
    const strike =
      !this._description.scalable &&
      size[1] === 0 &&
      this._description.sizes.find(([points]) => points === Math.round(size[0] / 64));
    if (strike) size = [64 * strike[3], 64 * strike[4]];
    const face = open_sized(call, { file: this._file, index: this._index, size, resolution: this._resolution });
    if (requested[0] === 0) this._face = face;
    return face;
  }

  /** @internal */
  _checked(call: string, settings: RenderSettings): RenderSettings {
    if (!this._description.scalable && (settings.rotation !== 0 || settings.flags & (STYLE_STRONG | STYLE_OBLIQUE))) {
      throw new ValueError(`${call}: a bitmap font cannot be rotated, strong or oblique`);
    }
    return settings;
  }

  /** @internal */
  _set_flag(call: string, flag: number, value: unknown): void {
    const is_on = read_flag(call, 'value', value);
    const { flags } = this._settings;
    this._settings = this._checked(call, { ...this._settings, flags: is_on ? flags | flag : flags & ~flag });
  }

  /** @internal Measures a text. `style`, `rotation` and `size` are the options from index `at`. */
  _measure(call: string, given: unknown, options: readonly unknown[], at: number): MeasuredText {
    const text = given === null ? this._last_text : read_any_string(call, given, 'latin1');
    const [style, rotation] = [options[at], options[at + 1]];
    let settings = this._settings;
    if (style !== undefined) settings = { ...settings, flags: read_style(call, style, settings.flags) };
    if (rotation !== undefined) settings = { ...settings, rotation: read_rotation(call, rotation) };
    check_combination(call, this._checked(call, settings));
    this._last_text = text;
    return new MeasuredText(call, this._face_at(call, options[at + 2]), settings, text);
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
    return this._measure(call, text, read_optionals(call, LAYOUT_OPTIONS, rest), 0).rect();
  }

  /** The bounding box and advance of each character, in the Font's style and rotation, or null if it is missing. */
  get_metrics(text: Text, size?: Size | { size?: Size }): (GlyphMetrics | null)[];
  get_metrics(text: unknown, ...rest: unknown[]): (GlyphMetrics | null)[] {
    const call = 'freetype.Font.get_metrics';
    const string = read_any_string(call, text, 'latin1');
    const face = this._face_at(call, read_optionals(call, ['size'], rest)[0]);
    check_combination(call, this._settings);
    return metrics_of(call, face, this._settings, string);
  }

  /**
   * Draws a text on a new Surface, and returns it with the rect from {@link get_rect}. The Surface has alpha, or is
   * 8-bit with a colorkey if the text is not antialiased and has no background.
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
    const measured_text = this._measure(call, text, options, 2);
    const rect = measured_text.rect();
    rect.size = measured_text.size();
    return [measured_text.surface(color, background), rect];
  }

  /** Blends a text onto a Surface, and returns the rect that it covers. As in pygame, the Surface's clip is ignored. */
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
    return this._measure(call, text, options, 2).draw_onto_surface(target, x, y, color, background);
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
    const measured_text = this._measure(call, text, options, 0);
    const bytes = measured_text.coverage();
    return [inverts ? bytes.map((coverage) => 255 - coverage) : bytes, measured_text.size()];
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
    const target = read_array(call, 'array', array);
    if (target.shape.length !== 2 || target.has_fractions) {
      throw new ValueError(complaint(call, 'array', 'two-dimensional, on a typed array of integers', array));
    }
    return this._measure(call, text, options, 1).draw_into_array(target, x, y, inverts);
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

  /** The sizes at which the file has embedded bitmaps. */
  get_sizes(): BitmapSize[] {
    return this._description.sizes.map((size) => [...size]);
  }

  /** How many sizes {@link get_sizes} has. */
  get fixed_sizes(): number {
    return this._description.sizes.length;
  }

  /** The family name in the file. */
  get name(): string {
    return this._description.name;
  }

  /** The style name in the file, such as `'Bold'`. */
  get style_name(): string {
    return this._description.style_name;
  }

  /** The distance between lines, in the font's own units. */
  get height(): number {
    return this._description.height;
  }

  /** The height above the baseline, in the font's own units. */
  get ascender(): number {
    return this._description.ascender;
  }

  /** The depth below the baseline, in the font's own units, as a negative number. */
  get descender(): number {
    return this._description.descender;
  }

  /** Whether it has outlines, and so can be drawn at any size. */
  get scalable(): boolean {
    return this._description.scalable;
  }

  /** Whether all its glyphs are equally wide. */
  get fixed_width(): boolean {
    return this._description.fixed_width;
  }

  /** The file's path, or '' if it came as bytes. */
  get path(): string {
    return this._path;
  }

  /** In dots per inch. At 72 a point is a pixel. */
  get resolution(): number {
    return this._resolution;
  }

  /** The default size in points, in steps of 1/64, or 0 if it has none. */
  get size(): number | [width: number, height: number] {
    const [width, height] = this._size;
    return height === 0 ? width / 64 : [width / 64, height / 64];
  }

  set size(value: Size) {
    this._size = read_size('freetype.Font.size', value);
    this._face = null;
  }

  /** The default `STYLE_` flags. */
  get style(): number {
    return this._settings.flags & ALL_STYLES;
  }

  set style(value: number) {
    const call = 'freetype.Font.style';
    this._settings = this._checked(call, { ...this._settings, flags: read_style(call, value, this._settings.flags) });
  }

  /** The default rotation, anticlockwise, in whole degrees from 0 to 359. */
  get rotation(): number {
    return this._settings.rotation;
  }

  set rotation(value: number) {
    const call = 'freetype.Font.rotation';
    this._settings = this._checked(call, { ...this._settings, rotation: read_rotation(call, value) });
  }

  /** How much the strong and wide styles thicken glyphs, as a fraction of the size from 0 to 1. The default is 1/36. */
  get strength(): number {
    return this._settings.strength;
  }

  set strength(value: number) {
    this._settings = { ...this._settings, strength: read_between('freetype.Font.strength', value, 0, 1) };
  }

  /**
   * The underline's position, from -2 to 2: 1 is normal, and 0 is the baseline. A negative value is a fraction of the
   * ascender, so -0.3 strikes through the text.
   */
  get underline_adjustment(): number {
    return this._settings.underline_adjustment;
  }

  set underline_adjustment(value: number) {
    const underline_adjustment = read_between('freetype.Font.underline_adjustment', value, -2, 2);
    this._settings = { ...this._settings, underline_adjustment };
  }

  /** The default text colour, which is black at first. */
  get fgcolor(): Color {
    return color_of(this._fgcolor);
  }

  set fgcolor(value: ColorLike) {
    this._fgcolor = read_color('freetype.Font.fgcolor', 'value', value);
  }

  /** The default background colour, which is transparent at first. */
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
    return (this._settings.flags & STYLE_STRONG) !== 0;
  }

  set strong(value: boolean | number) {
    this._set_flag('freetype.Font.strong', STYLE_STRONG, value);
  }

  /** Whether outlines are sheared. */
  get oblique(): boolean {
    return (this._settings.flags & STYLE_OBLIQUE) !== 0;
  }

  set oblique(value: boolean | number) {
    this._set_flag('freetype.Font.oblique', STYLE_OBLIQUE, value);
  }

  /** Whether a line runs under the text. Rotated and vertical text can have none. */
  get underline(): boolean {
    return (this._settings.flags & STYLE_UNDERLINE) !== 0;
  }

  set underline(value: boolean | number) {
    this._set_flag('freetype.Font.underline', STYLE_UNDERLINE, value);
  }

  /** Whether glyphs are thickened sideways, by {@link strength}. Rotated text cannot be. */
  get wide(): boolean {
    return (this._settings.flags & STYLE_WIDE) !== 0;
  }

  set wide(value: boolean | number) {
    this._set_flag('freetype.Font.wide', STYLE_WIDE, value);
  }

  /** Whether edges are smooth. The default is true. */
  get antialiased(): boolean {
    return (this._settings.flags & ANTIALIASED) !== 0;
  }

  set antialiased(value: boolean | number) {
    this._set_flag('freetype.Font.antialiased', ANTIALIASED, value);
  }

  /** Whether pairs such as "AV" are drawn closer, by the font's `kern` table. */
  get kerning(): boolean {
    return (this._settings.flags & KERNED) !== 0;
  }

  set kerning(value: boolean | number) {
    this._set_flag('freetype.Font.kerning', KERNED, value);
  }

  /** Whether text runs downward. */
  get vertical(): boolean {
    return (this._settings.flags & VERTICAL) !== 0;
  }

  set vertical(value: boolean | number) {
    this._set_flag('freetype.Font.vertical', VERTICAL, value);
  }

  /**
   * Whether a text's rect spans the line height and the full advance, and not just its visible pixels. Rotated text
   * cannot be padded.
   */
  get pad(): boolean {
    return (this._settings.flags & PADDED) !== 0;
  }

  set pad(value: boolean | number) {
    this._set_flag('freetype.Font.pad', PADDED, value);
  }

  /** Whether the `dest` of `render_to` and `render_raw_to` is the start of the baseline, not the rect's top left corner. */
  get origin(): boolean {
    return (this._settings.flags & FROM_ORIGIN) !== 0;
  }

  set origin(value: boolean | number) {
    this._set_flag('freetype.Font.origin', FROM_ORIGIN, value);
  }

  /** Whether a scalable font's embedded bitmaps are used at the sizes that have them. The default is true. */
  get use_bitmap_strikes(): boolean {
    return (this._settings.flags & USES_STRIKES) !== 0;
  }

  set use_bitmap_strikes(value: boolean | number) {
    this._set_flag('freetype.Font.use_bitmap_strikes', USES_STRIKES, value);
  }
}
