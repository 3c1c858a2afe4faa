import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, dice, filled, grid, noise, numbered, rgba, stored } from '../support/surfaces.ts';

const { BLEND_PREMULTIPLIED, BLEND_RGBA_ADD, Rect, Vector2 } = pygame;

describe('where a blit lands', () => {
  it.each([
    [[1, 0]],
    [[1.9, -0.9]],
    [new Rect(1, 0, 9, 9)],
    [new Vector2(1, 0)],
    [[1, 0, 9, 9]],
    [
      [
        [1, 0],
        [9, 9],
      ],
    ],
    [{ rect: [1, 0, 9, 9] }],
  ])('takes %j as dest', (dest) => {
    const canvas = numbered([[0, 0, 0]]);
    expect([...canvas.blit(numbered([[7]]), dest)]).toEqual([1, 0, 1, 1]);
    expect(stored(canvas)).toEqual([[0, 7, 0]]);
  });

  it('is the area, cut to the source and then to the clip', () => {
    const canvas = numbered([[0, 0, 0, 0, 0]]);
    canvas.set_clip([0, 0, 3, 1]);
    expect([...canvas.blit(numbered([[1, 2, 3]]), [0, 0], { area: [-1, 0, 9, 9] })]).toEqual([1, 0, 2, 1]);
    expect(stored(canvas)).toEqual([[0, 1, 2, 0, 0]]);
  });

  it.each([2 ** 32, -(2 ** 32), 1e300])('is nowhere from x = %d', (x) => {
    const canvas = numbered([[0]]);
    expect([canvas.blit(numbered([[7]]), [x, 0]).w, stored(canvas)]).toEqual([0, [[0]]]);
  });

  it('names a wrong argument', () => {
    const canvas = blank([1, 1]);
    expect(() => canvas.blit('ship.png', [0, 0])).toThrow(/Surface.blit: source must be a Surface/);
    expect(() => canvas.blit(canvas, [NaN, 0])).toThrow(/dest must be a finite number/);
    expect(() => canvas.blit(canvas, [0, 0], null, 12)).toThrow(pygame.error);
  });
});

// Each row's results were read from pygame 2.6.1.
describe('what a blit computes', () => {
  it.each([
    ['argb', 'xrgb', {}, [85, 130, 74, 255]],
    ['argb', 'argb', {}, [85, 130, 74, 212]],
    ['argb', 'argb', { alpha: 90 }, [36, 180, 55, 194]],
    ['argb', 'argb', { alpha: null }, [200, 10, 120, 100]],
    ['argb', 'argb', { key: 'white' }, [84, 129, 74, 211]],
    ['argb', 'argb', { flags: 18 }, [84, 128, 73, 211]],
    ['abgr', 'argb', { flags: 18 }, [84, 130, 74, 211]],
    ['argb', 'rgb24', {}, [84, 131, 74, 255]],
    ['argb', 'rgb565', {}, [82, 129, 74, 255]],
    ['xrgb', 'argb', { alpha: 90 }, [76, 138, 71, 255]],
    ['xrgb', 'xrgb', { alpha: 90, key: 'white' }, [77, 139, 71, 255]],
    ['xrgb', 'xrgb', { key: [200, 10, 120] }, [10, 208, 45, 255]],
    ['rgb24', 'xrgb', {}, [200, 10, 120, 255]],
    ['indexed', 'argb', {}, [170, 0, 85, 255]],
    ['xrgb', 'indexed', { alpha: 90 }, [85, 146, 85, 255]],
    ['argb', 'argb', { flags: 1 }, [210, 218, 165, 184]],
    ['argb', 'argb', { flags: 7 }, [0, 198, 0, 84]],
    ['argb', 'argb', { flags: 8 }, [8, 9, 22, 72]],
    ['argb', 'rgb24', { flags: 4 }, [10, 10, 45, 255]],
    ['argb', 'argb', { flags: 16 }, [200, 208, 120, 184]],
    ['argb', 'argb', { flags: 17 }, [206, 137, 148, 212]],
  ])('from %s onto %s with %j', (from, to, { alpha, key, flags }, expected) => {
    const source = filled([19, 1], [200, 10, 120, 100], from);
    const canvas = filled([19, 1], [10, 208, 45, 184], to);
    if (alpha !== undefined) source.set_alpha(alpha);
    if (key) source.set_colorkey(key);
    canvas.blit(source, [0, 0], null, flags);
    expect([rgba(canvas, 0), rgba(canvas, 18)]).toEqual([expected, expected]);
  });

  it.each(['argb', 'abgr', 'bgra'])('follows the masks of %s for alpha', (format) => {
    const random = dice(1);
    const [source, canvas] = [noise([21, 3], format, random), noise([21, 3], format, random)];
    const expected = grid(canvas, (x, y) => {
      const [s, d] = [rgba(source, x, y), rgba(canvas, x, y)];
      const a = s[3];
      return d[3] === 0
        ? s
        : [...[0, 1, 2].map((i) => d[i] + (((s[i] - d[i]) * a + s[i]) >> 8)), a + d[3] - Math.floor((a * d[3]) / 255)];
    });
    canvas.blit(source, [0, 0]);
    expect(grid(canvas, (x, y) => rgba(canvas, x, y))).toEqual(expected);
  });

  it('leaves an 8-bit pixel under a premultiplied one with alpha 0', () => {
    const canvas = filled([1, 1], 'blue', 'indexed');
    canvas.blit(filled([1, 1], [255, 0, 0, 0]), [0, 0], null, BLEND_PREMULTIPLIED);
    expect(rgba(canvas)).toEqual([0, 0, 255, 255]);
  });

  it('keeps the alpha of a target whose blending is off', () => {
    const canvas = filled([1, 1], [1, 1, 1, 50]);
    canvas.set_alpha(null);
    canvas.blit(filled([1, 1], [1, 1, 1, 50]), [0, 0], null, BLEND_RGBA_ADD);
    canvas.fill([1, 1, 1, 50], null, BLEND_RGBA_ADD);
    expect(rgba(canvas)).toEqual([3, 3, 3, 50]);
  });

  it('does not take a spare byte for alpha', () => {
    const [source, canvas] = [numbered([[0x05000000]]), blank([1, 1])];
    source.set_alpha(9);
    canvas.blit(source, [0, 0], null, BLEND_RGBA_ADD);
    expect(rgba(canvas)[3]).toBe(255);
  });

  it.each(['rgb24', 'argb4444'])('honours the key of %s onto 8 bits', (format) => {
    const [source, canvas] = [filled([2, 1], 'red', format), filled([2, 1], 'blue', 'indexed')];
    source.set_at([1, 0], 'yellow');
    source.set_colorkey('red', pygame.RLEACCEL);
    canvas.blit(source, [0, 0]);
    expect([rgba(canvas), rgba(canvas, 1), rgba(source)]).toEqual([
      [0, 0, 255, 255],
      [255, 255, 0, 255],
      [255, 0, 0, 255],
    ]);
  });
});

