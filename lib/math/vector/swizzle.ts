// Swizzling: `v.zyx`, `v.xy = [1, 2]`. Names of up to four letters are accessors. Any other reaches a Proxy at the far
// end of the prototype chain, which is a hundred times slower, so every ordinary member must be found before it.
import { NumberSequence, items_of } from '../sequence.js';
import { Vector, read_components } from './vector.js';
import { Vector2 } from './vector2.js';
import { Vector3 } from './vector3.js';

let is_enabled = true;

/** Turns swizzling, such as `v.yx`, back on for every vector. It is on at first. */
export function enable_swizzling(): void {
  is_enabled = true;
}

/** Turns swizzling off for every vector: a swizzle then reads as undefined, and assigning to one is a TypeError. */
export function disable_swizzling(): void {
  is_enabled = false;
}

const SWIZZLE_2 = /^[xy][xy01]+$/;
const SWIZZLE_3 = /^[xyz][xyz01]+$/;

function is_swizzle(vector: unknown, name: string | symbol): name is string {
  if (typeof name !== 'string' || !(vector instanceof Vector)) return false;
  return (vector instanceof Vector3 ? SWIZZLE_3 : SWIZZLE_2).test(name);
}

function component(own: readonly number[], letter: string): number {
  return letter === 'x' ? own[0] : letter === 'y' ? own[1] : letter === 'z' ? own[2] : Number(letter);
}

function read_swizzle(vector: Vector, name: string): Vector | number[] | undefined {
  if (!is_enabled) return undefined;
  const own = vector.toJSON();
  const x = component(own, name[0]);
  const y = component(own, name[1]);
  if (name.length === 2) return new Vector2(x, y);
  return name.length === 3
    ? new Vector3(x, y, component(own, name[2]))
    : [...name].map((letter) => component(own, letter));
}

function write_swizzle(vector: Vector, name: string, given: unknown): void {
  if (!is_enabled) throw new TypeError(`Vector: cannot assign to ${name} after math.disable_swizzling()`);
  if (/[01]|(.).*\1/.test(name)) throw new TypeError(`Vector: cannot assign to ${name}; name each component once`);
  // As in pygame, `vector2.xy = vector3` takes the components that it needs.
  const items = items_of(given);
  read_components(
    'Vector',
    name,
    items.length > name.length ? items.slice(0, name.length) : given,
    name.length,
  ).forEach((value, i) => ((vector as unknown as Record<string, number>)[name[i]] = value));
}

function define_swizzles(prototype: Vector, letters: string, start = ''): void {
  for (const name of [...letters].map((letter) => start + letter)) {
    if (name.length < 4) define_swizzles(prototype, letters, name);
    if (name.length === 1) continue;
    Object.defineProperty(prototype, name, {
      get(this: Vector) {
        return read_swizzle(this, name);
      },
      set(this: Vector, value: unknown) {
        write_swizzle(this, name, value);
      },
    });
  }
}

define_swizzles(Vector2.prototype, 'xy');
define_swizzles(Vector3.prototype, 'xyz');

const any_swizzle = new Proxy(
  {},
  {
    has: (target, name) => (is_enabled && typeof name === 'string' && SWIZZLE_3.test(name)) || name in target,
    get: (target, name, vector) =>
      is_swizzle(vector, name) ? read_swizzle(vector, name) : Reflect.get(target, name, vector),
    set(target, name, value, vector) {
      if (!is_swizzle(vector, name)) return Reflect.set(target, name, value, vector);
      write_swizzle(vector, name, value);
      return true;
    },
  },
);

// Rect and Color also extend NumberSequence and must not get the Proxy, so vectors inherit from a copy of it.
Object.setPrototypeOf(
  Vector.prototype,
  Object.create(any_swizzle, Object.getOwnPropertyDescriptors(NumberSequence.prototype)),
);
