import { type InspectOptions, inspect, isDeepStrictEqual, types } from 'node:util';
import { complaint, read_int } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { name_of_type } from './names.js';

/** The base of every event. Its attributes are its own properties, and all but `type` are writable. */
export class BaseEvent {
  /** What happened: a constant such as `KEYDOWN`, or a number from `event.custom_type`. */
  declare readonly type: number;

  /** @internal */
  constructor(type: number, dict: object = {}) {
    const call = 'event.Event';
    Object.defineProperty(this, 'type', { value: read_int(call, 'type', type), enumerable: true });
    if (typeof dict !== 'object' || dict === null || Array.isArray(dict)) {
      throw new TypeError(complaint(call, 'dict', 'an object or a Map of attributes', dict));
    }
    for (const [name, value] of types.isMap(dict) ? dict : Object.entries(dict)) {
      if (typeof name !== 'string') throw new TypeError(complaint(call, 'each key of dict', 'a string', name));
      if (name === 'type') throw new ValueError(complaint(call, 'dict', "free of the key 'type'", dict));
      // Assignment is faster, but fails for an attribute called `dict` or `__proto__`.
      if (name in this)
        Object.defineProperty(this, name, { value, enumerable: true, writable: true, configurable: true });
      else (this as Record<string, unknown>)[name] = value;
    }
  }

  /** A copy of the attributes, without `type`. */
  get dict(): ReadonlyMap<string, unknown> {
    return new Map(Object.entries(attributes_of(this)));
  }

  /** Whether `other` is an event of the same type with equal attributes. */
  equals(other: unknown): boolean {
    return other instanceof BaseEvent && isDeepStrictEqual({ ...this }, { ...other });
  }

  /** Such as `<Event(768-KeyDown { key: 97 })>`. */
  toString(): string {
    return inspect(this);
  }

  /** @internal */
  [inspect.custom](depth: number, options: InspectOptions): string {
    const nested = { ...options, depth, breakLength: Infinity, compact: true };
    return `<Event(${this.type}-${name_of_type(this.type)} ${depth < 0 ? '…' : inspect(attributes_of(this), nested)})>`;
  }
}

/** A shallow copy of an event's attributes. */
export function attributes_of(event: BaseEvent): Record<string, unknown> {
  const { type: _type, ...attributes } = event;
  return attributes;
}
