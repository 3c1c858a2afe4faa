import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  AbstractFont,
  DIRECTION_RTL,
  DIRECTION_TTB,
  SRCALPHA,
  Surface,
  ValueError,
  error,
  font,
  image,
  surfarray,
} from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { run_measured, survive_damage } from '../support/damage.ts';
import { folder_with } from '../support/games.ts';
import { BLOCKS, CJK, HAS_DEBIAN_FONTS, arimo, sample_font } from './files.ts';
import { MEMORY_TIMES } from '../support/platform.ts';

const { Font } = font;
const bytes_of = (face, text = 'Wag') =>
  Buffer.from(image.tobytes(face.render(text, true, 'red'), 'RGBA')).toString('hex');

beforeEach(font.init);

describe('new Font', () => {
  it('shrinks the default font, unless it is opened by name', () => {
    const sizes = [new Font(null, 36), new Font(), new Font({ size: 0 }), new Font(font.get_default_font(), 36)];
    expect(sizes.map((face) => face.point_size)).toEqual([24, 8, 1, 36]);
    expect([sizes[0].name, sizes[0].style_name]).toEqual(['Arimo', 'Bold']);
  });

  it('reads an OTF from a path, bytes or a stream, with its metrics', () => {
    const parts = [readFileSync(BLOCKS)];
    for (const source of [BLOCKS, readFileSync(BLOCKS), { read: () => parts.pop() }]) {
      const face = new Font(source, 10);
      expect([face.get_height(), face.get_linesize(), face.get_ascent(), face.get_descent()]).toEqual([10, 10, 8, -2]);
      expect([face.size('AA'), face.size(Buffer.from('A')), face.size('')]).toEqual([
        [20, 10],
        [10, 10],
        [0, 10],
      ]);
      expect(face.metrics('A\u{1F7E5}B')).toEqual([[0, 9, 0, 7, 10], [0, 9, 0, 7, 10], null]);
    }
  });

  it.each([
    ['bars.ttc', 0, 'Bar First', 10],
    ['bars.ttc', 1, 'Bar Second', 30],
    ['bar.woff2', 0, 'Bar Web', 20],
  ])('opens %s at index %i', (name, index, family, width) => {
    const face = new Font(sample_font(name), 50, { index });
    expect([face.name, face.render('I', true, 'red').get_bounding_rect().width]).toEqual([family, width]);
  });

  it('opens a bitmap font at its nearest size', () => {
    const heights = [1, 8, 11, 12, 13, 16, 99].map((size) =>
      new Font(sample_font('blocks_two.otb'), size).get_height(),
    );
    expect(heights).toEqual([8, 8, 8, 8, 16, 16, 16]);
  });

  it('outlives its file, and sees a new one at the same path', () => {
    const path = join(folder_with({ 'a.ttf': readFileSync(BLOCKS) }), 'a.ttf');
    const old = new Font(path, 10);
    writeFileSync(path, readFileSync(arimo()));
    old.bold = true;
    expect([old.name, new Font(path, 10).name]).toEqual(['Test Blocks', 'Arimo']);
  });

  it('refuses a file that is not a font', () => {
    expect(() => new Font(Buffer.from('not a font'), 10)).toThrow(/^font.Font: cannot use the data as a font/);
    expect(() => new Font(new Uint8Array(0), 10)).toThrow(error);
    expect(() => new Font('no such.ttf', 10)).toThrow(expect.objectContaining({ code: 'ENOENT' }));
    expect(() => new Font(sample_font('bars.ttc'), 10, 2)).toThrow(/no face of that index/);
    expect(() => new Font(null, 1e6)).toThrow(ValueError);
    expect(() => new Font(null, '9')).toThrow(TypeError);
  });
});

