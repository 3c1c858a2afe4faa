// A program is a list of calls in a form that both tsgame and pygame can run. Its arguments are seeded and random.
import { dice } from '../support/surfaces.ts';

/** Stands for the result of an earlier step. */
export interface Result {
  result: number;
}

/** With no `on`, `name` is a path from the package, such as 'draw.line'. */
export interface Step {
  does: 'call' | 'get' | 'set' | 'speckle';
  on?: Result;
  name: string;
  args: unknown[];
  keywords?: object;
}

/** Writes one program. Every result is compared once all its steps have run, so a later step may change an earlier one's. */
export type Subject = ((program: Program) => unknown) & {
  /** How many programs, if not the usual number. */
  count?: number;
  /** How far a channel of the last Surface made may be from pygame's. The docs give the reason for each. */
  tolerance?: number;
};

const SRCALPHA = 0x10000;

/** The constructor's arguments after the size. */
const FORMATS = {
  xrgb: [0, 32],
  argb: [SRCALPHA, 32],
  xbgr: [0, 32, [0xff, 0xff00, 0xff0000, 0]],
  abgr: [SRCALPHA, 32, [0xff, 0xff00, 0xff0000, 0xff000000]],
  rgb24: [0, 24],
  bgr24: [0, 24, [0xff, 0xff00, 0xff0000, 0]],
  rgb565: [0, 16],
  rgb555: [0, 15],
  argb4444: [SRCALPHA, 16],
  indexed: [0, 8],
};
export type Format = keyof typeof FORMATS;

export const USUAL: Format[] = ['xrgb', 'argb'];
export const ALPHA: Format[] = ['argb', 'argb', 'abgr'];
export const WIDE: Format[] = [...USUAL, ...USUAL, 'xbgr', 'abgr'];
export const TRUE_COLOR: Format[] = [...WIDE, 'rgb24', 'bgr24'];
export const DIRECT: Format[] = [...TRUE_COLOR, 'rgb565', 'rgb555', 'argb4444'];
export const OPAQUE: Format[] = ['xrgb', 'xrgb', 'xbgr', 'rgb24', 'bgr24', 'rgb565'];
export const ANY: Format[] = [...DIRECT, 'indexed'];

type Pair = [number, number];

/** The result of a step that creates a Surface, with the size and format that later steps need. */
export interface SurfaceResult extends Result {
  size: Pair;
  format: Format;
}

export class Program {
  readonly steps: Step[] = [];
  readonly roll: (min: number, max: number) => number;
  readonly pick: <Item>(items: readonly Item[]) => Item;
  readonly color: () => number[];

  constructor(seed: number) {
    ({ roll: this.roll, pick: this.pick, color: this.color } = dice(seed));
  }

