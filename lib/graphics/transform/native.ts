import { addon } from '../../base/addon.js';
import type { Channels, Pixels } from '../surface/index.js';

/** The source position of a turned result's first pixel, and its steps, in 65536ths of a pixel. */
export type Turn = [u: number, v: number, cos: number, sin: number];

export const native = addon<{
  scale(target: Pixels, source: Pixels): void;
  smoothscale(target: Pixels, source: Pixels, uses_vectors: boolean): void;
  scale2x(target: Pixels, source: Pixels): void;
  flip(target: Pixels, source: Pixels, flip_x: boolean, flip_y: boolean): void;
  chop(target: Pixels, source: Pixels, x: number, y: number): void;
  rotate(target: Pixels, source: Pixels, turn: Turn, padding: number): void;
  rotozoom(target: Pixels, source: Pixels, turn: Turn): void;
  zoom(target: Pixels, source: Pixels): void;
  grayscale(target: Pixels, source: Pixels): void;
  laplacian(target: Pixels, source: Pixels): void;
  average_surfaces(target: Pixels, sources: Pixels[], palette_colors: boolean): void;
  average_color(view: Pixels, box: number[], consider_alpha: boolean): Channels;
  threshold(
    target: Pixels | null,
    source: Pixels,
    other: Pixels | null,
    color: number,
    tolerance: number,
    mark: number | null,
    marks_matches: boolean,
  ): number;
}>('transform');