describe('a Font', () => {
  it.each(['bold', 'italic', 'underline', 'strikethrough'])('switches %s on and off, for itself alone', (style) => {
    const [face, other] = [new Font(null, 40), new Font(null, 40)];
    const plain = bytes_of(face);

    face[style] = true;
    expect([face[style], other[style], bytes_of(face) === plain, bytes_of(other) === plain]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    face[`set_${style}`](0);
    expect([face[`get_${style}`](), bytes_of(face) === plain]).toEqual([false, true]);
  });

  it('is an AbstractFont, whose copy has a style of its own', () => {
    const face = new Font(null, 20);
    const copy = face.copy();
    copy.set_style(1 | 4);
    expect([face instanceof AbstractFont, face.get_name(), face.get_style()]).toEqual([true, 'Arimo', 0]);
    expect([copy.get_style(), copy.bold, copy.underline, copy.italic]).toEqual([5, true, true, false]);
  });

  it('widens each letter for synthesised bold', () => {
    const face = Object.assign(new Font(BLOCKS, 30), { bold: true });
    expect(face.size('AAA')[0]).toBe(3 * (30 + 3));
  });

  it('reports the style of its file', () => {
    expect(new Font(arimo('700Bold'), 20).bold).toBe(true);
  });

  it('changes its point size, and with it the line size', () => {
    const face = new Font(BLOCKS, 10);
    face.set_linesize(3);
    face.point_size = 30;
    expect([face.get_point_size(), face.size('A'), face.get_linesize()]).toEqual([30, [30, 30], 30]);
  });

  it('grows by its outline on every side', () => {
    const face = new Font(BLOCKS, 20);
    face.outline = 2;
    const text = face.render('A', true, 'red');
    expect([face.outline, text.size, text.get_at([12, 11]).a, text.get_at([4, 11]).a]).toEqual([2, [24, 24], 0, 255]);
  });

  it('shapes in a direction and a script', () => {
    const [face, backward] = [new Font(null, 30), new Font(null, 30)];
    backward.set_script('Hebr');
    backward.set_direction(DIRECTION_RTL);
    expect(bytes_of(backward, 'אבג')).toBe(bytes_of(face, '\u202dגבא'));
    face.set_direction(DIRECTION_TTB);
    expect(face.size('HHHH')[1]).toBeGreaterThan(face.size('HHHH')[0]);
  });

  it('lays out vertical text in columns from right to left, at a line feed and where it wraps', () => {
    const face = new Font(null, 30);
    face.set_direction(DIRECTION_TTB);
    const [long, short] = ['HHHH', 'HH'].map((text) => face.render(text, true, 'red'));
    const expected = new Surface([long.width + face.get_linesize(), long.height], SRCALPHA);
    expected.blit(long, [face.get_linesize(), 0]);
    expected.blit(short, [0, 0]);

    for (const columns of [
      face.render('HHHH\nHH', true, 'red'),
      face.render('HHHHHH', true, 'red', null, long.height),
    ]) {
      expect(columns.size).toEqual(expected.size);
      expect(surfarray.array_alpha(columns).data).toEqual(surfarray.array_alpha(expected).data);
    }
  });

  it.each([
    [(face) => face.set_script('ab'), ValueError],
    [(face) => face.set_direction(9), ValueError],
    [(face) => face.set_linesize(-1), ValueError],
    [(face) => face.set_point_size(0), ValueError],
    [(face) => (face.outline = -1), ValueError],
    [(face) => (face.align = 3), error],
    [(face) => face.size('a\0'), ValueError],
    [(face) => face.size('a'.repeat(2e6)), ValueError],
    [(face) => face.render(5, true, 'red'), TypeError],
    [(face) => face.render('a', true, 'red', null, -1), ValueError],
    [(face) => face.render('W'.repeat(9000), true, 'red'), /32768/],
    [(face) => face.render('\n'.repeat(1e5), true, 'red'), /32768/],
  ])('refuses %s', (use, failure) => expect(() => use(new Font(null, 20))).toThrow(failure));

  it('is an error after font.quit, even once the module runs again', () => {
    const face = new Font(null, 20);
    font.quit();
    expect(font.get_init()).toBe(false);
    expect(() => face.metrics('a')).toThrow('font not initialized');
    expect(() => new Font(null, 20)).toThrow(error);
    font.init();
    for (const use of [() => face.size('a'), () => face.render('a', true, 'red'), () => face.set_bold(true)])
      expect(use).toThrow(error);
    expect(font.get_sdl_ttf_version()[0]).toBe(2);
  });

  it('draws the same after the cache has closed its face', () => {
    const face = new Font(null, 33);
    face.italic = true;
    const before = bytes_of(face);
    for (let size = 1; size < 300; size++) new Font(BLOCKS, size);
    expect(bytes_of(face)).toBe(before);
  });
});

it('keeps 8,000 dropped Fonts of a blocking loop under 250 MB', () => {
  const { peak_mb } = run_measured(
    `const sources = [null, input[0], readFileSync(input[1])];
    for (let i = 0; i < 8000; i++) new pygame.font.Font(sources[i % 3], 8 + (i % 5 ? 0 : i % 97)).render('a', true, 'red');
    report({});`,
    [arimo(), BLOCKS],
  );
  expect(peak_mb).toBeLessThan(250 * MEMORY_TIMES);
});

it.runIf(HAS_DEBIAN_FONTS)('holds a 19 MB file once for ten sizes', () => {
  const { growth_mb } = run_measured(
    `const draw = (size) => new pygame.font.Font(input, size).render('日本語', true, 'red').get_at([0, 0]);
    draw(9);
    const before = process.memoryUsage().rss;
    for (let size = 10; size < 20; size++) draw(size);
    report({ growth_mb: (process.memoryUsage().rss - before) / 2 ** 20 });`,
    CJK,
  );
  expect(growth_mb).toBeLessThan(15);
});

it('bounds its cache of glyphs', () => {
  const { peak_mb, dropped_mb } = run_measured(
    `let dropped_mb = 0;
    for (let size = 900; size < 1000; size++) {
      new pygame.font.Font(null, size).render('WM@%', true, 'red', 'blue').get_at([0, 0]);
      dropped_mb = Math.max(dropped_mb, process.memoryUsage().arrayBuffers / 2 ** 20);
    }
    report({ dropped_mb });`,
  );
  // How many dropped pictures wait is V8's choice: 45 MB in Node 22, and 115 in Node 24.
  expect(peak_mb - dropped_mb).toBeLessThan(200 * MEMORY_TIMES);
});

it('gives a million marks, joiners or halves of characters a result or a clear error, in bounded time and memory', () => {
  const { outcomes, peak_mb, slowest_cpu_s } = run_measured(
    `const face = new pygame.font.Font(null, 20);
    const result = { outcomes: [], slowest_cpu_s: 0 };
    for (const [unit, wraplength] of input) {
      const start = process.cpuUsage();
      try {
        result.outcomes.push(face.render('e' + unit.repeat(1e6), true, 'red', { wraplength }).get_at([0, 0]).r);
      } catch (failure) {
        result.outcomes.push(failure.message.slice(0, 12));
      }
      result.slowest_cpu_s = Math.max(result.slowest_cpu_s, process.cpuUsage(start).user / 1e6);
    }
    report(result);`,
    [
      ['\u0301', 0],
      ['\u05b4', 50],
      ['\u200d', 0],
      ['\ud800', 0],
    ],
  );
  expect(outcomes).toEqual([255, 255, 255, 'Font.render:']);
  expect(slowest_cpu_s).toBeLessThan(15);
  expect(peak_mb).toBeLessThan(600 * MEMORY_TIMES);
});

it('gives truncated and damaged fonts an error or a result, quietly and in bounded memory', () => {
  const files = [
    BLOCKS,
    arimo(),
    ...['bars.ttc', 'bar.woff2', 'emoji.ttf', 'blocks_two.otb', 'symbol.ttf'].map(sample_font),
  ];
  survive_damage(
    files.map((path) => readFileSync(path)),
    150,
    (pygame, file) => {
      const face = new pygame.font.Font(file, 24);
      face.metrics('Ag');
      face.render('Ag éI\u{1F7E5}😀', true, 'red');
      face.bold = face.underline = true;
      face.render('A A\nAg', false, 'red', 'blue', 40);
      pygame.freetype.init();
      new pygame.freetype.Font(file, 24).render('AgI', 'red', { style: 3, rotation: 20 })[0].get_bounding_rect();
    },
  );
});
