// Keeps the visible part of a tile layer as square pictures, or chunks, so that a frame paints a few dozen images
// instead of thousands of tiles. Chunks divide the layer's pixels, not its cells, so they work alike for every
// orientation, and tiles that overlap or interlock are joined before any zoom could open a seam between them.
//
// A chunk of level n holds 2^n pixels of the layer in each of its own. A view that is zoomed out uses a higher level, so
// the number of chunks follows the size of the screen.
import { type Point, SRCALPHA, Surface, paint } from '../pygame.js';
import { type Box, overlaps } from './box.js';
import { type Placement, type Style, paint_placed } from './placement.js';
import type { Tile } from './tileset.js';
import type { View } from './view.js';

const SIDE = 256;
/** A filter reads this far into the next chunk, so a chunk that is drawn smoothly has a copy of those pixels. */
const GUTTER = 2;
/** The cache holds twice the chunks of its largest view, and this many more for small views such as a minimap. */
const SPARE_CHUNKS = 32;
/** From this scale up, enlarging a chunk is about as fast as copying it. */
const FAST_SCALE = 2;

/** A tile to paint, with its placement measured from (x, y). */
export interface PlacedTile {
  tile: Tile;
  image: Surface;
  place: Placement;
  x: number;
  y: number;
}

export interface ChunkSource {
  /** The tiles that reach into a box, in drawing order. */
  tiles_in(box: Box): PlacedTile[];
  /** The level at which a cell is down to one pixel. */
  max_level: number;
  /** Whether tiles can be filtered one by one. Those with slanted edges would show seams. */
  has_straight_edges: boolean;
}

interface Chunk {
  /** The pixels of the layer that it holds, with its gutter. */
  box: Box;
  /** Null if it has no tiles. */
  picture: Surface | null;
  /** The frame that each animated tile in it was painted with. */
  frames: [Tile, Surface][];
  /** The tint and opacity that it was painted with. */
  look: string;
  /** The zoom that it was last shown at, and from the second time its picture at that zoom. */
  zoomed?: { zoom: number; picture?: Surface };
}

export class ChunkCache {
  /** The least recently drawn come first. */
  readonly #chunks = new Map<string, Chunk>();
  #capacity = 0;

  constructor(private readonly source: ChunkSource) {}

  /** Forgets the chunks that show any of these pixels. */
  invalidate(box: Box): void {
    for (const [key, chunk] of this.#chunks) if (overlaps(chunk.box, box)) this.#chunks.delete(key);
  }

  /** Draws the chunks that meet `box`. */
  draw(view: View, box: Box, style: Style): void {
    const level = Math.min(Math.max(0, Math.floor(-Math.log2(view.zoom))), this.source.max_level);
    const span = SIDE * 2 ** level;
    const look = `${style.tint.hex} ${style.alpha}`;
    let count = 0;
    for (let top = Math.floor(box.top / span) * span; top < box.bottom; top += span) {
      for (let left = Math.floor(box.left / span) * span; left < box.right; left += span) {
        const key = `${left} ${top} ${level} ${style.smooth}`;
        const inner = { left, top, right: left + span, bottom: top + span };
        let chunk = this.#chunks.get(key);
        if (chunk?.look !== look || chunk.frames.some(([tile, image]) => tile.image !== image)) {
          chunk = { ...this.#paint_chunk(inner, 2 ** level, style), look };
        }
        this.#chunks.delete(key);
        this.#chunks.set(key, chunk);
        show_chunk(view, chunk, inner, 2 ** level, style);
        count++;
      }
    }
    view.surface.set_clip(view.clip);
    this.#capacity = Math.max(this.#capacity, 2 * count + SPARE_CHUNKS);
    for (const key of this.#chunks.keys()) {
      if (this.#chunks.size <= this.#capacity) break;
      this.#chunks.delete(key);
    }
  }

  #paint_chunk({ left, top, right, bottom }: Box, reduction: number, style: Style): Omit<Chunk, 'look'> {
    const margin = style.smooth ? GUTTER * reduction : 0;
    const box = { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
    const tiles = this.source.tiles_in(box);
    if (tiles.length === 0) return { box, picture: null, frames: [] };

    const side = (box.right - box.left) / reduction;
    const picture = new Surface([side, side], SRCALPHA, 32);
    // As in Tiled, opacity applies to each tile, so one shows through another that overlaps it.
    const smooth = style.smooth && (reduction === 1 || this.source.has_straight_edges);
    const tile_style = { ...style, smooth, special_flags: 0 };
    const frames = new Map<Tile, Surface>();
    for (const { tile, image, place, x, y } of tiles) {
      const [across, down] = [(x - box.left) / reduction, (y - box.top) / reduction];
      paint_placed(picture, image, place, across, down, 1 / reduction, tile_style);
      if (tile.frames.length > 0) frames.set(tile, image);
    }
    return { box, picture, frames: [...frames] };
  }
}

function show_chunk(view: View, chunk: Chunk, inner: Box, reduction: number, style: Style): void {
  const { picture, box } = chunk;
  if (!picture) return;
  const { surface, clip, x, y, zoom } = view;
  const { smooth, special_flags } = style;
  const [scale, across, down] = [zoom * reduction, box.left * zoom, box.top * zoom];
  if (smooth) {
    // The clip cuts off the gutter.
    const [left, right] = [inner.left, inner.right].map((edge) => clamped(x + edge * zoom, clip.left, clip.right));
    const [top, bottom] = [inner.top, inner.bottom].map((edge) => clamped(y + edge * zoom, clip.top, clip.bottom));
    surface.set_clip([left, top, right - left, bottom - top]);
  } else if (chunk.zoomed?.zoom !== zoom) {
    chunk.zoomed = { zoom };
  } else if (scale !== 1 && scale < FAST_SCALE) {
    // A sharp layer scrolls by whole pixels, so while the zoom is steady one scaled copy serves every frame.
    const [left, top] = [Math.floor(across), Math.floor(down)];
    chunk.zoomed.picture ??= scaled_copy(picture, [across - left, down - top], scale);
    return show_unscaled(surface, chunk.zoomed.picture, [x + left, y + top], special_flags);
  }
  if (scale === 1 && !smooth) show_unscaled(surface, picture, [x + across, y + down], special_flags);
  else paint.image(surface, picture, [x + across, y + down], { scale, smooth, special_flags });
}

/**
 * A blit copies the opaque parts of a picture and skips the empty ones. It blends as Tiled does only with no flags, and
 * onto a Surface that has no alpha.
 */
function show_unscaled(surface: Surface, picture: Surface, corner: Point, special_flags: number): void {
  if (special_flags === 0 && surface.get_masks()[3] === 0) surface.blit(picture, corner);
  else paint.image(surface, picture, corner, { special_flags });
}

function scaled_copy(picture: Surface, corner: Point, scale: number): Surface {
  const side = Math.ceil(picture.width * scale) + 1;
  const copy = new Surface([side, side], SRCALPHA, 32);
  paint.image(copy, picture, corner, { scale, smooth: false });
  return copy;
}

const clamped = (edge: number, min: number, max: number): number => Math.min(Math.max(Math.round(edge), min), max);
