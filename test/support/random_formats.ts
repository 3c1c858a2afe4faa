// Seeded random calls on Surfaces of every kind of format, for comparing the vector loops with the plain ones.
import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
import { FORMATS, dice } from './surfaces.ts';

const { SRCALPHA, image, transform } = pygame;
const ALL_FORMATS = [
  ...Object.values(FORMATS),
  [0, 8, [0xe0, 0x1c, 0x3, 0]],
  [0, 12, [0xf00, 0xf0, 0xf, 0]],
  [0, 15, [0x1f, 0x3e0, 0x7c00, 0]],
  [0, 16, [0x1f, 0x7e0, 0xf800, 0]],
  [SRCALPHA, 16, [0x7c00, 0x3e0, 0x1f, 0x8000]],
  [SRCALPHA, 16, [0x3e, 0x7c0, 0xf800, 0x1]],
  [0, 32, [0xff00, 0xff0000, 0xff000000, 0]],
];
const BLIT_FLAGS = [0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 18, 18];

/** A digest of the results of one call after another, each on new Surfaces of random bytes. */
export function random_formats(seed, steps = 100) {
  const { roll, pick } = dice(seed);
  const digest = createHash('sha256');

  function make(format) {
    // A row may be longer than a tile.
    const size = roll(0, 30) === 0 ? [roll(1000, 1100), roll(1, 2)] : [roll(1, pick([8, 70])), roll(1, pick([4, 30]))];
    const surface = new pygame.Surface(size, ...format);
    const byte = pick([() => roll(0, 255), () => pick([0, 0, 77, 255])]);
    const bytes = surface.get_buffer();
    bytes.set(bytes.map(byte));
    if (roll(0, 2) === 0) surface.set_colorkey(surface.get_at_mapped([0, 0]));
    if (roll(0, 2) === 0) surface.set_alpha(pick([null, 255, roll(0, 255)]));
    return surface;
  }

  const blit = (source, target) => (target.blit(source, [roll(0, 2), roll(0, 1)], null, pick(BLIT_FLAGS)), target);
  const has_alpha = (surface) => surface.get_masks()[3] !== 0;
  const calls = [
    ...Array(8).fill(blit),
    (source) => image.tobytes(source, pick(['RGB', 'RGBA', 'ARGB', 'BGRA', 'RGBX'])),
    (source) => (has_alpha(source) ? source.premul_alpha() : transform.invert(source)),
    (source) => Uint8Array.from(transform.average_color(source, null, roll(0, 1))),
    (source) => transform.grayscale(source),
  ];
  for (let i = 0; i < steps; i++) {
    const format = pick(ALL_FORMATS);
    const result = pick(calls)(make(format), make(roll(0, 3) ? pick(ALL_FORMATS) : format));
    digest.update(result instanceof pygame.Surface ? result.get_buffer() : result);
  }
  return digest.digest('hex');
}
