// Breaks a text into lines and positions them.
import { DIRECTION_LTR, DIRECTION_RTL, DIRECTION_TTB, FONT_CENTER, FONT_LEFT } from '../base/constants/graphics.js';
import { error } from '../base/errors.js';
import { MAX_SIDE } from '../base/limits.js';
import type { Face } from './faces.js';
import { HAS_FALLBACK, type ShapingParams, native } from './native.js';
import { NO_LEVELS, levels_of } from './unicode.js';
import { line_ends } from './wrap.js';

/** A Font's settings that affect layout but not its glyphs. */
export interface LayoutOptions {
  /** A `DIRECTION_` constant, or null to find it from the text. */
  readonly direction: number | null;
  /** An ISO 15924 code, or '' to find it from the text. */
  readonly script: string;
  readonly align: number;
  /** Null for the face's default. */
  readonly linesize: number | null;
}

export interface Line {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly start: number;
  /** Whether it ends because the next word did not fit. */
  readonly is_wrapped: boolean;
  /** Its paragraph's level: 1 from right to left, and else 0. */
  readonly base: number;
  readonly levels: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
  x: number;
  y: number;
}

export interface Layout {
  /** The font, and then its fallbacks. */
  readonly faces: readonly Face[];
  readonly options: LayoutOptions;
  readonly lines: Line[];
  width: number;
  height: number;
  /** The total area of its glyphs' bounding boxes. */
  area: number;
  /** The `HAS_` flags of all its lines. */
  flags: number;
}

const LINE_END = /\r?\n|[\u2028\u2029]/;
export const FINAL_LINE_END = /(?:\r?\n|[\u2028\u2029])$/;

const measured = new Float64Array(5);

export function is_vertical(direction: number | null): direction is number {
  return direction !== null && direction >= DIRECTION_TTB;
}

/** The faces must be open. */
export function shaping_params(faces: readonly Face[], { direction, script }: LayoutOptions): ShapingParams {
  const params = new Int32Array(2 + faces.length);
  for (let i = 0; i < script.length; i++) params[0] = (params[0] << 8) | script.charCodeAt(i);
  params[1] = is_vertical(direction) ? direction - DIRECTION_TTB + 1 : 0;
  for (let i = 0; i < faces.length; i++) params[2 + i] = faces[i].id;
  return params;
}

/** A text without line feeds, and its bidirectional levels. */
class Paragraph {
  private readonly levels: Uint8Array;
  /** 1 if it runs from right to left, and else 0. */
  readonly base: number;

  constructor(
    readonly text: string,
    /** Where it starts in the whole text. */
    readonly offset: number,
    direction: number | null,
  ) {
    const base = direction === DIRECTION_RTL ? 'rtl' : direction === DIRECTION_LTR ? 'ltr' : 'auto';
    [this.levels, this.base] = is_vertical(direction) ? [NO_LEVELS, 0] : levels_of(text, base);
  }

  text_of(start: number, end: number): string {
    const last = end < this.text.length ? this.text[end - 1] : '';
    if (last !== '\t' && last !== '\xad') return this.text.slice(start, end);
    // At the end of a wrapped line, a soft hyphen becomes visible and a tab becomes a space.
    return this.text.slice(start, end - 1) + (last === '\t' ? ' ' : '-');
  }

  levels_of(start: number, end: number): Uint8Array {
    if (this.levels === NO_LEVELS) return NO_LEVELS;
    // Trailing spaces take the paragraph's direction, so that they stay at the end of the line.
    const spaces = this.text.slice(start, end).trimEnd().length;
    return this.levels.slice(start, end).fill(this.base, spaces);
  }
}

function place_lines(layout: Layout, wraplength: number, linesize: number): void {
  const { lines, options } = layout;
  const max_over_lines = (length: (line: Line) => number): number =>
    lines.reduce((a, line) => Math.max(a, length(line)), 0);
  const widest = max_over_lines((line) => line.width);
  const keeps_own_width = wraplength === 0 || (lines.length === 1 && (options.align === FONT_LEFT || widest === 0));
  const width = (layout.width = keeps_own_width ? widest : wraplength);
  // In pygame, a tall glyph pushes only its own line down. Fallback glyphs are often tall, so with them all lines get
  // the same baseline offset, which keeps the spacing even.
  const baseline = layout.flags & HAS_FALLBACK ? max_over_lines((line) => line.baseline) : 0;
  const baseline_shift = (line: Line): number => Math.max(baseline - line.baseline, 0);
  lines.forEach((line, i) => {
    const x = options.align === FONT_CENTER ? (width >> 1) - (line.width >> 1) : width - line.width;
    line.x = options.align === FONT_LEFT ? 0 : Math.max(x, 0);
    line.y = i * linesize + baseline_shift(line);
  });
  const tallest = max_over_lines((line) => baseline_shift(line) + line.height);
  const is_empty = lines.length === 1 && width === 0;
  layout.height = is_empty ? layout.faces[0].height : Math.max(tallest, linesize) + (lines.length - 1) * linesize;
}

