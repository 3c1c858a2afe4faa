import fc from 'fast-check';
import { Color, IndexError, ValueError, color } from 'tsgame/math';
import { expect, it } from 'vitest';

it('reads names, hex, numbers and channels', () => {
  for (const form of ['Dark Orange', '#FF8c00', '0xff8c00ff', 0xff8c00ff, [255, 140.9, 0]])
    expect([...new Color(form)]).toEqual([255, 140, 0, 255]);
  for (const form of ['#f80', 'no such', -1, [256, 0, 0], [1, 2]]) expect(() => new Color(form)).toThrow(ValueError);
  expect(color.THECOLORS.size).toBe(665);
});

it.each(['hsva', 'hsla', 'cmy', 'i1i2i3', 'normalized', 'hex'])('comes back from %s within 1', (space) => {
  const returns = (rgb) => {
    const original = new Color(rgb * 256 + 255);
    [...Color[`from_${space}`](original[space])].forEach((value, i) =>
      expect(Math.abs(value - original[i])).toBeLessThan(2),
    );
  };
  fc.assert(fc.property(fc.nat(0xffffff), returns), { seed: 1 });
});

it('keeps its alpha when three components are set, and never wraps', () => {
  const tint = new Color(0, 0, 0, 9);
  for (const [space, value] of Object.entries({ hsva: [0, 100, 100], hsla: [0, 100, 50], i1i2i3: [0.5, 0.5, -0.5] }))
    expect(Object.assign(tint, { [space]: value })).toMatchObject({ r: 255, a: 9 });
  tint.update(1, 2, 3);
  expect(tint.equals([1, 2, 3, 9])).toBe(true);
  expect(() => (tint.hsva = [361, 0, 0])).toThrow(/hsva\[0\] must be from 0 to 360/);
});

it.each([
  ['add', [new Color(100, 3, 0, 0)], [255, 103, 0, 128]],
  ['sub', [new Color(201, 3, 0, 0)], [0, 97, 0, 128]],
  ['mul', [new Color(2, 2, 2, 1)], [255, 200, 0, 128]],
  ['floordiv', [new Color(3, 0, 1, 2)], [66, 0, 0, 64]],
  ['mod', [new Color(3, 0, 1, 2)], [2, 0, 0, 0]],
  ['invert', [], [55, 155, 255, 127]],
  ['lerp', ['white', 0.5], [228, 178, 128, 192]],
  ['correct_gamma', [2], [157, 39, 0, 64]],
  ['premul_alpha', [], [100, 50, 0, 128]],
  ['grayscale', [], [118, 118, 118, 128]],
])('%s works on each channel', (name, args, expected) => {
  expect([...new Color(200, 100, 0, 128)[name](...args)]).toEqual(expected);
});

it('unpacks as many channels as its length', () => {
  const tint = Object.assign(new Color(0), { r: 1, g: 2, b: 3, a: 4 });
  tint[0] = 9;
  tint.set_length(3);
  expect([[...tint], Number(tint)]).toEqual([[9, 2, 3], 0x09020304]);
  expect(() => tint[3]).toThrow(IndexError);
});
