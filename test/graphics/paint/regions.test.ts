// The same call gives the same bytes however its work is divided.
import { createHash } from 'node:crypto';
import { get_simd_targets, mask, paint } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { run_script } from '../../support/scripts.ts';
import { FORMATS, blank, filled, noise } from '../../support/surfaces.ts';
import { WITH_TYPESCRIPT } from '../../support/typescript.ts';
import { bytes_of, largest_difference, mass_of, painted } from './measure.ts';
import { SHAPES, SIZE, random_call, random_painting, random_source } from './random_calls.ts';

function in_clips(canvas, [width, height], draw) {
  for (let y = 0; y < canvas.height; y += height) {
    for (let x = 0; x < canvas.width; x += width) {
      canvas.set_clip(x, y, width, height);
      const box = draw(canvas);
      if (box.width > 0) expect(canvas.get_clip().contains(box)).toBe(true);
    }
  }
  return canvas;
}

describe('a random call', () => {
  const cases = (count) =>
    Array.from({ length: count }, (_, seed) => {
      const random = random_source(seed);
      const format = random.pick(['xrgb', 'argb', 'xrgb', 'argb', ...Object.keys(FORMATS)]);
      return { seed, random, format, draw: random_call(random), color: random.color() };
    });

  it('gives the same pixels through any clips', () => {
    for (const { seed, random, format, draw, color } of cases(600)) {
      const whole = filled(SIZE, color, format);
      draw(whole);
      const pieces = in_clips(filled(SIZE, color, format), [random.roll(5, 50), random.roll(5, 50)], draw);
      expect([seed, largest_difference(whole, pieces)]).toEqual([seed, 0]);
    }
  });

  it('gives the same pixels on a subsurface, and changes none outside the Rect that it returns', () => {
    for (const { seed, random, format, draw } of cases(150)) {
      const parent = noise([SIZE[0] + 9, SIZE[1] + 7], format === 'indexed' ? 'xrgb' : format, random);
      const [expected, part] = [parent.copy(), parent.subsurface([5, 3], SIZE)];
      const alone = part.copy();
      const box = draw(part);
      expect([...draw(alone)]).toEqual([...box]);
      for (let y = box.top; y < box.bottom; y++) {
        for (let x = box.left; x < box.right; x++) expected.set_at([x + 5, y + 3], alone.get_at([x, y]));
      }
      expect([seed, largest_difference(parent, expected)]).toEqual([seed, 0]);
    }
  });
});

it.each([
  ['circle', [[700.3, -7000], 7100.5, 60]],
  ['ellipse', [[-900.5, 3.3, 2100, 800], 30]],
  ['rect', [[-3000.3, 10.2, 5000, 9000], 50.5, 2000]],
  ['line', [[-5000, -300.3], [1250, 90.7], { width: 44, cap: 'round' }]],
  ['lines', [false, Array.from({ length: 300 }, (_, i) => [i * 4.3, 75 + 90 * Math.sin(i / 9)]), 5]],
])('a large %s gives the same pixels through any clips', (call, args) => {
  const draw = (on) => paint[call](on, '#fedcbaa0', ...args);
  const whole = painted([1300, 150], draw);
  expect(mass_of(whole).area).toBeGreaterThan(5000);
  expect(bytes_of(in_clips(blank([1300, 150], 'xrgb'), [61, 29], draw)).equals(bytes_of(whole))).toBe(true);
});

it.each(Object.keys(SHAPES))('the Rect of a random %s is tight', (name) => {
  for (let seed = 0; seed < 60; seed++) {
    const [call, args, keywords] = SHAPES[name](random_source(seed));
    if (keywords.dash?.length) continue;
    const canvas = blank([400, 400]);
    const box = call(canvas, 'white', ...args, keywords);
    // Where the Surface cuts a shape, the part that is left may be smaller than the part of its box.
    if (box.left === 0 || box.top === 0) continue;
    const [first, ...others] = mask.from_surface(canvas, 0).get_bounding_rects();
    const slack = 4 + (keywords.cap ? keywords.width : 0);
    expect([seed, first.unionall(others).inflate(slack, slack).contains(box)]).toEqual([seed, true]);
  }
});

describe('random painting', () => {
  const here = Array.from({ length: 60 }, (_, seed) => random_painting(seed));
  const code = `import { random_painting } from './test/graphics/paint/random_calls.ts';
    for (let seed = 0; seed < 60; seed++) console.log(random_painting(seed));`;

  it.each(get_simd_targets().map((target, i) => [target, [5, 1, 2][i % 3]]))(
    'gives the same bytes on %s with %i threads',
    (target, threads) => {
      const env = { TSGAME_SIMD: target, TSGAME_THREADS: String(threads) };
      expect(run_script(code, { env, flags: WITH_TYPESCRIPT }).stdout.trim().split('\n')).toEqual(here);
    },
  );

  it('gives the same bytes on every processor', () => {
    // A deliberate change to the pixels needs a new value here.
    expect(createHash('md5').update(here.join()).digest('hex')).toBe('ed6365d3c0ca1c8905656629e1b9bb5b');
  });
});
