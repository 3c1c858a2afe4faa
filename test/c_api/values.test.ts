import fc from 'fast-check';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { CLASS_NAMES, compile_probe, load_addon } from './addons.js';

const { Color, FRect, IndexError, Rect, ValueError, Vector2 } = pygame;
const api = load_addon(compile_probe());

describe('classes', () => {
  it.each(CLASS_NAMES.map((name, type) => ({ name, type })))('gives and recognises $name', ({ name, type }) => {
    const expected = (pygame as Record<string, unknown>)[name] as { prototype: object };

    expect(api.get_class(type)).toBe(expected);
    expect(api.is_instance(Object.create(Object.create(expected.prototype)), type)).toBe(true);
    expect([null, 7, [1, 2, 3, 4]].map((other) => api.is_instance(other, type))).toEqual([false, false, false]);
  });

  it('tells a Rect from an FRect', () => {
    expect(api.is_instance(new FRect(0, 0, 1, 1), CLASS_NAMES.indexOf('Rect'))).toBe(false);
  });

  it.each([pygame.error, ValueError, IndexError].map((kind, type) => ({ kind, type })))(
    'throws error class $type with the message as it is',
    ({ kind, type }) => {
      expect(() => api.throw_error(type)).toThrow(kind);
      expect(() => api.throw_error(type)).toThrow('100% %s wrong');
    },
  );

  it('refuses a class that does not exist, or is no error', () => {
    expect(() => api.get_class(11)).toThrow('tsgame_api.get_class: type must be from 0 to 10, got 11');
    expect(() => api.throw_error(3)).toThrow('type must be from 0 to 2');
  });
});

describe('converters', () => {
  it.each<[string, unknown[], unknown]>([
    ['to_double', [-1.5], -1.5],
    ['to_int32', [-7.9], -7],
    ['to_int32', [-(2 ** 31)], -(2 ** 31)],
    ['to_uint32', [2 ** 32 - 1], 2 ** 32 - 1],
    ['to_int64', [-(2 ** 40) - 0.5], -(2n ** 40n)],
    ['to_int64', [2n ** 63n - 1n], 2n ** 63n - 1n],
    ['to_uint64', [2n ** 64n - 1n], 2n ** 64n - 1n],
    ['double_at', [new Vector2(1, 2.5), 1], 2.5],
    ['int32_at', [new Float32Array([0, 0, 0, 0, 0, 0, -6.5]), 6], -6],
    ['uint32_at', [new Color(1, 2, 3), 3], 255],
    ['to_point', [[1.9, -2.9, 'ignored']], [1, -2]],
    ['to_point', [new FRect(1.5, 2, 3, 4)], [1, 2]],
    ['to_fpoint', [new FRect(1.5, 2, 3, 4)], [1.5, 2]],
    ['to_size', [new Rect(1, 2, 3, 4)], [3, 4]],
    ['to_size', [[1, 2, 3, 4]], [1, 2]],
    ['to_fsize', [new FRect(1, 2, 3.5, 4)], [3.5, 4]],
    ['to_utf8', ['é'], Buffer.from([0xc3, 0xa9, 0])],
    ['to_utf8', [''], Buffer.from([0])],
    ['to_ascii', [Buffer.from('bytes')], 'bytes'],
    ['to_color', ['gold'], [255, 215, 0, 255]],
    ['to_color_number', [new Color(0xf1, 2, 3, 4)], 0xf1020304],
    ['to_rect', [{ rect: [1.9, -2, 3, 4] }], [1, -2, 3, 4]],
    ['to_frect', [new FRect(0.5, 1, 2, 3.25)], [0.5, 1, 2, 3.25]],
  ])('%s of %o', (entry, given, expected) => {
    expect(api[entry](...given)).toEqual(expected);
  });

  it.each<[string, unknown[], new () => Error]>([
    ['to_double', ['1'], TypeError],
    ['to_int32', [2 ** 31], ValueError],
    ['to_int32', [NaN], ValueError],
    ['to_uint32', [-1], ValueError],
    ['to_int64', [2n ** 63n], ValueError],
    ['to_uint64', [-1], ValueError],
    ['double_at', [[1], 1], IndexError],
    ['int32_at', [5, 0], TypeError],
    ['uint32_at', [[-1], 0], ValueError],
    ['to_point', [[1]], TypeError],
    ['to_fpoint', [[1, NaN]], ValueError],
    ['to_size', [null], TypeError],
    ['to_fsize', [[1, '2']], TypeError],
    ['to_utf8', [5], TypeError],
    ['to_ascii', ['é'], ValueError],
    ['to_color', ['no such colour'], ValueError],
    ['to_color_number', [null], TypeError],
    ['to_rect', [[1, 2, 3]], TypeError],
    ['to_frect', ['rect'], TypeError],
  ])('%s refuses %o, and names itself', (entry, given, kind) => {
    expect(() => api[entry](...given)).toThrow(kind);
    expect(() => api[entry](...given)).toThrow(`tsgame_api.${entry}:`);
  });

  it("lets through what the game's getter throws, even a number", () => {
    const hostile = Object.defineProperty({}, 'rect', {
      get() {
        throw 42;
      },
    });

    expect(() => api.to_rect(hostile)).toThrow(expect.toSatisfy((thrown) => thrown === 42));
  });
});

