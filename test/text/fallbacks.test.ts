import { ValueError, error, font } from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { rgba, stored } from '../support/surfaces.ts';
import { BLOCKS, HAS_DEBIAN_FONTS, arimo, noto, sample_font } from './files.ts';

const { Font } = font;
const ink = (face, text) => face.render(text, true, 'red').get_bounding_rect();

function with_fallbacks(face, ...others) {
  face.set_fallbacks(others);
  return face;
}

beforeEach(font.init);

describe('fallbacks', () => {
  it('give each character from the first font that has it', () => {
    const [wide, narrow] = [new Font(sample_font('bars.ttc'), 50, 1), new Font(sample_font('bars.ttc'), 50, 0)];
    const face = with_fallbacks(new Font(BLOCKS, 50), wide, narrow, new Font(arimo(), 50));
    expect(['A', 'I', 'x'].map((text) => ink(face, text).width)).toEqual([
      40,
      30,
      ink(new Font(arimo(), 50), 'x').width,
    ]);
    expect([face.has_glyph('x'), face.has_glyph('あ'), new Font(BLOCKS, 50).has_glyph('x')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(face.metrics('Iあ')).toEqual([wide.metrics('I')[0], null]);
  });

  it('share one baseline, which stays even from line to line', () => {
    const face = with_fallbacks(new Font(arimo(), 10), new Font(BLOCKS, 40));
    face.set_linesize(50);
    const text = face.render('H\u{1F7E5}\nH', true, 'red');
    const bottom = (...box) => text.subsurface(box).get_bounding_rect().bottom + box[1];
    expect([bottom(0, 0, 7, 50), bottom(9, 0, 30, 50), bottom(0, 50, 7, 50)]).toEqual([28, 28, 78]);
  });

  it('keep a letter and its mark in one font', () => {
    const backing = new Font(arimo(), 20);
    const face = with_fallbacks(new Font(BLOCKS, 20), backing);
    expect(ink(face, 'A\u0301').size).toEqual(ink(backing, 'A\u0301').size);
  });

  it("take the font's styles, and follow changes to their own", () => {
    const backing = new Font(arimo(), 30);
    const face = Object.assign(with_fallbacks(new Font(BLOCKS, 30), backing), { bold: true });
    backing.point_size = 40;
    expect(ink(face, 'x').size).toEqual(ink(Object.assign(new Font(arimo(), 40), { bold: true }), 'x').size);
    expect(backing.bold).toBe(false);
  });

  it('are followed through other fallbacks, and may form a loop', () => {
    const [a, b, c] = [new Font(BLOCKS, 20), new Font(sample_font('bar.woff2'), 20), new Font(arimo(), 20)];
    a.set_fallbacks([a, b]);
    b.set_fallbacks(new Set([a, c]));
    c.set_fallbacks([b]);
    expect([a.has_glyph('x'), a.has_glyph('あ'), a.size('あ')[0] > 0, b.get_fallbacks()]).toEqual([
      true,
      false,
      true,
      [a, c],
    ]);
    a.set_fallbacks([]);
    expect(a.has_glyph('x')).toBe(false);
  });

  it('refuse what is not a list of live Fonts, and stay as they were', () => {
    const dead = new Font(null, 9);
    font.quit();
    font.init();
    const other = new Font(null, 9);
    const face = with_fallbacks(new Font(null, 9), other);
    expect(() => face.set_fallbacks([other, 'a.ttf'])).toThrow(TypeError);
    expect(() => face.set_fallbacks([dead])).toThrow(error);
    expect(() => face.set_fallbacks(Array(65).fill(other))).toThrow(ValueError);
    expect(face.get_fallbacks()).toEqual([other]);
    for (const text of ['', 'ab']) expect(() => face.has_glyph(text)).toThrow(ValueError);
  });

  it('draw a lone surrogate as U+FFFD', () => {
    const face = new Font(arimo(), 20);
    expect(stored(face.render('a\ud800b\udc00', true, 'red'))).toEqual(
      stored(face.render('a\ufffdb\ufffd', true, 'red')),
    );
  });
});

describe('emoji', () => {
  it.each([8, 24, 109, 200])('are scaled to size %i', (size) => {
    expect(ink(new Font(sample_font('emoji.ttf'), size), '😀').size).toEqual([size, size]);
  });

  it('keep their colours on a background, and are silhouettes without antialiasing', () => {
    const face = with_fallbacks(new Font(arimo(), 24), new Font(sample_font('emoji.ttf'), 24));
    const [clear, backed, solid] = [[true], [true, 'black'], [false]].map(([smooth, paper]) =>
      face.render('😀 ', smooth, 'blue', paper),
    );
    expect(rgba(clear, 12, 12)).not.toEqual([0, 0, 255, 255]);
    expect([rgba(backed, 12, 12), rgba(backed, 28, 12), rgba(solid, 12, 12)]).toEqual([
      rgba(clear, 12, 12),
      [0, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it.runIf(HAS_DEBIAN_FONTS).each(['👨‍👩‍👧‍👦', '👍🏽', '🇯🇵', '1️⃣', '☺️', '🏳️‍🌈'])(
    'join %s into one glyph, which wrapping never splits',
    (text) => {
      const face = with_fallbacks(new Font(arimo(), 24), new Font(noto('ColorEmoji'), 24));
      expect([face.has_glyph(text), face.size(text)[0]]).toEqual([true, face.size('😀')[0]]);
      expect(face.size(text + text, 5)[1]).toBe(face.size(`${text}\n${text}`)[1]);
    },
  );
});