/** The lines of vertical text are columns, which follow one another from right to left. */
function place_columns(layout: Layout, wraplength: number, linesize: number): void {
  const { lines, options } = layout;
  const widest = lines.reduce((most, line) => Math.max(most, line.width), 0);
  const tallest = lines.reduce((most, line) => Math.max(most, line.height), 0);
  layout.width = widest + (lines.length - 1) * linesize;
  layout.height = options.align === FONT_LEFT ? tallest : Math.max(tallest, wraplength);
  lines.forEach((line, i) => {
    const free_space = layout.height - line.height;
    line.x = (lines.length - 1 - i) * linesize + ((widest - line.width) >> 1);
    line.y = options.align === FONT_LEFT ? 0 : options.align === FONT_CENTER ? free_space >> 1 : free_space;
  });
}

/** The faces must be open. A `wraplength` of 0 breaks lines at line feeds alone. */
export function lay_out(faces: readonly Face[], options: LayoutOptions, text: string, wraplength: number): Layout {
  const layout: Layout = { faces, options, lines: [], width: 0, height: 0, area: 0, flags: 0 };
  const params = shaping_params(faces, options);
  const linesize = options.linesize ?? faces[0].linesize;
  const has_columns = is_vertical(options.direction);

  const add = (paragraph: Paragraph, start: number, end: number): void => {
    let text = paragraph.text_of(start, end);
    // The spaces at which a line wraps would push it off centre, or away from the right edge.
    if (options.align !== FONT_LEFT && end < paragraph.text.length) text = text.trimEnd();
    let levels = paragraph.levels_of(start, start + text.length);
    native.measure_line(params, text, levels, measured);
    if (paragraph.base === 1 && wraplength > 0 && measured[0] > wraplength) {
      // In right-to-left text, overflowing spaces are on the left, and would push letters off the right edge.
      text = text.trimEnd();
      levels = levels.subarray(0, text.length);
      native.measure_line(params, text, levels, measured);
    }
    const line = {
      text,
      start: paragraph.offset + start,
      is_wrapped: end < paragraph.text.length,
      base: paragraph.base,
      levels,
      width: measured[0],
      height: measured[1],
      baseline: measured[2],
      x: 0,
      y: 0,
    };
    layout.area += measured[3];
    layout.flags |= measured[4];
    const count = layout.lines.push(line);
    if (count > MAX_SIDE || (count - 1) * linesize > MAX_SIDE) {
      throw new error(
        `the text is over ${MAX_SIDE} ${count > MAX_SIDE ? 'lines' : 'pixels'} ${has_columns ? 'wide' : 'high'}`,
      );
    }
  };

  if (wraplength === 0 && !LINE_END.test(text)) {
    add(new Paragraph(text, 0, options.direction), 0, text.length);
    layout.width = layout.lines[0].width;
    layout.height = layout.width === 0 ? faces[0].height : layout.lines[0].height;
    return layout;
  }

  let offset = 0;
  for (const paragraph_text of text.replace(FINAL_LINE_END, '').split(LINE_END)) {
    const paragraph = new Paragraph(paragraph_text, offset, options.direction);
    offset += paragraph_text.length;
    offset += text[offset] === '\r' ? 2 : 1;
    const fits = (start: number, end: number): boolean => {
      native.measure_line(params, paragraph.text_of(start, end), paragraph.levels_of(start, end), measured);
      return measured[has_columns ? 1 : 0] <= wraplength;
    };
    const estimated_length = (2 * wraplength) / faces[0].size;
    // Most texts fit on one line, and then the line-breaking rules need not be loaded.
    const is_one_line =
      wraplength === 0 ||
      paragraph_text === '' ||
      (paragraph_text.length < 2 * estimated_length && fits(0, paragraph_text.length));
    let start = 0;
    for (const end of is_one_line ? [paragraph_text.length] : line_ends(paragraph_text, estimated_length, fits)) {
      add(paragraph, start, end);
      start = end;
    }
  }
  (has_columns ? place_columns : place_lines)(layout, wraplength, linesize);
  return layout;
}
