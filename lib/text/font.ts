import { complaint, read_flag, read_int, read_int_in, read_list, read_text } from '../base/check.js';
import { DIRECTION_BTT, DIRECTION_LTR, FONT_LEFT, FONT_RIGHT } from '../base/constants/graphics.js';
import { ValueError, error } from '../base/errors.js';
import type { FileSource } from '../base/files.js';
import { digest_shape, frame_digest, hash_text } from '../base/frame_digest.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { INT_MAX, MAX_SIDE } from '../base/limits.js';
import type { Surface } from '../graphics/surface/index.js';
import { type ColorLike, read_color } from '../math/color/index.js';
import { type Point, read_point } from '../math/point.js';
import type { Rect } from '../math/rect/index.js';
import { AbstractFont } from './abstract_font.js';
import { DEFAULT_SCALE, MAX_POINT_SIZE, type Text, read_string } from './arguments.js';
import { type Caret, type LocatedLine, index_at, locate_lines, selection_rects } from './carets.js';
import { type Face, type FaceSpec, ensure_open, evict_faces, open_face, with_call_name } from './faces.js';
import { read_font_file } from './files.js';
import { face_at } from './installed.js';
import { type Layout, type LayoutOptions, lay_out } from './layout.js';
import { BOLD, type GlyphMetrics, HAS_MISSING, ITALIC, NO_LABEL, REPORTS_NOT_BOLD } from './native.js';
import { STRIKETHROUGH, UNDERLINE, native } from './native.js';
import { NO_BACKGROUND, render_label, render_layout } from './render.js';
import { find_rendered, keep_rendered } from './render_cache.js';
import { font_state } from './state.js';
import { system_fallbacks } from './system_fallbacks.js';
import { grapheme_ends } from './unicode.js';

/** The keywords of `new Font`. */
export interface FontKeywords {
  /** The file, or null for the default font. */
  name?: FileSource | null;
  /** In pixels. */
  size?: number;
  /** Which face of a collection (`.ttc`), from 0. */
  index?: number;
}

/** The keywords of {@link Font.render}. */
export interface RenderKeywords {
  /** A colour behind the text. */
  background?: ColorLike | null;
  /** pygame-ce's name for `background`. */
  bgcolor?: ColorLike | null;
  /** The width in pixels at which lines break. */
  wraplength?: number;
}

const ALL_STYLES = BOLD | ITALIC | UNDERLINE | STRIKETHROUGH;

const MAX_OUTLINE = 512;
const MAX_FALLBACKS = 64;

const FONT_OPTIONS = ['name', 'size', 'index'];
const RENDER_OPTIONS = ['background', 'wraplength', 'bgcolor'];
const SIZE_OPTIONS = ['wraplength'];

const DEFAULT_LAYOUT: LayoutOptions = { direction: null, script: '', align: FONT_LEFT, linesize: null };

/** Reused for each result, because creating an array in the addon takes a microsecond. */
const metrics_buffer = new Int32Array(5);

function read_wraplength(call: string, optionals: unknown[]): number {
  const given = read_optionals(call, SIZE_OPTIONS, optionals)[0];
  return given === undefined ? 0 : read_int_in(call, 'wraplength', given, 0, INT_MAX);
}

function first_metrics(faces: readonly Face[], code_point: number): GlyphMetrics | null {
  for (const { id } of faces) {
    if (native.metrics(id, code_point, metrics_buffer))
      return [metrics_buffer[0], metrics_buffer[1], metrics_buffer[2], metrics_buffer[3], metrics_buffer[4]];
  }
  return null;
}

/**
 * A font at one size: TrueType, OpenType, WOFF or WOFF2. It needs no closing.
 *
 * @example
 * const font = new pygame.font.Font(null, 36);
 * screen.blit(font.render('Game over', true, 'white'), [20, 20]);
 */
