// The frames of a sprite sheet, and its named animations.
import { IndexError, type Surface, ValueError } from '../pygame.js';
import { Animation, type AnimationKeywords, DEFAULT_FRAME_MS } from './animation.js';
import { check_keywords, complaint } from './checks.js';

export interface SheetFrame {
  name?: string;
  image: Surface;
  ms?: number;
}

/** A named run of frames, such as one of Aseprite's tags. */
export interface Clip {
  /** The frames' numbers, in the order of one pass. It is a function so that unused clips cost nothing. */
  indexes(): number[];
  /** Whether every other pass goes backwards. */
  is_ping_pong?: boolean;
  /** Without it, the clip loops. */
  passes?: number;
}

const MAX_UNROLLED_FRAMES = 100_000;
const NAMES_IN_ERROR = 20;

const without_extension = (name: string): string => name.replace(/\.[a-z]\w{1,7}$/i, '');

/** Frames with names such as `walk_01.png` and `walk_02.png` make the clip `walk`. */
function clips_by_numbering(frames: readonly SheetFrame[]): Map<string, Clip> {
  const groups = new Map<string, [number: number, index: number][]>();
  frames.forEach(({ name = '' }, index) => {
    const base = without_extension(name);
    const number = /(?<!\d)\d+(?=\)?$)/.exec(base);
    if (!number) return;
    const stem = base.slice(0, number.index).replace(/[\s_\-/.(]{1,3}$/, '');
    if (!groups.has(stem)) groups.set(stem, []);
    groups.get(stem)!.push([Number(number[0]), index]);
  });
  groups.delete('');
  return new Map(
    [...groups].map(([stem, group]) => [
      stem,
      { indexes: () => group.sort(([a], [b]) => a - b).map(([, index]) => index) },
    ]),
  );
}

/** The frames of one play, and how many plays there are. A ping-pong shows the frame at each turn only once. */
function unroll(call: string, clip: Clip, loop: AnimationKeywords['loop']): [number[], AnimationKeywords['loop']] {
  const there = clip.indexes();
  if (!clip.is_ping_pong || there.length < 2) return [there, loop ?? clip.passes];
  const cycle = [...there, ...there.slice(1, -1).reverse()];
  const passes = loop === undefined ? clip.passes : loop === true ? undefined : 2 * Number(loop || 1);
  if (loop === 0 || !Number.isInteger(passes) || passes! < 1) return [cycle, loop];
  const length = 1 + passes! * (there.length - 1);
  if (length > MAX_UNROLLED_FRAMES) {
    throw new ValueError(complaint(call, 'a ping-pong that ends', `at most ${MAX_UNROLLED_FRAMES} frames`, length));
  }
  return [Array.from({ length }, (_, i) => cycle[i % cycle.length]), false];
}

/** What {@link load_sheet} gives. */
export class Sheet {
  /** Every frame, upright and at its untrimmed size. */
  readonly frames: readonly Surface[];
  /** The frames' names, in the same order. A grid has none. */
  readonly frame_names: readonly string[];
  /** The names that `animation` takes. */
  readonly animation_names: readonly string[];
  readonly #frames: readonly SheetFrame[];
  readonly #clips: ReadonlyMap<string, Clip>;
  readonly #indexes = new Map<string, number>();

  /** @internal */
  constructor(frames: readonly SheetFrame[], clips: ReadonlyMap<string, Clip> = new Map()) {
    this.#frames = frames;
    this.#clips = clips.size > 0 ? clips : clips_by_numbering(frames);
    this.frames = frames.map(({ image }) => image);
    this.frame_names = frames.flatMap(({ name }) => name ?? []);
    this.animation_names = [...this.#clips.keys()];
    this.frame_names.forEach((name, index) => this.#indexes.set(without_extension(name), index));
    this.frame_names.forEach((name, index) => this.#indexes.set(name, index));
  }

  /** One frame, by its number from 0, or by its name with or without the extension. */
  frame(frame: number | string): Surface {
    return this.#find('Sheet.frame', frame).image;
  }

  /**
   * A new Animation.
   *
   * @param frames One of `animation_names`, or a list of frames. Without it, all the frames play in order.
   */
  animation(frames?: string | readonly (number | string)[], keywords?: AnimationKeywords): Animation {
    const call = 'Sheet.animation';
    const given = check_keywords(call, keywords, ['frame_ms', 'loop']);
    const [chosen, loop] =
      typeof frames === 'string'
        ? unroll(call, this.#clip(call, frames), given.loop)
        : [frames ?? [...this.#frames.keys()], given.loop];
    if (!Array.isArray(chosen)) throw new TypeError(complaint(call, 'frames', 'a name or an array', frames));
    const found = Array.from(chosen, (frame) => this.#find(call, frame));
    return new Animation(
      found.map(({ image, ms = DEFAULT_FRAME_MS }) => [image, ms] as const),
      { ...given, loop },
    );
  }

  #clip(call: string, name: string): Clip {
    const clip = this.#clips.get(name);
    if (!clip) throw new ValueError(complaint(call, 'the name', one_of(this.animation_names), name));
    return clip;
  }

  #find(call: string, frame: unknown): SheetFrame {
    if (typeof frame !== 'string' && typeof frame !== 'number') {
      throw new TypeError(complaint(call, 'a frame', 'a number or a name', frame));
    }
    const found = this.#frames[typeof frame === 'number' ? frame : (this.#indexes.get(frame) ?? -1)];
    if (found) return found;
    if (typeof frame === 'string') throw new ValueError(complaint(call, 'the name', one_of(this.frame_names), frame));
    throw new IndexError(complaint(call, 'a frame', `from 0 to ${this.#frames.length - 1}`, frame));
  }
}

function one_of(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_IN_ERROR).map((name) => `'${name}'`);
  return names.length === 0
    ? 'in the sheet, which has none'
    : `one of ${shown.join(', ')}${names.length > shown.length ? '…' : ''}`;
}
