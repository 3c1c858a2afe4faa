import { BLEND_RGB_ADD, FONT_CENTER, FONT_RIGHT, font, transform } from 'tsgame';
import { beforeAll, describe, expect, it } from 'vitest';
import { FORMATS, dice, grid, noise, rgba, stored } from '../support/surfaces.ts';
import { BLOCKS } from './files.ts';

beforeAll(font.init);

/** '#' for each em square that holds a block. */
function blocks(text, { align = 0, wraplength = 0, antialias = true } = {}) {
  const face = new font.Font(BLOCKS, 10);
  face.align = align;
  const surface = face.render(text, antialias, 'red', { wraplength });
  const has_block = (x, y) => String(rgba(surface, 10 * x + 5, 10 * y + 4)) === '255,0,0,255';
  return grid({ width: surface.width / 10, height: surface.height / 10 }, (x, y) => (has_block(x, y) ? '#' : '.')).map(
    (row) => row.join(''),
  );
}

describe('Font.render', () => {
  const render = (...rest) => new font.Font(BLOCKS, 10).render(...rest);

  it.each([
    [true, null, 32, [10, 20, 30, 0], null],
    [true, [1, 2, 3, 4], 8, [1, 2, 3, 255], null],
    [false, null, 8, [245, 235, 225, 255], [245, 235, 225, 255]],
    [false, [1, 2, 3], 8, [1, 2, 3, 255], null],
  ])('with antialias %s and background %s has %i bits', (antialias, background, depth, paper, key) => {
    for (const text of ['A', 'A\nA']) {
      const surface = render(text, antialias, [10, 20, 30, 40], background);
      expect([surface.get_bitsize(), rgba(surface), rgba(surface, 5, 4), surface.get_colorkey()]).toEqual([
        depth,
        paper,
        [10, 20, 30, 255],
        key,
      ]);
    }
  });

  it('runs a palette from the background to the text', () => {
    expect([...render('A', true, [200, 10, 77], { bgcolor: [3, 250, 77] }).get_palette_at(50)]).toEqual([41, 203, 77]);
  });

  it.each(['', null, '\u200b', '\n'])('gives %j no width and no alpha', (text) => {
    const face = new font.Font(null, 30);
    const surface = face.render(text, true, 'red');
    expect([surface.size, surface.get_masks()[3]]).toEqual([[0, face.get_height()], 0]);
  });

  it("keeps a glyph's own colour", () => {
    expect(rgba(render('\u{1F7E5}', true, 'blue'), 5, 4)).toEqual([255, 0, 0, 255]);
  });

  it.each([
    ['AA\nA\n', {}, ['##', '#.']],
    ['A\r\n\nA', { antialias: false }, ['#', '.', '#']],
    ['AAA\nA', { align: FONT_CENTER }, ['###', '.#.']],
    ['AAA\nA', { align: FONT_RIGHT }, ['###', '..#']],
    ['AA AAA A', { wraplength: 50 }, ['##...', '###.#']],
    ['AAAAA', { wraplength: 20 }, ['##', '##', '#.']],
    ['AA AA', { wraplength: 20 }, ['##', '##']],
    ['A\u2028A', {}, ['#', '#']],
    ['AA', { wraplength: 50 }, ['##']],
    ['AA', { wraplength: 40, align: FONT_RIGHT }, ['..##']],
    ['AA AAA', { wraplength: 40, align: FONT_RIGHT }, ['..##', '.###']],
    ['A  AAA', { wraplength: 50, align: FONT_CENTER }, ['..#..', '.###.']],
    ['A \nAA', { wraplength: 30, align: FONT_RIGHT }, ['.#.', '.##']],
  ])('lays out %j with %j', (text, options, expected) => expect(blocks(text, options)).toEqual(expected));

  it('gives the size that `size` returns', () => {
    const { pick, roll } = dice(5);
    const face = new font.Font(null, 20);
    for (let i = 0; i < 200; i++) {
      const text = Array.from({ length: roll(0, 9) }, () => pick(['Åj', 'word', ' ', '\n', '\t', 'אב', '\u200b'])).join(
        '',
      );
      const wraplength = pick([0, roll(1, 90)]);
      Object.assign(face, { align: roll(0, 2), outline: pick([0, 0, 2]) });
      expect(face.size(text, { wraplength }), JSON.stringify(text)).toEqual(
        face.render(text, true, 'red', { wraplength }).size,
      );
    }
  });

  it('draws a tab as four spaces', () => {
    const face = new font.Font(null, 20);
    expect(stored(face.render('a\tb', true, 'red'))).toEqual(stored(face.render('a    b', true, 'red')));
    expect(face.metrics('\t')).toEqual([[0, 0, 0, 0, 4 * face.metrics(' ')[0][4]]]);
  });

  it('spaces lines by the line size, and lets them overlap', () => {
    const face = new font.Font(BLOCKS, 10);
    face.set_linesize(4);
    const surface = face.render('A\nA', true, 'red');
    expect([surface.size, rgba(surface, 5, 4)[3]]).toEqual([[10, 14], 255]);
  });

  it('puts one character on each line that is too narrow for any', () => {
    expect(render('AAA', true, 'red', null, 1).size).toEqual([1, 30]);
  });
});

describe('text, which is painted only when its pixels are needed', () => {
  const text = () => new font.Font(null, 21).render('Sphinx, jump!', true, [250, 120, 7]);

  const USES = {
    'a blit': (source, target) => target.blit(source, [-3, 2]),
    'a blit of each width': (source, target) =>
      [1, 3, 5, 9, 17, 33].forEach((w) => target.blit(source, [w, 0], [7, 1, w, 14])),
    'an additive blit': (source, target) => target.blit(source, [0, 0], null, BLEND_RGB_ADD),
    'a faded blit': (source, target) => (source.set_alpha(99), target.blit(source, [0, 0])),
    'a subsurface': (source, target) => target.blit(source.subsurface(9, 2, 30, 9), [0, 0]),
    'a change between blits': (source, target) => (
      target.blit(source, [0, 0]),
      source.set_at([2, 2], 'blue'),
      target.blit(source, [1, 1])
    ),
    'a fill': (source, target) => (source.fill('blue', [3, 3, 5, 5]), target.blit(source, [0, 0])),
    'a blit onto itself': (source, target) => (source.blit(source, [2, 1]), target.blit(source, [0, 0])),
    'a transform': (source, target) => target.blit(transform.box_blur(source, 1), [0, 0]),
  };

  it.each(['Sphinx', 'Sphinx,\njump'])('keeps the style that %j had, even if its Font changes', (words) => {
    const face = new font.Font(null, 21);
    const [expected, later] = [stored(face.render(words, true, 'red')), face.render(words, true, 'red')];
    Object.assign(face, { bold: true, point_size: 50, align: FONT_RIGHT });
    font.quit();
    font.init();
    expect(stored(later)).toEqual(expected);
  });

  it.each(Object.keys(USES))('gives the pixels of an ordinary copy in %s', (use) => {
    for (const format of Object.keys(FORMATS)) {
      const [first, second] = [text(), text().copy()].map((source) => {
        const target = noise([70, 18], format, dice(3));
        USES[use](source, target);
        return stored(target);
      });
      expect(first).toEqual(second);
    }
  });
});
