import { complaint, read_finite, read_flag } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { is_plain_object } from '../../base/keywords.js';
import { type Point, read_point } from '../point.js';
import { read_frect } from '../rect/rect.js';
import { RectFields } from '../rect/fields.js';
import type { RectLike } from '../rect/rect_like.js';
import { limit } from '../rounding.js';
import { Vector2 } from '../vector/vector2.js';
import { type Polygon, corner_toward, impact_point, separation, side_facing } from './separating_axis.js';
import { RecShape, type SlopeDirection, read_direction } from './shape.js';

/** A slope's direction, and any custom properties to put on the Rec. */
export interface RecProperties {
  /** The corner that is cut off. */
  dir?: SlopeDirection | null;
  /** Anything else is copied as it is. */
  [name: string]: unknown;
}

/** How far a Rec is to the left of, to the right of, above and below another. All are negative if they overlap. */
export type Relation = [left: number, right: number, up: number, down: number];

/** 1 is left, 2 right, 3 up and 4 down. */
export type ExpelDirection = 1 | 2 | 3 | 4;

/** What {@link Rec.SATNearest} finds, followed by the delta and the impact if they were requested. */
export type Nearest = [
  isIntersecting: boolean,
  nearestSideIndex: number,
  nearestPointIndex: number,
  nearestDistance: number,
  ...asked: Vector2[],
];

type Edges = [left: number, top: number, right: number, bottom: number];

const EXPEL_NORMALS = [new Vector2(-1, 0), new Vector2(1, 0), new Vector2(0, -1), new Vector2(0, 1)];
const MAX_RECYCLED = 1024;
const MAX_CELLS = 2 ** 24;
/** Ten cells of 0.1 fit in 1, though the quotient may be slightly less than 10. */
const CELL_TOLERANCE = 1e-9;

const recycled: Rec[] = [];

function read_box(call: string, given: unknown): RectFields {
  return given instanceof RectFields ? given : read_frect(call, 'other', given);
}

/** A negative size counts as its mirror image. */
function edges_of({ _x: x, _y: y, _w: w, _h: h }: RectFields): Edges {
  return [Math.min(x, x + w), Math.min(y, y + h), Math.max(x, x + w), Math.max(y, y + h)];
}

function read_polygon(call: string, given: unknown): Polygon {
  if (given instanceof Rec) return given.sPosList();
  const box = read_box(call, given);
  return [box.topleft, box.topright, box.bottomright, box.bottomleft].map((corner) => new Vector2(corner));
}

function relation(own: RectFields, other: RectFields): Relation {
  const [left, top, right, bottom] = edges_of(own);
  const edges = edges_of(other);
  return [edges[0] - right, left - edges[2], edges[1] - bottom, top - edges[3]];
}

function nearest_direction(distances: Relation): ExpelDirection {
  const max = Math.max(...distances);
  return distances[2] === max ? 3 : (Math.max(distances.indexOf(max) + 1, 1) as ExpelDirection);
}

function is_custom_property(name: string): boolean {
  return !['_x', '_y', '_w', '_h', '_dir'].includes(name);
}

/**
 * A box, or a slope that is half of one, in doubles. It can find the way out of another shape, and works
 * wherever a rect does. Corners, directions and cells count from 1. Shapes that only touch do not intersect.
 *
 * @example
 * const ramp = new Rec(64, 96, 32, 32, { dir: 'tl' });
 * const lift = player.SATExpel(ramp, true);
 * if (lift.y < 0) is_on_ground = true;
 */
export class Rec extends RecShape {
  /** From the top left corner and the size. Without `properties`, it reuses a Rec that was released by `del`. */
  constructor(x = 0, y = 0, w = 0, h = 0, properties?: RecProperties) {
    super();
    const box = [
      read_finite('Rec', 'x', x),
      read_finite('Rec', 'y', y),
      read_finite('Rec', 'w', w),
      read_finite('Rec', 'h', h),
    ];
    if (properties !== undefined && !is_plain_object(properties))
      throw new TypeError(complaint('Rec', 'properties', "an object such as { dir: 'tl' }", properties));
    const rec = (new.target === Rec && !properties && recycled.pop()) || this;
    return Object.assign(rec._set(box, null), properties);
  }

  private _set(box: readonly number[], dir: SlopeDirection | null): this {
    this._x = box[0];
    this._y = box[1];
    this._w = box[2];
    this._h = box[3];
    this._dir = dir;
    return this;
  }

