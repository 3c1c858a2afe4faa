import { mkdirSync } from 'node:fs';
import { complaint, read_int_in, read_non_negative } from '../base/check.js';
import { error } from '../base/errors.js';
import { get_init, init, quit, require_main_thread } from '../base/lifecycle.js';
import { read_seed } from '../runtime/random.js';
import type { Header } from '../runtime/recording/format.js';
import { name_temporary_saves, remove_temporary_saves } from '../runtime/saves.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { make_header, take_over } from '../runtime/takeover.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { display, event } from '../system/index.js';
import { get_redirect, opened_folders, set_redirect } from '../system/saves.js';
import { Controls } from './controls.js';
import { type Gesture, GestureFeed } from './gestures.js';
import { type JoystickOptions, type VirtualJoystick, add_joystick } from './joystick.js';
import { read_named, read_pixel_scale, read_saves_folder, read_start_date } from './options.js';
import { Tape } from './tape.js';

/** How to start a simulation. */
export interface SimulateOptions {
  /** Seeds Math.random. The default is 0. */
  seed?: number;
  /** The frames that `step` makes in a second. The default is 60. */
  fps?: number;
  /** The folder that `get_pref_path` gives. By default that is an empty temporary one. */
  saves?: string | URL;
  /**
   * Whether `Date`, `performance.now`, Node's timers and file promises follow the simulation's clock. The default is
   * 'real', since the test shares them.
   */
  clocks?: 'virtual' | 'real';
  /** Where a virtual `Date` starts. The default is noon, UTC, on 1 January 2025. */
  date?: Date | number;
  /** The screen's pixels to a point, from 1 to 4, which a game sees with `allow_high_dpi`. The default is 1. */
  pixel_scale?: number;
}

let current: Simulation | null = null;

/** Every simulation has the same one, since the code under test may keep its path from one to the next. */
const temporary_saves = name_temporary_saves();

/** @returns The function that puts the saves back where they were. */
function redirect_saves(folder: string | null): () => void {
  const previous = get_redirect();
  set_redirect(folder === null ? { temporary: temporary_saves } : { folder });
  for (const path of opened_folders.keys()) {
    if (path.startsWith(temporary_saves)) mkdirSync(path, { recursive: true, mode: 0o700 });
  }
  return () => {
    set_redirect(previous);
    remove_temporary_saves(temporary_saves);
  };
}

/** Virtual time, seeded chance and simulated input in the test's own process. Input takes effect at once. */
export class Simulation extends Controls<void> {
  readonly #time = new VirtualTime();
  readonly #feed = new GestureFeed();
  readonly #tape = new Tape();
  readonly #frame_ms: number;
  readonly #hand_back: (() => void)[];
  readonly #was_running = get_init() || display.get_init();

  /** @internal */
  constructor(header: Header, fps: number, saves: string | null) {
    super();
    this.#frame_ms = 1000 / fps;
    this.#time.on_mix = (samples) => this.#tape.add(samples);
    this.#hand_back = [take_over(this.#time, header, false), redirect_saves(saves)];
    process.env.SDL_VIDEODRIVER ??= DUMMY_DRIVERS.SDL_VIDEODRIVER;
    init();
  }

  /** Passes time. Timers come due, sounds play, and a tapped key or button comes up. */
  advance(ms: number): void {
    read_non_negative('advance', 'ms', ms);
    this.#check_open('advance');
    this.#time.sleep(ms);
    this.#feed.end_frame();
    this.#pump();
  }

  /** For each frame, calls `update` with the frame's length in ms, and then passes that time. */
  step(frames = 1, update: (frame_ms: number) => void = () => {}): void {
    const count = read_int_in('step', 'frames', frames, 0, 2 ** 24);
    if (typeof update !== 'function') throw new TypeError(complaint('step', 'update', 'a function', update));
    this.#check_open('step');
    for (let frame = 0; frame < count; frame++) {
      update(this.#frame_ms);
      this.advance(this.#frame_ms);
    }
  }

  /** The mix since the last call, up to its last ten minutes: interleaved, at the mixer's rate. */
  audio(): Int16Array {
    return this.#tape.take();
  }

  /** Plugs in a virtual joystick. */
  add_joystick(options: JoystickOptions = {}): VirtualJoystick {
    this.#check_open('add_joystick');
    const joystick = add_joystick(options);
    this.#pump();
    return joystick;
  }

  /** Lets go of all keys and buttons, and restores time, saves and Math.random. If `simulate` started pygame, this quits it. */
  close(): void {
    if (current !== this) return;
    this.release_all();
    current = null;
    this.#feed.close();
    try {
      if (!this.#was_running) quit();
    } finally {
      for (const step of this.#hand_back) step();
    }
  }

  /** Closes the simulation at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  _perform(call: string, make: (call: string) => Gesture): void {
    this.#check_open(call);
    const gesture = make(call);
    if (!display.get_init()) return;
    this.#feed.give(call, gesture);
    event.pump();
  }

  #check_open(call: string): void {
    if (current !== this) throw new error(`${call}: the simulation is closed`);
  }

  #pump(): void {
    if (display.get_init()) event.pump();
  }
}

/**
 * Takes over this process's time, input, sound, saves and Math.random until `close`, to test one class or function.
 * It calls `pygame.init`, with no screen unless SDL_VIDEODRIVER chooses one.
 *
 * @example
 * const world = simulate();
 * world.key_down(pygame.K_RIGHT);
 * world.step(60, (ms) => player.update(ms));
 * world.close();
 */
export function simulate(options: SimulateOptions = {}): Simulation {
  const call = 'simulate';
  const {
    seed = 0,
    fps = 60,
    saves,
    clocks = 'real',
    date,
    pixel_scale = 1,
  } = read_named(call, options, ['seed', 'fps', 'saves', 'clocks', 'date', 'pixel_scale']);
  const header = make_header(read_seed(call, seed), read_start_date(call, clocks, date), false);
  const settings = [header, read_int_in(call, 'fps', fps, 1, 1000), read_saves_folder(call, saves)] as const;
  const scale = read_pixel_scale(call, 'pixel_scale', pixel_scale);
  require_main_thread(call);
  if (current) throw new error(`${call}: a simulation is open already; close it first`);
  current = new Simulation(...settings);
  try {
    if (scale !== 1) current.set_pixel_scale(scale);
  } catch (failure) {
    current.close();
    throw failure;
  }
  return current;
}
