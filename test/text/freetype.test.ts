// test/parity compares rects and pixels with pygame's. This file tests the rest, and the deliberate differences.
import { readFileSync } from 'node:fs';
import ndarray from 'ndarray';
import { Rect, SRCALPHA, Surface, ValueError, error, font, freetype } from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { rgba, stored } from '../support/surfaces.ts';
import { BLOCKS, HAS_DEBIAN_FONTS, arimo, sample_font } from './files.ts';

const { Font, STYLE_OBLIQUE, STYLE_UNDERLINE, STYLE_WIDE } = freetype;

beforeEach(() => {
  freetype.quit();
  freetype.init();
});

describe('the freetype module', () => {
  it('takes its settings from the first init, and starts independently of font', () => {
    freetype.quit();
    expect([freetype.get_init(), freetype.was_init(), freetype.get_cache_size()]).toEqual([false, false, 0]);
    expect(() => new Font(null, 9)).toThrow('freetype not initialized');
    freetype.init(32, { resolution: 144 });
    freetype.init(16, 50);
    expect([freetype.get_cache_size(), new Font(BLOCKS, 10).get_sized_height(), font.get_init()]).toEqual([
      32,
      20,
      false,
    ]);
    freetype.set_default_resolution();
    expect([freetype.get_default_resolution(), freetype.get_version()[0]]).toEqual([72, 2]);
  });

  it('synthesises the styles of a SysFont that its file lacks', () => {
    const face = freetype.SysFont('no such', 20.5, { italic: true });
    expect([face.name, face.size, face.style]).toEqual(['Arimo', 20.5, STYLE_OBLIQUE]);
  });
});

describe('a freetype.Font', () => {
  it('describes its file', () => {
    const face = new Font(sample_font('bars.ttc'), [10, 20.5], { font_index: 1 });
    expect([face.name, face.path, face.size, face.scalable, face.get_sizes()]).toEqual([
      'Bar Second',
      sample_font('bars.ttc'),
      [10, 20.5],
      true,
      [],
    ]);
    expect(new Font(readFileSync(BLOCKS)).path).toBe('');
  });

  it.runIf(HAS_DEBIAN_FONTS)('opens a bitmap font at its own size', () => {
    const face = new Font('/usr/share/fonts/X11/misc/9x15.pcf.gz');
    expect([face.size, face.get_sizes(), [...face.get_rect('Ag')], face.get_rect('Ag', { size: 14 }).width]).toEqual([
      [15, 15],
      [[14, 15, 9, 15, 15]],
      [0, 12, 18, 15],
      18,
    ]);
    expect(() => face.get_rect('A', { size: 30 })).toThrow(/no such size/);
    expect(() => (face.rotation = 3)).toThrow(ValueError);
  });

  it('takes null for the last text, bytes as Latin-1, and any character', () => {
    const face = new Font(arimo(), 20);
    const rect = face.get_rect('é');
    for (const text of [null, Uint8Array.of(0xe9)]) expect([...face.get_rect(text)]).toEqual([...rect]);
    expect(face.get_rect('a\0\ud800').width).toBeGreaterThan(rect.width);
  });

  it.each(['A', '\uf041'])('draws %j from a symbol font', (text) => {
    const face = new Font(sample_font('symbol.ttf'), 10);
    expect([face.render(text, 'red')[0].get_bounding_rect().size, face.get_metrics(`${text}B`)]).toEqual([
      [8, 7],
      [[0, 8, 0, 7, 10, 0], null],
    ]);
  });

  it('gives signed metrics', () => expect(new Font(arimo(), 20).get_metrics('g')[0][2]).toBe(-4));

  it('renders 8 bits with a colorkey when it is not antialiased', () => {
    const face = Object.assign(new Font(BLOCKS, 10), { antialiased: false, fgcolor: [200, 100, 50, 128] });
    const [text] = face.render('AA');
    expect([text.get_bitsize(), text.get_alpha(), text.get_colorkey(), rgba(text, 3, 3), rgba(text, 9, 3)]).toEqual([
      8,
      128,
      [55, 155, 205, 255],
      [200, 100, 50, 255],
      [55, 155, 205, 255],
    ]);
  });

  it('keeps the style that a text had when it was rendered', () => {
    const face = new Font(arimo(), 20);
    const [expected, [later]] = [stored(face.render('Ag', 'red')[0]), face.render('Ag', 'red')];
    Object.assign(face, { strong: true, size: 9 });
    freetype.quit();
    expect(stored(later)).toEqual(expected);
  });

  it('draws in its own style on a text that is still unpainted', () => {
    const face = new Font(arimo(), 9);
    const [[painted], [unpainted]] = [0, 1].map(() => face.render('WW', 'red', { size: 30, rotation: 10 }));
    painted.get_at([0, 0]);
    for (const target of [painted, unpainted]) face.render_to(target, [0, 0], 'a', 'blue');
    expect(stored(unpainted)).toEqual(stored(painted));
  });

  it('clips a background and an underline that hang off the top left', () => {
    const [whole, part] = [new Surface([60, 40], SRCALPHA), new Surface([50, 34], SRCALPHA)];
    const face = new Font(arimo(), 20);
    face.render_to(whole, new Rect(2, 2, 1, 1), 'Ag', 'red', 'blue', STYLE_UNDERLINE);
    face.render_to(part, [-8, -4], 'Ag', 'red', 'blue', STYLE_UNDERLINE);
    expect(stored(part)).toEqual(stored(whole.subsurface(10, 6, 50, 34)));
    expect([...face.render_to(part, [-1e9, 1e9], 'A').topleft]).toEqual([-1e9, 1e9]);
  });

  it('gives the same coverage as bytes, inverted, and in an array', () => {
    const face = Object.assign(new Font(arimo(), 12), { underline: true });
    const [bytes, [width, height]] = face.render_raw('Ag');
    const [text] = face.render('Ag', 'red');
    const array = ndarray(new Int32Array(width * height), [width, height]);
    expect([...face.render_raw_to(array, 'Ag', [-1, 0])]).toEqual([...face.get_rect('Ag')]);
    const each = (read) => Array.from(bytes, (_, at) => read(at % width, Math.floor(at / width)));
    expect([...bytes]).toEqual(each((x, y) => text.get_at([x, y]).a));
    expect(each((x, y) => array.get(x, y))).toEqual(each((x, y) => (x + 1 < width ? bytes[y * width + x + 1] : 0)));
    expect([...face.render_raw('Ag', { invert: true })[0]]).toEqual([...bytes].map((coverage) => 255 - coverage));
  });

  it.each([
    [() => new Font(null).get_rect('a'), ValueError],
    [() => new Font(null, -1), ValueError],
    [() => new Font(null, 2000, 0, 300).get_rect('a'), ValueError],
    [() => new Font(Buffer.from('no font'), 9), error],
    [(face) => face.get_rect(5), TypeError],
    [(face) => face.get_rect('a', 16), ValueError],
    [(face) => face.get_rect('a', 0, 1.5), TypeError],
    [(face) => face.get_rect('a', STYLE_WIDE, 20), ValueError],
    [(face) => face.render('W'.repeat(9000)), /32768/],
    [(face) => face.render_raw('W'.repeat(9000)), /32768/],
    [(face) => face.render_raw_to(ndarray(new Float32Array(4), [2, 2]), 'a'), ValueError],
    [(face) => (face.strength = 2), ValueError],
    [(face) => (face.underline_adjustment = -3), ValueError],
  ])('refuses %s', (use, failure) => expect(() => use(new Font(null, 20))).toThrow(failure));
});