describe('makers', () => {
  it('make colours and rects of the real classes', () => {
    expect(api.new_color(1, 2, 3, 4)).toStrictEqual(new Color(1, 2, 3, 4));
    expect(api.new_color_from_number(0xf1020304)).toStrictEqual(new Color(0xf1, 2, 3, 4));
    expect(String(api.new_rect(-1, 2, 70000, 4))).toBe('Rect(-1, 2, 70000, 4)');
    expect(String(api.new_frect(0.5, 2, 3, 4))).toBe('FRect(0.5, 2, 3, 4)');
  });
});

describe('macros', () => {
  type Range = { min: bigint; max: bigint };
  const signed = (bits: bigint): Range => ({ min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
  const unsigned = (bits: bigint): Range => ({ min: 0n, max: 2n ** bits - 1n });
  const clamp = (value: bigint, { min, max }: Range) => (value < min ? min : value > max ? max : value);

  it.each<[string, Range, Range?]>([
    ['INT_*', signed(32n)],
    ['INT16_*', signed(16n)],
    ['INT32_*', signed(32n)],
    ['LONG_*', signed(64n)],
    ['UINT_*', unsigned(32n)],
    ['UINT16_*', unsigned(16n)],
    ['UINT32_*', unsigned(32n)],
    ['ULONG_*', unsigned(64n)],
    ['INT_*_UINT', signed(32n), unsigned(32n)],
    ['INT16_*_UINT16', signed(16n), unsigned(16n)],
  ])('%s_LIMIT gives the exact result, clamped', (name, range, second = range) => {
    const saturates = (a: bigint, b: bigint) => {
      expect(api[`${name.replace('*', 'ADD')}_LIMIT`](a, b)).toBe(clamp(a + b, range));
      expect(api[`${name.replace('*', 'SUB')}_LIMIT`](a, b)).toBe(clamp(a - b, range));
    };
    fc.assert(fc.property(fc.bigInt(range), fc.bigInt(second), saturates), { seed: 1, numRuns: 200 });
  });

  it.each<[string, number[], number]>([
    ['ADD_LIMIT', [200, 100, 0, 255], 255],
    ['SUB_LIMIT', [5, 100, -10, 255], -10],
    ['DBL_ADD_LIMIT', [1e308, 1e308], Number.MAX_VALUE],
    ['DBL_SUB_LIMIT', [-1e308, 1e308], -Number.MAX_VALUE],
    ['DBL_SUB_LIMIT', [1, 1.5], -0.5],
    ['MIN', [2, -3], -3],
    ['MAX', [2, -3], 2],
    ['ABS', [-3.5], 3.5],
    ['CLAMP', [9, 0, 5], 5],
    ['CLAMP', [-9, 0, 5], 0],
    ['DEG2RAD', [180], Math.PI],
    ['RAD2DEG', [Math.PI], 180],
    ['ARGB_TO_RGBA', [0xaa112233], 0x112233aa],
    ['RGBA_TO_ARGB', [0x112233aa], 0xaa112233],
  ])('%s of %o is %d', (name, given, expected) => {
    expect(api[name](...given)).toBe(expected);
  });
});
