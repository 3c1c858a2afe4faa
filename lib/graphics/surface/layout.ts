// Where a Surface's pixels lie.
import { complaint } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import type { PixelFormat } from './format.js';
import { Store, uninitialised_bytes } from './store.js';

export class Layout {
  constructor(
    readonly store: Store,
    readonly offset: number,
    readonly width: number,
    readonly height: number,
    readonly pitch: number,
    readonly format: PixelFormat,
  ) {}
}

/** New memory, refused before it is allocated if it is past the limits. */
export function allocate(call: string, width: number, height: number, format: PixelFormat, zeroed: boolean): Layout {
  if (width < 0 || height < 0) throw new error(complaint(call, 'size', 'at least 0 by 0', [width, height]));
  const row_bytes = width * format.bytes;
  const pitch = (row_bytes + 3) & ~3;
  if (!(width <= MAX_SIDE && height <= MAX_SIDE && pitch * height <= MAX_BYTES)) {
    const limits = `at most ${MAX_SIDE} pixels a side and ${MAX_BYTES} bytes`;
    throw new ValueError(complaint(call, "a Surface's size", limits, [width, height]));
  }
  // Nothing overwrites a row's padding, and a game can read it.
  const bytes = zeroed || pitch > row_bytes ? new Uint8Array(pitch * height) : uninitialised_bytes(pitch * height);
  return new Layout(new Store(bytes, false), 0, width | 0, height | 0, pitch, format);
}
