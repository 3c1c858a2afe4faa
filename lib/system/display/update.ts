import { complaint, is_iterable, read_list } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { height_of, width_of } from '../../graphics/surface/index.js';
import { pair_of } from '../../math/point.js';
import { type Rect, type RectArguments, type RectLike, make_rect, read_rect } from '../../math/rect/index.js';
import { require_screen } from './screen.js';

const CALL = 'display.update';

/** Shows the display's surface in the window. */
export function flip(): void {
  require_screen('display.flip').present(null);
}

function is_number_or_pair(given: unknown): boolean {
  return typeof given === 'number' || pair_of(given)?.every((item) => typeof item === 'number') === true;
}

function read_one_rect(given: unknown): Rect {
  try {
    return read_rect(CALL, 'rect', given).copy();
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new ValueError(complaint(CALL, 'rect', 'a rect, or a list of rects and nulls', given), { cause });
  }
}

function read_rects(given: unknown): Rect[] {
  if (given === null) return [];
  if (!is_iterable(given) || 'rect' in given) return [read_one_rect(given)];
  const items = read_list(CALL, 'rect', given);
  if (is_number_or_pair(items[0])) return [read_one_rect(items)];
  return items.filter((item) => item !== null).map(read_one_rect);
}

/**
 * Shows only parts of the display's surface: one rect, or a list in which nulls are skipped. With no argument it is
 * `flip`. With SCALED, the whole surface is shown.
 */
export function update(...area: [] | RectArguments | [rects: Iterable<RectLike | null> | null]): void {
  const given = area.length > 1 ? area : area[0];
  const rects = given === undefined ? null : read_rects(given);
  const pane = require_screen(CALL);
  const { surface } = pane;
  if (!rects) return pane.present(null);
  if (pane.drawn_by) throw new error(`${CALL}: an OPENGL display is shown whole; call display.flip()`);
  const whole = make_rect(0, 0, width_of(surface), height_of(surface));
  const dirty = new Int32Array(4 * rects.length);
  rects.forEach((rect, i) => {
    const { _x, _y, _w, _h } = rect.clip(whole);
    dirty.set([_x, _y, _w, _h], 4 * i);
  });
  pane.present(dirty);
}
