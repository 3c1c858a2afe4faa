// Sizes as pygame.freetype takes them, and the face that is open for each.
import { complaint, read_finite, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_pair } from '../../math/point.js';
import { MAX_POINT_SIZE } from '../arguments.js';
import { type OpenFace, make_room, shared_face, touch } from '../faces.js';
import { type FontFile, bytes_of } from '../files.js';
import { USUAL_RESOLUTION } from '../state.js';
import { native } from './native.js';

/** In points: one number, or a width and a height. */
export type Size = number | readonly [width: number, height: number];

/** In 64ths of a point. A width of 0 is no size, and a height of 0 is the same as the width. */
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

export interface Sizing {
  readonly file: FontFile;
  readonly index: number;
  readonly size: FixedSize;
  /** In dots per inch. */
  readonly resolution: number;
}

export interface SizedFace extends Sizing, OpenFace {
  readonly ascender: number;
  readonly descender: number;
  readonly height: number;
}

/** It is good until another face is opened. */
export function open_sized(call: string, { file: given, index, size, resolution }: Sizing): SizedFace {
  if ((Math.max(...size) * resolution) / USUAL_RESOLUTION > 64 * MAX_POINT_SIZE) {
    throw new ValueError(`${call}: at ${resolution} dots per inch, the size is over ${MAX_POINT_SIZE} pixels`);
  }
  make_room();
  return shared_face(call, given, `freetype ${index} ${size[0]} ${size[1]} ${resolution}`, (id, file): SizedFace => {
    const [ascender, descender, height] = native.open_face(id, bytes_of(file), index, size[0], size[1], resolution);
    return {
      id,
      file,
      is_open: true,
      last_use: 0,
      close: native.close_face,
      index,
      size,
      resolution,
      ascender,
      descender,
      height,
    };
  });
}

export function ready_sized(call: string, face: SizedFace): SizedFace {
  return face.is_open ? touch(face) : open_sized(call, face);
}
