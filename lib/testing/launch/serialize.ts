// Serialises the values that `evaluate` sends between a test and its game. V8's encoding alone would lose the class of
// a Rect and the pixels of a Surface, and would not say which part of a value it cannot send.
import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { Surface, image } from '../../graphics/index.js';
import { format_of } from '../../graphics/surface/index.js';
import { Color, FRect, Rect, Vector2, Vector3 } from '../../math/index.js';

/** The classes that can be rebuilt from a list of their numbers. */
const NUMERIC = [Rect, FRect, Vector2, Vector3, Color] as unknown as (new (numbers: number[]) => Iterable<number>)[];

/** The serialised form of one of tsgame's values. */
type Placeholder =
  { kind: number; numbers: number[] } | { size: [number, number]; format: 'RGBA' | 'RGBX'; bytes: Uint8Array };

const ENCODED_BY_V8 = [
  ArrayBuffer.isView,
  types.isArrayBuffer,
  types.isDate,
  types.isRegExp,
  types.isNativeError,
  types.isBoxedPrimitive,
];

/** Makes a deep copy that keeps cycles. Where `swap` returns an object, the copy has that instead. */
function copy(root: unknown, name: string, swap: (value: unknown, path: string) => object | undefined): unknown {
  const copies = new Map<unknown, unknown>();
  const keep = <Copy>(value: unknown, made: Copy): Copy => (copies.set(value, made), made);

  function visit(value: unknown, path: string): unknown {
    if (copies.has(value)) return copies.get(value);
    const swapped = swap(value, path);
    if (swapped) return keep(value, swapped);
    if (typeof value !== 'object' || value === null || ENCODED_BY_V8.some((test) => test(value))) return value;
    if (types.isMap(value)) {
      const map = keep(value, new Map());
      for (const [key, item] of value) map.set(visit(key, `${path}'s key`), visit(item, `${path}'s item`));
      return map;
    }
    if (types.isSet(value)) {
      const set = keep(value, new Set());
      for (const item of value) set.add(visit(item, `${path}'s item`));
      return set;
    }
    const made = keep(value, Array.isArray(value) ? new Array<unknown>(value.length) : {});
    for (const [key, item] of Object.entries(value)) {
      const field = visit(item, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`);
      Object.defineProperty(made, key, { value: field, enumerable: true, writable: true, configurable: true });
    }
    return made;
  }
  return visit(root, name);
}

function placeholder_for(value: unknown): Placeholder | undefined {
  if (value instanceof Surface) {
    const format = format_of(value).has_alpha || value.get_colorkey() ? 'RGBA' : 'RGBX';
    return { size: value.get_size(), format, bytes: image.tobytes(value, format) };
  }
  const kind = NUMERIC.findIndex((known) => value instanceof known);
  return kind < 0 ? undefined : { kind, numbers: [...(value as Iterable<number>)] };
}

function restore(placeholder: Placeholder): object {
  if ('kind' in placeholder) return new NUMERIC[placeholder.kind](placeholder.numbers);
  const { size, format, bytes } = placeholder;
  return bytes.length > 0 ? image.frombytes(bytes, size, format) : new Surface(size);
}

function unsendable_kind(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value;
  if (types.isPromise(value)) return 'promise';
  if (types.isGeneratorObject(value)) return 'generator';
  return types.isWeakMap(value) || types.isWeakSet(value) ? 'weak collection' : undefined;
}

/** @throws TypeError, which names the part of the value that cannot be sent. */
export function serialize_value(call: string, name: string, value: unknown): Uint8Array {
  const placeholders = new Set<unknown>();
  try {
    const content = copy(value, name, (part, path) => {
      const kind = unsendable_kind(part);
      if (kind) throw new Error(`${path} is a ${kind}`);
      const placeholder = placeholder_for(part);
      if (placeholder) placeholders.add(placeholder);
      return placeholder;
    });
    return serialize([content, placeholders]);
  } catch (cause) {
    const reason = (cause as Error)?.message;
    throw new TypeError(`${call}: ${name} cannot be sent to the other process: ${reason}`, { cause });
  }
}

export function deserialize_value(bytes: Uint8Array): unknown {
  const [content, placeholders] = deserialize(bytes) as [unknown, Set<unknown>];
  if (placeholders.size === 0) return content;
  return copy(content, '', (part) => (placeholders.has(part) ? restore(part as Placeholder) : undefined));
}