export class Font extends AbstractFont {
  /** @internal */ declare _session: object;
  /** @internal The cache may have closed it since it was last used. */ declare _face: Face;
  /** @internal */ declare _layout_options: LayoutOptions;
  /** @internal Whether the direction and script allow the fast path for labels. */ declare _allows_labels: boolean;
  /** @internal */ declare _fallbacks: readonly Font[];
  /** @internal Whether installed fonts are tried after the fallbacks. */ declare _uses_system_fonts: boolean;

  /**
   * @param name The file, or null for the default font, which as in pygame is opened at 0.6875 of the size.
   * @param size In pixels; 12 if omitted.
   * @param index Which face of a collection (`.ttc`), from 0.
   * @throws `pygame.error` before `font.init`, and if the file is no font.
   */
  constructor(name?: FileSource | null | FontKeywords, size?: number | FontKeywords, index?: number | FontKeywords);
  constructor(...given: unknown[]) {
    super();
    const call = 'font.Font';
    // A stream may be a plain object too.
    const is_stream = given.length === 1 && is_plain_object(given[0]) && 'read' in given[0];
    const [name = null, size = 12, given_index] = is_stream ? given : read_optionals(call, FONT_OPTIONS, given);
    this._session = font_state.current(call);
    const points = Math.trunc(read_int(call, 'size', size) * (name === null ? DEFAULT_SCALE : 1));
    if (points > MAX_POINT_SIZE)
      throw new ValueError(complaint(call, 'size', `at most ${MAX_POINT_SIZE} points`, size));
    const index =
      given_index === undefined ? (face_at(name)?.index ?? 0) : read_int_in(call, 'index', given_index, 0, INT_MAX);
    const file = read_font_file(call, 'name', name);
    // pygame's default font also looks bold but reports that it is not.
    const style = file.is_default ? REPORTS_NOT_BOLD : 0;
    evict_faces();
    this._face = open_face(call, { file, index, size: Math.max(points, 1), style, outline: 0 });
    this._layout_options = DEFAULT_LAYOUT;
    this._allows_labels = true;
    this._fallbacks = [];
    this._uses_system_fonts = false;
  }

  /** @internal Opening another face may close the result, so read all arguments first. */
  _open(call: string): Face {
    if (this._session !== font_state.session) font_state.check(call, this._session);
    return (this._face = ensure_open(call, this._face));
  }

  /** @internal A change that fails leaves the Font as it was. */
  _change_face(call: string, change: Partial<FaceSpec>): void {
    font_state.check(call, this._session);
    evict_faces();
    this._face = open_face(call, { ...this._face, ...change });
  }

  /** @internal */
  _set_layout(change: Partial<LayoutOptions>): void {
    const { direction, script } = (this._layout_options = { ...this._layout_options, ...change });
    this._allows_labels = (direction ?? DIRECTION_LTR) === DIRECTION_LTR && script === '';
  }

  /** @internal */
  _has_style(call: string, flag: number): boolean {
    return (this._open(call).effective_style & flag) !== 0;
  }

  /** @internal */
  _set_style(call: string, flag: number, value: unknown): void {
    const is_on = read_flag(call, 'value', value);
    const { style } = this._open(call);
    if (is_on !== ((style & flag) !== 0)) this._change_face(call, { style: style ^ flag });
  }

  /** @internal This Font and its fallbacks, depth first and without repeats. */
  _fallback_chain(found = new Set<Font>()): Set<Font> {
    if (found.size > MAX_FALLBACKS || found.has(this)) return found;
    found.add(this);
    for (const fallback of this._fallbacks) fallback._fallback_chain(found);
    return found;
  }

  /** @internal Opens the faces of the fallback chain, and any installed fonts that `text` needs. */
  _faces(call: string, text = ''): Face[] {
    evict_faces();
    const face = this._open(call);
    const faces = [face];
    let uses_system_fonts = this._uses_system_fonts;
    for (const fallback of this._fallbacks.length > 0 ? [...this._fallback_chain()].slice(1) : []) {
      const { file, index, size, style } = fallback._face;
      const own = (style & ~(UNDERLINE | STRIKETHROUGH)) | (face.style & (BOLD | ITALIC));
      faces.push(open_face(call, { file, index, size, style: own, outline: face.outline }));
      uses_system_fonts ||= fallback._uses_system_fonts;
    }
    return uses_system_fonts && text !== '' ? faces.concat(system_fallbacks(call, faces, text)) : faces;
  }

