// The parts of a path, and how to add arcs to one.
import { Verb } from '../surface/index.js';

export { Verb };

export const COORDINATE_COUNTS = [2, 2, 4, 6, 0];

/** Verbs and their numbers, starting with a move. */
export type Path = number[];

/** The most verbs that a path may have. */
export const MAX_PATH_VERBS = 2 ** 20;

/** An ellipse, as its centre and the vectors from there to its points at the angles 0 and 90°. */
export type EllipseAxes = readonly [x: number, y: number, ux: number, uy: number, vx: number, vy: number];

/** Adds the point of an ellipse at an angle, after a move or a line. */
export function add_ellipse_point(path: Path, verb: Verb, [x, y, ux, uy, vx, vy]: EllipseAxes, angle: number): void {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  path.push(verb, x + ux * cos + vx * sin, y + uy * cos + vy * sin);
}

/** Continues a path from the ellipse's point at `start`, through an angle of at most a full turn either way. */
export function add_arc(path: Path, [x, y, ux, uy, vx, vy]: EllipseAxes, start: number, sweep: number): void {
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
  const step = sweep / count;
  const weight = Math.cos(step / 2);
  for (let i = 1; i <= count; i++) {
    const end = start + i * step;
    const cos = Math.cos(end - step / 2) / weight;
    const sin = Math.sin(end - step / 2) / weight;
    path.push(Verb.conic, x + ux * cos + vx * sin, y + uy * cos + vy * sin);
    path.push(x + ux * Math.cos(end) + vx * Math.sin(end), y + uy * Math.cos(end) + vy * Math.sin(end), weight);
  }
}

/** A copy of a path that is scaled about the origin, and then moved. */
export function transformed(path: Path, scale: number, [dx, dy]: readonly [number, number]): Path {
  const result = path.slice();
  for (let i = 0; i < path.length;) {
    const verb = path[i++];
    for (const end = i + COORDINATE_COUNTS[verb]; i < end; i += 2) {
      result[i] = path[i] * scale + dx;
      result[i + 1] = path[i + 1] * scale + dy;
    }
    if (verb === Verb.conic) i++;
  }
  return result;
}
