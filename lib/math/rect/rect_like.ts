// The forms in which a call may be given a rect, or attributes for one.
import { complaint } from '../../base/check.js';
import { is_plain_object } from '../../base/keywords.js';
import { type Point, pair_of } from '../point.js';
import { RectFields } from './fields.js';
import { MAX_NESTING, items_of } from '../sequence.js';

/** A rect, four numbers, a position and a size, or an object whose `rect` is or returns one of those. */
export type RectLike =
  | RectFields
  | readonly number[]
  | readonly Point[]
  | (Iterable<number> & ArrayLike<number>)
  | {
      /** The rect, or a method that gives it. */
      readonly rect: RectLike | (() => RectLike);
    };

/** A rect as arguments: as one value, as a position and a size, or as four numbers. */
export type RectArguments =
  [rect: RectLike] | [position: Point, size: Point] | [left: number, top: number, width: number, height: number];

const NUMBERS = [
  'x',
  'y',
  'w',
  'h',
  'left',
  'top',
  'right',
  'bottom',
  'width',
  'height',
  'centerx',
  'centery',
] as const;
const CORNERS = ['topleft', 'topright', 'bottomleft', 'bottomright'] as const;
const PAIRS = [...CORNERS, 'midtop', 'midleft', 'midbottom', 'midright', 'center', 'size', 'relcenter'] as const;
const ATTRIBUTES: ReadonlySet<string> = new Set([...NUMBERS, ...PAIRS]);

/** Values for a rect's attributes, assigned in the order written: `{ size: [8, 8], center: [40, 30] }`. */
export type RectAttributes = { [Name in (typeof NUMBERS)[number]]?: number } & {
  [Name in (typeof PAIRS)[number]]?: Point;
};

/** Assigns each attribute in order and returns the rect. `undefined` assigns nothing. */
export function assign_attributes<R extends RectFields>(call: string, rect: R, attributes: unknown): R {
  if (attributes === undefined) return rect;
  if (!is_plain_object(attributes))
    throw new TypeError(complaint(call, 'attributes', 'an object such as { center: [x, y] }', attributes));
  for (const name of Object.keys(attributes)) {
    if (!ATTRIBUTES.has(name))
      throw new TypeError(`${call}: unknown attribute '${name}'; a rect has ${[...ATTRIBUTES].join(', ')}`);
    const value = attributes[name];
    if (value !== undefined) (rect as unknown as Record<string, unknown>)[name] = value;
  }
  return rect;
}

/** The rect, or the four unchecked items, that `given` stands for; undefined if it has no rect's form. */
export function rect_form_of(given: unknown): RectFields | readonly unknown[] | undefined {
  for (let depth = 0; depth < MAX_NESTING && typeof given === 'object' && given !== null; depth++) {
    if (given instanceof RectFields) return given;
    if (!Array.isArray(given) && 'rect' in given) {
      const rect = given.rect;
      given = typeof rect === 'function' ? rect.call(given) : rect;
      continue;
    }
    const items = items_of(given);
    if (items.length === 4) return items;
    if (items.length === 2) {
      const position = pair_of(items[0]);
      const size = pair_of(items[1]);
      return position && size && [position[0], position[1], size[0], size[1]];
    }
    given = items.length === 1 ? items[0] : undefined;
  }
  return undefined;
}

/** As `rect_form_of`, but anything else is an error. */
export function read_rect_form(call: string, name: string, given: unknown): RectFields | readonly unknown[] {
  const form = rect_form_of(given);
  if (form === undefined)
    throw new TypeError(
      complaint(call, name, 'a Rect, [x, y, w, h], [position, size] or an object with a rect', given),
    );
  return form;
}
