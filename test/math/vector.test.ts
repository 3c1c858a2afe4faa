import { ValueError, Vector2, Vector3, math } from 'tsgame/math';
import { describe, expect, it } from 'vitest';

const near = (numbers) => numbers.map((value) => expect.closeTo(value, 9));

describe.each([
  [Vector2, []],
  [Vector3, [0]],
])('%o', (Vector, rest) => {
  const of = (x, y) => [x, y, ...rest];

  it.each([
    ['add', [of(1, 1)], 4, 5],
    ['sub', [of(1, 1)], 2, 3],
    ['mul', [2], 6, 8],
    ['div', [2], 1.5, 2],
    ['floordiv', [-2], -2, -2],
    ['normalize', [], 0.6, 0.8],
    ['reflect', [of(0, 9)], 3, -4],
    ['clamp_magnitude', [10, 20], 6, 8],
    ['move_towards', [of(3, 9), 2], 3, 6],
    ['rotate', [-270, ...rest.map(() => [0, 0, 2])], -4, 3],
    ['rotate_rad', [Math.PI, ...rest.map(() => [0, 0, 2])], -3, -4],
  ])('%s agrees with its in-place form', (name, args, x, y) => {
    const vector = new Vector(of(3, 4));
    expect([...vector[name](...args)]).toEqual(near(of(x, y)));
    vector[`${name}_ip`](...args);
    expect(vector.equals(of(x, y))).toBe(true);
  });

  it('measures and interpolates', () => {
    const vector = new Vector(of(2, 0));
    expect([vector.mul(of(3, 1)), vector.distance_to(of(5, 4)), vector.magnitude(), vector.angle_to(of(0, 1))]).toEqual(
      [6, 5, 2, 90],
    );
    expect([...vector.lerp(of(0, 4), 0.25)]).toEqual(of(1.5, 1));
    expect([...vector.smoothstep(of(0, 4), 9)]).toEqual(of(0, 4));
    expect([...vector.slerp(of(0, 2), -1 / 3)]).toEqual(near(of(0, -2)));
    expect([...vector.project(of(1, 1)).div(8).round(2)]).toEqual(of(0.13, 0.13));
  });

  it("avoids pygame's defects", () => {
    expect([...new Vector(of(49, 98)).floordiv(49)]).toEqual(of(1, 2));
    expect(new Vector().clamp_magnitude(5).length()).toBe(0);
    expect(() => new Vector().clamp_magnitude(1, 5)).toThrow(ValueError);
    expect(new Vector(0.1).angle_to(new Vector(0.7))).toBeCloseTo(0);
    expect(() => new Vector2().dot(new Vector3())).toThrow(/must be a vector of 2 numbers/);
  });

  it('refuses what has no answer', () => {
    const calls = [
      (v) => v.normalize(),
      (v) => v.div(0),
      (v) => v.scale_to_length(1),
      (v) => v.reflect(v),
      (v) => v.lerp(v, 2),
      (v) => v.slerp(v, 0),
    ];
    for (const call of calls) expect(() => call(new Vector())).toThrow(ValueError);
    expect(() => (new Vector().x = '1')).toThrow(TypeError);
  });
});

it.each(['x', 'y', 'z'])('every form of rotate_%s is a rotation about that axis', (letter) => {
  const expected = new Vector3(1, 2, 3).rotate(30, Object.assign(new Vector3(), { [letter]: 1 }));
  for (const form of ['', '_ip', '_rad', '_rad_ip', '_ip_rad']) {
    const vector = new Vector3(1, 2, 3);
    expect([...(vector[`rotate_${letter}${form}`](form.includes('rad') ? Math.PI / 6 : 30) ?? vector)]).toEqual(
      near([...expected]),
    );
  }
});

it('goes to polar and spherical form and back', () => {
  expect(Vector2.from_polar([2, 30]).as_polar()).toEqual(near([2, 30]));
  expect(Vector3.from_spherical([2, 30, 40]).as_spherical()).toEqual(near([2, 30, 40]));
});

it('swizzles at any length, until that is turned off', () => {
  const vector = new Vector3(1, 2, 3);
  vector.zx = [4, 5];
  expect([vector.yx, vector.xyzzy, vector.x01, new Vector2().xz]).toEqual([
    new Vector2(2, 5),
    [5, 2, 4, 4, 2],
    new Vector3(5, 0, 1),
    undefined,
  ]);
  expect(() => (vector.xx = [1, 2])).toThrow(TypeError);
  math.disable_swizzling();
  const while_off = vector.xy;
  math.enable_swizzling();
  expect(while_off).toBeUndefined();
});

it('works elementwise', () => {
  const each = new Vector2(-2, 4).elementwise();
  const results = {
    add: [1, 7],
    sub: [-5, 1],
    rsub: [5, -1],
    mul: [-6, 12],
    rdiv: [-1.5, 0.75],
    mod: [1, 1],
    pow: [-8, 64],
    abs: [2, 4],
  };
  for (const [name, expected] of Object.entries(results)) expect([...each[name](3)]).toEqual(expected);
  expect(['lt', 'le', 'gt', 'ge', 'equals', 'ne'].filter((name) => each[name](4))).toEqual(['le']);
  expect(() => each.pow(0.5)).toThrow(ValueError);
});

it('interpolates plain numbers', () => {
  const { clamp, lerp, invlerp, remap, smoothstep } = math;
  expect([
    clamp(9, 0, 5),
    lerp(0, 8, 2, true),
    lerp(0, 8, 2, false),
    invlerp(10, 20, 15),
    remap(0, 2, 10, 20, 3),
    smoothstep(0, 32, 0.25),
  ]).toEqual([5, 8, 16, 0.5, 25, 5]);
  expect(() => lerp(0, 8, 2)).toThrow(ValueError);
  expect(() => invlerp(1, 1, 0)).toThrow(ValueError);
});
