// Gives a game the time, input and answers of a recording.
import { type DeviceEvent, add_device_listener, is_quit, set_device_filter } from '../../system/device_events.js';
import { add_hook } from '../../system/hooks.js';
import { joysticks } from '../../system/joystick/state.js';
import { type QueryName, type QueryKey, set_query_handler } from '../../system/queries.js';
import type { Cause, VirtualTime } from '../virtual_time.js';
import { are_alike, start_frame, take_checkpoint } from './checkpoints.js';
import { Turns, subject_of } from './format.js';
import { Playhead } from './playhead.js';
import type { Recording } from './reader.js';

/**
 * No game reads the clock this often within a millisecond. So one that does, and finds nothing in the recording, has been
 * edited to wait in a loop, and its clock has to move.
 */
const READS_OF_A_SPIN = 100_000;

export interface ReplaySettings {
  /** Called when the recording is used up. If it returns, time and input are live again. */
  on_end(frames: number): void;
  /** Called for the first frame that is not as recorded, counted from 1. Without it, frames are not compared. */
  on_difference?(frame: number): void;
  /** Ends the replay after so many frames. */
  frames?: number;
  /** Whether the machine is to answer a question, and not the recording. */
  asks_machine?(question: QueryName, topic: QueryKey): boolean;
}

export class Replay {
  /** How many frames the game has shown. */
  #frame = 0;
  #has_ended = false;
  /** Whether whoever watches has closed the game. */
  #was_closed = false;

  readonly #playhead: Playhead;
  readonly #turns = new Turns();
  #batch = 0;
  /** The reads of the clock since the last other step, and since the clock last moved. */
  #reads = 0;
  #idle_reads = 0;
  #has_differed = false;
  /** A test can plug in a joystick before its game has started that module. */
  readonly #early_input: DeviceEvent[] = [];
  readonly #recorded_quits = new WeakSet<DeviceEvent>();
  readonly #stop_following = add_hook('resize', (window) => window.apply_recorded_size());

  constructor(
    private readonly recording: Recording,
    private readonly time: VirtualTime,
    private readonly settings: ReplaySettings,
  ) {
    this.#playhead = new Playhead(recording);
    if (settings.on_difference && recording.version >= 3) start_frame();
    set_device_filter((real) => this.#filter(real));
    // A test's QUIT does not pass the filter.
    add_device_listener(
      (events) => (this.#was_closed ||= events.some((event) => is_quit(event) && !this.#recorded_quits.has(event))),
    );
    set_query_handler((question, topic, read) => this.#answer(question, topic, read));
    time.pace = (cause, wanted_ms) => (cause === 'clock' ? this.#read_clock(wanted_ms) : this.#step(cause, wanted_ms));
    // This comes after the hook that takes the frame's step, so the game has had all of its recorded time.
    const stop_counting = add_hook('flip', () => {
      if (this.#has_ended || this.#frame !== settings.frames) return;
      stop_counting();
      this.#end();
    });
    if (settings.frames === 0) this.#end();
  }

  /** Call it when the game has ended by itself, which it may have done too soon. */
  note_early_end(): void {
    if (!this.#has_ended && !this.#playhead.is_last()) this.#note_difference(this.#frame + 1);
  }

  #filter(real: readonly DeviceEvent[]): DeviceEvent[] {
    // Whoever watches can still close the game. The real desktop serves until the recording tells of its own.
    const events = real.filter((event) => this.#has_ended || is_quit(event) || event.kind === 'desktop');
    if (this.time.is_paused) return events;
    if (joysticks.is_running) for (const event of this.#early_input.splice(0)) events.push(event);
    for (let event; (event = this.#playhead.take_input(this.#batch));) {
      if (is_quit(event)) this.#recorded_quits.add(event);
      ('id' in event && !joysticks.is_running ? this.#early_input : events).push(event);
    }
    this.#batch++;
    return events;
  }

  #answer(question: QueryName, topic: QueryKey, read: () => unknown): unknown {
    // An edited game may wait for a file in a frame that the recorded one finished without it.
    if (question === 'file_is_ready' && this.#playhead.is_ahead) return true;
    const subject = subject_of(question, topic);
    const known = this.#playhead.answer(subject, this.time.is_paused ? -1 : this.#turns.take(subject));
    return known === undefined || this.settings.asks_machine?.(question, topic) ? read() : known;
  }

  #read_clock(wanted_ms: number): number {
    // Before version 3, the clock moved at a read only to end a loop, and that was written as a wait.
    if (this.recording.version < 3) return wanted_ms > 0 ? this.#step('wait', wanted_ms) : 0;
    const ms = this.#playhead.take_clock(this.#reads++);
    this.#idle_reads = ms === undefined ? this.#idle_reads + 1 : 0;
    return (
      ms ?? (this.#idle_reads > READS_OF_A_SPIN && wanted_ms > 0 ? this.#step_past_recording('clock', wanted_ms) : 0)
    );
  }

  #step(cause: Exclude<Cause, 'clock'>, wanted_ms: number): number {
    const playhead = this.#playhead;
    this.#reads = this.#idle_reads = 0;
    const ms = cause === 'wait' ? playhead.take_wait() : cause === 'idle' ? playhead.take_idle() : this.#finish_frame();
    return ms ?? this.#step_past_recording(cause, wanted_ms);
  }

  #step_past_recording(cause: Cause, wanted_ms: number): number {
    if (cause !== 'flip' && !this.#playhead.is_used_up())
      return cause === 'wait' ? wanted_ms : this.#playhead.lend(wanted_ms);
    this.#playhead.finish_frame();
    this.#batch = 0;
    this.#end();
    return wanted_ms;
  }

  #finish_frame(): number | undefined {
    const rest_ms = this.#playhead.finish_frame();
    if (rest_ms === undefined) return undefined;
    this.#frame++;
    this.#batch = 0;
    this.#turns.clear();
    const { checkpoint } = this.#playhead;
    if (checkpoint && this.settings.on_difference && !are_alike(take_checkpoint(), checkpoint))
      this.#note_difference(this.#frame);
    return rest_ms;
  }

  /** Only the first counts. After a QUIT that was not recorded, the game is bound to differ. */
  #note_difference(frame: number): void {
    if (this.#has_differed || this.#was_closed) return;
    this.#has_differed = true;
    console.error(`tsgame: the replay differs from the recording, first at frame ${frame}`);
    this.settings.on_difference?.(frame);
  }

  #end(): void {
    this.#has_ended = true;
    this.time.pace = this.time.live_pace;
    // Input that the last frame never asked for still comes, unless the rest of the recording is to be dropped.
    if (this.settings.frames !== undefined) set_device_filter(null);
    set_query_handler(null);
    this.#stop_following();
    this.settings.on_end(this.#frame);
  }
}
