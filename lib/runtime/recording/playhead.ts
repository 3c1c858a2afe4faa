// The position of a replay within its recording, and the unplayed entries of the current frame.
//
// An unchanged game asks for exactly the next entry. An edited game may wait or read its clock more or less often. It
// still gets each frame's time and input in that frame, and each wait still ends at its recorded time.
import { error } from '../../base/errors.js';
import type { DeviceEvent } from '../../system/device_events.js';
import type { Checkpoint } from './checkpoints.js';
import type { QueryResult, ClockStep, Input, Step } from './format.js';
import type { Recording } from './reader.js';

/** How many entries to read ahead. One frame can have an hour's worth, if the game only waited for events. */
const READ_AHEAD = 4096;

export class Playhead {
  checkpoint: Checkpoint | null = null;

  readonly #entries: ReturnType<Recording['entries']>;
  readonly #steps: (Step | ClockStep)[] = [];
  /** Input left over from an earlier frame has batch 0. */
  readonly #input: Input[] = [];
  readonly #results = new Map<string, QueryResult[]>();
  #result_count = 0;
  readonly #current = new Map<string, unknown>();
  /** The length of the frame's flip step. It is null until that is read, and 'none' after the recording's last flip. */
  #flip: number | 'none' | null = null;
  /** How far the game's clock has run ahead of the recording. The next steps are shortened to make up for it. */
  #ahead_us = 0;

  constructor(recording: Recording) {
    this.#entries = recording.entries();
  }

  #read_entry(): void {
    let entry;
    try {
      entry = this.#entries.next().value;
    } catch (failure) {
      if (!(failure instanceof error)) throw failure;
      // Do not throw: the error would come out of one of the game's calls, and the game might catch it.
      console.error(failure.message);
      process.exit(1);
    }
    if (!entry) this.#flip = 'none';
    else if (entry.kind === 'input') this.#input.push(entry);
    else if (entry.kind === 'answer') this.#add_result(entry);
    else if (entry.kind === 'check') this.checkpoint = entry.checkpoint;
    else if (entry.kind === 'flip') this.#flip = entry.microseconds;
    else if (entry.kind !== 'saves') this.#steps.push(entry);
  }

  #add_result(answer: QueryResult): void {
    const waiting = this.#results.get(answer.query);
    if (waiting) waiting.push(answer);
    else this.#results.set(answer.query, [answer]);
    this.#result_count++;
  }

  #read_ahead(): void {
    while (this.#flip === null && this.#steps.length + this.#input.length + this.#result_count < READ_AHEAD) {
      this.#read_entry();
    }
  }

  /** Whether this is the frame after the last flip. */
  is_last(): boolean {
    this.#read_ahead();
    return this.#flip === 'none';
  }

  /** Whether the recording has no more waits. */
  is_used_up(): boolean {
    return this.is_last() && !this.#steps.some(({ kind }) => kind === 'wait');
  }

  /** Whether the game has idled for longer than the recorded one did. */
  get is_ahead(): boolean {
    return this.#ahead_us > 0;
  }

  /** Consumes `count` steps, and returns their length in ms, with `more` microseconds added. */
  #take(count: number, more = 0): number {
    const total = this.#steps.splice(0, count).reduce((sum, step) => sum + step.microseconds, more);
    const repaid = Math.min(total, this.#ahead_us);
    this.#ahead_us -= repaid;
    return (total - repaid) / 1000;
  }

  /** The time up to the end of the next wait; undefined if the frame has none left. */
  take_wait(): number | undefined {
    this.#read_ahead();
    const index = this.#steps.findIndex(({ kind }) => kind === 'wait');
    return index < 0 ? undefined : this.#take(index + 1);
  }

  /** The same for the event loop's next idle period, unless a wait comes first. */
  take_idle(): number | undefined {
    this.#read_ahead();
    const index = this.#steps.findIndex(({ kind }) => kind !== 'clock');
    return this.#steps[index]?.kind === 'idle' ? this.#take(index + 1) : undefined;
  }

  /** The same for a read of the clock; undefined if no time passed at that read. */
  take_clock(read: number): number | undefined {
    this.#read_ahead();
    const next = this.#steps.at(0);
    return next?.kind === 'clock' && next.read <= read ? this.#take(1) : undefined;
  }

  /** Lets the game's clock run ahead of the recording. */
  run_ahead(ms: number): number {
    this.#ahead_us += 1000 * ms;
    return ms;
  }

  /** The next event from this batch or an earlier one. */
  take_input(batch: number): DeviceEvent | undefined {
    this.#read_ahead();
    return this.#input[0]?.batch <= batch ? this.#input.shift()?.event : undefined;
  }

  /** The recorded result of a query. It is undefined if there is none, as in every recording of version 1. */
  answer(query: string, index: number): unknown {
    this.#read_ahead();
    this.#apply_results(query, index);
    return structuredClone(this.#current.get(query));
  }

  #apply_results(query: string, index: number): void {
    for (const waiting = this.#results.get(query) ?? []; waiting[0]?.index <= index; this.#result_count--) {
      this.#current.set(query, waiting.shift()?.value);
    }
  }

  /** Moves to the next frame, and returns this frame's remaining time; undefined if there is no next frame. */
  finish_frame(): number | undefined {
    while (this.#flip === null) this.#read_entry();
    for (const input of this.#input) input.batch = 0;
    for (const query of this.#results.keys()) this.#apply_results(query, Infinity);
    if (this.#flip === 'none') return undefined;
    const rest_ms = this.#take(Infinity, this.#flip);
    [this.#flip, this.#ahead_us] = [null, 0];
    return rest_ms;
  }
}