describe('a blit within one Surface', () => {
  it.each([0, BLEND_RGBA_ADD, BLEND_PREMULTIPLIED])('is as from a copy, with flags %i and a key', (flags) => {
    for (const dest of [
      [3, 1],
      [-2, -1],
      [0, 0],
    ]) {
      const [canvas, twin, source] = [1, 2, 3].map(() => noise([40, 9], 'argb', dice(5)));
      for (const keyed of [canvas, source]) keyed.set_colorkey(canvas.get_at([2, 2]));
      canvas.blit(canvas.subsurface([1, 1, 35, 7]), dest, null, flags);
      twin.blit(source, dest, [1, 1, 35, 7], flags);
      expect(stored(canvas)).toEqual(stored(twin));
    }
  });
});

describe('blits and fblits', () => {
  it('draw in order', () => {
    const [canvas, one, two] = [numbered([[0, 0, 0]]), numbered([[1, 1]]), numbered([[2, 4]])];
    const rects = canvas.blits([
      [one, [0, 0]],
      [two, [1, 0], [1, 0, 1, 1], pygame.BLEND_ADD],
    ]);
    expect(rects.map((rect) => [...rect])).toEqual([
      [0, 0, 2, 1],
      [1, 0, 1, 1],
    ]);
    expect(canvas.blits(new Set([[two, [2, 0]]]), { doreturn: false })).toBeNull();
    canvas.fblits([[one, [1, 0]]], pygame.BLEND_ADD);
    expect(stored(canvas)).toEqual([[1, 6, 3]]);
  });

  it('refuse a malformed item', () => {
    const canvas = blank([1, 1]);
    expect(() => canvas.blits([canvas])).toThrow(pygame.ValueError);
    expect(() => canvas.fblits([[canvas, [0, 0], null]])).toThrow(/\[source, dest\]/);
  });
});

describe('fill', () => {
  it('paints and returns only what is inside', () => {
    const canvas = numbered([[0, 0, 0, 0, 0, 0]]);
    expect([...canvas.fill(7, { rect: [-3, 0, 5, 1] })]).toEqual([0, 0, 2, 1]);
    expect([...canvas.fill(8, [3, 0, -1, 1])]).toEqual([0, 0, 0, 0]);
    expect(stored(canvas)).toEqual([[7, 7, 0, 0, 0, 0]]);
  });

  it('blends nothing outside the clip', () => {
    const canvas = numbered([[0, 0, 0]]);
    canvas.set_clip([0, 0, 1, 1]);
    expect([...canvas.fill(7, [1, 0, 2, 1], pygame.BLEND_ADD)]).toEqual([0, 0, 0, 0]);
    expect(stored(canvas)).toEqual([[0, 0, 0]]);
  });

  it.each(['argb', 'rgb24'])('blends across a wide row of %s', (format) => {
    const canvas = filled([5000, 2], [100, 100, 100], format);
    canvas.fill([128, 255, 0], { special_flags: pygame.BLEND_MULT });
    expect(new Set(stored(canvas).flat())).toEqual(new Set([canvas.map_rgb([50, 100, 0])]));
  });

  it('has no premultiplied mode', () => {
    expect(() => blank([1, 1]).fill('red', null, BLEND_PREMULTIPLIED)).toThrow(pygame.error);
  });
});
