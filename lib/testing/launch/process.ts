// The test's handle on a launched game's process: its requests, its output and its exit.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { constants } from 'node:os';
import timers from 'node:timers';
import timer_promises from 'node:timers/promises';
import { IndexError, ValueError, error } from '../../base/errors.js';
import { start_helper } from '../../base/host.js';
import { temporary_saves_path, remove_temporary_saves } from '../../runtime/saves.js';
import { DUMMY_DRIVERS } from '../../runtime/script.js';
import { CHANNEL_FD, WATCHDOG_FD, FRAME_COUNTER_FD, encode, listen } from './channel.js';
import { FrameCounter } from './frame_counter.js';
import { HAS_GROUPS, kill_game } from './kill.js';
import type { Lingering } from './lingering.js';
import type { Reply, Message, Request, Requests } from './protocol.js';

// A simulation in the test's process may replace these.
const { clearInterval, setInterval, setTimeout } = timers;
const { setImmediate } = timer_promises;

const KEPT_CHARACTERS = 2 ** 20;
const [SHOWN_LINES, SHOWN_CHARACTERS] = [60, 8000];
/** How long the watchdog has to report a stack. */
const STACK_REPORT_MS = 3000;
const CHECKS = 10;
/** For Node to start and load tsgame, on the busiest of machines. */
const START_TIMEOUT_MS = 120_000;
const ERROR_CLASSES = [TypeError, RangeError, ReferenceError, SyntaxError, ValueError, IndexError, error];

export interface ExitStatus {
  /** For a signal, this is 128 plus its number, as in a shell. */
  code: number;
  /** What happened. It completes the sentence "the game …". */
  description: string;
  /** Whether it threw, crashed or was ended by force. */
  is_failure: boolean;
}

