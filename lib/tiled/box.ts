// Rectangles by their four edges, which may be infinite.

/** A rectangle of cells or of pixels. It excludes `right` and `bottom`. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const empty_box = (): Box => ({ left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity });

export function extend(box: Box, { left, top, right, bottom }: Box): Box {
  box.left = Math.min(box.left, left);
  box.top = Math.min(box.top, top);
  box.right = Math.max(box.right, right);
  box.bottom = Math.max(box.bottom, bottom);
  return box;
}

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const contains = (box: Box, x: number, y: number): boolean =>
  x >= box.left && x < box.right && y >= box.top && y < box.bottom;

/** The smallest box around some points. */
export function box_around(points: { x: number; y: number }[]): Box {
  return points.reduce((box, { x, y }) => extend(box, { left: x, top: y, right: x, bottom: y }), empty_box());
}

export function moved({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export function corners_of({ left, top, right, bottom }: Box): [x: number, y: number][] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
