import { isDeepStrictEqual } from 'node:util';
import { complaint, read_int, read_int_in, read_list } from '../../base/check.js';
import { SYSTEM_CURSOR_ARROW, SYSTEM_CURSOR_HAND } from '../../base/constants/devices.js';
import { ValueError } from '../../base/errors.js';
import { type Surface, read_surface } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';

/** The data of a system cursor, a colour cursor and a bitmap cursor. */
export type CursorData =
  | readonly [constant: number]
  | readonly [hotspot: readonly [number, number], surface: Surface]
  | readonly [
      size: readonly [number, number],
      hotspot: readonly [number, number],
      xormasks: readonly number[],
      andmasks: readonly number[],
    ];

/** The ways to describe a cursor. The masks hold one bit a pixel, as `cursors.compile` makes them. */
export type CursorArguments =
  | readonly [cursor: Cursor | number]
  | readonly [hotspot: Point, surface: Surface]
  | readonly [size: Point, hotspot: Point, xormasks: Iterable<number>, andmasks: Iterable<number>];

function read_mask(call: string, name: string, given: unknown, length: number): number[] {
  const items = read_list(call, name, given);
  if (items.length !== length) throw new ValueError(complaint(call, name, `${length} bytes, to fit the size`, given));
  return Array.from({ length }, (_, i) => read_int_in(call, `each byte of ${name}`, items[i], 0, 255));
}

function read_bitmap(call: string, [given_size, hotspot, xormasks, andmasks]: readonly unknown[]): CursorData {
  const [width, height] = read_int_point(call, 'size', given_size);
  if (width <= 0 || height <= 0 || width % 8 !== 0) {
    throw new ValueError(complaint(call, 'size', 'positive, with a width that is a multiple of 8', given_size));
  }
  const length = (width / 8) * height;
  return [
    [width, height],
    read_int_point(call, 'hotspot', hotspot),
    read_mask(call, 'xormasks', xormasks, length),
    read_mask(call, 'andmasks', andmasks, length),
  ];
}

export function read_cursor(call: string, given: readonly unknown[]): CursorData {
  const parts = given.length === 1 && given[0] instanceof Cursor ? given[0].data : given;
  if (parts.length === 4) return read_bitmap(call, parts);
  if (parts.length === 2) return [read_int_point(call, 'hotspot', parts[0]), read_surface(call, 'surface', parts[1])];
  const constant = parts.length === 1 && typeof parts[0] === 'number' ? read_int(call, 'cursor', parts[0]) : -1;
  if (constant >= SYSTEM_CURSOR_ARROW && constant <= SYSTEM_CURSOR_HAND) return [constant];
  const forms = 'a Cursor, a SYSTEM_CURSOR_ constant, (hotspot, surface) or (size, hotspot, xormasks, andmasks)';
  throw new TypeError(complaint(call, 'the arguments', forms, given));
}

/** An image for the mouse pointer. Iterating or indexing it gives the items of `data`. */
export class Cursor {
  /** The arguments that would make this cursor. */
  readonly data: CursorData;

  /** An item of `data`. */
  readonly [index: number]: CursorData[number];

  /** With no arguments, it is the system's arrow. */
  constructor(...cursor: CursorArguments | []) {
    this.data = read_cursor('cursors.Cursor', cursor.length === 0 ? [SYSTEM_CURSOR_ARROW] : cursor);
    this.data.forEach((value, index) => Object.defineProperty(this, index, { value }));
  }

  /** Which of the three kinds it is. */
  get type(): 'system' | 'color' | 'bitmap' {
    if (this.data.length === 1) return 'system';
    return this.data.length === 2 ? 'color' : 'bitmap';
  }

  /** The length of `data`. */
  get length(): number {
    return this.data.length;
  }

  /** An equal Cursor. A colour cursor's Surface is shared. */
  copy(): Cursor {
    return new Cursor(this);
  }

  /** Whether `other` is a Cursor with equal data. Colour cursors must have the same Surface. */
  equals(other: unknown): boolean {
    if (!(other instanceof Cursor) || (this.type === 'color' && this.data[1] !== other.data[1])) return false;
    return isDeepStrictEqual(this.data, other.data);
  }

  /** Gives the items of `data`. */
  [Symbol.iterator](): Iterator<CursorData[number]> {
    return this.data.values();
  }

  /** Such as `<Cursor(type: bitmap, size: [16,16], hotspot: [0,0])>`. */
  toString(): string {
    const names = { system: ['constant'], color: ['hotspot'], bitmap: ['size', 'hotspot'] }[this.type];
    const parts = names.map((name, i) => `${name}: ${JSON.stringify(this.data[i])}`);
    return `<Cursor(type: ${this.type}, ${parts.join(', ')})>`;
  }

  /** The same as `data`. */
  toJSON(): CursorData {
    return this.data;
  }
}
