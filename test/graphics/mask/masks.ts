import fc from 'fast-check';
import { Mask, SRCALPHA, Surface, draw, mask as pygame_mask } from 'tsgame';

/** A mask from rows of text, set at each `#`. */
export function drawn(...rows: string[]): Mask {
  const mask = new Mask(rows[0].length, rows.length);
  rows.forEach((row, y) => [...row].forEach((mark, x) => mask.set_at(x, y, mark === '#')));
  return mask;
}

/** The set positions, in reading order. */
export function points_of(mask: Mask): number[][] {
  const all = Array.from({ length: mask.width * mask.height }, (_, i) => [i % mask.width, Math.floor(i / mask.width)]);
  return all.filter((point) => mask.get_at(point));
}

export function pairs(most_x: number, most_y: number): fc.Arbitrary<[number, number]> {
  return fc.tuple(fc.integer({ min: -most_x, max: most_x }), fc.integer({ min: -most_y, max: most_y }));
}

/** Masks of a few blocks, often wider than a word or two. */
export const masks = fc
  .tuple(fc.nat(90), fc.nat(30), fc.array(fc.tuple(fc.nat(40), fc.nat(9), fc.nat(80), fc.nat(25)), { minLength: 2 }))
  .map(([width, height, blocks]) => {
    const mask = new Mask(width, height);
    for (const [w, h, x, y] of blocks) mask.draw(new Mask(w + 1, h + 1, true), x % (width + 1), y % (height + 1));
    return mask;
  });

/** Masks with at most one run in each row, and some clear space around. */
export const ellipses = fc.tuple(fc.nat(150), fc.nat(40), fc.nat(6)).map(([width, height, margin]) => {
  const image = new Surface([width + 2 * margin, height + 2 * margin], SRCALPHA);
  draw.ellipse(image, 'white', [margin, margin, width, height]);
  return pygame_mask.from_surface(image);
});
