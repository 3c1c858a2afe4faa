// Reading and clipping a blit or a fill, for the draw queue.
import { complaint, read_int } from '../../base/check.js';
import {
  BLEND_ALPHA_SDL2,
  BLEND_RGBA_ADD,
  BLEND_RGBA_MAX,
  BLEND_RGBA_MIN,
  BLEND_RGB_ADD,
  BLEND_RGB_MAX,
} from '../../base/constants/graphics.js';
import { ValueError, error } from '../../base/errors.js';
import { digest_numbers, digest_shape, frame_digest } from '../../base/frame_digest.js';
import { is_plain_object, read_optionals } from '../../base/keywords.js';
import { read_int_point } from '../../math/point.js';
import { Rect, RectFields, make_rect, read_rect } from '../../math/rect/index.js';
import { Vector2 } from '../../math/vector/index.js';
import { digest_id, queue_blit, queue_color } from '../queue/commands.js';
import { BlitState, Op } from '../queue/records.js';
import { read_source } from './abstract_surface.js';
import { read_pixel } from './pixel_color.js';
import type { Surface } from './surface.js';

/** Whether an optional argument may be the object of keywords. The usual ones are ruled out first, being quicker. */
export function may_be_keywords(given: unknown): boolean {
  return typeof given === 'object' && !Array.isArray(given) && !(given instanceof Rect) && is_plain_object(given);
}

function check_flags(call: string, flags: number, last: number): void {
  if (flags < 0 || flags > last || (flags > BLEND_RGBA_MIN && flags < BLEND_RGBA_MAX)) {
    throw new error(complaint(call, 'special_flags', 'a BLEND_ constant that the call supports', flags));
  }
}

/** A Surface that does not blend keeps its alpha under the `BLEND_RGBA_` flags, as under those for RGB. */
function flags_for(target: Surface, flags: number): number {
  if (target._blends) return flags;
  if (flags === BLEND_RGBA_MAX) return BLEND_RGB_MAX;
  return flags >= BLEND_RGBA_ADD && flags < BLEND_RGBA_MAX ? flags - BLEND_RGBA_ADD + BLEND_RGB_ADD : flags;
}

function read_any_corner(call: string, given: unknown): [number, number] {
  const { length, 0: first } = Object(given) as ArrayLike<unknown>;
  const is_rect = given instanceof RectFields || length === 4 || typeof first === 'object' || 'rect' in Object(given);
  if (!is_rect) return read_int_point(call, 'dest', given);
  const rect = read_rect(call, 'dest', given);
  return [rect._x, rect._y];
}

/** Puts the source's pixel (u, v) at (x, y), for a box of that size, all not yet clipped. */
function clip_and_queue(
  call: string,
  target: Surface,
  x: number,
  y: number,
  source: Surface,
  u: number,
  v: number,
  w: number,
  h: number,
  flags: number,
): Rect {
  const left = Math.max(x, target._clip_x);
  const top = Math.max(y, target._clip_y);
  const width = Math.min(x + w, target._clip_x + target._clip_w) - left;
  const height = Math.min(y + h, target._clip_y + target._clip_h) - top;
  if (width <= 0 || height <= 0) return make_rect(left | 0, top | 0, 0, 0);
  let state = source._alpha | (source._blends ? BlitState.blends : 0) | (source._has_key ? BlitState.has_key : 0);
  if (flags !== 0) {
    check_flags(call, flags, BLEND_ALPHA_SDL2);
    state |= flags_for(target, flags) * BlitState.flag_unit;
  }
  if ((target._locks | source._locks) !== 0) throw new error('Surface.blit: a Surface is locked; call unlock() first');
  queue_blit(target, left, top, width, height, source, u + left - x, v + top - y, state);
  return make_rect(left | 0, top | 0, width | 0, height | 0);
}

