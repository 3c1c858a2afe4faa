import { complaint, is_iterable, read_list } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { height_of, width_of } from '../../graphics/surface/index.js';
import { pair_of } from '../../math/point.js';
import { Rect, type RectArguments, type RectLike, read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { require_display_window } from './settings.js';

const CALL = 'display.update';

let box_buffer = new Int32Array(0);

/** Shows the display's surface in the window. */
export function flip(): void {
  require_display_window('display.flip').present(null);
}

function is_number_or_pair(given: unknown): boolean {
  return typeof given === 'number' || pair_of(given)?.every((item) => typeof item === 'number') === true;
}

function read_one_rect(given: unknown): Rect {
  try {
    return read_rect(CALL, 'rect', given);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new ValueError(complaint(CALL, 'rect', 'a rect, or a list of rects and nulls', given), { cause });
  }
}

function read_rects(given: unknown): Rect[] {
  if (given === null) return [];
  if (given instanceof Rect) return [given];
  if (!is_iterable(given) || 'rect' in given) return [read_one_rect(given)];
  const items = read_list(CALL, 'rect', given);
  if (!(items[0] instanceof Rect) && is_number_or_pair(items[0])) return [read_one_rect(items)];
  const rects: Rect[] = [];
  for (let i = 0, count = items.length; i < count; i++) if (items[i] !== null) rects.push(read_one_rect(items[i]));
  return rects;
}

/** The rects, clipped to a surface of this size. The array is valid until the next call. */
function boxes_of(rects: Rect[], width: number, height: number): Int32Array {
  const length = 4 * rects.length;
  if (length > box_buffer.length) box_buffer = new Int32Array(2 * length);
  for (let at = 0; at < length; at += 4) {
    const { _x, _y, _w, _h } = rects[at >> 2];
    const left = (box_buffer[at] = limit(_x, 0, width));
    const top = (box_buffer[at + 1] = limit(_y, 0, height));
    box_buffer[at + 2] = limit(_x + _w, left, width) - left;
    box_buffer[at + 3] = limit(_y + _h, top, height) - top;
  }
  return box_buffer.subarray(0, length);
}

/**
 * Shows only parts of the display's surface: one rect, or a list in which nulls are skipped. With no argument it is
 * `flip`. With SCALED, the whole surface is shown.
 */
export function update(...area: [] | RectArguments | [rects: Iterable<RectLike | null> | null]): void {
  const given = area.length > 1 ? area : area[0];
  const rects = given === undefined ? null : read_rects(given);
  const window = require_display_window(CALL);
  const { surface } = window;
  if (!rects) return window.present(null);
  if (window.drawn_by) throw new error(`${CALL}: an OPENGL display cannot be updated in parts; call display.flip()`);
  window.present(boxes_of(rects, width_of(surface), height_of(surface)));
}
