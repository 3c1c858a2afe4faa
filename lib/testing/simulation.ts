import { mkdirSync } from 'node:fs';
import { complaint, read_int_in, read_non_negative } from '../base/check.js';
import { error } from '../base/errors.js';
import { get_init, init, quit, require_main_thread } from '../base/lifecycle.js';
import { make_header, make_deterministic } from '../runtime/deterministic.js';
import { read_seed } from '../runtime/random.js';
import type { Header } from '../runtime/recording/format.js';
import { temporary_saves_path, remove_temporary_saves } from '../runtime/saves.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { display, event } from '../system/index.js';
import { get_redirect, opened_folders, set_redirect } from '../system/saves.js';
import { AudioCapture } from './audio_capture.js';
import { Controls } from './controls.js';
import { type InputAction, InputFeed } from './input_feed.js';
import { type JoystickOptions, type VirtualJoystick, add_joystick } from './joystick.js';
import { read_options, read_pixel_scale, read_saves_folder, read_start_date } from './options.js';

/** How to start a simulation. */
export interface SimulateOptions {
  /** Seeds Math.random. The default is 0. */
  seed?: number;
  /** The frame rate of `step`. The default is 60. */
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

/** All simulations share this path, since the code under test may keep it from one simulation to the next. */
const temporary_saves = temporary_saves_path();

/** @returns A function that restores the previous saves. */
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

/** Virtual time, a seeded Math.random and simulated input in the test's own process. Input takes effect at once. */
export class Simulation extends Controls<void> {
  readonly #time = new VirtualTime();
  readonly #feed = new InputFeed();
  readonly #audio_capture = new AudioCapture();
  readonly #frame_ms: number;
  readonly #undo_steps: (() => void)[];
  readonly #was_running = get_init() || display.get_init();

  /** @internal */
  constructor(header: Header, fps: number, saves: string | null) {
    super();
    this.#frame_ms = 1000 / fps;
    this.#time.on_mix = (samples) => this.#audio_capture.add(samples);
    this.#undo_steps = [make_deterministic(this.#time, header, false), redirect_saves(saves)];
    process.env.SDL_VIDEODRIVER ??= DUMMY_DRIVERS.SDL_VIDEODRIVER;
    init();
  }

  /** Advances the clock. Timers fire, sounds play, and a tapped key or button is released. */
  advance(ms: number): void {
    read_non_negative('advance', 'ms', ms);
    this.#check_open('advance');
    this.#time.sleep(ms);
    this.#feed.end_frame();
    this.#pump();
  }

  /** For each frame, calls `update` with the frame's length in ms, and then advances the clock by that much. */
  step(frames = 1, update: (frame_ms: number) => void = () => {}): void {
    const count = read_int_in('step', 'frames', frames, 0, 2 ** 24);
    if (typeof update !== 'function') throw new TypeError(complaint('step', 'update', 'a function', update));
    this.#check_open('step');
    for (let frame = 0; frame < count; frame++) {
      update(this.#frame_ms);
      this.advance(this.#frame_ms);
    }
  }

  /**
   * The mixer's output since the last call, interleaved and at the mixer's rate. Only the last ten minutes are kept.
   */
  audio(): Int16Array {
    return this.#audio_capture.take();
  }

  /** Plugs in a virtual joystick. */
  add_joystick(options: JoystickOptions = {}): VirtualJoystick {
    this.#check_open('add_joystick');
    const joystick = add_joystick(options);
    this.#pump();
    return joystick;
  }

  /** Releases all input, and restores time, saves and Math.random. If `simulate` started pygame, this quits it. */
  close(): void {
    if (current !== this) return;
    this.release_all();
    current = null;
    this.#feed.close();
    try {
      if (!this.#was_running) quit();
    } finally {
      for (const step of this.#undo_steps) step();
    }
  }

  /** Closes the simulation at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  _perform(call: string, make: (call: string) => InputAction): void {
    this.#check_open(call);
    const action = make(call);
    if (!display.get_init()) return;
    this.#feed.send_input(call, action);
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
  const given = read_options(call, options, ['seed', 'fps', 'saves', 'clocks', 'date', 'pixel_scale']);
  const { seed = 0, fps = 60, saves, clocks = 'real', date, pixel_scale = 1 } = given;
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
