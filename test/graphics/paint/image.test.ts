import { AbstractSurface, BLEND_RGB_ADD, Rect, paint, transform } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { FORMATS, blank, dice, filled, grid, noise, numbered, rgba, stored } from '../../support/surfaces.ts';
import { bytes_of, largest_difference, mass_of, painted, reds, sketch } from './measure.ts';

const ANGLES = Array.from({ length: 361 }, (_, angle) => angle);
const disc = (size) => painted([size, size], (on) => paint.circle(on, 'white', [size / 2, size / 2], size / 2), 'argb');

describe('a turned image', () => {
  it.each([
    [32, 1],
    [31, 1],
    [20, 1.7],
    [200, 0.15],
  ])('of a disc %i wide at scale %d keeps its centre within 0.05 px', (size, scale) => {
    const [source, pos] = [disc(size), [30.3, 29.5]];
    for (const angle of ANGLES) {
      const { center } = mass_of(
        painted([60, 60], (on) => paint.image(on, source, pos, { angle, scale, origin: 'center' })),
      );
      expect(Math.hypot(center[0] - pos[0], center[1] - pos[1])).toBeLessThan(0.05);
    }
  });

  it.each([
    ['xrgb', 1],
    ['argb', 1],
    ['xrgb', 0.3],
    ['argb', 2.5],
  ])('stays white on white, on %s at scale %d', (format, scale) => {
    // The transparent pixels are black.
    const [source, canvas] = [disc(21), filled([60, 60], 'white', format)];
    for (const angle of ANGLES)
      paint.image(canvas, source, [30.2, 30.7], { angle, scale, origin: 'center', alpha: angle });
    expect(bytes_of(canvas).every((byte) => byte === 255)).toBe(true);
  });

  it.each([1, 0.4])('takes no colour from pixels that are keyed out, at scale %d', (scale) => {
    const source = filled([20, 20], 'magenta', 'xrgb');
    source.fill('lime', [5, 5, 10, 10]);
    source.set_colorkey('magenta');
    const canvas = painted(
      [30, 30],
      (on) => paint.image(on, source, [15, 15], { angle: 20, scale, origin: 'center' }),
      'argb',
    );
    const colors = grid(canvas, (x, y) => rgba(canvas, x, y))
      .flat()
      .filter((color) => color[3] > 0);
    expect(new Set(colors.map((color) => color.slice(0, 3).join()))).toEqual(new Set(['0,255,0']));
  });

  it('turns anticlockwise around its origin', () => {
    const bar = filled([3, 1], 'white');
    expect(
      sketch(painted([3, 4], (on) => paint.image(on, bar, [1.5, 2.5], { angle: 90, origin: [0.5, 0.5] }))),
    ).toEqual(['.#.', '.#.', '.#.', '...']);
  });
});

