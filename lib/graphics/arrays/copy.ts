// Copies between Surfaces and arrays, for surfarray and pixelcopy alike. Arrays are indexed by x, then y.
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import {
  INDEXED,
  type Surface,
  XRGB,
  blank_surface,
  decode,
  encode,
  format_of,
  height_of,
  key_of,
  lies_in,
  load_pixel,
  store_pixel,
  width_of,
} from '../surface/index.js';
import { type Grid, broadcast, color_at, item_at, read_grid } from './grid.js';

/** What a copy takes of each pixel: itself, one channel, or whether it is keyed. */
export type Plane = 'P' | 'R' | 'G' | 'B' | 'A' | 'C';

function require_picture(call: string, { shape }: Grid): void {
  if (shape.length !== 2 && !(shape.length === 3 && shape[2] === 3)) {
    throw new ValueError(complaint(call, 'the shape of array', '[width, height] or [width, height, 3]', shape));
  }
}

/** The grid itself, or a copy if writing to the Surface would change it. */
function apart_from(surface: Surface, grid: Grid): Grid {
  if (!lies_in(surface, grid.data.buffer)) return grid;
  // A Buffer's own `slice` shares its memory.
  return { ...grid, data: Uint32Array.prototype.slice.call(grid.data) };
}

export function copy_to_surface(call: string, surface: Surface, given: Grid): void {
  require_picture(call, given);
  const width = width_of(surface);
  const height = height_of(surface);
  const [dx, dy, step] = broadcast(call, 'array', given, [width, height, 3].slice(0, given.shape.length));
  const grid = apart_from(surface, given);
  const has_channels = grid.shape.length === 3;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = grid.offset + y * dy; x < width; x++, at += dx) {
      store_pixel(surface, x, y, has_channels ? encode(surface, color_at(grid, at, step)) : item_at(grid, at));
    }
  }
}

export function copy_from_surface(
  call: string,
  grid: Grid,
  given: Surface,
  plane: Plane,
  opaque = 255,
  clear = 0,
): void {
  require_picture(call, grid);
  const { data, shape, offset } = grid;
  const width = width_of(given);
  const height = height_of(given);
  const key = key_of(given);
  const format = format_of(given);
  const has_channels = shape.length === 3;
  if (shape[0] !== width || shape[1] !== height || (has_channels && plane !== 'P')) {
    throw new ValueError(complaint(call, 'the shape of array', `[${width}, ${height}]`, shape));
  }
  if (plane === 'P' && !has_channels && data.BYTES_PER_ELEMENT < format.bytes) {
    throw new ValueError(
      complaint(call, "the size of array's items", `at least ${format.bytes} bytes`, data.BYTES_PER_ELEMENT),
    );
  }
  const surface = lies_in(given, data.buffer) ? given.copy() : given;
  const [dx, dy, step] = grid.stride;
  const shift = 24 - 8 * 'RGBA'.indexOf(plane);
  const key_mask = ~format.masks[3];
  const item_of = (pixel: number): number => {
    if (plane === 'P') return pixel >>> 0;
    if (plane === 'C') return key !== null && ((pixel ^ key) & key_mask) === 0 ? clear : opaque;
    return plane === 'A' && !format.has_alpha ? opaque : (decode(surface, pixel) >> shift) & 255;
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = offset + y * dy; x < width; x++, at += dx) {
      const pixel = load_pixel(surface, x, y);
      if (has_channels) {
        const rgba = decode(surface, pixel);
        for (let i = 0; i < 3; i++) data[at + i * step] = (rgba >> (24 - 8 * i)) & 255;
      } else {
        data[at] = item_of(pixel);
      }
    }
  }
}

export function surface_from(call: string, array: unknown): Surface {
  const grid = read_grid(call, 'array', array);
  require_picture(call, grid);
  const surface = blank_surface(call, grid.shape[0], grid.shape[1], grid.shape.length === 2 ? INDEXED : XRGB);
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
  const visit = (axis: number, to: number, from: number): void => {
    if (axis === target.shape.length) target.data[to] = encode(surface, color_at(colors, from, stride[axis])) >>> 0;
    else
      for (let i = 0; i < target.shape[axis]; i++)
        visit(axis + 1, to + i * target.stride[axis], from + i * stride[axis]);
  };
  visit(0, target.offset, colors.offset);
}
