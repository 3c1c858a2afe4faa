import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ValueError, error, image } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { folder_with } from '../../support/games.ts';
import { start_script } from '../../support/scripts.ts';
import { FORMATS, blank, dice, filled, grid, noise, numbered, rgba, stored } from '../../support/surfaces.ts';
import { crc, saved } from './samples.ts';

const colors = (surface) => grid(surface, (x, y) => rgba(surface, x, y));

describe('image.save', () => {
  describe.each(['png', 'BMP', 'tga'])('as %s', (type) => {
    it.each(Object.keys(FORMATS))('keeps every pixel of part of a %s Surface', (format) => {
      const whole = noise([302, 5], format, dice(1));
      whole.fill([9, 8, 7, 6], [3, 1, 200, 2]);
      const part = whole.subsurface(1, 1, 301, 3);
      expect(colors(image.load(saved(part, `a.${type}`)))).toEqual(colors(part));
    });
  });

  it.each([
    ['png', 'argb', 0],
    ['png', 'xrgb', 255],
    ['bmp', 'xrgb', 0],
    ['bmp', 'indexed', 0],
    ['tga', 'argb', 255],
  ])('as %s gives the key of a %s Surface alpha %i', (type, format, alpha) => {
    const surface = filled([2, 1], 'white', format);
    surface.set_at([1, 0], 'black');
    surface.set_colorkey('white');
    expect(rgba(image.load(saved(surface, type)))).toEqual([255, 255, 255, alpha]);
  });

  it.each(['png', 'tga'])("keeps a palette's key in a %s, though another entry has its colour", (type) => {
    const surface = numbered([[3, 4]], 'indexed');
    surface.set_palette_at(3, surface.get_palette_at(4));
    surface.set_colorkey(4);
    const again = image.load(saved(surface, type));
    expect([stored(again), [...image.tobytes(again, 'RGBA')].filter((_, at) => at % 4 === 3)]).toEqual([
      [[3, 4]],
      [255, 0],
    ]);
  });

  it('packs the runs of a TGA', () => {
    expect(saved(filled([256, 1], 'red', 'xrgb'), 'unknown.xyz').length).toBe(18 + 2 * 4);
  });

  it("gives a PNG's chunks their checksums", () => {
    const file = saved(filled([3, 3], 'red'), 'png');
    expect(file.readUInt32BE(29)).toBe(crc(file.subarray(12, 29)));
  });

  it('drops alpha from a JPEG without blending', () => {
    const [r, g, b, a] = rgba(image.load(saved(filled([8, 8], [200, 100, 50, 0]), 'a.JPEG')));
    expect([Math.abs(r - 200) + Math.abs(g - 100) + Math.abs(b - 50) < 6, a]).toEqual([true, 255]);
  });

  it('replaces a file that another program has open for a moment, which Windows would refuse', async () => {
    const path = join(folder_with({ 'shot.png': 'old' }), 'shot.png');
    const reader = start_script(`import { openSync } from 'node:fs';
      openSync(${JSON.stringify(path)});
      say('open');
      setTimeout(() => process.exit(), 200);`);
    await reader.printed('open');

    image.save(blank([3, 2]), path);

    expect(image.load(path).get_size()).toEqual([3, 2]);
  });

  it("goes by a path's own extension, and leaves the file as it was on failure", () => {
    const folder = folder_with({ 'a.png': 'old' });
    const path = join(folder, 'a.png');

    expect(() => image.save(blank([0, 4]), path)).toThrow(error);
    expect(readFileSync(path, 'utf8')).toBe('old');
    image.save_extended(blank([1, 1]), path, 'bmp');
    expect([readFileSync(path).toString('latin1', 1, 4), readdirSync(folder)]).toEqual(['PNG', ['a.png']]);
    expect(() => image.save_extended(blank([1, 1]), join(folder, 'a.xyz'))).toThrow(error);
  });
});

describe('the byte formats', () => {
  it.each([
    ['RGB', [200, 100, 50]],
    ['RGBA', [200, 100, 50, 128]],
    ['RGBX', [200, 100, 50, 128]],
    ['ARGB', [128, 200, 100, 50]],
    ['BGRA', [50, 100, 200, 128]],
    ['ABGR', [128, 50, 100, 200]],
  ])('write and read %s', (format, bytes) => {
    const color = [200, 100, 50, format.includes('A') ? 128 : 255];
    expect([...image.tobytes(filled([1, 1], [200, 100, 50, 128]), format)]).toEqual(bytes);
    for (const read of [image.frombytes, image.fromstring, image.frombuffer]) {
      expect(rgba(read(Uint8Array.from(bytes), [1, 1], format))).toEqual(color);
    }
  });

  it('premultiply, and take alpha from a key', () => {
    const surface = filled([1, 1], [200, 100, 50, 128]);
    expect([...image.tostring(surface, 'ARGB_PREMULT')]).toEqual([128, 100, 50, 25]);
    surface.set_colorkey([200, 100, 50, 128]);
    expect(image.tobytes(surface, 'RGBA')[3]).toBe(0);
  });

  it.each(['RGBA', 'RGBX'])('give alpha 255 in %s for a Surface without any', (format) => {
    expect(image.tobytes(filled([1, 1], [1, 2, 3], 'xrgb'), format)[3]).toBe(255);
  });

  it('flip and pad rows', () => {
    const bytes = image.tobytes(
      numbered(
        [
          [1, 2],
          [3, 4],
        ],
        'indexed',
      ),
      'P',
      true,
      3,
    );
    expect([...bytes]).toEqual([3, 4, 0, 1, 2, 0]);
    expect(stored(image.frombytes(bytes, [2, 2], 'P', { flipped: true, pitch: 3 }))).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect([...image.tobytes(filled([1, 1], [1, 2, 3, 4]), 'RGBA', { pitch: 5 })]).toEqual([1, 2, 3, 4, 0]);
  });

  it('share memory both ways through frombuffer', () => {
    const bytes = Uint8Array.of(1, 2, 3);
    const surface = image.frombuffer(bytes, [1, 1], 'BGR');
    bytes[0] = 9;
    expect(rgba(surface)).toEqual([3, 2, 9, 255]);
    surface.fill([4, 5, 6]);
    expect([...bytes]).toEqual([6, 5, 4]);
  });

  it.each([
    () => image.tobytes(blank([1, 1]), 'P'),
    () => image.tobytes(blank([1, 1]), 'toString'),
    () => image.tobytes(blank([1, 1], 'xrgb'), 'RGBA_PREMULT'),
    () => image.tobytes(blank([2, 2]), 'RGB', false, 5),
    () => image.tobytes(blank([2, 2]), 'RGB', false, 2 ** 31),
    () => image.frombytes(new Uint8Array(4), [1, 1], 'RGB'),
    () => image.frombytes(new Uint8Array(3), [1, 1], 'BGR'),
    () => image.frombuffer(new Uint8Array(0), [0, 1], 'P'),
    () => image.frombuffer(new Uint8Array(40000), [40000, 1], 'P'),
  ])('refuse %s', (call) => expect(call).toThrow(ValueError));
});
