// Compares shaping with HarfBuzz's own hb-shape, and direction and line breaks with Unicode's rules.
import { execFileSync } from 'node:child_process';
import { LineBreaker } from 'linebreak';
import { DIRECTION_LTR, DIRECTION_RTL, DIRECTION_TTB, font, mask } from 'tsgame';
import { beforeAll, describe, expect, it } from 'vitest';
import { dice, stored } from '../support/surfaces.ts';
import { CJK, HAS_DEBIAN_FONTS, VARIABLE, arimo, dejavu, noto } from './files.ts';

const { Font } = font;
const SIZE = 24;
const drawn = (face, text, wraplength = 0) => stored(face.render(text, true, 'red', { wraplength }));

beforeAll(font.init);

/**
 * Shapes runs, given from left to right. Returns the glyphs' boxes from the start of the baseline, and the final pen.
 */
function hb_shape(runs: [path: string, text: string, ...options: string[]][]) {
  const [boxes, usual] = [
    [],
    ['--font-funcs=ft', '--ft-load-flags=0', `--font-size=${64 * SIZE}`, '--show-extents', '--output-format=json'],
  ];
  let pen = 0;
  for (const [path, text, ...options] of runs) {
    const codes = [...text].map((character) => character.codePointAt(0).toString(16)).join();
    const output = execFileSync('hb-shape', [...usual, ...options, `--unicodes=${codes}`, path], { encoding: 'utf8' });
    for (const { dx, dy, ax, xb, yb, w, h } of JSON.parse(output)) {
      if (w)
        boxes.push([((pen + dx) >> 6) + (xb >> 6), (-dy >> 6) + (-yb >> 6), Math.ceil(w / 64), Math.ceil(-h / 64)]);
      pen += ax;
    }
  }
  return { boxes, pen: pen >> 6 };
}

/** Every glyph has ink in its box, and there is none elsewhere. */
function expect_shape(face, text: string, runs) {
  const { boxes, pen } = hb_shape(runs);
  const left = Math.min(0, ...boxes.map(([x]) => x));
  const top = Math.min(-face.get_ascent(), ...boxes.map(([, y]) => y));
  const surface = face.render(text, true, 'red');
  expect(Math.abs(surface.width - (Math.max(pen, ...boxes.map(([x, , w]) => x + w)) - left))).toBeLessThanOrEqual(1);
  const ink = mask.from_surface(surface, 64);
  const stray = ink.copy();
  for (const [x, y, w, h] of boxes) {
    const box = new mask.Mask([w, h], true);
    expect(ink.overlap(box, [x - left, y - top])).not.toBeNull();
    stray.erase(box, [x - left, y - top]);
  }
  expect(stray.count()).toBe(0);
}

// Wine sees Debian's fonts, but cannot start its hb-shape.
describe.runIf(HAS_DEBIAN_FONTS && process.platform === 'linux')('shaping', () => {
  const [ARABIC, DEVANAGARI] = [noto('SansArabic-Regular'), noto('SansDevanagari-Regular')];

  it.each([
    ['Latin', dejavu('Serif'), 'AVATAR To. office', '--script=Zzzz'],
    ['Japanese', CJK, '「今夜は雨です。」', '--script=Zzzz'],
    ['Arabic', ARABIC, 'السَّلام عليكم'],
    ['Hebrew', dejavu(), 'שָׁלוֹם עולם'],
    ['Devanagari', DEVANAGARI, 'क्षत्रिय दिल्ली हिन्दी'],
    ['Thai', noto('SansThai-Regular'), 'สวัสดีที่นี่น้ำ'],
    ['Korean jamo', CJK, '\u1112\u1161\u11ab\u1100\u1173\u11af'],
  ])('finds %s by itself', (_, path, text, ...options) =>
    expect_shape(new Font(path, SIZE), text, [[path, text, ...options]]),
  );

  it('lays out several scripts and fonts in one line', () => {
    const face = new Font(dejavu('Serif'), SIZE);
    face.set_fallbacks([CJK, ARABIC, DEVANAGARI].map((path) => new Font(path, SIZE)));
    const plain = (text) => [dejavu('Serif'), text, '--script=Zzzz'];
    expect_shape(face, 'To 雨です سعر 25 ذهب नमस्ते', [
      ...[plain('To '), [CJK, '雨です', '--script=Zzzz'], plain(' ')],
      ...[[ARABIC, 'ذهب'], plain(' 25 '), [ARABIC, 'سعر']],
      ...[plain(' '), [DEVANAGARI, 'नमस्ते']],
    ]);
  });

  // A named script always goes to HarfBuzz, and Zzzz names a font's default rules.
  it.each([arimo(), dejavu('Serif'), noto('Serif-Italic'), VARIABLE])(
    'builds Latin text from cached clusters as HarfBuzz would in %s',
    (path) => {
      const { pick, roll } = dice(11);
      const [quick, whole] = [new Font(path, 13), new Font(path, 13)];
      whole.set_script('Zzzz');
      const parts = [...'fffiiljAVTWoy. ,-<>=:x*/()1270éЖΩ’', 'ffi', '->', '-->', '<=>', '3x9', '12:30', '...'];
      for (let i = 0; i < 250; i++) {
        const text = Array.from({ length: roll(1, 8) }, () => pick(parts)).join('');
        const [ours, theirs] = [quick, whole].map((face) => face.render(text, true, 'red').get_buffer().raw);
        expect(Buffer.compare(ours, theirs), text).toBe(0);
      }
    },
  );

  it('keeps the brackets of vertical text the right way round', () => {
    const face = new Font(CJK, SIZE);
    face.set_direction(DIRECTION_TTB);
    const column = face.render('「雨', true, 'red');
    const bracket = mask.from_surface(column).connected_components().at(0);
    // An opening bracket has its stroke on top and its hook at the right.
    const [box] = bracket.get_bounding_rects();
    expect([bracket.get_at([box.right - 1, box.bottom - 1]), bracket.get_at([box.left, box.bottom - 1])]).toEqual([
      1, 0,
    ]);
  });
});

