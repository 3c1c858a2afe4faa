// Paths, which any shape can become, and how they are recorded.
import { type Rect, make_rect } from '../../math/rect/index.js';
import type { Surface } from '../surface/index.js';
import { path_bounds } from './bounds.js';
import type { Options } from './options.js';
import {
  Header,
  NUMBER_WORDS,
  type Shader,
  begin_record,
  clipped_box,
  end_record,
  put_exact,
  put_number,
  put_word,
  reserve,
} from './record.js';
import { COORDINATE_COUNTS, type Path, Verb } from './verbs.js';

/** A rough measure of the memory that a path's edges take, so that the queue never holds too many at once. */
function edge_bytes(path: Path, box: Rect, dash: readonly number[] | null): number {
  const BYTES_PER_NUMBER = 64;
  const spacing = dash === null ? Infinity : dash.reduce((sum, length) => sum + length) / dash.length;
  return BYTES_PER_NUMBER * path.length * (1 + (box._w + box._h) / Math.max(4 * spacing, 1));
}

/** Fills a path, or strokes it if the width is not 0. */
export function paint_path(surface: Surface, shader: Shader, path: Path, options: Options, width: number): Rect {
  const { left, top, right, bottom } = path_bounds(path, options, width / 2);
  if (!(left < right && top < bottom)) return make_rect(0, 0, 0, 0);
  const box = clipped_box(surface, left, top, right, bottom);
  if (box._w === 0) return box;

  const kind = width === 0 ? Header.filled_path : Header.stroked_path | options.cap | options.join;
  begin_record(kind | options.header, box, shader);
  if (width > 0) {
    put_number(width);
    put_number(options.miter_limit);
    put_word(options.dash?.length ?? 0);
    options.dash?.forEach(put_exact);
    if (options.dash) put_exact(options.dash_offset);
  }
  reserve(path.length * NUMBER_WORDS);
  for (let i = 0; i < path.length;) {
    const verb = path[i++];
    put_word(verb);
    for (const end = i + COORDINATE_COUNTS[verb]; i < end; i++) put_number(path[i]);
    if (verb === Verb.conic) put_exact(path[i++]);
  }
  return end_record(surface, box, null, edge_bytes(path, box, width > 0 ? options.dash : null));
}
