/** The least and greatest coordinates of some points. */
export interface Extent {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `points` is their count, which is at least 1, and then each one. Other numbers may follow. */
export function extent_of(points: number[]): Extent {
  let left = points[1];
  let top = points[2];
  let right = left;
  let bottom = top;
  const end = 1 + 2 * points[0];
  for (let at = 3; at < end; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (x < left) left = x;
    else if (x > right) right = x;
    if (y < top) top = y;
    else if (y > bottom) bottom = y;
  }
  return { left, top, right, bottom };
}
