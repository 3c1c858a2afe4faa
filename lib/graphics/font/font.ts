import { Buffer } from 'node:buffer';
import { complaint, is_bytes, read_bytes, read_flag, read_int, read_int_in, read_text } from '../../base/check.js';
import { DIRECTION_BTT, DIRECTION_LTR, FONT_LEFT, FONT_RIGHT } from '../../base/constants/graphics.js';
import { ValueError, error } from '../../base/errors.js';
import type { FileSource } from '../../base/files.js';
import { type Optionals, is_plain_object, read_optionals } from '../../base/keywords.js';
import { INT_MAX, MAX_SIDE } from '../../base/limits.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import type { Surface } from '../surface/index.js';
import { touch } from './cache.js';
import { type Face, type Look, open_face } from './faces.js';
import { type FontFile, read_font_file } from './files.js';
import { type GlyphMetrics, native } from './native.js';
import { render_line, render_paragraph } from './render.js';
import { current_run } from './state.js';

/** A string, or its bytes in UTF-8. */
export type Text = string | Uint8Array;

/** A colour behind the text, under pygame's name or pygame-ce's, and the width at which lines wrap. */
export type RenderOptions =
  | Optionals<[background?: ColorLike | null, wraplength?: number], ['background', 'wraplength']>
  | [
      keywords: {
        /** pygame-ce's name for `background`. */
        bgcolor?: ColorLike | null;
        /** The width in pixels at which lines break. */
        wraplength?: number;
      },
    ];

const [BOLD, ITALIC, UNDERLINE, STRIKETHROUGH] = [1, 2, 4, 8];

/** pygame shrinks its default font by this much. */
const DEFAULT_SCALE = 0.6875;

/** Thickening a glyph takes time that grows with the cube of its size. */
const MAX_POINT_SIZE = 2048;
const MAX_OUTLINE = 512;
const MAX_TEXT_LENGTH = 2 ** 20;

const RENDER_OPTIONS = ['background', 'wraplength', 'bgcolor'];

function read_string(call: string, given: unknown): string {
  const bytes = typeof given !== 'string' && is_bytes(given) ? read_bytes(call, 'text', given) : null;
  if ((bytes?.length ?? (typeof given === 'string' ? given.length : 0)) > MAX_TEXT_LENGTH) {
    throw new ValueError(complaint(call, 'text', `at most ${MAX_TEXT_LENGTH} characters long`, given));
  }
  return read_text(call, 'text', bytes ? Buffer.from(bytes).toString() : given);
}

/** Names the call in a failure of SDL_ttf, which damaged glyphs cause. */
function failure_of(call: string, cause: unknown): unknown {
  return cause instanceof error ? new error(`${call}: ${cause.message}`, { cause }) : cause;
}

/**
 * A TrueType or OpenType font at one size. It needs no closing.
 *
 * @example
 * const font = new pygame.font.Font(null, 36);
 * screen.blit(font.render('Game over', true, 'white'), [20, 20]);
 */
export class Font {
  /** @internal */ declare _run: object;
  /** @internal */ declare _file: FontFile;
  /** @internal */ declare _look: Look;
  /** @internal The face last used, which the cache may have closed since. */ declare _face: Face;
  /** @internal */ declare _align: number;
  /** @internal Null for the face's own. */ declare _linesize: number | null;

  /**
   * @param given The file, or null for the default font; and the size in pixels, 12 if omitted. As in pygame, the
   * default font is opened at 0.6875 of that size.
   * @throws `pygame.error` before `font.init`, and if the file is no font.
   */
  constructor(...given: Optionals<[name?: FileSource | null, size?: number], ['name', 'size']>) {
    const call = 'font.Font';
    // A stream may be a plain object too.
    const is_stream = given.length === 1 && is_plain_object(given[0]) && 'read' in given[0];
    const [name = null, size = 12] = is_stream ? given : read_optionals(call, ['name', 'size'], given);
    this._run = current_run(call);
    const points = Math.trunc(read_int(call, 'size', size) * (name === null ? DEFAULT_SCALE : 1));
    if (points > MAX_POINT_SIZE)
      throw new ValueError(complaint(call, 'size', `at most ${MAX_POINT_SIZE} points`, size));
    this._file = read_font_file(call, name);
    this._look = { size: Math.max(points, 1), style: 0, outline: 0, direction: DIRECTION_LTR, script: '' };
    this._align = FONT_LEFT;
    this._linesize = null;
    this._change(call, {});
  }

  /** @internal The face, good until another is opened; so read all arguments first. */
  _open(call: string): Face {
    if (this._run !== current_run(call)) throw new error(`${call}: this Font was made before the last font.quit()`);
    if (!this._face?.is_open) this._face = open_face(call, this._file, this._look);
    return touch(this._face);
  }

  /** @internal A change that fails leaves the Font as it was. */
  _change(call: string, change: Partial<Look>): void {
    if (this._face) this._open(call);
    const look = { ...this._look, ...change };
    this._face = open_face(call, this._file, look);
    this._look = look;
  }

