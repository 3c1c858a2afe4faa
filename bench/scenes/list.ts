export interface Listing {
  name: string;
  title: string;
  /** How many times as fast as pygame 2.6.1 pygame-ce 2.5.8 is, or 1: the least that tsgame may be. */
  floor: number;
  /** How many pixels a frame writes, for the comparison with a memory copy. */
  pixels?: number;
  /** Whether the scene can be played with more sprites. */
  scales?: boolean;
}

const SCREEN = 1280 * 720;

/** The scenes of the geometric mean. */
export const LISTINGS: Listing[] = [
  { name: 'alpha_16', title: '4,000 alpha sprites of 16 px', floor: 1.8, pixels: 4000 * 16 ** 2, scales: true },
  { name: 'alpha_48', title: '1,500 alpha sprites of 48 px', floor: 2.6, pixels: 1500 * 48 ** 2, scales: true },
  { name: 'colorkey', title: '2,000 colorkey sprites of 32 px', floor: 1, pixels: 2000 * 32 ** 2, scales: true },
  { name: 'additive', title: '3,000 additive particles of 16 px', floor: 1.1, pixels: 3000 * 16 ** 2, scales: true },
  { name: 'tiles', title: 'a screen of 32 px tiles', floor: 1.4, pixels: SCREEN },
  { name: 'alpha_layer', title: 'a full-screen alpha layer', floor: 2.9, pixels: SCREEN },
  { name: 'fade', title: 'a fade with set_alpha', floor: 1, pixels: SCREEN },
  { name: 'fill', title: 'a full-screen fill', floor: 1, pixels: SCREEN },
  { name: 'scale', title: 'scale 320×180 to the screen', floor: 1, pixels: SCREEN },
  { name: 'smoothscale', title: 'smoothscale 800×600 to 1100×410', floor: 1.4, pixels: 1100 * 410 },
  { name: 'rotate', title: '50 rotates of 96 px', floor: 1.1, pixels: 50 * 122 ** 2 },
  { name: 'rotozoom', title: '50 rotozooms of 96 px', floor: 1, pixels: 50 * 148 ** 2 },
  { name: 'shapes', title: '1,200 circles, rects, lines, polygons', floor: 1.2 },
  { name: 'text', title: '30 changing lines of text', floor: 1.1 },
  { name: 'mask_overlap', title: '2,000 Mask.overlap of 64 px', floor: 1.2 },
  { name: 'mask_from_surface', title: 'mask.from_surface of 256 px', floor: 14.3 },
  { name: 'collidelistall', title: 'collidelistall among 300 rects', floor: 3.3 },
  { name: 'vectors', title: 'Vector2 physics on 2,000 bodies', floor: 1.2 },
  { name: 'pixels', title: 'get_at and set_at on 10,000 pixels', floor: 1.2 },
  { name: 'game', title: 'a game frame', floor: 1.1 },
];

/** Scenes that run only by name. */
export const EXTRAS: Listing[] = [
  { name: 'alpha_32', title: '2,000 alpha sprites of 32 px', floor: 3, pixels: 2000 * 32 ** 2, scales: true },
];
