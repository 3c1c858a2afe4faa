// Where two masks overlap, and which way the surfaces face there.
import type { Bits } from './bits.js';
import { EVERYWHERE, type Region, each_common_run, overlap_area } from './overlap.js';
import { push_out } from './push_out.js';

/** What {@link Mask.contact} finds. Positions are in the mask that was asked. */
export interface Contact {
  /** The mean position of the overlapping bits. */
  center: [number, number];
  /** How many bits overlap. */
  area: number;
  /** The direction, of length 1, in which the other mask gets clear fastest. */
  normal: [number, number];
}

/** The bounds, area and centre of an overlap. */
export interface Patch extends Region {
  area: number;
  x: number;
  y: number;
}

export function survey(a: Bits, b: Bits, x: number, y: number): Patch {
  const patch = { left: a.width, top: a.height, right: 0, bottom: 0, area: 0, x: 0, y: 0 };
  each_common_run(a, b, x, y, EVERYWHERE, (start, end, row) => {
    patch.left = Math.min(patch.left, start);
    patch.top = Math.min(patch.top, row);
    patch.right = Math.max(patch.right, end);
    patch.bottom = Math.max(patch.bottom, row + 1);
    patch.area += end - start;
    patch.x += ((start + end - 1) * (end - start)) / 2;
    patch.y += row * (end - start);
  });
  patch.x /= patch.area;
  patch.y /= patch.area;
  return patch;
}

/** How far `b` is nudged each way to see the overlap change. One pixel would see little but the jagged edge. */
const NUDGE = 2;

/**
 * The direction in which the overlap shrinks fastest, of any length; [0, 0] where it does not change.
 *
 * Only bits in line with the patch count, so a floor that `b` rests on does not tilt the normal of a wall. A patch of a
 * pixel or two shows no direction by itself, so its surroundings count as well.
 */
export function shrinking_direction(a: Bits, b: Bits, x: number, y: number, patch: Patch): [number, number] {
  const { left, top, right, bottom } = patch;
  const margin = Math.max(4 - Math.max(right - left, bottom - top), 0);
  const change = (dx: number, dy: number): number => {
    const wider = Math.max(margin, dx);
    const taller = Math.max(margin, dy);
    const region = { left: left - wider, top: top - taller, right: right + wider, bottom: bottom + taller };
    return overlap_area(a, b, x - dx, y - dy, region) - overlap_area(a, b, x + dx, y + dy, region);
  };
  return [change(NUDGE, 0), change(0, NUDGE)];
}

export function unit(direction: readonly [number, number]): [number, number] {
  const length = Math.sqrt(direction[0] ** 2 + direction[1] ** 2);
  return [direction[0] / length + 0, direction[1] / length + 0];
}

export function contact(a: Bits, b: Bits, x: number, y: number): Contact | null {
  const patch = survey(a, b, x, y);
  if (patch.area === 0) return null;
  const direction = shrinking_direction(a, b, x, y, patch);
  const normal = unit(direction[0] || direction[1] ? direction : push_out(a, b, x, y));
  return { center: [patch.x, patch.y], area: patch.area, normal };
}
