import { complaint, read_int_in } from '../../base/check.js';
import { QUIT } from '../../base/constants/index.js';
import { Surface, image } from '../../graphics/index.js';
import { Controls } from '../controls.js';
import type { Gesture } from '../gestures.js';
import type { JoystickOptions } from '../joystick.js';
import { unwrap, wrap } from './parcel.js';
import type { GameProcess } from './process.js';
import { RemoteJoystick } from './remote_joystick.js';

/** How long a game may go on after QUIT: ten seconds, at 60 frames a second. */
const FRAMES_TO_QUIT = 600;

/** What is known of the recording that a game is replaying. */
export interface ReplayInfo {
  /** How many frames it holds. After them the game runs on, in virtual time. */
  frames: number;
  /** Whether it stops before its game did. */
  is_cut: boolean;
}

/**
 * A game in its own process, which moves only during `step` and `close`. Input waits for the next frame.
 * If the game throws, exits or stops flipping, the waiting call fails with its stack and last output.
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
    await this.#process.ask('step', 'step', read_int_in('step', 'frames', frames, 0, Number.MAX_SAFE_INTEGER));
  }

  /** A copy of the last frame. */
  async screen(): Promise<Surface> {
    const { size, rgb } = await this.#process.ask('screen', 'screen');
    const screen = new Surface(size);
    screen.blit(image.frombuffer(rgb, size, 'RGB'), [0, 0]);
    return screen;
  }

  /** The mix since the last call, up to its last ten minutes: interleaved, at the mixer's rate. */
  async audio(): Promise<Int16Array> {
    // V8's decoder gives a view into the message, and a test may expect to own `buffer`.
    return (await this.#process.ask('audio', 'audio')).slice();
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
    const source = typeof fn === 'function' ? Function.prototype.toString.call(fn) : fn;
    if (typeof source !== 'string' || /^function[^{]*\{\s*\[native code\]\s*\}$/.test(source)) {
      throw new TypeError(complaint(call, 'fn', 'a function that is neither bound nor built in, or a string', fn));
    }
    return unwrap(await this.#process.ask(call, 'evaluate', source, wrap(call, 'args', args))) as Awaited<Result>;
  }

  /** Plugs in a virtual joystick. */
  async add_joystick(options: JoystickOptions = {}): Promise<RemoteJoystick> {
    return new RemoteJoystick(this.#process, await this.#process.ask('add_joystick', 'add_joystick', options));
  }

  /**
   * Sends QUIT, and runs the game to its end. For a game that has ended already it only gives the code.
   *
   * @returns The exit code.
   * @throws error if the game throws on its way out, is still running 600 frames later, or has finished but is kept
   * alive by a timer. It is ended even so.
   */
  close(): Promise<number> {
    const game = this.#process;
    return game.in_turn(async () => {
      if (game.ending) return game.ending.code;
      await game.exchange({
        name: 'give',
        args: ['close', { now: [{ kind: 'other', type: QUIT }] } satisfies Gesture],
      });
      await game.exchange({ name: 'step', args: [FRAMES_TO_QUIT] });
      const ending = await game.finish(`ignored QUIT for ${FRAMES_TO_QUIT} frames`);
      if (ending.is_failure) throw game.failure('close');
      return ending.code;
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
  async _perform(call: string, make: (call: string) => Gesture): Promise<void> {
    await this.#process.ask(call, 'give', call, make(call));
  }
}
