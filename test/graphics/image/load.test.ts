import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { error, image } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { folder_with } from '../../support/games.ts';
import { run_script } from '../../support/scripts.ts';
import { dice, filled, grid, rgba } from '../../support/surfaces.ts';
import { apng, bitmap, filtered, gif, ico, picture, png, png_with_data, saved, tga, tga_of, xpm } from './samples.ts';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];
const CLEAR = [0, 0, 0, 0];
const colors = (surface) => grid(surface, (x, y) => rgba(surface, x, y)).flat();

describe('image.load', () => {
  it.each([
    ['progressive.jpg', 24, 4],
    ['cmyk.jpg', 24, 4],
    ['lossy.webp', 24, 12],
    ['plain.pcx', 24, 0],
    ['plain.qoi', 32, 0],
    ['interlaced.gif', 8, 0],
    ['lzw.tif', 32, 0],
    ['deflate.tif', 32, 0],
    ['packbits.tif', 32, 0],
    ['jpeg.tif', 32, 4],
  ])('decodes the four quarters of %s', (name, depth, tolerance) => {
    const surface = image.load(picture(name));

    expect([surface.size, surface.get_bitsize()]).toEqual([[32, 16], depth]);
    const found = [rgba(surface, 6, 2), rgba(surface, 26, 2), rgba(surface, 6, 13), rgba(surface, 26, 13)].flat();
    const gaps = [RED, GREEN, BLUE, WHITE].flat().map((value, i) => Math.abs(value - found[i]));
    expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
  });

  it('gives a grey JPEG a palette of greys', () => {
    const surface = image.load(picture('grey.jpg'));
    expect([surface.get_bitsize(), rgba(surface, 26, 13), [...surface.get_palette_at(7)]]).toEqual([
      8,
      WHITE,
      [7, 7, 7],
    ]);
  });

  it('keeps the alpha of a WebP', () => {
    expect(rgba(image.load(picture('lossless.webp')), 26, 13)).toEqual([255, 255, 255, 128]);
  });

  it("makes a GIF's transparent index the key, among 256 entries", () => {
    const surface = image.load(picture('moving.gif'));
    expect([surface.get_palette().length, surface.get_colorkey()]).toEqual([256, rgba(surface, 11, 0)]);
  });

  it('reads a run-length TGA with no name, bottom row first', () => {
    expect(colors(image.load(tga([2, 2], [0x81, 0, 0, 255, 1, 255, 0, 0, 0, 255, 0])))).toEqual([
      BLUE,
      GREEN,
      RED,
      RED,
    ]);
  });

  it('reads a PNM with pages of comments', () => {
    expect(image.load(Buffer.from(`P5\n${'# A licence.\n'.repeat(900)}2 1 255 ab`)).get_size()).toEqual([2, 1]);
  });

  it('reads a PNM with a comment', () => {
    expect(colors(image.load(Buffer.from('P3\n# two\n2 1\n255\n255 0 0 0 0 255\n')))).toEqual([RED, BLUE]);
  });

  it.each(['upper.PNG', 'wrong.jpg', 'wrong.tga', 'none', "é 日本 %s '$(x)'.png"])(
    'goes by the content of %s',
    (name) => {
      const path = join(folder_with(), name);
      writeFileSync(path, saved(filled([1, 1], RED), 'png'));
      expect([rgba(image.load(path)), rgba(image.load_extended(pathToFileURL(path)))]).toEqual([RED, RED]);
    },
  );

  it('reads a stream that gives a few bytes at a time', () => {
    let rest = saved(filled([1, 1], BLUE), 'bmp');
    const read = () => {
      const part = rest.subarray(0, 7);
      rest = rest.subarray(7);
      return part;
    };
    expect(rgba(image.load({ read }, { namehint: 'x.bmp' }))).toEqual(BLUE);
  });

  it('says what is wrong, and with which file', () => {
    expect(() => image.load('no such.png')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
    expect(() => image.load(Buffer.from('hello'), 'a.png')).toThrow(/^image.load: 'a.png' is in none of these formats/);
    expect(() => image.load(new Uint8Array(0))).toThrow(error);
    expect(() => image.load(Buffer.from('BM'))).toThrow('cannot load the data as BMP: it ends early');
    expect(() => image.load(7)).toThrow(TypeError);
  });

  it.each([
    ['\0\0\0\x1cftypavif', 'in the format AVIF'],
    ['\0\0\0\x18ftypheic', 'in the format HEIC'],
    ['\xff\n\xfa', 'in the format JPEG XL'],
    ['8BPS\0\x01', 'in the format PSD (Photoshop)'],
    ['gimp xcf v011', 'in the format XCF (GIMP)'],
    ['FORM\0\0\0\0ILBM', 'in the format LBM'],
    ['DDS |\0\0\0', 'in the format DDS'],
    ['\x80\0\0\0\xe0\xa5', 'in the format Aseprite'],
    ['version https://git-lfs.github.com/spec/v1', 'a Git LFS pointer'],
    ['\n<!DOCTYPE html><svg width="1" height="1"/>', 'an HTML page'],
    ['\x1f\x8b\x08', 'compressed with gzip'],
    ['', 'empty'],
  ])('names what it does not read: %j', (start, name) => {
    expect(() => image.load(Buffer.from(start, 'latin1'), 'a.png')).toThrow(`image.load: 'a.png' is ${name}`);
  });

  it("names a TIFF's compression, if not every build reads it", () => {
    expect(() => image.load(picture('lzma.tif'))).toThrow('as TIFF: it is compressed with LZMA');
  });

  it.each(['420', '444'])('gives a large %s JPEG the same pixels on two threads as on one', (number) => {
    const script = `say(createHash('sha1').update(pygame.image.tobytes(pygame.image.load(path), 'RGB')).digest('hex'))`;
    const path = JSON.stringify(fileURLToPath(new URL(`large/${number}.jpg`, import.meta.url)));
    const [one, two] = ['1', '2'].map(
      (TSGAME_THREADS) =>
        run_script(`import { createHash } from 'node:crypto'; const path = ${path}; ${script}`, {
          env: { TSGAME_THREADS },
        }).stdout,
    );
    expect(two).toBe(one);
  });

  it('reports its library', () => {
    expect([image.get_extended(), image.get_sdl_image_version()[0], image.get_sdl_image_version(false)[0]]).toEqual([
      true,
      2,
      2,
    ]);
  });
});

describe('image.load of a PNG', () => {
  const PLTE = [255, 0, 0, 0, 0, 255];

  it('keys the one transparent entry of a palette, and pads the palette with white', () => {
    const surface = image.load(png({ size: [2, 1], depth: 1, kind: 3, rows: [0, 0b01000000], PLTE, tRNS: [255, 0] }));
    expect([surface.get_bitsize(), surface.get_colorkey(), colors(surface)]).toEqual([8, BLUE, [RED, BLUE]]);
    expect([...surface.get_palette_at(255)]).toEqual([255, 255, 255]);
  });

  it.each([
    ['a translucent palette', { kind: 3, rows: [0, 0, 1], PLTE, tRNS: [9] }, [[255, 0, 0, 9], BLUE]],
    ['two-bit greys', { kind: 0, depth: 2, rows: [0, 0b01110000] }, [[85, 85, 85, 255], WHITE]],
    ['a transparent grey', { kind: 0, rows: [0, 0, 255], tRNS: [0, 0] }, [CLEAR, WHITE]],
    ['grey with alpha', { kind: 4, rows: [0, 0, 0, 255, 255] }, [CLEAR, WHITE]],
    ['a transparent colour', { kind: 2, rows: [0, 0, 0, 0, 0, 0, 255], tRNS: [0, 0, 0, 0, 0, 0] }, [CLEAR, BLUE]],
    [
      'a 16-bit key, before it is cut',
      { kind: 0, depth: 16, rows: [0, 0, 1, 0, 2], tRNS: [0, 1] },
      [CLEAR, [0, 0, 0, 255]],
    ],
  ])('reads %s', (_, fields, expected) => {
    expect(colors(image.load(png({ size: [2, 1], ...fields })))).toEqual(expected);
  });

  const greys = (surface) => grid(surface, (x, y) => rgba(surface, x, y)[0]);

  it('undoes each filter', () => {
    const rows = [
      [1, 10, 5],
      [2, 1, 1],
      [3, 0, 0],
      [4, 1, 0],
    ];
    expect(greys(image.load(png({ size: [2, 4], kind: 0, rows })))).toEqual([
      [10, 15],
      [11, 16],
      [5, 10],
      [6, 10],
    ]);
  });

  // Those whose rows need no padding or conversion are inflated into the Surface's own memory.
  it.each([
    [0, 1, [37, 40]],
    [4, 2, [37, 40]],
    [2, 3, [37, 40]],
    [6, 4, [37, 40]],
    [2, 3, [1, 40]],
    [2, 3, [501, 300]],
    [0, 1, [2048, 2048]],
    [2, 3, [1200, 1200]],
  ])('undoes any series of filters in kind %i, of %i channels and size %j', (kind, channels, size) => {
    const { roll } = dice(size[0] + kind);
    const block = Buffer.from(Array.from({ length: 4099 }, () => roll(0, 255)));
    const plain = Buffer.alloc(size[0] * size[1] * channels, block);

    const surface = image.load(
      png({ size, kind, rows: filtered(plain, size[0], channels, (y) => (y < 2 ? 4 : roll(0, 4))) }),
    );

    const bytes = image.tobytes(surface, ['P', 'RGBA', 'RGB', 'RGBA'][channels - 1]);
    const samples = channels === 2 ? bytes.filter((_, at) => at % 4 > 1) : bytes;
    expect(plain.equals(samples)).toBe(true);
  });

  it('puts the passes of an interlaced file together', () => {
    const rows = [
      [0, 1],
      [0, 3],
      [0, 7, 9],
      [0, 2],
      [0, 8],
      [0, 4, 5, 6],
    ];
    expect(greys(image.load(png({ size: [3, 3], kind: 0, interlace: 1, rows })))).toEqual([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ]);
  });

  it.each([
    ['unknown filter', { kind: 0, rows: [9, 0] }],
    ['end early', { kind: 2, rows: [0, 0] }],
    ['no palette', { kind: 3, rows: [0, 0] }],
    ['header is damaged', { kind: 2, depth: 4, rows: [0, 0] }],
  ])('refuses one with the words "%s"', (words, fields) => {
    expect(() => image.load(png({ size: [1, 1], ...fields }))).toThrow(words);
  });

  describe.each([2, 2100])('%i pixels square', (side) => {
    const rows = Buffer.alloc((side + 1) * side, Buffer.from([0, ...new Array(side).fill(7)]));
    const stream = deflateSync(rows);
    const wrong_checksum = png_with_data([side, side], Buffer.concat([stream.subarray(0, -4), Buffer.alloc(4)]));

    it.each([
      ['a wrong zlib checksum', wrong_checksum],
      ['no zlib checksum', png_with_data([side, side], stream.subarray(0, -4))],
      ['a surplus row', png_with_data([side, side], deflateSync(Buffer.concat([rows, rows.subarray(0, side + 1)])))],
      ['a megabyte of surplus', png_with_data([side, side], deflateSync(Buffer.concat([rows, Buffer.alloc(1e6)])))],
    ])('loads with %s', (_, file) => {
      expect(Buffer.alloc(side * side, 7).equals(image.tobytes(image.load(file), 'P'))).toBe(true);
    });

    it("is refused if its chunk's checksum is wrong too", () => {
      const damaged = Buffer.from(wrong_checksum).fill(0, wrong_checksum.length - 16, wrong_checksum.length - 12);
      expect(() => image.load(damaged)).toThrow('its data is damaged');
    });
  });
});

describe('image.load of a TGA', () => {
  it.each([
    ['raw', 3, [10, 20, 10, 20, 200, 255]],
    ['run-length', 11, [0x81, 10, 20, 0, 200, 255]],
  ])('reads %s grey with alpha', (_, type, data) => {
    const faint = [10, 10, 10, 20];
    expect(colors(image.load(tga_of(type, 3, 16, [], data)))).toEqual([faint, faint, [200, 200, 200, 255]]);
  });

  it.each([
    ['a translucent entry', [128, 255, 0], [128, 255, 0]],
    ['two transparent entries', [0, 255, 0], [0, 255, 0]],
    ['an alpha that was left 0 throughout', [0, 0, 0], [255, 255, 255]],
  ])('shows a palette with %s', (_, alphas, expected) => {
    const surface = image.load(
      tga_of(
        1,
        3,
        8,
        alphas.flatMap((alpha, i) => [i, 2, 3, alpha]),
        [0, 1, 2],
      ),
    );
    expect([...image.tobytes(surface, 'RGBA')]).toEqual(expected.flatMap((alpha, i) => [3, 2, i, alpha]));
  });
});

describe('image.load of a GIF', () => {
  const shown = (surface) => Array.from(image.tobytes(surface, 'RGBA')).filter((_, at) => at % 4 === 3);

  it('has the size of the canvas when its first frame is cropped', () => {
    const surface = image.load(picture('walk_ffmpeg.gif'));
    expect([surface.size, [...surface.get_bounding_rect()]]).toEqual([
      [16, 16],
      [4, 6, 4, 4],
    ]);
  });

  it('is transparent around a cropped frame that has no transparent index', () => {
    const surface = image.load(gif([[1, 1, 0]]));
    expect([surface.get_bitsize(), shown(surface), rgba(surface, 1, 0)]).toEqual([8, [0, 255, 0], BLUE]);
  });

  it('has alpha if that frame uses all 256 indices', () => {
    // A clear code before each index keeps the codes at nine bits.
    const codes = Array.from({ length: 256 }, (_, index) => (BigInt(index) << 9n) | 256n);
    const bits = codes.reduceRight((rest, pair) => (rest << 18n) | pair, 0n);
    const blocks = Array.from({ length: 576 }, (_, i) => [1, Number((bits >> BigInt(8 * i)) & 255n)]).flat();
    const file = gif([[0x2c, 1, 0, 0, 0, 0, 1, 1, 0, 0, 8, ...blocks, 0]], [257, 1]);
    expect(shown(image.load(file))).toEqual([0, ...new Array(256).fill(255)]);
  });

  it.each([
    ['no size', [0x2c, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 5, 0]],
    ['no data', [0x2c, 0, 0, 0, 0, 3, 0, 1, 0, 0, 0, 0]],
    ['only an end code', [0x2c, 0, 0, 0, 0, 3, 0, 1, 0, 0, 2, 1, 0x2c, 0]],
  ])('passes over a frame with %s', (_, empty) => {
    const file = gif([empty, [0, 1, 1], empty, [2, 0, 1]]);
    expect(shown(image.load(file))).toEqual([255, 0, 0]);
    expect(image.load_animation(file).map(([surface]) => String(shown(surface)))).toEqual([
      '0,0,0',
      '255,0,0',
      '255,0,0',
      '255,0,255',
    ]);
    expect(() => image.load(gif([empty]))).toThrow('no frames with pixels');
  });
});

describe('image.load of an icon', () => {
  const TABLE = [0, 0, 255, 0, 255, 0, 0, 0];

  it.each([
    [1, TABLE, [0b01000000]],
    [4, TABLE, [0x01, 0]],
    [8, TABLE, [0, 1, 0]],
    [16, [], [0, 0x7c, 0x1f, 0, 0, 0]],
    [24, [], [0, 0, 255, 255, 0, 0, 9, 9, 9]],
    [32, [], [0, 0, 255, 0, 255, 0, 0, 0, 9, 9, 9, 0]],
  ])('reads %i bits a pixel, through the mask', (depth, table, row) => {
    const [first, second, masked] = colors(image.load(ico([{ data: bitmap(3, depth, table, row, 0b00100000) }])));
    expect([first, second, masked[3]]).toEqual([RED, BLUE, 0]);
  });

  it('reads a cursor, whose alpha takes the place of its mask', () => {
    expect(colors(image.load(ico([{ data: bitmap(1, 32, [], [1, 2, 3, 4], 0x80) }], 2)))).toEqual([[3, 2, 1, 4]]);
  });

  const strip = (width) => bitmap(width, 1, TABLE, [0], 0);
  const square = (side) => ({ side, data: saved(filled([side, side], RED), 'png') });

  it('takes the first picture with the most colours, as pygame does', () => {
    expect(image.load(ico([{ colors: 16, data: strip(1) }, { data: strip(2) }, square(3)])).width).toBe(2);
  });

  it('takes the largest where that is a PNG', () => {
    expect(image.load(ico([square(16), square(256), square(32)])).width).toBe(256);
  });
});

describe('image.load of an XPM', () => {
  it('reads every way to write a colour', () => {
    const table = ['a c #f80', 'b\tc #123456789abc', 'c s edge m white c dark slate blue', 'd g gray50', '  c None'];
    const surface = image.load(xpm(['5 1 5 1', ...table, 'abcd ']));

    expect([surface.get_bitsize(), surface.get_colorkey()]).toEqual([8, rgba(surface, 4, 0)]);
    expect(colors(surface).slice(0, 4)).toEqual([
      [255, 136, 0, 255],
      [0x12, 0x56, 0x9a, 255],
      [72, 61, 139, 255],
      [127, 127, 127, 255],
    ]);
  });

  it('has alpha where there are over 256 colours', () => {
    const table = Array.from({ length: 300 }, (_, i) => `${100 + i} c ${i > 0 ? 'blue' : 'none'}`);
    expect(colors(image.load(xpm(['2 1 300 3', ...table, '399100'])))).toEqual([BLUE, CLEAR]);
  });

  it.each([
    ["an unknown colour, 'c bleu'", ['1 1 1 1', 'a c bleu', 'a']],
    ['pixel (1, 0) is missing', ['2 1 1 1', 'a c red', 'a']],
    ['ends early', ['1 2 1 1', 'a c red', 'a']],
    ['header is damaged', ['1 1']],
  ])('refuses one with the words "%s"', (words, strings) => {
    expect(() => image.load(xpm(strings))).toThrow(words);
  });
});

describe('image.load_animation of an APNG', () => {
  const [KEEP, CLEARS, RESTORES] = [0, 1, 2];
  const shown = (file) => image.load_animation(file).map(([surface, delay_ms]) => [delay_ms, ...colors(surface)]);

  it('places, times and disposes of each frame', () => {
    const file = apng([
      { row: [RED, RED], delay: [4, 0], disposal: KEEP },
      { row: [GREEN], x: 1, delay: [1, 8], disposal: RESTORES },
      { row: [BLUE], delay: [120, 1000], disposal: CLEARS },
      { row: [CLEAR], x: 1, blends: 1 },
      { row: [CLEAR], x: 1 },
    ]);
    expect(shown(file)).toEqual([
      [40, RED, RED],
      [125, RED, GREEN],
      [120, BLUE, RED],
      [0, CLEAR, RED],
      [0, CLEAR, CLEAR],
    ]);
  });

  it('blends by the alpha of both pixels', () => {
    const file = apng([{ row: [[255, 0, 0, 51]] }, { row: [[0, 0, 255, 51]], blends: 1 }]);
    expect(shown(file)[1]).toEqual([0, [113, 0, 142, 92]]);
  });

  it('leaves out a default image that is not a frame, which `load` gives', () => {
    const file = apng([{ row: [GREEN] }], [RED]);
    expect([shown(file), colors(image.load(file))]).toEqual([[[0, GREEN]], [RED]]);
  });

  it('refuses a frame outside the picture', () => {
    expect(() => shown(apng([{ row: [RED] }, { row: [RED], x: 2 ** 31 }]))).toThrow('a frame lies outside');
  });
});

describe('image.load_animation', () => {
  it.each(['moving.gif', 'moving.webp'])('composes each frame of %s, with its delay', (name) => {
    const frames = image.load_animation(picture(name));

    const visible = (surface, x) => (rgba(surface, x, 1)[3] ? rgba(surface, x, 1) : CLEAR);
    expect(frames.map(([surface, delay]) => [surface.size, delay, [1, 5, 9].map((x) => visible(surface, x))])).toEqual([
      [[12, 4], 20, [RED, CLEAR, CLEAR]],
      [[12, 4], 50, [CLEAR, GREEN, CLEAR]],
      [[12, 4], 120, [CLEAR, CLEAR, BLUE]],
    ]);
    expect(rgba(image.load(picture(name)))).toEqual(RED);
  });

  it('keeps, restores and clears as each frame asks', () => {
    const frames = image.load_animation(
      gif([
        [1, 0, 1],
        [1, 1, 3],
        [0, 1, 2],
        [2, 1, 1],
      ]),
    );
    expect(frames.map(([surface]) => colors(surface))).toEqual([
      [CLEAR, RED, CLEAR],
      [CLEAR, BLUE, CLEAR],
      [BLUE, RED, CLEAR],
      [CLEAR, RED, BLUE],
    ]);
  });

  it('gives a still picture as one frame', () => {
    expect(image.load_animation(picture('lossy.webp')).map(([surface]) => surface.size)).toEqual([[32, 16]]);
  });

  it('refuses frames that together pass the limit', () => {
    expect(() => image.load_animation(gif(new Array(99).fill([0, 0, 1]), [4000, 4000]))).toThrow('past the limits');
  });
});
