import { readdirSync } from 'node:fs';
import { image } from 'tsgame';
import { describe, expect, it, vi } from 'vitest';
import { survive_damage } from '../../support/damage.ts';
import { dice, noise } from '../../support/surfaces.ts';
import { apng, bitmap, gif, ico, picture, png, saved, svg, tga, tga_of, xpm } from './samples.ts';

function patched(file: Buffer, offset: number, hex: string) {
  const copy = Buffer.from(file);
  copy.write(hex, offset, 'hex');
  return copy;
}

describe('a tiny file that declares a huge picture', () => {
  const bmp = saved(noise([2, 2], 'xrgb', dice(1)), 'bmp');
  const jpeg = picture('progressive.jpg');

  it.each([
    ['PNG', png({ size: [30000, 30000], kind: 6, rows: [0] })],
    ['wide PNG', png({ size: [32769, 1], kind: 0, rows: [0] })],
    ['JPEG', patched(jpeg, jpeg.indexOf('ffc2', 'hex') + 5, 'f000f000')],
    ['GIF canvas', gif([[0, 0, 0]], [65535, 65535])],
    ['GIF frame', patched(gif([[0, 0, 0]]), 32, 'ffffffff')],
    ['BMP', patched(bmp, 18, '00700000' + '0090ffff')],
    ['TGA', tga([65535, 65535], [])],
    // The format itself allows no more than 2³² - 1 pixels.
    ['WebP', patched(picture('moving.webp'), 24, 'feff00feff00')],
    ['QOI', patched(picture('plain.qoi'), 4, '0000700000007000')],
    ['PCX', patched(picture('plain.pcx'), 8, '00700070')],
    ['ICO', ico([{ data: bitmap(99999, 8, [], [], 0) }])],
    ['XPM', xpm(['99999 1 1 1'])],
    ['TIFF', patched(picture('packbits.tif'), picture('packbits.tif').indexOf('0001030001000000', 'hex') + 8, 'ffff')],
    ['PNM', Buffer.from('P6 99999 99999 255 ')],
    ['SVG', svg('width="1e5" height="1e5"')],
    ['SVG in inches', svg('width="400in" height="1"')],
  ])('is refused by its header: %s', (_, file) => {
    expect(() => image.load(file)).toThrow(/declares \d+ by \d+ pixels, past the limits/);
    expect(() => image.load_animation(file)).toThrow('past the limits');
  });

  it('is refused within the limits too, if it cannot hold the pixels', () => {
    expect(() => image.load(tga([16000, 16000], []))).toThrow('more than its 18 bytes can hold');
  });

  it('is refused when only the decoder learns the size', () => {
    expect(() => image.load(svg('', '<rect width="20000" height="20000"/>'))).toThrow(
      'within the limit of 1073741824 bytes',
    );
  });
});

it('does not report a bug in a decoder as a damaged file', () => {
  const [file, fault] = [xpm(['1 1 1 1', 'a c red', 'a']), new RangeError('a bug in the decoder')];
  vi.spyOn(Uint8Array, 'from').mockImplementationOnce(() => {
    throw fault;
  });
  expect(() => image.load(file)).toThrow(expect.toSatisfy((thrown) => thrown === fault));
});

it('gives truncated and damaged images an error or a result, quietly and in bounded memory', () => {
  const made = ['xrgb', 'argb', 'indexed'].flatMap((format) =>
    ['png', 'bmp', 'tga', 'jpg'].map((type) => saved(noise([9, 7], format, dice(2)), type)),
  );
  const drawing = svg(
    'width="40" height="20" viewBox="0 0 40 20"',
    '<path d="M1 1C9 30 20 0 35 15A5 4 0 1 1 3 9z" fill="#f80" stroke="red" stroke-dasharray="3 1"/>',
  );
  const files = [
    ...made,
    drawing,
    svg(
      'viewBox="0 0 20 20"',
      `<style>.a { fill: url(#g); opacity: 0.5 }</style><linearGradient id="g"><stop stop-color="red"/></linearGradient>
      <mask id="m"><circle r="15" fill="white"/></mask><filter id="f"><feGaussianBlur stdDeviation="1"/></filter>
      <g mask="url(#m)" filter="url(#f)"><rect id="r" class="a" width="9" height="9"/><use href="#r" x="5"/></g>`,
    ),
    tga_of(11, 3, 16, [], [0x81, 10, 20, 0, 200, 255]),
    tga_of(1, 2, 8, [1, 2, 3, 128, 4, 5, 6, 255], [0, 1]),
    png({ size: [2, 1], kind: 0, rows: [0, 1, 2, 0, 3, 4] }),
    apng([
      {
        row: [
          [1, 2, 3, 4],
          [5, 6, 7, 8],
        ],
      },
      { row: [[9, 9, 9, 9]], x: 1, blends: 1, disposal: 2 },
    ]),
    ico([{ data: bitmap(3, 4, [1, 2, 3, 0, 4, 5, 6, 0], [1, 0], 32) }]),
    ico([{ data: made[0] }, { data: bitmap(1, 32, [], [1, 2, 3, 4], 0) }]),
    xpm(['2 2 2 1', 'a c #f00', '. s clear c None', 'a.', '.a']),
    Buffer.from('P5 2 2 255 abcd'),
    ...readdirSync(new URL('pictures', import.meta.url)).map(picture),
  ];

  survive_damage(files, 200, (pygame, file) => {
    pygame.image.tobytes(pygame.image.load(file), 'RGBA');
    pygame.image.load_animation(file);
  });
});
