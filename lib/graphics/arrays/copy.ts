// Copies between Surfaces and arrays, for surfarray and pixelcopy alike. Arrays are indexed by x, then y.
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import {
  INDEXED,
  type Surface,
  XRGB,
  encode,
  format_of,
  give_palette,
  height_of,
  key_of,
  lies_in,
  palette_of,
  pixels,
  uninitialised_surface,
  width_of,
} from '../surface/index.js';
import { type Grid, broadcast, color_at, for_each_index, packed_like, read_grid } from './grid.js';
import { native } from './native.js';

/** What a copy takes of each pixel: itself, one channel, or whether it is keyed. */
export type Plane = 'P' | 'R' | 'G' | 'B' | 'A' | 'C';

/** In the order of `Plane` in native/graphics/arrays/grid.h. */
const PLANES = 'PRGBAC';

function require_picture(call: string, { shape }: Grid): void {
  if (shape.length !== 2 && !(shape.length === 3 && shape[2] === 3)) {
    throw new ValueError(complaint(call, 'the shape of array', '[width, height] or [width, height, 3]', shape));
  }
}

/** Whether the addon can use the grid's own memory while it has the Surface's. */
function is_usable(grid: Grid, surface: Surface): boolean {
  return grid.is_typed && !lies_in(surface, grid.data.buffer);
}

export function copy_to_surface(call: string, surface: Surface, given: Grid): void {
  require_picture(call, given);
  const shape = [width_of(surface), height_of(surface), 3].slice(0, given.shape.length);
  broadcast(call, 'array', given, shape);
  let grid = given;
  if (!is_usable(given, surface)) {
    grid = packed_like(given);
    for_each_index(given, (at, place) => (grid.data[place] = given.data[at]));
  }
  const [dx, dy, step = null] = broadcast(call, 'array', grid, shape);
  native.array_to_surface(pixels(surface, 'write'), [grid.data, grid.offset, dx, dy, step]);
}

export function copy_from_surface(
  call: string,
  given: Grid,
  surface: Surface,
  plane: Plane,
  opaque = 255,
  clear = 0,
): void {
  require_picture(call, given);
  const { data, shape } = given;
  const [width, height, { bytes }] = [width_of(surface), height_of(surface), format_of(surface)];
  const has_channels = shape.length === 3;
  if (shape[0] !== width || shape[1] !== height || (has_channels && plane !== 'P')) {
    throw new ValueError(complaint(call, 'the shape of array', `[${width}, ${height}]`, shape));
  }
  if (plane === 'P' && !has_channels && data.BYTES_PER_ELEMENT < bytes) {
    throw new ValueError(
      complaint(call, "the size of array's items", `at least ${bytes} bytes`, data.BYTES_PER_ELEMENT),
    );
  }
  const grid = is_usable(given, surface) ? given : packed_like(given);
  const [dx, dy, step = null] = grid.stride;
  native.surface_to_array(
    [grid.data, grid.offset, dx, dy, step],
    pixels(surface, 'read'),
    PLANES.indexOf(plane),
    key_of(surface),
    opaque,
    clear,
  );
  if (grid !== given) for_each_index(given, (at, place) => (data[at] = grid.data[place]));
}

export function surface_from(call: string, array: unknown): Surface {
  const grid = read_grid(call, 'array', array);
  require_picture(call, grid);
  const surface = uninitialised_surface(call, grid.shape[0], grid.shape[1], grid.shape.length === 2 ? INDEXED : XRGB);
  copy_to_surface(call, surface, grid);
  return surface;
}

/** An array of colours: its last axis is R, G and B. */
export function read_colors(call: string, name: string, given: unknown): Grid {
  const grid = read_grid(call, name, given);
  if (grid.shape.at(-1) !== 3)
    throw new ValueError(complaint(call, `the shape of ${name}`, 'one that ends in 3', grid.shape));
  return grid;
}

/** Sets each item of `target` to the Surface's pixel for the colour in that place. */
export function map_colors(call: string, target: Grid, colors: Grid, surface: Surface): void {
  const stride = broadcast(call, 'the colours', colors, [...target.shape, 3]);
  const [width, height] = target.shape;
  // A picture's worth goes through a Surface, which the addon fills and reads.
  const is_picture =
    target.shape.length === 2 && Math.max(width, height) <= MAX_SIDE && 4 * width * height <= MAX_BYTES;
  if (is_picture && target.data.BYTES_PER_ELEMENT >= format_of(surface).bytes) {
    const scratch = uninitialised_surface(call, width, height, format_of(surface));
    give_palette(scratch, palette_of(surface));
    copy_to_surface(call, scratch, { ...colors, shape: [width, height, 3], stride });
    return copy_from_surface(call, target, scratch, 'P');
  }
  const visit = (axis: number, to: number, from: number): void => {
    if (axis === target.shape.length) target.data[to] = encode(surface, color_at(colors, from, stride[axis])) >>> 0;
    else
      for (let i = 0; i < target.shape[axis]; i++)
        visit(axis + 1, to + i * target.stride[axis], from + i * stride[axis]);
  };
  visit(0, target.offset, colors.offset);
}
