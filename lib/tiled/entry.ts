// One part of a Tiled file, such as a layer or an object, with checked access to its fields.
import { dirname, resolve } from 'node:path';
import { inspect } from 'node:util';
import { XmlElement } from '@rgrove/parse-xml';
import { Color, error } from '../pygame.js';
import { type Fields, fields_of } from './xml_fields.js';

export interface Source {
  path: string;
  text: string;
}

/** Groups and classes nest, and are read by recursion. */
const MAX_DEPTH = 100;

export const shown = (value: unknown): string =>
  inspect(value, { depth: 0, maxArrayLength: 4, maxStringLength: 60, breakLength: Infinity });

export const line_at = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

export const is_record = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function map_error(path: string, place: string, problem: string, cause?: unknown): error {
  return new error(`load_map: '${path}'${place && `, ${place}`}: ${problem}`, cause ? { cause } : {});
}

export class Entry {
  readonly fields: Fields;
  /** Where it starts in an XML file. */
  readonly #offset: number | undefined;

  /** @param route The way to it from the top of a JSON file, such as `layers[2].objects[0]`. */
  constructor(
    readonly source: Source,
    value: unknown,
    private readonly route = '',
    parent?: Entry,
    private readonly depth = 0,
  ) {
    this.#offset = value instanceof XmlElement ? value.start : parent && parent.#offset;
    if (depth > MAX_DEPTH) this.fail(`it is nested more than ${MAX_DEPTH} deep`);
    if (!is_record(value)) this.fail(`expected an object, got ${shown(value)}`);
    this.fields = value instanceof XmlElement ? fields_of(value) : value;
  }

  /** Throws an error with the file, the place and the problem. */
  fail(problem: string, cause?: unknown): never {
    const { path, text } = this.source;
    const place = this.#offset === undefined ? this.route : `line ${line_at(text, this.#offset)}`;
    throw map_error(path, place, problem, cause);
  }

  #refuse(key: string, expected: string): never {
    this.fail(this.has(key) ? `${key} must be ${expected}, got ${shown(this.fields[key])}` : `${key} is missing`);
  }

  has(key: string): boolean {
    return this.fields[key] !== undefined && this.fields[key] !== null;
  }

  /** Without a fallback, the field is required. */
  number(key: string, fallback?: number, min = -Infinity, max = Infinity): number {
    const given = this.fields[key] ?? fallback;
    const value = typeof given === 'string' && given.trim() ? Number(given) : given;
    if (typeof value !== 'number' || !Number.isFinite(value)) this.#refuse(key, 'a number');
    return value >= min && value <= max ? value : this.#refuse(key, `from ${min} to ${max}`);
  }

  integer(key: string, fallback?: number, min = 0, max = 2 ** 32 - 1): number {
    const value = this.number(key, fallback, min, max);
    return Number.isInteger(value) ? value : this.#refuse(key, 'a whole number');
  }

  text(key: string, fallback = ''): string {
    const value = this.fields[key] ?? fallback;
    return typeof value === 'string' ? value : this.#refuse(key, 'a string');
  }

  flag(key: string, fallback = false): boolean {
    const value = this.fields[key] ?? fallback;
    if (value === true || value === 1 || value === '1' || value === 'true') return true;
    if (value === false || value === 0 || value === '0' || value === 'false') return false;
    this.#refuse(key, 'true or false');
  }

  /** The first choice is the default. */
  choice<const Choice extends string>(key: string, choices: readonly Choice[]): Choice {
    const value = (this.text(key) || choices[0]) as Choice;
    if (choices.includes(value)) return value;
    this.fail(`the ${key} ${shown(value)} is not supported, only ${choices.join(', ')}`);
  }

  /** Tiled writes the alpha first. */
  color(key: string): Color | null {
    if (!this.text(key)) return null;
    const [, alpha = 'ff', rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(this.text(key)) ?? [];
    return rgb ? new Color(`#${rgb}${alpha}`) : this.#refuse(key, 'a colour such as #rrggbb or #aarrggbb');
  }

  /** The absolute path of the file that a field names, or '' if it names none. */
  path(key: string): string {
    const name = this.text(key).replaceAll('\\', '/');
    if (name.includes('\0')) this.#refuse(key, "a file's name");
    return name && resolve(dirname(this.source.path), name);
  }

  /** An entry for a value that lies within this one. */
  inner(step: string, value: unknown): Entry {
    return new Entry(this.source, value, this.route ? `${this.route}.${step}` : step, this, this.depth + 1);
  }

  child(key: string): Entry | undefined {
    return this.has(key) ? this.inner(key, this.fields[key]) : undefined;
  }

  list(key: string): Entry[] {
    const items = this.fields[key] ?? [];
    return Array.isArray(items)
      ? items.map((item, i) => this.inner(`${key}[${i}]`, item))
      : this.#refuse(key, 'a list');
  }

  /** Its custom properties. Before Tiled 1.2, JSON had one table of their values and another of their types. */
  get properties(): Entry[] {
    const { properties, propertytypes } = this.fields;
    if (!is_record(properties)) return this.list('properties');
    const types = new Map(Object.entries(propertytypes ?? {}));
    return Object.entries(properties).map(([name, value]) =>
      this.inner(`properties.${name}`, { name, value, type: types.get(name) }),
    );
  }

  /** The tiles that a tileset describes. Before Tiled 1.2, JSON had three tables of them, keyed by id. */
  get tiles(): Entry[] {
    if (Array.isArray(this.fields.tiles)) return this.list('tiles');
    const [tiles, values, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map((key) => this.child(key));
    return Object.keys({ ...tiles?.fields, ...values?.fields }).map((id) => {
      const properties = { properties: values?.fields[id], propertytypes: types?.fields[id] };
      return this.inner(`tiles.${id}`, { ...tiles?.child(id)?.fields, id, ...properties });
    });
  }

  /** What Tiled calls the class. Each version saves it under one of these two names. */
  get type(): string {
    return this.text('class') || this.text('type');
  }
}
