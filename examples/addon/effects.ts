// The addon's typed face. Build it first: `npx node-gyp rebuild` in this folder.
import { createRequire } from 'node:module';
// The addon finds the C API only once tsgame has loaded.
import 'tsgame';
import type { FileLike, Rect, RectLike, Surface } from 'tsgame';

const addon = createRequire(import.meta.url)('./build/Release/effects.node') as {
  sepia(surface: Surface, area: RectLike): Rect;
  start_reading(file: FileLike, progress: Int32Array): void;
};

const STATES = ['reading', 'done', 'failed'] as const;

export interface Progress {
  state: (typeof STATES)[number];
  bytes: number;
  /** The Adler-32 of the whole file, once it is done. */
  checksum: number;
}

/** Tints a 32-bit Surface, or a part of it, like an old photograph. */
export function sepia(surface: Surface, area: RectLike = surface.get_rect()): Rect {
  return addon.sepia(surface, area);
}

/** Reads a file on another thread, and returns a function that tells how far it is. */
export function read_in_background(file: FileLike): () => Progress {
  const shared = new Int32Array(new SharedArrayBuffer(12));
  addon.start_reading(file, shared);
  return () => {
    const [state, bytes, checksum] = [0, 1, 2].map((place) => Atomics.load(shared, place) >>> 0);
    return { state: STATES[state], bytes, checksum };
  };
}
