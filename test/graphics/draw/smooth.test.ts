import { draw } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, filled, grid, numbered, rgba, stored } from '../../support/surfaces.ts';

const reds = (surface) => grid(surface, (x, y) => rgba(surface, x, y)[0]);

describe('aaline', () => {
  it('shares each column between two rows', () => {
    const canvas = blank([5, 2], 'xrgb');
    expect([...draw.aaline(canvas, [200, 0, 0], [0, 0], [4, 1])]).toEqual([0, 0, 5, 2]);
    expect(reds(canvas)).toEqual([
      [200, 150, 100, 50, 0],
      [0, 50, 100, 150, 200],
    ]);
  });

  it('blends with the pixel itself, at any depth and in a subsurface, unless told not to', () => {
    const part = filled([9, 9], [100, 0, 0], 'rgb24').subsurface([3, 3, 2, 2]);
    draw.aaline(part, [200, 0, 0], [0.5, 0], [0.5, 1]);
    expect(reds(part)).toEqual([
      [150, 150],
      [150, 150],
    ]);
    draw.aaline(part, [200, 0, 0], [0, 0.5], [1, 0.5], { blend: false });
    expect(reds(part)).toEqual([
      [100, 100],
      [100, 100],
    ]);
  });

  it('is cut by the clip, not changed', () => {
    const canvas = blank([2, 2], 'xrgb');
    draw.aaline(canvas, [200, 0, 0], [-4001, -1000], [3999, 1000]);
    expect(reds(canvas)).toEqual([
      [150, 100],
      [50, 100],
    ]);
  });

  it('of no length is one pixel', () => {
    expect([...draw.aaline(blank([3, 3]), 'red', [1.6, 1.4], [1.6, 1.4])]).toEqual([2, 1, 1, 1]);
  });
});

describe('aaline with a width', () => {
  // The values are pygame-ce 2.5.8's.
  it.each([[3], [{ width: 3 }]])('draws a bar across each column, given %j', (width) => {
    const canvas = blank([5, 5], 'xrgb');
    expect([...draw.aaline(canvas, [200, 0, 0], [0, 1], [4, 2], width)]).toEqual([0, 0, 5, 4]);
    expect(reds(canvas)).toEqual([
      [200, 150, 100, 50, 0],
      [200, 200, 200, 200, 200],
      [200, 200, 200, 200, 200],
      [0, 50, 100, 150, 200],
      [0, 0, 0, 0, 0],
    ]);
  });

  it('draws a bar across each row of a steep line, with the extra pixel of an even width on the right', () => {
    const canvas = blank([5, 3], 'xrgb');
    draw.aaline(canvas, [200, 0, 0], [2, 2], [1, 0], 2);
    expect(reds(canvas)).toEqual([
      [0, 200, 200, 0, 0],
      [0, 100, 200, 100, 0],
      [0, 0, 200, 200, 0],
    ]);
  });

  it.each([
    [true, 100],
    [1, 100],
    [false, 0],
    [0, 0],
  ])('still takes %j as `blend`', (blend, green) => {
    const canvas = filled([3, 3], [0, 200, 0], 'xrgb');
    expect([...draw.aaline(canvas, [200, 0, 0], [0, 0.5], [2, 0.5], blend)]).toEqual([0, 0, 3, 2]);
    expect(rgba(canvas, 1, 0)).toEqual([100, green, 0, 255]);
  });

  it('costs only what shows', () => {
    expect([...draw.aaline(blank([9, 7]), 'red', [-1e15, -3e9], [1e15, 3e9], 1e14)]).toEqual([0, 0, 9, 7]);
  });
});

describe('aalines', () => {
  it('blends a joint once', () => {
    const canvas = blank([9, 2], 'xrgb');
    draw.aalines(canvas, [200, 0, 0], false, [
      [0, 0.5],
      [4, 0.5],
      [8, 0.5],
    ]);
    expect(new Set(reds(canvas).flat())).toEqual(new Set([100]));
  });

  it('blends the closing joint once too', () => {
    const canvas = blank([9, 9], 'xrgb');
    draw.aalines(canvas, [200, 0, 0], true, [
      [4, 0.5],
      [8, 0.5],
      [4, 8],
      [0, 0.5],
    ]);
    expect(reds(canvas)[0].slice(2, 7)).toEqual([100, 100, 100, 100, 100]);
  });
});

describe('aacircle', () => {
  it.each([0, 1, 3])('of width %i covers each pixel by its distance', (width) => {
    const canvas = blank([21, 21], 'xrgb');
    expect([...draw.aacircle(canvas, [250, 0, 0], [10, 10], 8, width)]).toEqual([2, 2, 17, 17]);
    const errors = grid(canvas, (x, y) => {
      const distance = Math.hypot(x - 10, y - 10);
      const coverage = Math.max(0, Math.min(1, 9 - distance, width ? distance - 8 + width : 1));
      return Math.abs(rgba(canvas, x, y)[0] - 250 * coverage);
    });
    expect(Math.max(...errors.flat())).toBeLessThanOrEqual(1);
  });

  it('draws chosen quadrants, and what shows of a huge one', () => {
    expect([...draw.aacircle(blank([21, 21]), 'red', [10, 10], 8, { draw_top_left: true })]).toEqual([2, 2, 9, 9]);
    expect([...draw.aacircle(blank([4, 4]), 'red', [2, 2e9 + 2], 2e9)]).toEqual([0, 2, 4, 2]);
  });
});

describe('flood_fill', () => {
  const maze = () =>
    numbered([
      [0, 9, 0, 0],
      [0, 9, 0, 9],
      [0, 0, 0, 9],
      [9, 9, 9, 0],
    ]);

  it('spreads by sides, around corners', () => {
    const canvas = maze();
    expect([...draw.flood_fill(canvas, 1, [0, 0])]).toEqual([0, 0, 4, 3]);
    expect(stored(canvas)).toEqual([
      [1, 9, 1, 1],
      [1, 9, 1, 9],
      [1, 1, 1, 9],
      [9, 9, 9, 0],
    ]);
  });

  it('tiles a pattern that holds the old colour, within the clip', () => {
    const canvas = maze();
    canvas.set_clip([0, 1, 4, 3]);
    draw.flood_fill(canvas, numbered([[2, 0]]), [0, 1]);
    expect(stored(canvas).slice(0, 3)).toEqual([
      [0, 9, 0, 0],
      [2, 9, 2, 9],
      [2, 0, 2, 9],
    ]);
  });

  it('does nothing outside, or on its own colour', () => {
    expect([...draw.flood_fill(maze(), 1, [7, 0])]).toEqual([7, 0, 0, 0]);
    expect([...draw.flood_fill(maze(), 9, [1, 0])]).toEqual([1, 0, 0, 0]);
  });
});
