import { complaint, read_int_in, read_non_negative } from '../base/check.js';
import { error } from '../base/errors.js';
import { get_init, init, quit, require_main_thread } from '../base/lifecycle.js';
import { display, event } from '../system/index.js';
import { Controls } from './controls.js';
import { type Gesture, GestureFeed } from './gestures.js';
import { type JoystickOptions, type VirtualJoystick, add_joystick } from './joystick.js';
import { read_named } from './options.js';
import { read_seed } from '../runtime/random.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { take_over } from '../runtime/takeover.js';
import { Tape } from './tape.js';

/** How to start a simulation. */
export interface SimulateOptions {
  /** Seeds Math.random. The default is 0. */
  seed?: number;
  /** The frames that `step` makes in a second. The default is 60. */
  fps?: number;
}

let current: Simulation | null = null;

/** Virtual time, seeded chance and simulated input in the test's own process. Input takes effect at once. */
export class Simulation extends Controls<void> {
  readonly #time = new VirtualTime(false);
  readonly #feed = new GestureFeed();
  readonly #tape = new Tape();
  readonly #frame_ms: number;
  readonly #hand_back: () => void;
  readonly #was_running = get_init() || display.get_init();

  /** @internal */
  constructor(seed: number, fps: number) {
    super();
    this.#frame_ms = 1000 / fps;
    this.#time.on_mix = (samples) => this.#tape.add(samples);
    this.#hand_back = take_over(this.#time, seed);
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

  /** Lets go of all keys and buttons, and restores time and Math.random. If `simulate` started pygame, this quits it. */
  close(): void {
    if (current !== this) return;
    this.release_all();
    current = null;
    this.#feed.close();
    try {
      if (!this.#was_running) quit();
    } finally {
      this.#hand_back();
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
 * Takes over this process's time, input, sound and Math.random until `close`, to test one class or function.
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
  const { seed = 0, fps = 60 } = read_named(call, options, ['seed', 'fps']);
  const settings = [read_seed(call, seed), read_int_in(call, 'fps', fps, 1, 1000)] as const;
  require_main_thread(call);
  if (current) throw new error(`${call}: a simulation is open already; close it first`);
  return (current = new Simulation(...settings));
}