describe('direction', () => {
  /** U+202D forces the text after it to run from left to right. */
  it.each([
    ['אבג 123 דה', null, 'הד 123 גבא'],
    ['אבג abc def!', null, '!abc def גבא'],
    ['abc אבג דה!', null, 'abc הד גבא!'],
    ['א (ב)', null, '(ב) א'],
    ['א 😀 ב', null, 'ב 😀 א'],
    ['abc 12 אב', DIRECTION_RTL, 'בא abc 12'],
    ['abc!', DIRECTION_RTL, '!abc'],
    ['אב 12 גד!', DIRECTION_LTR, 'דג 12 בא!'],
  ])('of %j, set to %s, shows as %j', (text, direction, shown) => {
    const face = new Font(arimo(), 16);
    const expected = drawn(face, `\u202d${shown}`);
    if (direction !== null) face.set_direction(direction);
    expect(drawn(face, text)).toEqual(expected);
  });

  it('is found for the paragraph, and ordered for each line', () => {
    const face = new Font(arimo(), 16);
    const wraplength = face.size('אבג abc ')[0] + 2;
    expect(drawn(face, 'אבג abc def דה', wraplength)).toEqual(drawn(face, '\u202d abc גבא\n\u202dהד def', wraplength));
  });

  it.each([' ', '        '])('keeps a word in view when the %j after it does not fit', (spaces) => {
    const face = new Font(arimo(), 16);
    const [wraplength] = face.size('שלום');
    expect(drawn(face, `שלום${spaces}שלום`, wraplength)).toEqual(drawn(face, 'שלום\nשלום', wraplength));
  });
});

describe('wrapping', () => {
  // Arimo has blank glyphs for both, so nothing but the character itself tells that the line ends.
  it.each(['a\u2028b', 'a\u2029b', '\u2028\u2029'])('starts a new line within %j, as at a line feed', (text) => {
    const face = new Font(arimo(), 16);
    const fed = text.replace(/[\u2028\u2029]/g, '\n');
    expect(face.size(text)).toEqual(face.size(fed));
    expect(drawn(face, text)).toEqual(drawn(face, fed));
  });

  /** Fills each line up to the last break that Unicode allows and that fits. Null if a word is too long. */
  function by_the_rules(face, text: string, width: number): string | null {
    const lines = [''];
    for (const { substring } of new LineBreaker(text)) {
      if (face.size(substring)[0] > width) return null;
      if (face.size(lines.at(-1) + substring)[0] > width) lines.push('');
      lines[lines.length - 1] += substring;
    }
    return lines.join('\n');
  }

  it.each([
    ['plain Latin', arimo(), [...'aaoéW19_   .,:;!?\'"']],
    ['any Latin', arimo(), [...'aaoW19   .,-/()%$—\xa0']],
    ...(HAS_DEBIAN_FONTS ? [['Japanese', CJK, [...'雨雨今はですっー。、「」？a1 ']]] : []),
  ])('breaks %s where Unicode allows', (_, path, characters) => {
    const { pick, roll } = dice(7);
    const face = new Font(path, 9);
    let tried = 0;
    for (let i = 0; i < 200; i++) {
      const [text, width] = [Array.from({ length: roll(8, 24) }, () => pick(characters)).join(''), roll(35, 70)];
      const expected = by_the_rules(face, text, width);
      if (expected === null) continue;
      const [ours, theirs] = [text, expected].map(
        (each) => face.render(each, true, 'red', null, width).get_buffer().raw,
      );
      expect(Buffer.compare(ours, theirs), JSON.stringify([text, width])).toBe(0);
      tried++;
    }
    expect(tried).toBeGreaterThan(80);
  });

  it.runIf(HAS_DEBIAN_FONTS).each([
    [CJK, '今夜は雨。明日', '今夜は雨', '今夜は\n雨。明日'],
    [noto('SansThai-Regular'), 'สวัสดีโรงแรม', 'สวัสดีโรงแ', 'สวัสดี\nโรงแรม'],
    [arimo(), 'hyphen\xadation', 'hyphenat', 'hyphen-\nation'],
  ])('in %s cuts %j to the width of %j as %j', (path, text, fitting, expected) => {
    const face = new Font(path, 12);
    const [width] = face.size(fitting);
    expect(drawn(face, text, width)).toEqual(drawn(face, expected, width));
  });
});
