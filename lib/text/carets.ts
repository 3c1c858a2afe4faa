// Maps between indices in a text and positions on its rendered Surface.
//
// The shaper knows clusters, and a caret stands between graphemes. One grapheme may be several clusters, and a ligature
// is one cluster of several graphemes, which then share its width equally.
import { error } from '../base/errors.js';
import { Rect } from '../math/rect/index.js';
import { FINAL_LINE_END, type Layout, type Line, is_vertical, shaping_params } from './layout.js';
import { native } from './native.js';
import { grapheme_ends } from './unicode.js';

/** A place between two graphemes. */
export interface Caret {
  /** In the string's UTF-16 units, as `slice` takes them. */
  index: number;
  /** In pixels from the left of the rendered text. */
  x: number;
  /** The top of a caret that is `Font.get_height()` high. */
  y: number;
}

interface Grapheme {
  /** In the whole text. */
  readonly index: number;
  /** Odd if it runs from right to left. */
  readonly level: number;
  left: number;
  right: number;
}

export interface LocatedLine {
  readonly graphemes: readonly Grapheme[];
  readonly carets: readonly Caret[];
  readonly top: number;
  readonly height: number;
}

function share_ligature(parts: readonly Grapheme[]): void {
  const { left, right, level } = parts[0];
  const edge = (i: number): number => Math.round(left + ((right - left) * i) / parts.length);
  parts.forEach((part, i) => {
    const place = level % 2 ? parts.length - 1 - i : i;
    [part.left, part.right] = [edge(place), edge(place + 1)];
  });
}

function graphemes_of(line: Line, edges: Float64Array): Grapheme[] {
  const ligatures: Grapheme[][] = [];
  let start = 0;
  for (const end of grapheme_ends(line.text)) {
    const grapheme = { index: line.start + start, level: line.levels.at(start) ?? 0, left: Infinity, right: -Infinity };
    for (; start < end; start++) {
      if (Number.isNaN(edges[2 * start])) continue;
      grapheme.left = Math.min(grapheme.left, line.x + edges[2 * start]);
      grapheme.right = Math.max(grapheme.right, line.x + edges[2 * start + 1]);
    }
    if (grapheme.left !== Infinity) ligatures.push([grapheme]);
    else if (ligatures.length > 0) ligatures[ligatures.length - 1].push(grapheme);
    else ligatures.push([{ ...grapheme, left: line.x, right: line.x }]);
  }
  ligatures.forEach(share_ligature);
  return ligatures.flat();
}

/**
 * Where two directions meet, an index touches two places. The caret stays with the less deeply nested of its two
 * graphemes, and at a line's ends with the paragraph's direction, so that each index has a place of its own.
 */
function carets_of(line: Line, graphemes: readonly Grapheme[], y: number): Caret[] {
  const left = graphemes.reduce((least, each) => Math.min(least, each.left), graphemes.at(0)?.left ?? line.x);
  const right = graphemes.reduce((most, each) => Math.max(most, each.right), left);
  const carets = graphemes.map((after, i) => {
    if (i === 0) return { index: after.index, x: line.base ? right : left, y };
    const before = graphemes[i - 1];
    const x =
      before.level < after.level
        ? before.level % 2
          ? before.left
          : before.right
        : after.level % 2
          ? after.right
          : after.left;
    return { index: after.index, x, y };
  });
  // The index at which a line wraps belongs to the next line.
  if (!line.is_wrapped || carets.length === 0)
    carets.push({ index: line.start + line.text.length, x: line.base ? left : right, y });
  return carets;
}

/** The layout's faces must be open. */
export function locate_lines(layout: Layout, text: string): LocatedLine[] {
  if (is_vertical(layout.options.direction)) throw new error('vertical text has no carets');
  const params = shaping_params(layout.faces, layout.options);
  const { ascent, height, linesize } = layout.faces[0];
  const lines = layout.lines.map((line): LocatedLine => {
    const edges = new Float64Array(2 * line.text.length);
    if (line.text !== '') native.locate_clusters(params, line.text, line.levels, edges);
    const graphemes = graphemes_of(line, edges);
    const top = line.y + line.baseline - ascent;
    return { graphemes, carets: carets_of(line, graphemes, top), top, height };
  });
  // A final line feed adds no line to the Surface, but a caret can stand after it.
  if (FINAL_LINE_END.test(text)) {
    const top = lines[lines.length - 1].top + (layout.options.linesize ?? linesize);
    const x = (layout.width * layout.options.align) >> 1;
    lines.push({ graphemes: [], carets: [{ index: text.length, x, y: top }], top, height });
  }
  return lines;
}

export function index_at(lines: readonly LocatedLine[], x: number, y: number): number {
  const { carets } = lines.findLast((line) => line.top <= y) ?? lines[0];
  return carets.reduce((best, caret) => (Math.abs(caret.x - x) < Math.abs(best.x - x) ? caret : best)).index;
}

export function selection_rects({ graphemes, top, height }: LocatedLine, start: number, end: number): Rect[] {
  const selected = graphemes.filter(({ index }) => index >= start && index < end).sort((a, b) => a.left - b.left);
  const rects: Rect[] = [];
  for (const { left, right } of selected) {
    const last = rects.at(-1);
    if (last && left <= last.right) last.w = Math.max(last.right, right) - last.x;
    else rects.push(new Rect(left, top, right - left, height));
  }
  return rects;
}