export function blit(
  call: string,
  target: Surface,
  given_source: unknown,
  dest: unknown,
  area: unknown,
  special_flags: unknown,
): Rect {
  const source = read_source(call, 'source', given_source);
  let x: number, y: number;
  if (Array.isArray(dest) && dest.length === 2 && typeof dest.at(0) === 'number') {
    x = read_int(call, 'dest', dest.at(0));
    y = read_int(call, 'dest', dest.at(1));
  } else if (dest instanceof Vector2) {
    // Test for a Vector2 before a Rect: an `instanceof` that fails on a vector reaches its slow Proxy.
    x = read_int(call, 'dest', dest._x);
    y = read_int(call, 'dest', dest._y);
  } else if (dest instanceof Rect) {
    x = dest._x;
    y = dest._y;
  } else {
    const corner = read_any_corner(call, dest);
    x = corner[0];
    y = corner[1];
  }
  const flags = special_flags === undefined ? 0 : read_int(call, 'special_flags', special_flags);
  let u = 0,
    v = 0,
    w: number,
    h: number;
  if (area === undefined || area === null) {
    w = source._width;
    h = source._height;
  } else {
    const { _x, _y, _w, _h } = read_rect(call, 'area', area);
    u = Math.max(_x, 0);
    v = Math.max(_y, 0);
    w = Math.min(_x + _w, source._width) - u;
    h = Math.min(_y + _h, source._height) - v;
    x += u - _x;
    y += v - _y;
  }
  if (frame_digest.is_on) digest_numbers(digest_id(source), source._alpha, x, y, u, v, w, h, flags);
  return clip_and_queue(call, target, x, y, source, u, v, w, h, flags);
}

/** The arguments of one blit in a list, at most this many. */
export function read_blit_item(call: string, item: unknown, most: number): readonly unknown[] {
  if (Array.isArray(item) && item.length >= 2 && item.length <= most) return item;
  const expected = most === 2 ? '[source, dest]' : '[source, dest, area?, special_flags?]';
  throw new ValueError(complaint(call, 'each item', expected, item));
}

export function fill(target: Surface, color: unknown, rect: unknown, special_flags: unknown): Rect {
  const call = 'Surface.fill';
  if (may_be_keywords(special_flags ?? rect)) {
    [rect, special_flags] = read_optionals(call, ['rect', 'special_flags'], [rect, special_flags]);
  }
  const pixel = read_pixel(call, 'color', target, color);
  const flags = special_flags === undefined ? 0 : read_int(call, 'special_flags', special_flags);
  const whole = rect === undefined || rect === null;
  const { _x, _y, _w, _h } = whole ? make_rect(0, 0, target._width, target._height) : read_rect(call, 'rect', rect);
  if (flags !== 0 && within_clip(target, _x, _y, _w, _h)._w > 0) check_flags(call, flags, BLEND_RGBA_MAX);
  const painted = fill_clipped(target, _x, _y, _w, _h, pixel, flags);
  // pygame reports the clip's effect only on a fill that blends.
  if (flags !== 0 || (target._clip_w === target._width && target._clip_h === target._height)) return painted;
  return intersect(_x, _y, _w, _h, 0, 0, target._width, target._height);
}

/** Fills, and returns, the part of a box within the clip. */
export function fill_clipped(
  target: Surface,
  x: number,
  y: number,
  w: number,
  h: number,
  pixel: number,
  flags: number,
): Rect {
  if (frame_digest.is_on) digest_shape(pixel, [x, y, w, h, flags]);
  const painted = within_clip(target, x, y, w, h);
  const op = flags === 0 ? Op.fill : Op.blend_fill;
  if (painted._w > 0)
    queue_color(target, op, painted._x, painted._y, painted._w, painted._h, pixel, flags_for(target, flags));
  return painted;
}

export function within_clip(target: Surface, x: number, y: number, w: number, h: number): Rect {
  return intersect(x, y, w, h, target._clip_x, target._clip_y, target._clip_w, target._clip_h);
}

/** What two boxes share; all 0 if that is nothing. */
export function intersect(
  x: number,
  y: number,
  w: number,
  h: number,
  x2: number,
  y2: number,
  w2: number,
  h2: number,
): Rect {
  const left = Math.max(x, x2);
  const top = Math.max(y, y2);
  const width = Math.min(x + w, x2 + w2) - left;
  const height = Math.min(y + h, y2 + h2) - top;
  const kept = width > 0 && height > 0 ? -1 : 0;
  return make_rect(left & kept, top & kept, width & kept, height & kept);
}
