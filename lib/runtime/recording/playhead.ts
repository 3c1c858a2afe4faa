// What is left of the frame that a replay is playing.
//
// A game that has not changed asks for exactly what comes next. One that has been edited may wait or read its clock more or
// less often. It still gets each frame's time and input in that frame, and each wait still ends at its recorded moment.
import { error } from '../../base/errors.js';
import type { DeviceEvent } from '../../system/device_events.js';
import type { Checkpoint } from './checkpoints.js';
import type { QueryResult, ClockStep, Input, Step } from './format.js';
import type { Recording } from './reader.js';

/** How many entries are read ahead. One frame may hold an hour's, if its game only waited for events. */
const READ_AHEAD = 4096;

export class Playhead {
  /** The latest one that has been read. */
  checkpoint: Checkpoint | null = null;

  readonly #entries: ReturnType<Recording['entries']>;
  readonly #steps: (Step | ClockStep)[] = [];
  /** Input that an earlier frame never asked for has batch 0. */
  readonly #input: Input[] = [];
  readonly #results = new Map<string, QueryResult[]>();
  #result_count = 0;
  readonly #current = new Map<string, unknown>();
  /** The frame's last step; 'none' in the frame that the game never showed, and null until it has been read. */
  #flip: number | 'none' | null = null;
  /** Microseconds that the game has had ahead of the recording, which the next steps make up for. */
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
      // Thrown, it would seem to come from the game's own call, and the game might catch it.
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

  /** Whether the recording has no time left to give. */
  is_used_up(): boolean {
    return this.is_last() && !this.#steps.some(({ kind }) => kind === 'wait');
  }

  /** Whether the game has idled for longer than the recorded one did. */
  get is_ahead(): boolean {
    return this.#ahead_us > 0;
  }

  /** The milliseconds of so many steps, and of so many microseconds more. */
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

  /** The same for the event loop's next idle spell, unless a wait comes first. */
  take_idle(): number | undefined {
    this.#read_ahead();
    const index = this.#steps.findIndex(({ kind }) => kind !== 'clock');
    return this.#steps[index]?.kind === 'idle' ? this.#take(index + 1) : undefined;
  }

  /** The same for a read of the clock, unless that found it where it was. */
  take_clock(read: number): number | undefined {
    this.#read_ahead();
    const next = this.#steps.at(0);
    return next?.kind === 'clock' && next.read <= read ? this.#take(1) : undefined;
  }

  /** Gives the game time that the recording has not reached yet. */
  run_ahead(ms: number): number {
    this.#ahead_us += 1000 * ms;
    return ms;
  }

  /** The next event of a batch up to this one. */
  take_input(batch: number): DeviceEvent | undefined {
    this.#read_ahead();
    return this.#input[0]?.batch <= batch ? this.#input.shift()?.event : undefined;
  }

  /** Undefined if the recording says nothing on the subject, as none of version 1 does. */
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

  /** Goes on to the next frame, and gives the time that this one had left; undefined if there is no next. */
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