  /** Releases the Rec for a later `new Rec` to reuse, without its `dir` or custom properties. Do not use it again. */
  del(): void {
    for (const name of Object.keys(this).filter(is_custom_property)) Reflect.deleteProperty(this, name);
    this._dir = null;
    if (this.constructor === Rec && recycled.length < MAX_RECYCLED && !recycled.includes(this)) recycled.push(this);
  }

  /**
   * A copy with the same `dir`, moved and grown by the deltas. If `mod` is given, as a Rec or a plain object, it is
   * turned into the copy, and also receives this Rec's custom properties.
   */
  copy(dx?: number | null, dy?: number | null, dw?: number | null, dh?: number | null): Rec;
  copy<Mod extends object>(
    dx: number | null | undefined,
    dy: number | null | undefined,
    dw: number | null | undefined,
    dh: number | null | undefined,
    mod: Mod,
  ): Rec & Mod;
  copy(dx?: unknown, dy?: unknown, dw?: unknown, dh?: unknown, mod?: unknown): Rec {
    const call = 'Rec.copy';
    const box = [dx, dy, dw, dh].map((delta, i) => this[i] + read_finite(call, `d${'xywh'[i]}`, delta ?? 0));
    if (mod === undefined || mod === null) return new Rec()._set(box, this._dir);
    let dir = this._dir;
    if (is_plain_object(mod) && Object.isExtensible(mod)) {
      dir ??= read_direction(call, mod.dir);
      // Properties with these names would hide the Rec's accessors.
      for (const name of Object.keys(mod)) if (name in Rec.prototype && name !== 'type') delete mod[name];
      Object.setPrototypeOf(mod, Rec.prototype);
    }
    if (!(mod instanceof Rec)) throw new TypeError(complaint(call, 'mod', 'a Rec or a plain object', mod));
    const custom_properties = Object.fromEntries(Object.entries(this).filter(([name]) => is_custom_property(name)));
    return Object.assign(mod._set(box, dir), custom_properties);
  }

  /** A new Rec with the position and size multiplied, as when going from tiles to pixels. */
  multiply(val: number): Rec {
    const factor = read_finite('Rec.multiply', 'val', val);
    return new Rec()._set(
      this.toJSON().map((value) => value * factor + 0),
      this._dir,
    );
  }

  /** How far this box is to the left of, to the right of, above and below another. Slopes count as whole boxes. */
  relate(other: RectLike): Relation {
    return relation(this, read_box('Rec.relate', other));
  }

  /** Whether the boxes overlap. Slopes count as whole boxes. */
  intersect(other: RectLike): boolean {
    return Math.max(...relation(this, read_box('Rec.intersect', other))) < 0;
  }

  /** What `intersect` returns, followed by what `relate` does. */
  fullIntersect(other: RectLike): [isIntersecting: boolean, ...relation: Relation] {
    const distances = relation(this, read_box('Rec.fullIntersect', other));
    return [Math.max(...distances) < 0, ...distances];
  }

  /** The box that both cover. If there is none, its width or height is 0. */
  intersection(other: RectLike): Rec {
    return new Rec()._set(this._trimmed('Rec.intersection', other), null);
  }

  /** Trims this Rec to lie inside another and returns it or, with `copy`, returns a trimmed copy. */
  fit(other: RectLike, copy = false): Rec {
    const box = this._trimmed('Rec.fit', other);
    return (read_flag('Rec.fit', 'copy', copy) ? new Rec() : this)._set(box, this._dir);
  }

  private _trimmed(call: string, other: unknown): number[] {
    const room = edges_of(read_box(call, other));
    const [left, top, right, bottom] = edges_of(this).map((edge, i) => limit(edge, room[i % 2], room[(i % 2) + 2]));
    return [left, top, right - left, bottom - top];
  }

  /** The nearest way out of another box. Up wins a tie, and then the lower number. */
  expelDir(other: RectLike): ExpelDirection {
    return nearest_direction(relation(this, read_box('Rec.expelDir', other)));
  }

  /** Moves this box out of another by the nearest side, if they overlap. */
  expel(other: RectLike): void {
    const box = read_frect('Rec.expel', 'other', other);
    const way = nearest_direction(relation(this, box)) - 1;
    this._move_out(EXPEL_NORMALS[way], () => relation(this, box)[way]);
  }

