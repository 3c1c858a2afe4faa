// Feeds a game the time steps, input and query results of a recording.
import { type QueryName, type QueryKey, set_query_handler } from '../../system/queries.js';
import { type DeviceEvent, add_device_listener, is_quit, set_device_filter } from '../../system/device_events.js';
import { add_hook } from '../../system/hooks.js';
import { joysticks } from '../../system/joystick/state.js';
import type { StepCause, VirtualTime } from '../virtual_time.js';
import { checkpoints_match, start_frame, take_checkpoint } from './checkpoints.js';
import { QueryCounts, query_id } from './format.js';
import { Playhead } from './playhead.js';
import type { Recording } from './reader.js';

/** After this many clock reads with no recorded step, assume that an edit added a busy wait, and move the clock. */
const BUSY_WAIT_READS = 100_000;

export interface ReplaySettings {
  /** Called when the recording is used up. If it returns, time and input are live again. */
  on_end(frames: number): void;
  /** Called with the first frame that differs, counted from 1. Without it, frames are not compared. */
  on_difference?(frame: number): void;
  /** Ends the replay after this many frames. */
  frames?: number;
  /** Whether a query should go to the real machine instead of the recording. */
  uses_live_result?(question: QueryName, topic: QueryKey): boolean;
}

export class Replay {
  /** How many frames the game has shown. */
  #frame = 0;
  #has_ended = false;
  /** Whether the viewer or the test has sent a QUIT. */
  #was_closed = false;

  readonly #playhead: Playhead;
  readonly #query_counts = new QueryCounts();
  #batch = 0;
  /** Clock reads since the last step of another kind, and since the clock last moved. */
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
    // This is a listener because a test's QUIT does not go through the filter.
    add_device_listener(
      (events) => (this.#was_closed ||= events.some((event) => is_quit(event) && !this.#recorded_quits.has(event))),
    );
    set_query_handler((question, topic, read) => this.#answer(question, topic, read));
    time.step_length = (cause, wanted_ms) =>
      cause === 'clock' ? this.#read_clock(wanted_ms) : this.#step(cause, wanted_ms);
    // This runs after the hook that takes the flip step, so the game has had all of the frame's recorded time.
    const stop_counting = add_hook('flip', () => {
      if (this.#has_ended || this.#frame !== settings.frames) return;
      stop_counting();
      this.#end();
    });
    if (settings.frames === 0) this.#end();
  }

  /** Call this when the game exits. Exiting before the recording's end counts as a difference. */
  check_early_end(): void {
    if (!this.#has_ended && !this.#playhead.is_last()) this.#report_difference(this.#frame + 1);
  }

  #filter(real: readonly DeviceEvent[]): DeviceEvent[] {
    // The viewer can still close the game. The real desktop's modes apply until the recording gives its own.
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
    // An edited game may wait for a file or a task in a frame that the recorded one finished without it.
    if ((question === 'file_is_ready' || question === 'task_is_done') && this.#playhead.is_ahead) return true;
    const query = query_id(question, topic);
    const current = this.#playhead.answer(query, this.time.is_paused ? -1 : this.#query_counts.take(query));
    return current === undefined || this.settings.uses_live_result?.(question, topic) ? read() : current;
  }

  #read_clock(wanted_ms: number): number {
    // Before version 3, a read moved the clock only during a busy wait, and that was recorded as a wait.
    if (this.recording.version < 3) return wanted_ms > 0 ? this.#step('wait', wanted_ms) : 0;
    const ms = this.#playhead.take_clock(this.#reads++);
    this.#idle_reads = ms === undefined ? this.#idle_reads + 1 : 0;
    return (
      ms ?? (this.#idle_reads > BUSY_WAIT_READS && wanted_ms > 0 ? this.#step_past_recording('clock', wanted_ms) : 0)
    );
  }

  #step(cause: Exclude<StepCause, 'clock'>, wanted_ms: number): number {
    const playhead = this.#playhead;
    this.#reads = this.#idle_reads = 0;
    const ms = cause === 'wait' ? playhead.take_wait() : cause === 'idle' ? playhead.take_idle() : this.#finish_frame();
    return ms ?? this.#step_past_recording(cause, wanted_ms);
  }

  #step_past_recording(cause: StepCause, wanted_ms: number): number {
    if (cause !== 'flip' && !this.#playhead.is_used_up())
      return cause === 'wait' ? wanted_ms : this.#playhead.run_ahead(wanted_ms);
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
    this.#query_counts.clear();
    const { checkpoint } = this.#playhead;
    if (checkpoint && this.settings.on_difference && !checkpoints_match(take_checkpoint(), checkpoint))
      this.#report_difference(this.#frame);
    return rest_ms;
  }

  /** Reports only the first difference, and none after a QUIT that was not in the recording. */
  #report_difference(frame: number): void {
    if (this.#has_differed || this.#was_closed) return;
    this.#has_differed = true;
    console.error(`tsgame: the replay differs from the recording, first at frame ${frame}`);
    this.settings.on_difference?.(frame);
  }

  #end(): void {
    this.#has_ended = true;
    this.time.step_length = this.time.live_step_length;
    // Otherwise the filter stays, to deliver any input that the last frame did not read.
    if (this.settings.frames !== undefined) set_device_filter(null);
    set_query_handler(null);
    this.#stop_following();
    this.settings.on_end(this.#frame);
  }
}
