// Reads sizes for the freetype module, and opens a face for each.
import { complaint, read_finite, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_pair } from '../../math/point.js';
import { MAX_POINT_SIZE } from '../arguments.js';
import { type OpenFace, cached_face, evict_faces, mark_used } from '../faces.js';
import type { FontFile } from '../files.js';
import { DEFAULT_RESOLUTION } from '../state.js';
import { native } from './native.js';

/** In points: one number, or a width and a height. */
export type Size = number | readonly [width: number, height: number];

/** In 64ths of a point. A width of 0 means no size, and a height of 0 means the same as the width. */
export type FixedSize = readonly [width: number, height: number];

export const NO_SIZE: FixedSize = [0, 0];

export function read_resolution(call: string, given: unknown): number {
  return read_int_in(call, 'resolution', given, 0, 2 ** 14);
}

export function read_size(call: string, given: unknown): FixedSize {
  const parts = typeof given === 'number' ? [given, 0] : read_pair(call, 'size', given);
  const [width, height] = [0, 1].map((at) => read_finite(call, 'size', parts.at(at)));
  if (Math.min(width, height) < 0 || Math.max(width, height) > MAX_POINT_SIZE || (width === 0 && height !== 0)) {
    throw new ValueError(
      complaint(call, 'size', `from 0 to ${MAX_POINT_SIZE}, with a width if it has a height`, given),
    );
  }
  return [Math.trunc(64 * width), Math.trunc(64 * height)];
}

export interface SizedFaceSpec {
  readonly file: FontFile;
  readonly index: number;
  readonly size: FixedSize;
  /** In dots per inch. */
  readonly resolution: number;
}

export interface SizedFace extends SizedFaceSpec, OpenFace {
  readonly ascender: number;
  readonly descender: number;
  readonly height: number;
}

/** Opening another face may close the result. */
export function open_sized(call: string, { file, index, size, resolution }: SizedFaceSpec): SizedFace {
  if ((Math.max(...size) * resolution) / DEFAULT_RESOLUTION > 64 * MAX_POINT_SIZE) {
    throw new ValueError(`${call}: at ${resolution} dots per inch, the size is over ${MAX_POINT_SIZE} pixels`);
  }
  evict_faces();
  return cached_face<SizedFace>(call, file, `freetype ${index} ${size[0]} ${size[1]} ${resolution}`, (id, bytes) => {
    const [ascender, descender, height] = native.open_face(id, bytes, index, size[0], size[1], resolution);
    return { close: native.close_face, index, size, resolution, ascender, descender, height };
  });
}

export function ensure_sized_open(call: string, face: SizedFace): SizedFace {
  return face.is_open ? mark_used(face) : open_sized(call, face);
}
