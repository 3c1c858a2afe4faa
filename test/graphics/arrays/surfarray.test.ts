import ndarray from 'ndarray';
import { ValueError, image, pixelcopy, surfarray } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { FORMATS, blank, dice, filled, grid, noise, numbered, rgba, stored } from '../../support/surfaces.ts';

const zeros = (shape, Items = Uint8Array) => ndarray(new Items(shape.reduce((a, b) => a * b)), shape);
const CHANNELS = ['red', 'green', 'blue', 'alpha'];

describe('surfarray', () => {
  it.each(Object.keys(FORMATS))('copies from and to a %s Surface', (format) => {
    const surface = noise([7, 5], format, dice(1)).subsurface(1, 1, 5, 3);
    const [rgb, planes] = [surfarray.array3d(surface), CHANNELS.map((name) => surfarray[`array_${name}`](surface))];
    const twin = blank([5, 3], format);

    surfarray.blit_array(twin, surfarray.array2d(surface));

    expect(stored(twin)).toEqual(stored(surface));
    expect(grid(surface, (x, y) => planes.map((plane) => plane.get(x, y)))).toEqual(
      grid(surface, (x, y) => rgba(surface, x, y)),
    );
    expect([0, 1, 2].map((i) => rgb.get(4, 2, i))).toEqual(rgba(surface, 4, 2).slice(0, 3));
    expect(rgba(surfarray.make_surface(rgb), 4, 2)).toEqual([...rgba(surface, 4, 2).slice(0, 3), 255]);
  });

  it.each(['argb', 'abgr', 'bgra'])('gives live views of a %s subsurface', (format) => {
    const parent = blank([4, 4], format);
    const part = parent.subsurface(1, 2, 2, 2);
    const [rgb, whole] = [surfarray.pixels3d(part), surfarray.pixels2d(part)];

    CHANNELS.forEach((name, i) => surfarray[`pixels_${name}`](part).set(1, 0, 10 + i));
    expect([rgba(parent, 2, 2), rgb.get(1, 0, 2)]).toEqual([[10, 11, 12, 13], 12]);
    parent.fill([1, 2, 3, 255]);
    expect([rgb.get(0, 1, 0), whole.get(0, 1)]).toEqual([1, parent.map_rgb([1, 2, 3]) >>> 0]);
  });

  it('copies as get_at and set_at would, whatever the layout, the items and the format', () => {
    const random = dice(5);
    const { roll, pick } = random;
    const ITEMS = [
      Uint8Array,
      Uint8Array,
      Uint8ClampedArray,
      Int16Array,
      Uint32Array,
      Int32Array,
      Float32Array,
      Float64Array,
      Array,
    ];
    for (let round = 0; round < 300; round++) {
      // One is large enough for threads.
      const size = round === 0 ? [210, 170] : [roll(1, 37), roll(1, 37)];
      const [format, Items] = [pick(Object.keys(FORMATS)), round === 0 ? Uint8Array : pick(ITEMS)];
      const has_channels =
        round === 0 || ![Uint32Array, Int32Array, Float64Array, Array].includes(Items) || roll(0, 1) === 0;
      const [by_rows, gap, per_pixel] = [roll(0, 1), pick([0, 0, 2]), has_channels ? pick([3, 3, 4]) : 1];
      const pitch = size[1 - by_rows] * per_pixel + gap;
      const stride = [...(by_rows ? [per_pixel, pitch] : [pitch, per_pixel]), 1];
      const shape = has_channels ? [...size, 3] : size;
      const whole = ndarray(new Items(gap + pitch * size[by_rows]).fill(7), shape, stride.slice(0, shape.length), gap);
      const array = whole.step(pick([1, 1, 1, -1]), pick([1, 1, 1, -1]));
      const [source, twin] = [noise(size, format, random), blank([size[0] + 2, size[1]], format)];

      pixelcopy.surface_to_array(array, source);
      surfarray.blit_array(twin.subsurface([1, 0], size), array);

      const expected = blank(twin.size, format);
      let wrong = 0;
      grid(source, (x, y) => {
        const value = has_channels ? rgba(source, x, y).slice(0, 3) : source.get_at_mapped([x, y]);
        expected.set_at([x + 1, y], value);
        if (
          has_channels
            ? value.some((level, i) => array.get(x, y, i) !== level)
            : array.get(x, y) !== (Items === Int32Array ? value | 0 : value >>> 0)
        )
          wrong++;
      });
      // With the array's own items put back, nothing else may have changed.
      grid(source, (x, y) => (has_channels ? [0, 1, 2].map((i) => array.set(x, y, i, 7)) : array.set(x, y, 7)));
      const same = Buffer.compare(twin.get_buffer().raw, expected.get_buffer().raw) === 0;
      expect({ round, wrong, same, untouched: whole.data.every((item) => item === 7) }).toEqual({
        round,
        wrong: 0,
        same: true,
        untouched: true,
      });
    }
  });

  it('wraps items that no pixel can hold, as JavaScript does', () => {
    const items = [-1, 256.5, 257.5, 2 ** 52 + 3, -(2 ** 60), NaN, Infinity];
    expect(stored(surfarray.make_surface(ndarray(Float64Array.from(items), [7, 1])))).toEqual([
      [255, 0, 2, 3, 0, 0, 0],
    ]);
  });

  it('marks keyed pixels', () => {
    const surface = numbered([[1, 2]]);
    surface.set_colorkey(2);
    expect([...surfarray.array_colorkey(surface).data]).toEqual([255, 0]);
  });

  it('makes an 8-bit Surface of two axes, rounding halves to even', () => {
    const surface = surfarray.make_surface(ndarray([0.5, 1.5, 2.6], [3, 1]));
    expect([surface.get_bitsize(), stored(surface)]).toEqual([8, [[0, 2, 3]]]);
  });

  it.each([Uint8Array, Float32Array, Array])('makes a Surface with alpha from four channels of a %o', (Items) => {
    const items = Items.from({ length: 9 * 5 * 4 }, (_, i) => i);
    const [by_columns, by_rows] = [ndarray(items, [9, 5, 4]), ndarray(items, [5, 9, 4]).transpose(1, 0, 2)];
    for (const array of [by_columns, by_rows, by_rows.step(-1, 1, -1)]) {
      const surface = surfarray.make_surface(array);
      expect(grid(surface, (x, y) => rgba(surface, x, y))).toEqual(
        grid(surface, (x, y) => [0, 1, 2, 3].map((i) => array.get(x, y, i))),
      );
    }
  });

  it('repeats an axis of one, and makes colours opaque', () => {
    const surface = blank([2, 2]);
    surfarray.blit_array(surface, ndarray([1, 2, 3], [1, 1, 3]));
    expect(rgba(surface, 1, 1)).toEqual([1, 2, 3, 255]);
  });

  it("copies a Surface's own view as if it were a separate array", () => {
    const surface = numbered([[1, 2, 3]]);
    surfarray.blit_array(surface, surfarray.pixels2d(surface).step(-1, 1));
    expect(stored(surface)).toEqual([[3, 2, 1]]);
    pixelcopy.surface_to_array(surfarray.pixels2d(surface).step(-1, 1), surface);
    expect(stored(surface)).toEqual([[1, 2, 3]]);
  });

  it('does so for a view on a Buffer too', () => {
    const bytes = Buffer.alloc(4).map((_, i) => i + 1);
    const surface = image.frombuffer(bytes, [2, 2], 'P');

    surfarray.blit_array(surface, ndarray(bytes, [2, 2]));

    expect([...bytes]).toEqual([1, 3, 2, 4]);
  });

  it('maps colours to pixels', () => {
    expect([...surfarray.map_array(blank([1, 1]), ndarray([1, 2, 3, 4, 5, 6], [2, 3])).data]).toEqual([
      0xff010203, 0xff040506,
    ]);
  });

  it.each([
    () => surfarray.pixels2d(blank([1, 1], 'rgb24')),
    () => surfarray.pixels3d(blank([1, 1], 'indexed')),
    () => surfarray.pixels_alpha(blank([1, 1], 'xrgb')),
    () => surfarray.blit_array(blank([3, 2]), zeros([2, 2])),
    () => surfarray.blit_array(blank([2, 2]), ndarray(new Uint8Array(3), [2, 2])),
    () => surfarray.make_surface(zeros([2, 2, 5])),
    () => surfarray.blit_array(blank([2, 2]), zeros([2, 2, 4])),
    () => surfarray.make_surface(ndarray([0], [1e6, 1e6], [0, 0])),
    () => surfarray.map_array(blank([1, 1]), zeros([3])),
    () => surfarray.map_array(blank([1, 1]), zeros([3, 2])),
    () => pixelcopy.surface_to_array(zeros([1, 1]), blank([1, 1])),
    () => pixelcopy.surface_to_array(zeros([1, 1, 3]), blank([1, 1]), 'R'),
  ])('refuses %s', (call) => expect(call).toThrow(ValueError));

  it('refuses a value that is not an array', () => {
    for (const given of [null, [[1]], { data: [1], shape: [NaN], stride: [1], offset: 0 }]) {
      expect(() => surfarray.make_surface(given)).toThrow(TypeError);
    }
  });
});

describe('pixelcopy', () => {
  it.each([
    ['g', 20],
    ['A', 7],
    ['C', 3],
  ])('copies kind %s', (kind, expected) => {
    const [surface, array] = [filled([1, 1], [10, 20, 30], 'xrgb'), zeros([1, 1])];
    surface.set_colorkey([10, 20, 30]);
    pixelcopy.surface_to_array(array, surface, kind, { opaque: 7, clear: 3 });
    expect(array.get(0, 0)).toBe(expected);
    expect(() => pixelcopy.surface_to_array(array, surface, 'x')).toThrow(TypeError);
  });

  it('maps one colour over a whole array, and copies that to Surfaces', () => {
    const [array, surface] = [zeros([2, 1], Uint32Array), blank([2, 1], 'xrgb')];
    pixelcopy.map_array(array, ndarray([0, 0, 9]), surface);
    pixelcopy.array_to_surface(surface, array);
    expect([stored(surface), stored(pixelcopy.make_surface(array))]).toEqual([[[9, 9]], [[9, 9]]]);
  });
});
