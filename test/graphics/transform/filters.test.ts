import { Color, ValueError, transform } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, dice, filled, grid, noise, numbered, rgba, stored } from '../../support/surfaces.ts';

const colors = (surface) => grid(surface, (x, y) => rgba(surface, x, y));
const largest_gap = (a, b) =>
  Math.max(...[a, b].map((rows) => rows.flat(2)).reduce((p, q) => p.map((value, i) => Math.abs(value - q[i]))));

/** The definition: down the columns and then along the rows, with `finish` applied after each pass. */
function convolved(rows, weights, repeats, finish) {
  const reach = weights.length >> 1;
  const total = weights.reduce((a, b) => a + b);
  const pass = (lines) =>
    lines[0].map((_, x) =>
      lines.map((_, y) =>
        [0, 1, 2, 3].map((channel) => {
          const at = (i) => (repeats ? lines[Math.min(Math.max(i, 0), lines.length - 1)] : lines[i])?.[x][channel] ?? 0;
          return finish(weights.reduce((sum, weight, i) => sum + weight * at(y + i - reach), 0) / total);
        }),
      ),
    );
  return pass(pass(rows));
}

describe('the blurs', () => {
  const cases = [1, 2, 7, 19].flatMap((radius) => [
    [radius, true],
    [radius, false],
  ]);
  const source = noise([37, 21], 'argb', dice(5)).subsurface(1, 1, 35, 19);

  it.each(cases)('box_blur of radius %i, repeating %s, is the floor of each mean', (radius, repeats) => {
    const expected = convolved(colors(source), new Array(2 * radius + 1).fill(1), repeats, Math.floor);
    expect(colors(transform.box_blur(source, radius, repeats))).toEqual(expected);
  });

  it.each(cases)('gaussian_blur of radius %i, repeating %s, truncates the weighted mean', (radius, repeats) => {
    const weights = Array.from({ length: 4 * radius + 1 }, (_, i) =>
      Math.exp(-((i - 2 * radius) ** 2) / (2 * radius ** 2)),
    );
    const expected = convolved(colors(source), weights, repeats, (value) => value);
    const midpoints = colors(transform.gaussian_blur(source, radius, repeats)).map((row) =>
      row.map((color) => color.map((value) => value + 0.5)),
    );
    expect(largest_gap(midpoints, expected)).toBeLessThan(0.53);
  });

  describe.each(['box_blur', 'gaussian_blur'])('%s', (name) => {
    const blur = transform[name];

    it.each(['argb', 'rgb24', 'rgb565'])('keeps a flat %s colour flat', (format) => {
      const flat = filled([300, 200], [255, 129, 1, 77], format);
      expect(Buffer.from(blur(flat, 150).get_buffer().raw).equals(flat.get_buffer().raw)).toBe(true);
    });

    it('copies at radius 0, and limits a huge radius', () => {
      expect(colors(blur(source, 0))).toEqual(colors(source));
      expect(colors(blur(source, 1e12))).toEqual(colors(blur(source, 18)));
      expect(blur(blank([0, 3]), 2).size).toEqual([0, 3]);
    });

    it('writes to a dest_surface in its own format', () => {
      const dest_surface = blank(source.size, 'abgr');
      expect(blur(source, 2, { dest_surface })).toBe(dest_surface);
      expect(colors(dest_surface)).toEqual(colors(blur(source, 2)));
    });

    it('refuses a negative radius, a palette and its own memory', () => {
      expect(() => blur(source, -1)).toThrow(ValueError);
      expect(() => blur(blank([2, 2], 'indexed'), 1)).toThrow(ValueError);
      expect(() => blur(source, 1, true, source)).toThrow(ValueError);
    });
  });
});

describe('the colour filters', () => {
  it.each(['argb', 'abgr', 'argb4444'])('invert a %s Surface in place, keeping alpha', (format) => {
    const surface = filled([3, 1], [255, 17, 0, 34], format);
    expect(rgba(transform.invert(surface, surface), 2)).toEqual([0, 238, 255, 34]);
  });

  it('overlay only what shows', () => {
    const source = numbered([[0x00ffffff, 0x40ffffff]], 'argb');
    expect(colors(transform.solid_overlay(source, [1, 2, 3, 4]))).toEqual([
      [
        [0, 0, 0, 0],
        [1, 2, 3, 4],
      ],
    ]);
    expect(colors(transform.solid_overlay(source, [1, 2, 3], filled([2, 1], 'red'), true))).toEqual([
      [
        [255, 0, 0, 255],
        [1, 2, 3, 64],
      ],
    ]);
    expect(stored(transform.solid_overlay(filled([1, 1], 'red', 'xrgb'), 'blue'))).toEqual([[0]]);
    expect(() => transform.solid_overlay(source, 'red', blank([2, 1], 'abgr'))).toThrow(ValueError);
  });

  it.each([
    [120, 0, 0],
    [-45, 0.5, -0.3],
    [725, -0.4, 0.6],
    [0, -1, 0],
  ])('move hue by %i, saturation by %f and lightness by %f', (hue, more, lighter) => {
    const source = noise([20, 10], 'argb', dice(6));
    const expected = grid(source, (x, y) => {
      const [h, s, l] = source.get_at([x, y]).hsla;
      const lit = lighter < 0 ? l * (1 + lighter) : l * (1 - lighter) + 100 * lighter;
      const { r, g, b } = Color.from_hsla((h + hue + 360) % 360, Math.min(s * (1 + more), 100), lit, 100);
      return [r, g, b, rgba(source, x, y)[3]];
    });
    expect(largest_gap(colors(transform.hsl(source, hue, more, lighter)), expected)).toBeLessThanOrEqual(1);
  });

  it('leave every colour alone when hsl changes nothing', () => {
    const source = noise([40, 40], 'xrgb', dice(7));
    expect(stored(transform.hsl(source))).toEqual(stored(source));
    expect(() => transform.hsl(source, { lightness: 2 })).toThrow(ValueError);
  });

  it('pixelate in blocks', () => {
    const source = numbered([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    expect(stored(transform.pixelate(source, 2))).toEqual([
      [1, 1, 3, 3],
      [1, 1, 3, 3],
    ]);
    expect(() => transform.pixelate(source, 0)).toThrow(ValueError);
  });
});
