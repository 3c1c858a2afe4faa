// Where two masks overlap, and which way the surfaces face there.
import type { Bits } from './bits.js';
import { EVERYWHERE, type Region, each_common_run, overlap_area } from './overlap.js';
import { push_out } from './push_out.js';

/** What {@link Mask.contact} finds. Positions are relative to the mask whose method was called. */
export interface Contact {
  /** The mean position of the overlapping bits. */
  center: [number, number];
  /** How many bits overlap. */
  area: number;
  /** The direction, of length 1, in which the other mask leaves the overlap fastest. */
  normal: [number, number];
}

/** The bounds, area and centre of an overlap. */
export interface OverlapStats extends Region {
  area: number;
  x: number;
  y: number;
}

export function measure_overlap(a: Bits, b: Bits, x: number, y: number): OverlapStats {
  const overlap = { left: a.width, top: a.height, right: 0, bottom: 0, area: 0, x: 0, y: 0 };
  each_common_run(a, b, x, y, EVERYWHERE, (start, end, row) => {
    overlap.left = Math.min(overlap.left, start);
    overlap.top = Math.min(overlap.top, row);
    overlap.right = Math.max(overlap.right, end);
    overlap.bottom = Math.max(overlap.bottom, row + 1);
    overlap.area += end - start;
    overlap.x += ((start + end - 1) * (end - start)) / 2;
    overlap.y += row * (end - start);
  });
  overlap.x /= overlap.area;
  overlap.y /= overlap.area;
  return overlap;
}

/** How far `b` is nudged each way to see the overlap change. A single pixel would mostly measure the jagged edge. */
const NUDGE = 2;

/**
 * The direction in which the overlap shrinks fastest, of any length; [0, 0] where it does not change.
 *
 * Only the rows and columns of the overlap count, so a floor that `b` rests on does not tilt the normal of a wall. An
 * overlap of a pixel or two is too small to show a direction, so then the bits around it count as well.
 */
export function separating_direction(a: Bits, b: Bits, x: number, y: number, overlap: OverlapStats): [number, number] {
  const { left, top, right, bottom } = overlap;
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
  const overlap = measure_overlap(a, b, x, y);
  if (overlap.area === 0) return null;
  const direction = separating_direction(a, b, x, y, overlap);
  const normal = unit(direction[0] || direction[1] ? direction : push_out(a, b, x, y));
  return { center: [overlap.x, overlap.y], area: overlap.area, normal };
}
