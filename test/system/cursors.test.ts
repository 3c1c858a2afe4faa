import fc from 'fast-check';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { TEXT_VARIANTS, damaged } from './text_files.ts';

const { cursors, Cursor } = pygame;

describe('Cursor', () => {
  it('is one of three kinds, and unpacks to its arguments', () => {
    const picture = new pygame.Surface([2, 2]);
    const all = [new Cursor(), new Cursor([1, 0], picture), new Cursor([8, 1], [0, 0], [1], Uint8Array.of(2))];

    expect(all.map(({ type, length }) => `${type} ${length}`)).toEqual(['system 1', 'color 2', 'bitmap 4']);
    expect([JSON.stringify(all[2]), JSON.stringify([...all[2]])]).toEqual(Array(2).fill('[[8,1],[0,0],[1],[2]]'));
    expect(all[1][1]).toBe(picture);
    expect(String(all[2])).toBe('<Cursor(type: bitmap, size: [8,1], hotspot: [0,0])>');
    expect(all.map((cursor) => cursor.copy().equals(cursor))).toEqual([true, true, true]);
    expect(all[1].equals(new Cursor([1, 0], picture.copy()))).toBe(false);
  });

  it('refuses invalid arguments', () => {
    expect(() => new Cursor(99)).toThrow(TypeError);
    expect(() => new Cursor([7, 1], [0, 0], [1], [1])).toThrow(/multiple of 8/);
    expect(() => new Cursor([8, 2], [0, 0], [1], [1])).toThrow(/xormasks must be 2 bytes/);
    expect(() => new Cursor([8, 1], [0, 0], [1], [256])).toThrow(/each byte of andmasks/);
  });

  it.each(['arrow', 'diamond', 'ball', 'broken_x', 'tri_left', 'tri_right'] as const)(
    '%s is black and white',
    (name) => {
      const [size, , black, shown] = [...cursors[name]] as number[][];
      expect(size).toEqual([16, 16]);
      expect([black.some(Boolean), shown.some((byte, i) => byte !== black[i])]).toEqual([true, true]);
    },
  );
});

describe('cursors.compile', () => {
  it('puts the leftmost pixel in the high bit', () => {
    expect(cursors.compile(Array(8).fill('Xo.z    '))).toEqual([Array(8).fill(0xc0), Array(8).fill(0xa0)]);
    expect(cursors.compile(Array(8).fill('       #'), { black: '#' })).toEqual(Array(2).fill(Array(8).fill(1)));
  });

  it('takes each of the stock pictures', () => {
    const { thickarrow_strings, sizer_x_strings, sizer_y_strings, sizer_xy_strings, textmarker_strings } = cursors;
    const all = [thickarrow_strings, sizer_x_strings, sizer_y_strings, sizer_xy_strings, textmarker_strings];
    expect(all.map((strings) => cursors.compile(strings)[0].length)).toEqual([72, 48, 48, 48, 16]);
  });

  it.each([[[]], [Array(7).fill('XXXXXXXX')], [Array(8).fill('XXX')], [[...Array(7).fill('XXXXXXXX'), 'X']]])(
    'refuses %j',
    (strings) => expect(() => cursors.compile(strings)).toThrow(pygame.ValueError),
  );
});

describe('cursors.load_xbm', () => {
  const PICTURE = `#define a_width 8
#define a_height 2
#define a_x_hot 1 /* { */
#define a_y_hot 1
static unsigned char a_bits[] = {
  0x01, 0x03, };
`;
  const LOADED = [
    [8, 2],
    [1, 1],
    [0x80, 0xc0],
    [0x80, 0xc0],
  ];

  it.each(TEXT_VARIANTS)('reads a file %s', (_, vary) => {
    expect(cursors.load_xbm(Buffer.from(vary(PICTURE)))).toEqual(LOADED);
    expect(cursors.load_xbm({ readlines: () => vary(PICTURE).split(/(?<=\n)/) })).toEqual(LOADED);
  });

  it('takes a mask, by position or by name', () => {
    const mask = { readlines: () => [Buffer.from(PICTURE.replace('0x01', '0x0f'))] };
    expect(cursors.load_xbm(Buffer.from(PICTURE), mask)[3]).toEqual([0xf0, 0xc0]);
    expect(cursors.load_xbm(Buffer.from(PICTURE), { mask })[3]).toEqual([0xf0, 0xc0]);
  });

  it('pads an odd width with transparent pixels, and refuses a mask of another size', () => {
    const narrow = Buffer.from('#define b_width 3\n#define b_height 1\nchar b_bits[] = {0xff};');
    expect(cursors.load_xbm(narrow)).toEqual([[8, 1], [0, 0], [0xe0], [0xe0]]);
    expect(() => cursors.load_xbm(Buffer.from(PICTURE), narrow)).toThrow(/size of mask must be 8 by 2/);
  });

  it('gives a cursor or a ValueError for a damaged file', () => {
    const survives = fc.property(damaged(PICTURE), (file) => {
      try {
        return new Cursor(...cursors.load_xbm(file)).type === 'bitmap';
      } catch (failure) {
        return failure instanceof pygame.ValueError && failure.message.includes('is not an XBM file');
      }
    });
    fc.assert(survives, { seed: 1, numRuns: 1000 });
  });
});
