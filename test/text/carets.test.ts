import { DIRECTION_TTB, FONT_RIGHT, error, font, mask } from 'tsgame';
import { beforeAll, expect, it } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { BLOCKS, HAS_DEBIAN_FONTS, dejavu } from './files.ts';

const { Font } = font;
const xs = (face, text) => face.get_carets(text).map(({ x }) => x);
const in_visual_order = (face, text) =>
  face
    .get_carets(text)
    .sort((a, b) => a.x - b.x)
    .map(({ index }) => index);

beforeAll(font.init);

it('puts a caret at the edge of each glyph, and finds the nearest', () => {
  const face = new Font(BLOCKS, 20);
  const advance = face.metrics('A')[0][4];
  expect(xs(face, 'AA\u{1f7e5}').slice(0, 3)).toEqual([0, advance, 2 * advance]);
  const found = [-50, advance / 2 - 1, advance / 2 + 1, 999].map((x) => face.get_index_at('AA\u{1f7e5}', [x, 0]));
  expect(found).toEqual([0, 0, 1, 4]);
  expect([face.get_index_at('', [5, 5]), face.get_carets('')]).toEqual([0, [{ index: 0, x: 0, y: 0 }]]);
});

it('orders carets as the text is drawn, and splits a selection where the direction changes', () => {
  const face = new Font(null, 30);
  expect(in_visual_order(face, 'אבג')).toEqual([3, 2, 1, 0]);
  expect(in_visual_order(face, 'aאבגb')).toEqual([0, 1, 3, 2, 4, 5]);
  expect(in_visual_order(face, 'א12ב')).toEqual([4, 3, 2, 1, 0]);
  expect(face.get_selection_rects('aאבגb', 0, 2)).toHaveLength(2);
  expect(face.get_selection_rects('aאבגb', 0, 5)).toHaveLength(1);
});

it.each(['| | |', '|\t|א|', 'א | ב | |'])('covers the ink of each bar in %j', (text) => {
  const face = new Font(null, 40);
  face.bold = true;
  const ink = mask.from_surface(face.render(text, true, 'white'));
  for (const { index } of text.matchAll(/\|/g)) {
    const [rect] = face.get_selection_rects(text, index, index + 1);
    const column = (x) => ink.overlap_area(new mask.Mask([1, rect.h], true), [x, rect.y]);
    expect([column(rect.left), column(rect.centerx) > 20, column(rect.right - 1)]).toEqual([0, true, 0]);
  }
});

it.runIf(HAS_DEBIAN_FONTS)('shares a ligature among its letters', () => {
  const [right, middle, left] = xs(new Font(dejavu(), 40), 'لا');
  expect([right - left > 10, Math.abs(2 * middle - left - right) <= 1]).toEqual([true, true]);
});

it('follows line ends, wrapping and alignment', () => {
  const face = new Font(null, 30);
  const rows = (text, wraplength = 0) =>
    face.get_carets(text, wraplength).map(({ index, y }) => [index, y / face.get_linesize()]);
  expect(rows('a\r\n\nb\n')).toEqual([
    [0, 0],
    [1, 0],
    [3, 1],
    [4, 2],
    [5, 2],
    [6, 3],
  ]);
  expect(rows('W W', 30)).toEqual([
    [0, 0],
    [1, 0],
    [2, 1],
    [3, 1],
  ]);
  face.align = FONT_RIGHT;
  expect(face.get_carets('a', { wraplength: 100 }).at(-1).x).toBeCloseTo(100, -0.5);
});

it('maps every caret of random text back to its own place, and only between graphemes', () => {
  const { pick, roll } = dice(1);
  const face = new Font(null, 24);
  for (let i = 0; i < 200; i++) {
    const parts = ['a', 'fi', ' ', '\t', 'e\u0301', 'שָׁ', 'ב', '12', '👨‍👩‍👧', '🇳🇴', 'कि', '\u200d', '\ud800', '\n', '('];
    const text = Array.from({ length: roll(0, 12) }, () => pick(parts)).join('');
    const boundaries = [...new Intl.Segmenter().segment(text)].map(({ index }) => index).concat(text.length);
    const carets = face.get_carets(text);
    expect(carets.map(({ index }) => index)).toEqual(boundaries);
    for (const { x, y } of carets) {
      const index = face.get_index_at(text, [x, y + 8]);
      expect(carets.find((caret) => caret.index === index)).toMatchObject({ x, y });
    }
  }
});

it('refuses vertical text and a range outside the text', () => {
  const face = new Font(null, 24);
  expect(() => face.get_selection_rects('ab', 1, 3)).toThrow(/Font.get_selection_rects: end/);
  face.set_direction(DIRECTION_TTB);
  expect(() => face.get_carets('ab')).toThrow(new error('Font.get_carets: vertical text has no carets'));
});