  /** @internal */
  _lay_out(call: string, text: string, wraplength: number): Layout {
    // Fonts rarely lack ASCII characters, so for ASCII text the slow search of installed fonts is done only on a miss.
    const is_plain = !/[^\n -~]/.test(text);
    const layout = lay_out(this._faces(call, is_plain ? '' : text), this._layout_options, text, wraplength);
    return is_plain && layout.flags & HAS_MISSING
      ? lay_out(this._faces(call, text), this._layout_options, text, wraplength)
      : layout;
  }

  /**
   * Draws text in any script on a new Surface. A line feed starts a new line, and a `wraplength` above 0 wraps lines at
   * that width.
   *
   * Antialiased text without a background gives a Surface with alpha. Otherwise the Surface is 8-bit, unless it has
   * antialiased colour emoji. The alpha of the two colours is ignored. Empty text gives a Surface of width 0.
   *
   * @example
   * font.render('A long speech, in a box.', true, 'white', { wraplength: 200 });
   */
  render(
    text: Text | null,
    antialias: boolean | number,
    color: ColorLike,
    background?: ColorLike | null | RenderKeywords,
    wraplength?: number | RenderKeywords,
  ): Surface;
  render(text: unknown, antialias: unknown, color: unknown, ...rest: unknown[]): Surface {
    const call = 'Font.render';
    const string = read_string(call, text === null ? '' : text);
    const is_smooth = read_flag(call, 'antialias', antialias);
    const ink = read_color(call, 'color', color) >>> 8;
    let paper = NO_BACKGROUND;
    let wraplength = 0;
    if (rest.length > 0) {
      const options = read_optionals(call, RENDER_OPTIONS, rest);
      const background = options[0] ?? options[2] ?? null;
      if (background !== null) paper = read_color(call, 'background', background) >>> 8;
      if (options[1] !== undefined) wraplength = read_int_in(call, 'wraplength', options[1], 0, INT_MAX);
    }
    const face = this._open(call);
    if (frame_digest.is_on) digest_shape(ink, [hash_text(string), face.size, paper]);
    // A fallback can change without this Font's knowing.
    if (this._fallbacks.length > 0) return this._render(call, string, is_smooth, ink, paper, wraplength);
    const options = this._layout_options;
    const key_color = ink | (is_smooth ? 1 << 24 : 0) | (this._uses_system_fonts ? 1 << 25 : 0);
    const style = paper + 2 ** 25 * Math.min(wraplength, 2 ** 27);
    return (
      find_rendered(string, face, options, key_color, style) ??
      keep_rendered(string, {
        face,
        options,
        color: key_color,
        style,
        surface: this._render(call, string, is_smooth, ink, paper, wraplength),
      })
    );
  }

  /** @internal Colours are 0xRRGGBB. */
  _render(call: string, string: string, is_smooth: boolean, ink: number, paper: number, wraplength: number): Surface {
    const face = this._face;
    let layout: Layout | null = null;
    let size = NO_LABEL;
    try {
      if (wraplength === 0 && this._allows_labels) size = native.measure_label(face.id, string);
      if (size === NO_LABEL) layout = this._lay_out(call, string, wraplength);
    } catch (cause) {
      throw with_call_name(call, cause);
    }
    return layout
      ? render_layout(layout, is_smooth, ink, paper)
      : render_label(face, string, size, is_smooth, ink, paper);
  }