describe('an image on whole pixels', () => {
  const source = noise([21, 13], 'xrgb', dice(1));

  it.each([
    [{ angle: 90, origin: 'topright' }, () => transform.rotate(source, 90)],
    [{ angle: -180, origin: 'bottomright' }, () => transform.rotate(source, 180)],
    [{ flip_x: true }, () => transform.flip(source, true, false)],
    [{ flip_y: true }, () => transform.flip(source, false, true)],
    [{ scale: [-1, 1], origin: 'topright' }, () => transform.flip(source, true, false)],
    [{ scale: [3, 2], smooth: false }, () => transform.scale(source, [63, 26])],
  ])('with %j is the same as a transform and a blit', (keywords, transformed) => {
    const ours = painted([70, 30], (on) => paint.image(on, source, [2, 3], keywords));
    expect(stored(ours)).toEqual(stored(painted([70, 30], (on) => on.blit(transformed(), [2, 3]))));
  });

  it.each(Object.keys(FORMATS))('from %s counts colorkey, alpha and area as a blit does', (format) => {
    for (const state of [
      () => {},
      (on) => on.set_colorkey(on.get_at([1, 1])),
      (on) => on.set_alpha(99),
      (on) => on.set_alpha(null),
    ]) {
      const picture = noise([21, 13], format, dice(2));
      state(picture);
      const [ours, theirs] = [filled([30, 20], 'teal', 'xrgb'), filled([30, 20], 'teal', 'xrgb')];
      const area = [-2, 1, 19, 40];
      expect([...paint.image(ours, picture, new Rect(3, 4, 1, 1), { area })]).toEqual([
        ...theirs.blit(picture, [3, 4], area),
      ]);
      expect(largest_difference(ours, theirs)).toBeLessThanOrEqual(format === 'rgb565' ? 8 : 3);
    }
  });

  it('is tinted, faded and added', () => {
    const canvas = filled([1, 1], [10, 10, 10], 'xrgb');
    paint.image(canvas, filled([1, 1], [200, 200, 200]), [0, 0], {
      tint: [255, 51, 0],
      alpha: 127.5,
      special_flags: BLEND_RGB_ADD,
    });
    expect(rgba(canvas)).toEqual([110, 30, 10, 255]);
  });

  it('may come from its own target, or from an AbstractSurface', () => {
    const canvas = numbered([[1, 2, 3, 4]]);
    paint.image(canvas, canvas, [0, 0], { flip_x: true });
    class Dot extends AbstractSurface {
      get_width = () => 1;
      get_height = () => 1;
      get_pixels = () => Uint8Array.of(0, 0, 9, 255);
    }
    paint.image(canvas, new Dot(), [1, 0]);
    expect(stored(canvas)).toEqual([[4, 9, 2, 1]]);
  });
});

it.each(Object.keys(FORMATS))('samples a source of %s as it does its 32-bit copy', (format) => {
  const source = noise([150, 140], format, dice(3));
  const copy = blank(source.size);
  grid(source, (x, y) => copy.set_at([x, y], source.get_at([x, y])));
  for (const keywords of [{ angle: 31 }, { scale: 0.3 }, { scale: 1.4 }, { scale: 0.1, smooth: false }]) {
    const [one, other] = [source, copy].map((each) =>
      painted([160, 150], (on) => paint.image(on, each, [0.5, 9], keywords)),
    );
    expect(largest_difference(one, other)).toBeLessThanOrEqual(2);
  }
});

describe('tiles from a sheet', () => {
  // A translucent tile shows an overlap as well as a gap. Its neighbours in the sheet are green.
  const sheet = filled([48, 48], 'lime');
  sheet.fill([200, 0, 0, 128], [16, 16, 16, 16]);
  const area = [16, 16, 16, 16];

  it.each([
    ['smooth', {}, 0],
    ['nearest', { smooth: false }, 0],
    ['flipped', { flip_x: true, flip_y: true }, 0],
    ['centred', { origin: 'center' }, 8],
    ['quarter-turned', { angle: 90, origin: 'center', antialias: false }, 8],
  ])('have no seam and no bleeding at any zoom, when %s', (_, keywords, offset) => {
    for (const scale of [0.11, 0.25, 1 / 3, 0.7, 1, 1.03125, 1.1, 1.5, Math.E]) {
      for (const scroll of [0, 0.5, 0.3]) {
        const canvas = blank([40, 40], 'xrgb');
        const place = (i) => (16 * i + offset) * scale - scroll;
        for (let y = 0; place(y - 2) < 40; y++) {
          for (let x = 0; place(x - 2) < 40; x++)
            paint.image(canvas, sheet, [place(x), place(y)], { area, scale, ...keywords });
        }
        expect(new Set(stored(canvas).flat())).toEqual(new Set([100 << 16]));
      }
    }
  });

  it('have no gap at any angle, without antialiasing', () => {
    const tile = filled([16, 16], 'white', 'xrgb');
    for (const angle of [0.01, 10, 30, 45, 135, 200]) {
      const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      const canvas = blank([60, 60], 'xrgb');
      for (let v = -80; v < 80; v += 20) {
        for (let u = -80; u < 80; u += 20) {
          paint.image(canvas, tile, [30 + u * cos + v * sin, 30 - u * sin + v * cos], {
            angle,
            scale: 1.25,
            antialias: false,
          });
        }
      }
      expect(new Set(reds(canvas).flat())).toEqual(new Set([255]));
    }
  });
});

