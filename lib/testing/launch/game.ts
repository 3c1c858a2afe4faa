import { complaint, read_int_in, read_list } from '../../base/check.js';
import { QUIT } from '../../base/constants/index.js';
import { error } from '../../base/errors.js';
import { Surface, image } from '../../graphics/index.js';
import { Controls } from '../controls.js';
import type { InputAction } from '../input_feed.js';
import type { JoystickOptions } from '../joystick.js';
import { read_options } from '../options.js';
import type { GameProcess } from './process.js';
import { RemoteJoystick } from './remote_joystick.js';
import { deserialize_value, serialize_value } from './serialize.js';

/** How long a game may go on after QUIT: ten seconds, at 60 frames a second. */
const FRAMES_TO_QUIT = 600;
const DEFAULT_LIMIT = 3600;

/** Information about the recording that a game is replaying. */
export interface ReplayInfo {
  /** How many frames it holds. After them the game runs on, in virtual time. */
  frames: number;
  /** Whether the recording was truncated, as by a crash. */
  is_cut: boolean;
  /** The first frame that differed from the recording, counted from 1. It is missing if none has so far. */
  first_difference?: number;
}

/** The limit and the arguments of `step_until`. */
export interface StepUntilOptions<Args extends unknown[]> {
  /** The call fails after this many frames. The default is 3,600, a minute at 60 frames a second. */
  limit?: number;
  /** The function's arguments. */
  args?: Args;
}

function source_of(call: string, fn: unknown): string {
  const source = typeof fn === 'function' ? Function.prototype.toString.call(fn) : fn;
  if (typeof source === 'string' && !/^function[^{]*\{\s*\[native code\]\s*\}$/.test(source)) return source;
  throw new TypeError(complaint(call, 'fn', 'a function that is neither bound nor built in, or a string', fn));
}

/**
 * A game in its own process, which runs only during `step`, `step_until` and `close`. Input arrives in the next frame.
 * If the game throws, exits or stops flipping, the pending call fails with its stack and last output.
 */
export class Game extends Controls<Promise<void>> {
  readonly #process: GameProcess;

  /** The recording given to `launch`, if any. */
  readonly replay: ReplayInfo | null;

  /** @internal */
  constructor(game_process: GameProcess, replay: ReplayInfo | null) {
    super();
    this.#process = game_process;
    this.replay = replay;
    if (replay) game_process.on_difference = (frame) => (replay.first_difference = frame);
  }

  /** How many frames the game has shown. */
  get frame(): number {
    return this.#process.frame;
  }

  /** What the game has printed to stdout and stderr: at least the last million characters. */
  get output(): string {
    return this.#process.output;
  }

  /** The id of the game's process. */
  get pid(): number {
    return this.#process.pid;
  }

  /** Runs the game until it has called `display.flip` or `display.update` this many more times. */
  async step(frames = 1): Promise<void> {
    await this.#process.request('step', 'step', read_int_in('step', 'frames', frames, 0, Number.MAX_SAFE_INTEGER));
  }

  /**
   * Runs the game until a function returns true. The function runs in the game between frames, as with `evaluate`.
   *
   * @returns How many frames that took, or 0 if it was already true.
   * @throws error if it is still false after `limit` frames. The game can continue.
   * @example
   * await game.step_until(() => level.is_loaded);
   * await game.step_until((goal) => score >= goal, { limit: 600, args: [100] });
   */
  async step_until<Args extends unknown[]>(
    fn: ((...args: Args) => unknown) | string,
    options: number | StepUntilOptions<Args> = {},
  ): Promise<number> {
    const call = 'step_until';
    const source = source_of(call, fn);
    const given = read_options(call, typeof options === 'number' ? { limit: options } : options, ['limit', 'args']);
    const limit = read_int_in(call, 'limit', given.limit ?? DEFAULT_LIMIT, 0, Number.MAX_SAFE_INTEGER);
    const args = serialize_value(call, 'args', read_list(call, 'args', given.args ?? []));
    // Earlier calls may still be in the queue.
    const start = this.#process.enqueue(async () => this.frame);
    if (await this.#process.request(call, 'step_until', source, args, limit)) return this.frame - (await start);
    throw new error(`${call}: the function still does not hold after ${limit} frames: ${source.slice(0, 200)}`);
  }

  /** A copy of the last frame. */
  async screen(): Promise<Surface> {
    const { size, rgb } = await this.#process.request('screen', 'screen');
    const screen = new Surface(size);
    screen.blit(image.frombuffer(rgb, size, 'RGB'), [0, 0]);
    return screen;
  }

  /**
   * The mixer's output since the last call, interleaved and at the mixer's rate. Only the last ten minutes are kept.
   */
  async audio(): Promise<Int16Array> {
    // V8's decoder gives a view into the message, and a test may expect to own `buffer`.
    return (await this.#process.request('audio', 'audio')).slice();
  }

  /**
   * Runs a function in the game's process, between two frames, and gives its result. The function is sent as text, so
   * it sees only its arguments, `pygame` and the game's `globalThis`. A string is run as an expression.
   *
   * Arguments and results are copied as by `structuredClone`; a Rect, vector, Color or Surface keeps its class.
   *
   * @throws If the function throws, or its result cannot be sent. The game goes on.
   * @example
   * // In the game: Object.assign(globalThis, { player });
   * const box = await game.evaluate(() => player.rect);
   * await game.evaluate((lives) => (player.lives = lives), 1);
   */
  async evaluate<Args extends unknown[], Result = unknown>(
    fn: ((...args: Args) => Result) | string,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const call = 'evaluate';
    const source = source_of(call, fn);
    return deserialize_value(
      await this.#process.request(call, 'evaluate', source, serialize_value(call, 'args', args)),
    ) as Awaited<Result>;
  }

  /** Plugs in a virtual joystick. */
  async add_joystick(options: JoystickOptions = {}): Promise<RemoteJoystick> {
    return new RemoteJoystick(this.#process, await this.#process.request('add_joystick', 'add_joystick', options));
  }

  /**
   * Sends QUIT, and runs the game to its end. If the game has already ended, it only returns the code.
   *
   * @returns The exit code.
   * @throws error if the game throws while exiting, is still running 600 frames later, or has finished but is kept
   * alive by a timer. The process is ended in every case.
   */
  close(): Promise<number> {
    const game = this.#process;
    return game.enqueue(async () => {
      if (game.exit_status) return game.exit_status.code;
      const quit: InputAction = { now: [{ kind: 'other', type: QUIT }] };
      await game.exchange({ name: 'send_input', args: ['close', quit] });
      await game.exchange({ name: 'step', args: [FRAMES_TO_QUIT] });
      const exit_status = await game.finish(`ignored QUIT for ${FRAMES_TO_QUIT} frames`);
      if (exit_status.is_failure) throw game.failure('close');
      return exit_status.code;
    });
  }

  /** Ends the game at once, without QUIT, and fails any call that is waiting. */
  async kill(): Promise<void> {
    await this.#process.finish('was killed');
  }

  /** Kills the game at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.kill();
  }

  /** @internal */
  async _perform(call: string, make: (call: string) => InputAction): Promise<void> {
    await this.#process.request(call, 'send_input', call, make(call));
  }
}