  /** The size of the Surface that `render` would give, without drawing it. */
  size(text: Text, wraplength?: number | { wraplength?: number }): [width: number, height: number];
  size(text: unknown, ...rest: unknown[]): [width: number, height: number] {
    const call = 'Font.size';
    const string = read_string(call, text);
    const wraplength = read_wraplength(call, rest);
    const face = this._open(call);
    try {
      const size = wraplength === 0 && this._allows_labels ? native.measure_label(face.id, string) : NO_LABEL;
      if (size !== NO_LABEL) return size & 0xffff ? [size & 0xffff, size >> 16] : [0, face.height];
      const { width, height } = this._lay_out(call, string, wraplength);
      return [width, height];
    } catch (cause) {
      throw with_call_name(call, cause);
    }
  }

  /** @internal `rest` holds the optional `wraplength`. */
  _locate(call: string, string: string, rest: unknown[]): LocatedLine[] {
    const wraplength = read_wraplength(call, rest);
    try {
      return locate_lines(this._lay_out(call, string, wraplength), string);
    } catch (cause) {
      throw with_call_name(call, cause);
    }
  }

  /**
   * The index in `text` of the caret that is nearest to a position on the Surface that `render` would give. It is never
   * inside a grapheme, such as a letter with its marks or a joined emoji.
   *
   * @throws `pygame.error` for vertical text.
   * @example
   * const index = font.get_index_at(name, [event.pos[0] - box.x, event.pos[1] - box.y]);
   */
  get_index_at(text: string, pos: Point, wraplength?: number | { wraplength?: number }): number;
  get_index_at(text: unknown, pos: unknown, ...rest: unknown[]): number {
    const call = 'Font.get_index_at';
    const string = read_string(call, text);
    const [x, y] = read_point(call, 'pos', pos);
    return index_at(this._locate(call, string, rest), x, y);
  }

  /**
   * Every place where a caret can stand on the Surface that `render` would give, in order of index: before each
   * grapheme, and at the end of each paragraph.
   *
   * @throws `pygame.error` for vertical text.
   */
  get_carets(text: string, wraplength?: number | { wraplength?: number }): Caret[];
  get_carets(text: unknown, ...rest: unknown[]): Caret[] {
    const call = 'Font.get_carets';
    return this._locate(call, read_string(call, text), rest).flatMap((line) => line.carets);
  }

  /**
   * The Rects that `text.slice(start, end)` covers on the Surface that `render` would give. There are several if it
   * spans lines or directions.
   *
   * @throws `pygame.error` for vertical text.
   */
  get_selection_rects(text: string, start: number, end: number, wraplength?: number | { wraplength?: number }): Rect[];
  get_selection_rects(text: unknown, start: unknown, end: unknown, ...rest: unknown[]): Rect[] {
    const call = 'Font.get_selection_rects';
    const string = read_string(call, text);
    const from = read_int_in(call, 'start', start, 0, string.length);
    const to = read_int_in(call, 'end', end, from, string.length);
    return this._locate(call, string, rest).flatMap((line) => selection_rects(line, from, to));
  }

  /** The bounding box and advance of each character, from the first font that has it, or null if no font does. */
  metrics(text: Text): (GlyphMetrics | null)[] {
    const call = 'Font.metrics';
    const string = read_string(call, text);
    const has_others = this._uses_system_fonts || this._fallbacks.length > 0;
    const faces = has_others ? this._faces(call, string) : [this._open(call)];
    try {
      const all: (GlyphMetrics | null)[] = [];
      for (const character of string) all.push(first_metrics(faces, character.codePointAt(0) as number));
      return all;
    } catch (cause) {
      throw with_call_name(call, cause);
    }
  }

  /**
   * Whether the font or one of its fallbacks has a character. A missing character is drawn as a box. For a letter with
   * combining marks, or an emoji sequence, one font must have all the parts.
   *
   * @example
   * const greeting = font.has_glyph('あ') ? 'こんにちは' : 'Hello';
   */
  has_glyph(char: string): boolean {
    const call = 'Font.has_glyph';
    if (typeof char !== 'string') throw new TypeError(complaint(call, 'char', 'a string', char));
    if (char.length > 64 || grapheme_ends(char).length !== 1)
      throw new ValueError(complaint(call, 'char', 'one character', char));
    const codes = Array.from(char, (part) => part.codePointAt(0) as number);
    return this._faces(call, char).some(({ id }) => codes.every((code) => native.has_glyph(id, code)));
  }

