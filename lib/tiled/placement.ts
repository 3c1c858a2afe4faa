// Where a tile's image goes, for a cell or an object, and how it is mirrored and turned.
import { type Color, type Surface, Vector2, paint } from '../pygame.js';
import type { Box } from './box.js';
import type { Grid } from './grid.js';
import type { Tile } from './tileset.js';

/** How the tile in a cell is mirrored. */
export interface Flips {
  /** Left to right. */
  flip_x?: boolean;
  /** Top to bottom. */
  flip_y?: boolean;
  /** Swaps x and y, before the other flips. On a hexagonal map it turns the tile 60° clockwise, after them. */
  flip_diagonal?: boolean;
  /** On a hexagonal map, turns the tile 120° clockwise. */
  turn_120?: boolean;
}

/** The bits of a cell's value that are the tile's gid. The four above them are its flips. */
export const GID_MASK = 0x0fffffff;

export function flips_of(value: number): Required<Flips> {
  const bit = (index: number): boolean => ((value >>> index) & 1) === 1;
  return { flip_x: bit(31), flip_y: bit(30), flip_diagonal: bit(29), turn_120: bit(28) };
}

/** An image is scaled and mirrored, then turned anticlockwise about its centre, which is at x and y. */
export interface Placement {
  x: number;
  y: number;
  scale_x: number;
  scale_y: number;
  flip_x: boolean;
  flip_y: boolean;
  angle: number;
}

/** How images are painted: the part of `paint.image`'s keywords that a whole layer shares. */
export interface Style {
  tint: Color;
  alpha: number;
  smooth: boolean;
  special_flags: number;
}

/** The scale at which a tile's image fills a box, by its tileset's fill mode. */
export function scale_to_fit({ tileset }: Tile, image: Surface, width: number, height: number): [number, number] {
  const [x, y] = [width / image.width, height / image.height];
  return tileset.keeps_aspect ? [Math.min(x, y), Math.min(x, y)] : [x, y];
}

/** The placement of one of a tile's images, from the top left corner of its cell's box. */
export function place_in_cell(grid: Grid, tile: Tile, image: Surface, flips: Required<Flips>): Placement {
  const { fills_cell, offset } = tile.tileset;
  const { width, height } = fills_cell ? grid : image;
  const [scale_x, scale_y] = scale_to_fit(tile, image, width, height);
  const { flip_x, flip_y, flip_diagonal, turn_120 } = flips;
  // A tile stands on the bottom left corner of its cell.
  const [x, y] = [offset.x * scale_x + width / 2, offset.y * scale_y + grid.height - height / 2];
  if (grid.orientation === 'hexagonal') {
    return { x, y, scale_x, scale_y, flip_x, flip_y, angle: (flip_diagonal ? -60 : 0) + (turn_120 ? -120 : 0) };
  }
  if (!flip_diagonal) return { x, y, scale_x, scale_y, flip_x, flip_y, angle: 0 };
  const shift = (height - width) / 2;
  return { x: x + shift, y: y + shift, scale_x, scale_y, flip_x: flip_y, flip_y: !flip_x, angle: -90 };
}

/** Where a point of an image ends up. */
export function placed_point(place: Placement, image: Surface, x: number, y: number): Vector2 {
  const across = (x - image.width / 2) * (place.flip_x ? -place.scale_x : place.scale_x);
  const down = (y - image.height / 2) * (place.flip_y ? -place.scale_y : place.scale_y);
  return new Vector2(across, down).rotate(-place.angle).add(place);
}

/** The box around a placed image. */
export function placed_box(place: Placement, image: Surface): Box {
  const [a, b] = [0, image.width].map((x) => placed_point(place, image, x, 0).sub(place));
  const [x, y] = [Math.max(Math.abs(a.x), Math.abs(b.x)), Math.max(Math.abs(a.y), Math.abs(b.y))];
  return { left: place.x - x, top: place.y - y, right: place.x + x, bottom: place.y + y };
}

/** Paints an image whose placement is measured from (x, y) on the target, in units of `zoom` pixels. */
export function paint_placed(
  target: Surface,
  image: Surface,
  place: Placement,
  x: number,
  y: number,
  zoom: number,
  { tint, alpha, smooth, special_flags }: Style,
): void {
  const { angle, flip_x, flip_y } = place;
  paint.image(target, image, [x + place.x * zoom, y + place.y * zoom], {
    origin: 'center',
    scale: [place.scale_x * zoom, place.scale_y * zoom],
    // Soft edges would leave a seam between upright tiles.
    antialias: smooth && angle % 90 !== 0,
    angle,
    flip_x,
    flip_y,
    tint,
    alpha,
    smooth,
    special_flags,
  });
}