function start_child(env: Record<string, string | undefined>, saves: string): [ChildProcess, FrameCounter] {
  let frame_counter: FrameCounter | undefined;
  try {
    frame_counter = new FrameCounter();
    const child = start_helper('testing/launch/child_main.js', [saves], {
      env: { ...process.env, ...DUMMY_DRIVERS, ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe', frame_counter.fd],
      detached: HAS_GROUPS,
    });
    if (child.stdio) return [child, frame_counter];
    // If no file descriptors are left for the pipes, Node leaves `stdio` unset and emits an error later.
    child.on('error', () => {});
    throw new Error('too many files are open');
  } catch (cause) {
    frame_counter?.close();
    throw new error(`launch: the game could not start: ${(cause as Error).message}`, { cause });
  }
}

export class GameProcess {
  output = '';
  timeout_ms = START_TIMEOUT_MS;
  exit_status: ExitStatus | null = null;

  /** Called with the first frame at which a replay differs from its recording. */
  on_difference: (frame: number) => void = () => {};

  readonly #saves = temporary_saves_path();
  readonly #frame_counter: FrameCounter;
  readonly #child: ChildProcess;
  readonly #pipes: Socket[];
  /** Why the game is ending, if that is known in advance. */
  #failure_reason: string | undefined;
  #lingering: Lingering | null = null;
  #resolve_reply: (reply: Reply | null) => void = () => {};
  #queue: Promise<unknown> = Promise.resolve();

  constructor(env: Record<string, string | undefined>) {
    [this.#child, this.#frame_counter] = start_child(env, this.#saves);
    this.#pipes = this.#child.stdio.slice(0, FRAME_COUNTER_FD) as Socket[];
    // A game that was never closed must not keep the tests running. A pending call's timer keeps the process alive.
    this.#child.unref();
    for (const pipe of this.#pipes.slice(1)) pipe.unref().on('error', () => {});
    for (const pipe of this.#pipes.slice(1, 3))
      pipe.setEncoding('utf8').on('data', (text: string) => this.#print(text));
    this.#pipes[WATCHDOG_FD].resume();
    listen(this.#pipes[CHANNEL_FD], (message) => this.#receive(message as Message));

    this.#child.on('error', (failure) => (this.#failure_reason = `could not start: ${failure.message}`));
    this.#child.on('exit', () => {
      this.#kill();
      // Something that the game started outside its group may hold the pipes open.
      setTimeout(() => this.#pipes.forEach((pipe) => pipe?.destroy()), STACK_REPORT_MS).unref();
    });
    this.#child.on('close', (code, signal) => this.#end(code, signal));
  }

  get frame(): number {
    return this.#frame_counter.read();
  }

  get pid(): number {
    return this.#child.pid ?? -1;
  }

  /** Runs tasks one at a time and in order, so that a forgotten `await` changes nothing. */
  enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Returns the reply's value. It throws the game's error, or the reason that the game has exited. */
  async request<Name extends keyof Requests>(
    call: string,
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    const reply = await this.enqueue(() => this.exchange({ name, args }));
    if (!reply) throw this.failure(call);
    if (reply.kind === 'done') return reply.value as ReturnType<Requests[Name]>;
    throw new (ERROR_CLASSES.find((kind) => kind.prototype.name === reply.name) ?? Error)(reply.message);
  }

  /** Sends a request and returns its reply, or null if the game exits first. A game that stops responding is killed. */
  async exchange(request: Request): Promise<Reply | null> {
    if (this.exit_status) return null;
    const packet = encode(request);
    // Count timer ticks and not elapsed time, so that the game does not time out while the test itself is busy.
    let [last_frame, silent_checks] = [this.frame, 0];
    const watchdog = setInterval(() => {
      const { frame } = this;
      [last_frame, silent_checks] = [frame, frame === last_frame ? silent_checks + 1 : 0];
      if (silent_checks === CHECKS) this.#stop(this.#reason_for_silence(request));
    }, this.timeout_ms / CHECKS);
    this.#pipes[CHANNEL_FD].write(packet);
    const reply = await new Promise<Reply | null>((resolve) => (this.#resolve_reply = resolve));
    clearInterval(watchdog);
    // Let the event loop read any output that the game printed before its reply.
    await setImmediate();
    return reply;
  }

  #reason_for_silence({ name }: Request): string {
    if (name === 'evaluate') return `was stuck in the function for ${this.timeout_ms} ms`;
    if (this.#lingering?.frame === this.frame) return this.#lingering.description;
    return `stopped flipping: it showed no frame for ${this.timeout_ms} ms`;
  }

  /** Kills the game unless it has ended, and waits until it has. */
  async finish(failure_reason: string): Promise<ExitStatus> {
    if (!this.exit_status) {
      this.#kill(failure_reason);
      this.#child.ref();
      for (const pipe of this.#pipes.slice(1)) pipe.ref();
      await once(this.#child, 'close');
    }
    return this.exit_status as ExitStatus;
  }

  /** Asks the watchdog to print the game's stack and kill it. */
  #stop(failure_reason: string): void {
    this.#failure_reason ??= failure_reason;
    this.#pipes[WATCHDOG_FD].end();
    setTimeout(() => this.exit_status ?? this.#kill(failure_reason), STACK_REPORT_MS).unref();
  }

  #kill(failure_reason?: string): void {
    this.#failure_reason ??= failure_reason;
    if (this.#child.pid !== undefined) kill_game(this.#child.pid);
  }

  /** The error for a call that failed because the game exited. The output has the stack of any uncaught error. */
  failure(call: string): error {
    const tail = this.output.trimEnd().slice(-SHOWN_CHARACTERS).split('\n').slice(-SHOWN_LINES).join('\n');
    const output = tail ? `Its last output:\n${tail}` : 'It printed nothing.';
    return new error(`${call}: after ${this.frame} frames, the game ${this.exit_status?.description}\n${output}`);
  }

  #print(text: string): void {
    this.output += text;
    if (this.output.length > 2 * KEPT_CHARACTERS) this.output = this.output.slice(-KEPT_CHARACTERS);
  }

  #receive(message: Message): void {
    if (message.kind === 'threw') this.#failure_reason ??= `threw ${message.summary}`;
    else if (message.kind === 'differs') this.on_difference(message.frame);
    else if (message.kind !== 'lingers') this.#resolve_reply(message);
    else if (message.lingering.is_certain) this.#kill(message.lingering.description);
    else this.#lingering = message.lingering;
  }

  #end(code: number | null, signal: NodeJS.Signals | null): void {
    const failure_reason = this.#failure_reason ?? (signal ? `was ended by ${signal}` : undefined);
    this.exit_status = {
      code: signal ? 128 + constants.signals[signal] : (code ?? 1),
      description: failure_reason ?? `exited with code ${code}`,
      is_failure: failure_reason !== undefined,
    };
    this.#frame_counter.close();
    remove_temporary_saves(this.#saves);
    this.#resolve_reply(null);
  }
}
