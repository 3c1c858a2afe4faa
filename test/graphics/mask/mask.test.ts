import fc from 'fast-check';
import { FRect, IndexError, Mask, SRCALPHA, Surface, ValueError, image, mask } from 'tsgame';
import { expect, it } from 'vitest';
import { drawn, masks, pairs, points_of } from './masks.ts';

function row_of(colors, ...format) {
  const surface = new Surface([colors.length, 1], ...format);
  if (surface.get_bitsize() === 8) surface.set_palette(colors);
  colors.forEach((color, x) => surface.set_at([x, 0], color));
  return surface;
}

it('operations on two masks agree with bit-by-bit ones', () => {
  const agree = (a, b, [ox, oy]) => {
    const common = points_of(a).filter(
      ([x, y]) => b.get_rect().collidepoint(x - ox, y - oy) && b.get_at(x - ox, y - oy),
    );
    const band = ([x]) => (x >> 6) + ((x - ox) >> 6);
    expect(a.overlap(b, [ox, oy])).toEqual(common.toSorted((p, q) => band(p) - band(q))[0] ?? null);
    expect(points_of(a.overlap_mask(b, ox, oy))).toEqual(common);
    expect(a.convolve(b, new Mask(1, 1), 1 - b.width - ox, 1 - b.height - oy).count()).toBe(Math.min(common.length, 1));
    const rest = a.copy();
    rest.erase(b, [ox, oy]);
    expect([a.overlap_area(b, ox, oy), a.count() - rest.count()]).toEqual([common.length, common.length]);
  };
  fc.assert(fc.property(masks, masks, pairs(40, 9), agree), { seed: 1, numRuns: 200 });
});

it('finds components at their true sizes, even 1 wide', () => {
  const shape = drawn('#.#.#.###', '#.#.#.###', '.#.#.....');
  expect(shape.connected_components(7).map((component) => component.count())).toEqual([8]);
  expect([shape.connected_component().count(), shape.connected_component(7, 0).count()]).toEqual([8, 6]);
  expect(drawn('#', '.', '#').get_bounding_rects().join()).toBe('Rect(0, 0, 1, 1),Rect(0, 2, 1, 1)');
});

it('measures, outlines and scales', () => {
  const shape = drawn('#..', '.#.', '..#');
  expect([shape.centroid(), shape.outline().join(' '), drawn('#', '#', '#', '#').angle()]).toEqual([
    [1, 1],
    '0,0 1,1 2,2 1,1 0,0',
    -90,
  ]);
  expect(points_of(shape.scale(6, 1)).join(' ')).toBe('0,0 1,0');
  shape.fill();
  expect(`${shape} ${shape.count()}`).toBe('Mask(3x3) 9');
  expect(() => shape.get_at([3, 0])).toThrow(IndexError);
  expect(() => new Mask([40000, 1])).toThrow(ValueError);
});

it.each([1, 3, 17, 32, 45, 70])('from_surface reads alpha and colorkey on a row of %i', (width) => {
  const colors = Array.from({ length: width }, (_, x) => [0, 0, 0, x % 3 ? 0 : 255]);
  const solid = colors.flatMap((color, x) => (color[3] ? [[x, 0]] : []));
  for (const depth of [16, 32]) {
    const surface = row_of(colors, SRCALPHA, depth);
    expect(points_of(mask.from_surface(surface))).toEqual(solid);
    surface.set_colorkey([0, 0, 0, 0]);
    expect(points_of(mask.from_surface(surface, 255))).toEqual(solid);
  }
});

it('from_threshold reads each surface in its own format', () => {
  const paletted = row_of(['red', 'blue'], 0, 8);
  expect(points_of(mask.from_threshold(paletted, 'blue', [1, 1, 1]))).toEqual([[1, 0]]);
  expect(points_of(mask.from_threshold(paletted, 0, [1, 1, 1], row_of(['red', 'red'], 0, 24)))).toEqual([[0, 0]]);
  expect(() => mask.from_threshold(paletted, 0, { othersurface: row_of(['red']) })).toThrow(ValueError);
});

it('to_surface paints from surfaces, then colours', () => {
  const hexes = (surface) => [0, 1, 2].map((x) => surface.get_at([x, 0]).hex).join(' ');
  const setsurface = row_of(['red'], SRCALPHA, 32);
  expect(hexes(drawn('#.#').to_surface({ setsurface, unsetcolor: null }))).toBe('#ff0000ff #00000000 #ffffffff');
  const target = drawn('#.#.').to_surface({ area: [1, 0, 9, 9], dest: [1, 0] });
  target.blit(setsurface, new FRect(0.5, 0, 1, 1));
  expect(hexes(target)).toBe('#ff0000ff #000000ff #ffffffff');
});

it('draws on a new Surface what it draws on a given one, whatever becomes of the mask', () => {
  const color = fc.constantFrom(undefined, null, 'red', [1, 2, 3, 4], 0x80402010);
  const agree = (shape, setcolor, unsetcolor) => {
    const given = shape.to_surface(new Surface(shape.size, SRCALPHA), { setcolor, unsetcolor });
    const fresh = shape.to_surface({ setcolor, unsetcolor });
    shape.invert();
    expect(image.tobytes(fresh, 'RGBA')).toEqual(image.tobytes(given, 'RGBA'));
  };
  fc.assert(fc.property(masks, color, color, agree), { seed: 1, numRuns: 100 });
});

it('keeps small masks apart, though they share memory', () => {
  const all = Array.from({ length: 300 }, (_, i) => new Mask([i % 70, i % 41], i % 2));
  for (const each of all) each.invert();
  expect(all.map((each) => each.count())).toEqual(all.map((each, i) => (i % 2 ? 0 : each.width * each.height)));
});

// Each width leaves a different part of a row to the last vector.
it.each([1, 7, 13, 32, 45])('finds the same near colours in 32 bits as in 24, on a row of %i', (width) => {
  const color = fc.array(fc.constantFrom(0, 1, 100, 128, 254, 255), { minLength: 3, maxLength: 3 });
  const row = fc.array(color, { minLength: width, maxLength: width });
  const agree = (own, other, wanted, most) => {
    const [wide, narrow] = [32, 24].map((depth) =>
      [null, row_of(other, 0, depth)].map((each) =>
        points_of(mask.from_threshold(row_of(own, 0, depth), wanted, most, each)),
      ),
    );
    expect(wide).toEqual(narrow);
  };
  fc.assert(fc.property(row, row, color, color, agree), { seed: 1, numRuns: 30 });
});
