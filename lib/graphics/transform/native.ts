import { addon } from '../../base/addon.js';
import type { Channels, Pixels } from '../surface/index.js';

export const native = addon<{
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