describe('a reduced image', () => {
  it.each([0.05, 0.13, 0.26, 0.5, 0.6])('does not shimmer as it moves, at scale %d', (scale) => {
    const source = blank([400, 400], 'xrgb');
    source.fill('white', [199, 0, 1, 400]);
    const brightness = Array.from({ length: 16 }, (_, step) => {
      const row = reds(painted([260, 4], (on) => paint.image(on, source, [step / 16, 0], { scale })))[2];
      return row.reduce((sum, red) => sum + red) / (255 * scale);
    });
    expect([Math.min(...brightness) > 0.8, Math.max(...brightness) < 1.2]).toEqual([true, true]);
  });

  it('averages a fine pattern to a flat grey', () => {
    const source = numbered(
      Array.from({ length: 120 }, (_, y) => Array.from({ length: 120 }, (_, x) => ((x + y) % 2) * 0xfe0000)),
    );
    const values = reds(painted([9, 9], (on) => paint.image(on, source, [-1.3, -0.8], { scale: 0.093 }))).flat();
    expect([Math.min(...values) >= 125, Math.max(...values) <= 129]).toEqual([true, true]);
  });

  it('follows each change to its source', () => {
    const source = filled([64, 64], 1, 'indexed');
    const [left, right] = [source.subsurface([0, 0, 32, 32]), source.subsurface([32, 0, 32, 32])];
    const red_of = (picture) => rgba(painted([1, 1], (on) => paint.image(on, picture, [0, 0], { scale: 0.1 })))[0];
    for (const each of [left, right])
      each.set_palette([
        [0, 0, 0],
        [10, 0, 0],
        [20, 0, 0],
      ]);
    const seen = [red_of(left)];
    left.fill(2);
    seen.push(red_of(left), red_of(right));
    right.set_palette_at(1, [30, 0, 0]);
    seen.push(red_of(right));
    right.set_colorkey(1);
    expect([...seen, red_of(right)]).toEqual([10, 20, 10, 30, 0]);
  });
});

it('costs only what shows of an enormous image', () => {
  const source = numbered([[0xff0000, 0]]);
  const canvas = painted([4, 1], (on) =>
    paint.image(on, source, [2, 0], { scale: 2 ** 20, origin: 'center', smooth: false }),
  );
  expect(sketch(canvas)).toEqual(['##..']);
});

describe('nine_slice', () => {
  const frame = numbered([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
    [9, 10, 11, 12],
  ]);

  it('keeps the corners, and stretches the sides and the middle', () => {
    const canvas = blank([7, 5], 'xrgb');
    expect([...paint.nine_slice(canvas, frame, [0.8, 0, 6, 4.2], [2, 1, 1, 1])]).toEqual([1, 0, 6, 4]);
    expect(stored(canvas)).toEqual([
      [0, 1, 2, 3, 3, 3, 4],
      [0, 5, 6, 7, 7, 7, 8],
      [0, 5, 6, 7, 7, 7, 8],
      [0, 9, 10, 11, 11, 11, 12],
      [0, 0, 0, 0, 0, 0, 0],
    ]);
  });

  it('takes an area, and scales the borders', () => {
    const canvas = painted([5, 3], (on) =>
      paint.nine_slice(on, frame, [0, 0, 5, 3], 1, { area: [1, 0, 3, 3], scale: [2, 1] }),
    );
    expect(stored(canvas)).toEqual([
      [2, 2, 3, 4, 4],
      [6, 6, 7, 8, 8],
      [10, 10, 11, 12, 12],
    ]);
  });

  it('covers each pixel once, at any size', () => {
    const source = filled([20, 20], [200, 0, 0, 128]);
    for (let width = 1; width < 30; width++) {
      const canvas = painted([width, 7], (on) => paint.nine_slice(on, source, on.get_rect(), [8, 5, 3, 9]));
      expect(new Set(reds(canvas).flat())).toEqual(new Set([100]));
    }
  });
});