  /**
   * Sets the fonts to try, in order, for characters that this one lacks. Each is drawn at its own size, on this font's
   * baseline, and with this font's bold, italic and outline. The fallbacks of a fallback are tried too.
   *
   * @example
   * font.set_fallbacks([new pygame.font.Font('japanese.otf', 24), new pygame.font.Font('emoji.ttf', 24)]);
   */
  set_fallbacks(fonts: Iterable<Font>): void {
    const call = 'Font.set_fallbacks';
    const list = [...read_list(call, 'fonts', fonts)];
    if (!list.every((font) => font instanceof Font))
      throw new TypeError(complaint(call, 'fonts', 'a list of Fonts', fonts));
    if (list.length > MAX_FALLBACKS)
      throw new ValueError(complaint(call, 'fonts', `at most ${MAX_FALLBACKS} Fonts`, fonts));
    for (const font of [this, ...list]) font_state.check(call, font._session);
    this._fallbacks = list;
  }

  /** A copy of the list given to `set_fallbacks`. It excludes the installed fonts that a `SysFont` falls back on. */
  get_fallbacks(): Font[] {
    font_state.check('Font.get_fallbacks', this._session);
    return [...this._fallbacks];
  }

  /** The height of a line of ordinary glyphs. Tall ones make a rendered line higher. */
  get_height(): number {
    return this._open('Font.get_height').height;
  }

  /** The pixels from the top of a line to its baseline. */
  get_ascent(): number {
    return this._open('Font.get_ascent').ascent;
  }

  /** The pixels from the baseline to the bottom of a line, as a negative number. */
  get_descent(): number {
    return this._open('Font.get_descent').descent;
  }

  /** The pixels from one line to the next. */
  get_linesize(): number {
    const face = this._open('Font.get_linesize');
    return this._layout_options.linesize ?? face.linesize;
  }

  /** Sets the pixels from one line to the next, until the point size changes. */
  set_linesize(linesize: number): void {
    const call = 'Font.set_linesize';
    this._open(call);
    this._set_layout({ linesize: read_int_in(call, 'linesize', linesize, 0, MAX_SIDE) });
  }

  /** The family name in the file, such as `'Arimo'`. */
  get name(): string {
    return this._open('Font.name').family;
  }

  /** Reads {@link name}. */
  get_name(): string {
    return this.name;
  }

  /** The style name in the file, such as `'Bold'`. */
  get style_name(): string {
    return this._open('Font.style_name').style_name;
  }

  /** The size at which the font is open. */
  get point_size(): number {
    return this.get_point_size();
  }

  set point_size(value: number) {
    this.set_point_size(value);
  }

  /** The size at which the font is open. */
  get_point_size(): number {
    return this._open('Font.get_point_size').size;
  }

  /** Changes the size. Unlike the constructor, it does not shrink the default font. */
  set_point_size(val: number): void {
    const call = 'Font.set_point_size';
    this._change_face(call, { size: read_int_in(call, 'val', val, 1, MAX_POINT_SIZE) });
    this._set_layout({ linesize: null });
  }

  /** The alignment of a paragraph's lines: `FONT_LEFT`, `FONT_CENTER` or `FONT_RIGHT`. */
  get align(): number {
    this._open('Font.align');
    return this._layout_options.align;
  }

  set align(value: number) {
    const call = 'Font.align';
    const align = read_int(call, 'value', value);
    this._open(call);
    if (align < FONT_LEFT || align > FONT_RIGHT) {
      throw new error(complaint(call, 'value', 'FONT_LEFT, FONT_CENTER or FONT_RIGHT', value));
    }
    this._set_layout({ align });
  }

