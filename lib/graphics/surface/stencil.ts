// Surfaces of one colour, kept as a byte of coverage for each pixel until something needs more.
//
// Smooth text is made, blitted once and dropped, every frame. Most of what that costs is fresh memory: allocating it,
// missing it in the cache and collecting it. A stencil takes a quarter of the bytes, from a slab that it shares with
// its neighbours, and the usual blit paints straight from it. Any other use first expands it into ordinary pixels.
import { surface_with } from './create.js';
import { ARGB, INDEXED } from './format.js';
import { Layout } from './layout.js';
import type { Pixels } from './pixels.js';
import { type Stencil, Store, uninitialised_bytes } from './store.js';
import type { Surface } from './surface.js';

/** One stencil that lives on keeps its whole slab, so slabs are small. */
const SLAB_BYTES = 2 ** 16;

const NO_BYTES = new Uint8Array(0);

let slab = new Store(NO_BYTES, false);
let slab_used = 0;

class SlabStencil implements Stencil {
  constructor(readonly coverage: Surface) {}

  expand(): Uint8Array {
    const { _store: store, _offset: offset, _width: width, _height: height, _key: rgb } = this.coverage;
    const bytes = uninitialised_bytes(4 * width * height);
    const [words, coverage] = [new Int32Array(bytes.buffer), store.bytes];
    for (let i = 0; i < words.length; i++) words[i] = (coverage[offset + i] << 24) | rgb;
    return bytes;
  }
}

/** Whether a picture is small enough to be a stencil. */
export function fits_stencil(width: number, height: number): boolean {
  return width * Math.max(height, 1) <= SLAB_BYTES / 2;
}

/** An ARGB Surface of the colour 0xRRGGBB, and the memory for its alphas, which the caller must fill at once. */
export function stencil_surface(width: number, height: number, rgb: number): [Surface, Pixels] {
  if (slab_used + width * height > slab.bytes.length) {
    slab = new Store(uninitialised_bytes(SLAB_BYTES), false);
    slab_used = 0;
  }
  const coverage = surface_with(new Layout(slab, slab_used, width, height, width, INDEXED));
  // The draw queue carries a stencil's colour where another source has its key.
  coverage._key = rgb;
  // No waiting blit reads this part of the slab, so it can be written without running the queue.
  const view: Pixels = [slab.bytes, slab_used, width, height, width, INDEXED.id, coverage._palette];
  slab_used += width * height;

  const store = new Store(NO_BYTES, false);
  store.stencil = new SlabStencil(coverage);
  return [surface_with(new Layout(store, 0, width, height, 4 * width, ARGB)), view];
}