  #add(does: Step['does'], on: Result | undefined, name: string, given: unknown[]): Result {
    const plain = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(plain) : is_result(value) ? { result: value.result } : value;
    const last = given.at(-1);
    const has_keywords = last?.constructor === Object && !is_result(last);
    const args = plain(has_keywords ? given.slice(0, -1) : given) as unknown[];
    const keywords = has_keywords
      ? Object.fromEntries(Object.entries(last).map(([key, value]) => [key, plain(value)]))
      : undefined;
    return { result: this.steps.push({ does, on: plain(on) as Result, name, args, keywords }) - 1 };
  }

  /** A function or a class. A plain object at the end holds keywords. */
  call(path: string, ...args: unknown[]): Result {
    return this.#add('call', undefined, path, args);
  }

  method(on: Result, name: string, ...args: unknown[]): Result {
    return this.#add('call', on, name, args);
  }

  get(on: Result, name: string): Result {
    return this.#add('get', on, name, []);
  }

  set(on: Result, name: string, value: unknown): void {
    this.#add('set', on, name, [value]);
  }

  one_in(count: number): boolean {
    return this.roll(1, count) === 1;
  }

  flag(): boolean {
    return this.one_in(2);
  }

  /** A number of eighths, which every kind of float holds exactly. */
  fraction(min: number, max: number): number {
    return this.roll(8 * min, 8 * max) / 8;
  }

  list<Item>(min: number, max: number, make: () => Item): Item[] {
    return Array.from({ length: this.roll(min, max) }, make);
  }

  /** Wide enough for several vectors and a remainder, or narrower than one. */
  size(max = 40): Pair {
    return [this.roll(1, this.pick([Math.min(max, 7), max, max])), this.roll(1, Math.min(max, 24))];
  }

  /** In an area of this size, or up to `margin` outside it. */
  point([width, height]: Pair, margin = 8): Pair {
    return [this.roll(-margin, width - 1 + margin), this.roll(-margin, height - 1 + margin)];
  }

  /** Anywhere near an area of this size. */
  box(size: Pair): number[] {
    return [...this.point(size), this.roll(1, size[0] + 8), this.roll(1, size[1] + 8)];
  }

  /** Wholly inside it, and not empty. */
  inner_box(size: Pair): number[] {
    const [x, y] = this.point(size, 0);
    return [x, y, this.roll(1, size[0] - x), this.roll(1, size[1] - y)];
  }

  blank(formats = USUAL, size = this.size()): SurfaceResult {
    const format = this.pick(formats);
    return { ...this.call('Surface', size, ...FORMATS[format]), size, format };
  }

  /** Sets every pixel to one of `colors`, in short runs. */
  speckle(surface: Result, colors: unknown[]): void {
    this.#add('speckle', surface, 'set_at', [this.roll(1, 2 ** 30), colors]);
  }

  surface(formats = USUAL, size = this.size()): SurfaceResult {
    const surface = this.blank(formats, size);
    this.speckle(surface, this.list(2, 12, this.color));
    return surface;
  }

  /** With a colorkey that some of its pixels have. */
  keyed_surface(formats = OPAQUE, size = this.size()): SurfaceResult {
    const [surface, colors] = [this.blank(formats, size), this.list(2, 5, this.color)];
    this.speckle(surface, colors);
    this.method(surface, 'set_colorkey', colors[0]);
    return surface;
  }

  /** A Surface to draw on: at times clipped, or part of a larger one. */
  target(formats = USUAL, size = this.size()): SurfaceResult {
    let surface = this.surface(formats, size);
    if (this.one_in(5)) surface = this.subsurface(surface);
    if (this.one_in(4)) this.method(surface, 'set_clip', this.inner_box(surface.size));
    return surface;
  }

  subsurface(parent: SurfaceResult): SurfaceResult {
    const box = this.inner_box(parent.size);
    return { ...this.method(parent, 'subsurface', box), size: [box[2], box[3]], format: parent.format };
  }

  mask(size = this.size(this.pick([12, 70, 140]))): Result & { size: Pair } {
    const mask = this.call('mask.Mask', size);
    this.speckle(mask, [1, ...this.list(1, 4, () => 0)]);
    return { ...mask, size };
  }
}

export function is_result(value: unknown): value is Result {
  return typeof (value as Result | null)?.result === 'number';
}

/** A subject with a count or a tolerance of its own. */
export function subject(settings: Pick<Subject, 'count' | 'tolerance'>, write: Subject): Subject {
  return Object.assign(write, settings);
}

/** The steps as Python, to read and to paste. */
export function as_python(steps: Step[]): string {
  const text = (value: unknown): string => {
    if (Array.isArray(value)) return `(${value.map(text).join(', ')}${value.length === 1 ? ',' : ''})`;
    if (is_result(value)) return `r${value.result}`;
    return value === null ? 'None' : value === true ? 'True' : value === false ? 'False' : JSON.stringify(value);
  };
  const lines = steps.map(({ does, on, name, args, keywords = {} }, at) => {
    const member = `${on ? text(on) : 'pygame'}.${name}`;
    const all = [...args.map(text), ...Object.entries(keywords).map(([key, value]) => `${key}=${text(value)}`)];
    if (does === 'speckle') return `speckle(${text(on)}, ${all.join(', ')})`;
    return does === 'set'
      ? `${member} = ${all[0]}`
      : `r${at} = ${member}${does === 'call' ? `(${all.join(', ')})` : ''}`;
  });
  return lines.join('\n');
}
