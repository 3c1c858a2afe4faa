// The texts that were rendered most recently.
//
// Games render the same labels in every frame. Each gets a copy of one Surface, which shares its pixels. So the text is
// neither measured nor painted again, and the draw queue can tell that it has not changed.
import { type Surface, exact_copy, height_of, pitch_of } from '../graphics/surface/index.js';

interface Entry {
  readonly face: object;
  /** Together these stand for all else that decides the pixels. They are compared with `===`. */
  readonly options: unknown;
  readonly color: number;
  readonly style: number;
  readonly surface: Surface;
}

const MAX_ENTRIES = 2 ** 11;
const MAX_BYTES = 2 ** 24;
/** One text may be rendered in several ways, as for a shadow or an outline. */
const MAX_ENTRIES_PER_TEXT = 8;

const entries = new Map<string, Entry[]>();
let count = 0;
let bytes = 0;

export function clear_render_cache(): void {
  entries.clear();
  count = bytes = 0;
}

/** A new Surface with the text, if it is in the cache. */
export function find_rendered(
  text: string,
  face: object,
  options: unknown,
  color: number,
  style: number,
): Surface | null {
  const list = entries.get(text);
  for (let i = 0; list !== undefined && i < list.length; i++) {
    const entry = list[i];
    if (entry.face === face && entry.options === options && entry.color === color && entry.style === style)
      return exact_copy(entry.surface);
  }
  return null;
}

/** Takes a Surface that the game has not seen, and gives the one to return to the game. */
export function keep_rendered(text: string, entry: Entry): Surface {
  const size = pitch_of(entry.surface) * height_of(entry.surface) + 2 * text.length;
  if (size > MAX_BYTES / 4) return entry.surface;
  if (count === MAX_ENTRIES || bytes + size > MAX_BYTES) clear_render_cache();
  count++;
  bytes += size;
  const list = entries.get(text);
  if (list === undefined) entries.set(text, [entry]);
  else if (list.unshift(entry) > MAX_ENTRIES_PER_TEXT) list.pop();
  return exact_copy(entry.surface);
}