  /** Moves along `normal` until the gap is no longer negative. Rounding may make that take a few tiny extra steps. */
  private _move_out(normal: Vector2, gap_now: () => number): void {
    for (let gap = gap_now(), tries = 0; gap < 0 && tries < 64; gap = gap_now(), tries++) {
      const nudge = tries && 2 ** tries * Number.EPSILON * Math.max(...edges_of(this).map(Math.abs));
      this._x += normal.x * (nudge - gap);
      this._y += normal.y * (nudge - gap);
    }
  }

  /** Whether the shapes overlap, with slopes as the triangles that they are. */
  SATIntersect(other: RectLike): boolean {
    return separation(this.sPosList(), read_polygon('Rec.SATIntersect', other)).gap < 0;
  }

  /**
   * The nearest way out of another shape, without moving.
   *
   * The side is a side of the other shape, from its `aPos` of that number to the next. The point is this shape's
   * deepest corner. The distance is negative if they overlap. The delta is the move that separates them, or zero if
   * they are apart. The impact is the middle of where they touch after that move.
   */
  SATNearest(other: RectLike, getDelta = false, getImpact = false): Nearest {
    const call = 'Rec.SATNearest';
    const [theirs, own] = [read_polygon(call, other), this.sPosList()];
    const { normal, gap } = separation(own, theirs);
    const nearest: Nearest = [gap < 0, side_facing(theirs, normal) + 1, corner_toward(own, normal.neg()) + 1, gap + 0];
    if (read_flag(call, 'getDelta', getDelta)) nearest.push(new Vector2()._plus(normal, Math.max(-gap, 0)));
    if (read_flag(call, 'getImpact', getImpact)) nearest.push(impact_point(own, theirs, normal));
    return nearest;
  }

  /** Moves this shape the shortest way out of another, if they overlap, and returns the move. */
  SATExpel(other: RectLike, getDelta: true): Vector2;
  /** Moves this shape the shortest way out of another, if they overlap. */
  SATExpel(other: RectLike, getDelta?: boolean): Vector2 | undefined;
  SATExpel(other: RectLike, getDelta = false): Vector2 | undefined {
    const theirs = read_polygon('Rec.SATExpel', other);
    const wants_delta = read_flag('Rec.SATExpel', 'getDelta', getDelta);
    const start = this.pos;
    const { normal, gap } = separation(this.sPosList(), theirs);
    if (gap < 0) this._move_out(normal, () => separation(this.sPosList(), theirs).gap);
    return wants_delta ? this.pos.sub(start) : undefined;
  }

  /**
   * The whole cells of another rect's size that fit in this one, row by row from the top left, each as a new Rec.
   *
   * @example
   * for (const cell of menu.iter(new Rec(0, 0, 64, 48))) draw.rect(screen, 'white', cell, 1);
   */
  iter(cell: RectLike): IterableIterator<Rec> {
    const { w, h, columns, rows } = this._grid('Rec.iter', cell);
    if (columns * rows > MAX_CELLS)
      throw new ValueError(complaint('Rec.iter', 'cell', `large enough for at most ${MAX_CELLS} cells`, cell));
    const { _x: x, _y: y } = this;
    return (function* () {
      for (let i = 0; i < columns * rows; i++)
        yield new Rec(x + (i % columns) * w, y + Math.floor(i / columns) * h, w, h);
    })();
  }

  /** The number, from 1, of the cell of `iter` that contains a point; null if none does. */
  regress(cell: RectLike, vec: Point): number | null {
    const { w, h, columns, rows } = this._grid('Rec.regress', cell);
    const [x, y] = read_point('Rec.regress', 'vec', vec);
    const [column, row] = [Math.floor((x - this._x) / w), Math.floor((y - this._y) / h)];
    return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column + 1 : null;
  }

  /** The column, from 1, that a point is in, for cells 1 wide; null outside the box. */
  regressB(vec: Point): number | null {
    const [x, y] = read_point('Rec.regressB', 'vec', vec);
    return x >= this.l && x < this.r && y >= this.t && y < this.b ? Math.floor(x - this.l) + 1 : null;
  }

  private _grid(call: string, cell: unknown): { w: number; h: number; columns: number; rows: number } {
    const { _w: w, _h: h } = read_frect(call, 'cell', cell);
    if (w <= 0 || h <= 0) throw new ValueError(complaint(call, 'cell', 'more than 0 wide and high', cell));
    const count = (room: number, size: number): number => Math.max(Math.floor(room / size + CELL_TOLERANCE), 0);
    return { w, h, columns: count(this._w, w), rows: count(this._h, h) };
  }
}
