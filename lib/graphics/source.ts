// What `blit` accepts as its source.
import { AbstractSurface, snapshot_of } from './abstract_surface.js';
import { Surface, read_surface } from './surface.js';

export function read_source(call: string, name: string, given: unknown): Surface {
  if (given instanceof Surface) return given;
  return given instanceof AbstractSurface ? snapshot_of(call, name, given) : read_surface(call, name, given);
}
