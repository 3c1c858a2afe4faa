// The separating axis theorem, for boxes and right triangles: two convex shapes overlap unless their projections on
// the normal of some side are apart, and the normal with the least overlap is the shortest way out.
import { limit } from '../rounding.js';
import { Vector2 } from '../vector/vector2.js';

/** Corners in clockwise order. */
export type Polygon = readonly Vector2[];

/** The shortest way to separate one shape from another. */
export interface Separation {
  /** The direction, of length 1, that takes the first shape away from the second. */
  normal: Vector2;
  /** The gap in that direction; negative if they overlap. */
  gap: number;
}

/** Up comes first and so wins ties: a body that catches a corner exactly lands on it. */
const BOX_AXES = [new Vector2(0, -1), new Vector2(-1, 0), new Vector2(1, 0), new Vector2(0, 1)];

function min_projection(polygon: Polygon, axis: Vector2): number {
  let min = Infinity;
  for (const corner of polygon) min = Math.min(min, corner._dot(axis));
  return min;
}

/** The outward normal of the side from corner `i` to the next, as long as that side. */
function side_normal(polygon: Polygon, i: number): Vector2 {
  const side = polygon[(i + 1) % polygon.length].sub(polygon[i]);
  return new Vector2(side.y, -side.x);
}

function sloping_axes(polygon: Polygon): Vector2[] {
  if (polygon.length !== 3) return [];
  const normal = polygon.map((_, i) => side_normal(polygon, i)).find(({ x, y }) => x !== 0 && y !== 0);
  return normal ? [normal, normal.neg()] : [];
}

export function separation(own: Polygon, other: Polygon): Separation {
  let best = { normal: BOX_AXES[0], gap: -Infinity };
  for (const axis of [...BOX_AXES, ...sloping_axes(other), ...sloping_axes(own)]) {
    // Dividing last keeps the sign exact for whole numbers, so shapes that only touch never overlap.
    const length = Math.hypot(axis.x, axis.y);
    const gap = (min_projection(own, axis) + min_projection(other, axis.neg())) / length;
    if (gap > best.gap) best = { normal: new Vector2(axis.x / length, axis.y / length), gap };
  }
  return best;
}

function index_of_max(values: readonly number[]): number {
  return values.indexOf(Math.max(...values));
}

/** The side that comes nearest to facing a direction. */
export function side_facing(polygon: Polygon, direction: Vector2): number {
  const normals = polygon.map((_, i) => side_normal(polygon, i));
  return Math.max(index_of_max(normals.map((normal) => normal.dot(direction) / (normal.length() || 1))), 0);
}

/** The corner that lies furthest in a direction. */
export function corner_toward(polygon: Polygon, direction: Vector2): number {
  return Math.max(index_of_max(polygon.map((corner) => corner.dot(direction))), 0);
}

/** The middle of where the shapes touch after being separated along `normal`: a point on the outline of `other`. */
export function impact_point(own: Polygon, other: Polygon, normal: Vector2): Vector2 {
  const tangent = new Vector2(-normal.y, normal.x);
  /** The positions, along the tangent, of the corner or side that faces the other shape. */
  const face = (polygon: Polygon, inward: Vector2): number[] => {
    const front = min_projection(polygon, inward);
    const tolerance = 1e-9 * (1 + Math.abs(front));
    return polygon.filter((corner) => corner.dot(inward) <= front + tolerance).map((corner) => corner.dot(tangent));
  };
  const [own_face, other_face] = [face(own, normal), face(other, normal.neg())];
  const within_other = (at: number): number => limit(at, Math.min(...other_face), Math.max(...other_face));
  const middle = (within_other(Math.min(...own_face)) + within_other(Math.max(...own_face))) / 2;
  return tangent
    .mul(middle)
    .sub(normal.mul(min_projection(other, normal.neg())))
    .add([0, 0]);
}
