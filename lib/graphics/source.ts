// What `blit` accepts as its source.
import { type Surface, read_surface } from './surface.js';

export function read_source(call: string, name: string, given: unknown): Surface {
  return read_surface(call, name, given);
}
