// The copies between Surfaces and arrays that surfarray and pixelcopy share. Arrays are indexed by x, then y.
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import {
  ARGB,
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
import { native } from './native.js';
import { type StridedArray, broadcast, color_at, for_each_index, packed_like, read_array } from './strided_array.js';

/** What is copied from each pixel: its whole value, one channel, or whether it matches the colorkey. */
export type Plane = 'P' | 'R' | 'G' | 'B' | 'A' | 'C';

/** In the order of `Plane` in native/graphics/arrays/strided_array.h. */
const PLANES = 'PRGBAC';

function require_image_shape(call: string, { shape }: StridedArray, allows_alpha = false): void {
  if (shape.length === 2 || (shape.length === 3 && (shape[2] === 3 || (allows_alpha && shape[2] === 4)))) return;
  const expected = `[width, height] or [width, height, ${allows_alpha ? '3 or 4' : 3}]`;
  throw new ValueError(complaint(call, 'the shape of array', expected, shape));
}

/** Whether the addon can use the array without a temporary copy. It must not share the Surface's memory. */
function is_directly_usable(strided: StridedArray, surface: Surface): boolean {
  return strided.is_native && !lies_in(surface, strided.data.buffer);
}

export function copy_to_surface(call: string, surface: Surface, given: StridedArray, allows_alpha = false): void {
  require_image_shape(call, given, allows_alpha);
  const shape = [width_of(surface), height_of(surface), ...given.shape.slice(2)];
  broadcast(call, 'array', given, shape);
  let strided = given;
  if (!is_directly_usable(given, surface)) {
    strided = packed_like(given);
    for_each_index(given, (at, index) => (strided.data[index] = given.data[at]));
  }
  const [dx, dy, channel_step = null] = broadcast(call, 'array', strided, shape);
  native.array_to_surface(
    pixels(surface, 'write'),
    [strided.data, strided.offset, dx, dy, channel_step],
    shape[2] === 4,
  );
}

export function copy_from_surface(
  call: string,
  given: StridedArray,
  surface: Surface,
  plane: Plane,
  opaque = 255,
  clear = 0,
): void {
  require_image_shape(call, given);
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
  const strided = is_directly_usable(given, surface) ? given : packed_like(given);
  const [dx, dy, channel_step = null] = strided.stride;
  native.surface_to_array(
    [strided.data, strided.offset, dx, dy, channel_step],
    pixels(surface, 'read'),
    PLANES.indexOf(plane),
    key_of(surface),
    opaque,
    clear,
  );
  if (strided !== given) for_each_index(given, (at, index) => (data[at] = strided.data[index]));
}

export function surface_from(call: string, array: unknown): Surface {
  const strided = read_array(call, 'array', array);
  require_image_shape(call, strided, true);
  const [width, height, channels] = strided.shape;
  const surface = uninitialised_surface(call, width, height, channels === 4 ? ARGB : channels === 3 ? XRGB : INDEXED);
  copy_to_surface(call, surface, strided, true);
  return surface;
}

/** An array of colours: its last axis is R, G and B. */
export function read_colors(call: string, name: string, given: unknown): StridedArray {
  const strided = read_array(call, name, given);
  if (strided.shape.at(-1) !== 3)
    throw new ValueError(complaint(call, `the shape of ${name}`, 'one that ends in 3', strided.shape));
  return strided;
}

/** Sets each item of `target` to the Surface's pixel value for the colour at the same index. */
export function map_colors(call: string, target: StridedArray, colors: StridedArray, surface: Surface): void {
  const stride = broadcast(call, 'the colours', colors, [...target.shape, 3]);
  const [width, height] = target.shape;
  // A two-dimensional array goes through a temporary Surface, so that the addon does the work.
  const fits_in_surface =
    target.shape.length === 2 && Math.max(width, height) <= MAX_SIDE && 4 * width * height <= MAX_BYTES;
  if (fits_in_surface && target.data.BYTES_PER_ELEMENT >= format_of(surface).bytes) {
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