  /** @internal */
  _has_style(call: string, flag: number): boolean {
    return (this._open(call).style & flag) !== 0;
  }

  /** @internal */
  _set_style(call: string, flag: number, value: unknown): void {
    const is_on = read_flag(call, 'value', value);
    this._change(call, { style: is_on ? this._look.style | flag : this._look.style & ~flag });
  }

  /**
   * Draws text on a new Surface. A line feed starts a new line, and so does reaching a `wraplength` above 0.
   *
   * Smooth text without a background has alpha; any other is 8-bit. The colours' own alpha is ignored. Text of no
   * width gives a Surface of no width.
   *
   * @example
   * font.render('A long speech, in a box.', true, 'white', { wraplength: 200 });
   */
  render(text: Text | null, antialias: boolean | number, color: ColorLike, ...rest: RenderOptions): Surface {
    const call = 'Font.render';
    const string = read_string(call, text === null ? '' : text);
    const [given_background, given_wrap = 0, bgcolor] = read_optionals(call, RENDER_OPTIONS, rest);
    const background = given_background ?? bgcolor ?? null;
    const paint = {
      antialias: read_flag(call, 'antialias', antialias),
      color: read_color(call, 'color', color),
      background: background === null ? null : read_color(call, 'background', background),
    };
    const wraplength = read_int_in(call, 'wraplength', given_wrap, 0, INT_MAX);
    const face = this._open(call);
    try {
      if (wraplength === 0 && !string.includes('\n')) return render_line(face, string, paint);
      return render_paragraph(face, string, paint, { wraplength, align: this._align, linesize: this.get_linesize() });
    } catch (cause) {
      throw failure_of(call, cause);
    }
  }

  /** The size of the text as one line, without drawing it. */
  size(text: Text): [width: number, height: number] {
    const call = 'Font.size';
    const string = read_string(call, text);
    const face = this._open(call);
    try {
      return native.size(face.id, string);
    } catch (cause) {
      throw failure_of(call, cause);
    }
  }

  /** The box and advance of each character. As in pygame, one above U+FFFF gives null. */
  metrics(text: Text): (GlyphMetrics | null)[] {
    const call = 'Font.metrics';
    const string = read_string(call, text);
    const { id } = this._open(call);
    return Array.from(string, (character) =>
      character.length > 1 ? null : native.metrics(id, character.charCodeAt(0)),
    );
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
    return this._linesize ?? face.linesize;
  }

  /** Sets the pixels from one line to the next, until the point size changes. */
  set_linesize(linesize: number): void {
    const call = 'Font.set_linesize';
    this._open(call);
    this._linesize = read_int_in(call, 'linesize', linesize, 0, MAX_SIDE);
  }

  /** The family that the file names, such as `'Arimo'`. */
  get name(): string {
    return this._open('Font.name').family;
  }

  /** The style that the file names, such as `'Bold'`. */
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
    this._open('Font.get_point_size');
    return this._look.size;
  }

  /** Changes the size. Unlike the constructor, it does not shrink the default font. */
  set_point_size(val: number): void {
    const call = 'Font.set_point_size';
    this._change(call, { size: read_int_in(call, 'val', val, 1, MAX_POINT_SIZE) });
    this._linesize = null;
  }

  /** Where the lines of a paragraph lie: `FONT_LEFT`, `FONT_CENTER` or `FONT_RIGHT`. */
  get align(): number {
    this._open('Font.align');
    return this._align;
  }

  set align(value: number) {
    const call = 'Font.align';
    const align = read_int(call, 'value', value);
    this._open(call);
    if (align < FONT_LEFT || align > FONT_RIGHT) {
      throw new error(complaint(call, 'value', 'FONT_LEFT, FONT_CENTER or FONT_RIGHT', value));
    }
    this._align = align;
  }

  /** Above 0, glyphs are hollow and text grows by this many pixels on every side. */
  get outline(): number {
    this._open('Font.outline');
    return this._look.outline;
  }

  set outline(value: number) {
    this._change('Font.outline', { outline: read_int_in('Font.outline', 'value', value, 0, MAX_OUTLINE) });
  }

  /** Sets the script whose rules join and order the glyphs, by its four-letter ISO 15924 code, such as `'Arab'`. */
  set_script(script_code: string): void {
    const call = 'Font.set_script';
    const script = read_text(call, 'script_code', script_code);
    if (!/^[ -~]{4}$/.test(script)) throw new ValueError(complaint(call, 'script_code', 'four letters', script));
    this._change(call, { script });
  }

  /** Sets which way text runs, by a `DIRECTION_` constant. */
  set_direction(direction: number): void {
    const call = 'Font.set_direction';
    this._change(call, { direction: read_int_in(call, 'direction', direction, DIRECTION_LTR, DIRECTION_BTT) });
  }

  /** Whether glyphs are bold, by thickening or in the file itself. */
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

  /** Whether glyphs slant, by shearing or in the file itself. */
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