  /** Above 0, glyphs are hollow and text grows by this many pixels on every side. */
  get outline(): number {
    return this._open('Font.outline').outline;
  }

  set outline(value: number) {
    this._change_face('Font.outline', { outline: read_int_in('Font.outline', 'value', value, 0, MAX_OUTLINE) });
  }

  /**
   * Sets the script used for shaping, by its four-letter ISO 15924 code, such as `'Arab'`. By default the script of
   * each part of a text is detected.
   */
  set_script(script_code: string): void {
    const call = 'Font.set_script';
    const script = read_text(call, 'script_code', script_code);
    if (!/^[ -~]{4}$/.test(script)) throw new ValueError(complaint(call, 'script_code', 'four letters', script));
    this._open(call);
    this._set_layout({ script });
  }

  /**
   * Sets the direction of text, as a `DIRECTION_` constant. By default the first letter of each paragraph decides.
   * Embedded words and numbers of the opposite direction keep their own order.
   */
  set_direction(direction: number): void {
    const call = 'Font.set_direction';
    const chosen = read_int_in(call, 'direction', direction, DIRECTION_LTR, DIRECTION_BTT);
    this._open(call);
    this._set_layout({ direction: chosen });
  }

  /** The style in use, as bits: 1 is bold, 2 italic, 4 underlined and 8 struck through. */
  get_style(): number {
    return this._open('Font.get_style').effective_style & ALL_STYLES;
  }

  /** Sets all four styles at once, by the bits of {@link get_style}. */
  set_style(style: number): void {
    const call = 'Font.set_style';
    const flags = read_int_in(call, 'style', style, 0, ALL_STYLES);
    this._change_face(call, { style: (this._face.style & ~ALL_STYLES) | flags });
  }

  /** A copy of the Font, which can be changed independently. The two share their file and their fallbacks. */
  copy(): this {
    this._open('Font.copy');
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
  }

  /** Whether glyphs are bold, either synthesised or in the file itself. */
  get bold(): boolean {
    return this.get_bold();
  }

  set bold(value: boolean | number) {
    this.set_bold(value);
  }

  /** Reads {@link bold}. */
  get_bold(): boolean {
    return this._has_style('Font.get_bold', BOLD);
  }

  /** Sets {@link bold}. */
  set_bold(value: boolean | number): void {
    this._set_style('Font.set_bold', BOLD, value);
  }

  /** Whether glyphs are italic, either synthesised or in the file itself. */
  get italic(): boolean {
    return this.get_italic();
  }

  set italic(value: boolean | number) {
    this.set_italic(value);
  }

  /** Reads {@link italic}. */
  get_italic(): boolean {
    return this._has_style('Font.get_italic', ITALIC);
  }

  /** Sets {@link italic}. */
  set_italic(value: boolean | number): void {
    this._set_style('Font.set_italic', ITALIC, value);
  }

  /** Whether a line runs under the text. */
  get underline(): boolean {
    return this.get_underline();
  }

  set underline(value: boolean | number) {
    this.set_underline(value);
  }

  /** Reads {@link underline}. */
  get_underline(): boolean {
    return this._has_style('Font.get_underline', UNDERLINE);
  }

  /** Sets {@link underline}. */
  set_underline(value: boolean | number): void {
    this._set_style('Font.set_underline', UNDERLINE, value);
  }

  /** Whether a line runs through the text. */
  get strikethrough(): boolean {
    return this.get_strikethrough();
  }

  set strikethrough(value: boolean | number) {
    this.set_strikethrough(value);
  }

  /** Reads {@link strikethrough}. */
  get_strikethrough(): boolean {
    return this._has_style('Font.get_strikethrough', STRIKETHROUGH);
  }

  /** Sets {@link strikethrough}. */
  set_strikethrough(value: boolean | number): void {
    this._set_style('Font.set_strikethrough', STRIKETHROUGH, value);
  }
}
