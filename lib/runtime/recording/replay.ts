import { QUIT } from '../../base/constants/index.js';
import { error } from '../../base/errors.js';
import { set_answerer } from '../../system/answers.js';
import { type DeviceEvent, set_device_filter } from '../../system/device_events.js';
import { add_hook } from '../../system/hooks.js';
import { joysticks } from '../../system/joystick/state.js';
import type { VirtualTime } from '../virtual_time.js';
import { type Answer, type Input, Turns, subject_of } from './format.js';
import type { Recording } from './reader.js';

/** How many entries are read ahead. One frame may hold an hour's, if its game only waited for events. */
const READ_AHEAD = 4096;

/** What is left of the frame that is playing. */
class Playhead {
  readonly #entries: ReturnType<Recording['entries']>;
  readonly #waits: number[] = [];
  /** Input that an earlier frame never asked for has batch 0. */
  readonly #input: Input[] = [];
  #answers: Answer[] = [];
  readonly #known = new Map<string, unknown>();
  /** The frame's last step; 'none' in the frame that the game never showed, and null until it has been read. */
  #flip: number | 'none' | null = null;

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
    else if (entry.kind === 'answer') this.#answers.push(entry);
    else if (entry.kind === 'wait') this.#waits.push(entry.microseconds);
    else this.#flip = entry.microseconds;
  }

  #read_ahead(): void {
    while (this.#flip === null && this.#waits.length + this.#input.length + this.#answers.length < READ_AHEAD) {
      this.#read_entry();
    }
  }

  /** Whether this is the frame after the last flip. */
  get is_last(): boolean {
    return this.#flip === 'none';
  }

  take_wait(): number | undefined {
    this.#read_ahead();
    return this.#waits.shift();
  }

  /** The next event of a batch up to this one. */
  take_input(batch: number): DeviceEvent | undefined {
    this.#read_ahead();
    return this.#input[0]?.batch <= batch ? this.#input.shift()?.event : undefined;
  }

  /** Undefined if the recording says nothing on the subject, as none of version 1 does. */
  answer(subject: string, turn: number): unknown {
    this.#read_ahead();
    this.#learn((answer) => answer.subject === subject && answer.turn <= turn);
    return structuredClone(this.#known.get(subject));
  }

  #learn(is_due: (answer: Answer) => boolean): void {
    for (const answer of this.#answers) if (is_due(answer)) this.#known.set(answer.subject, answer.value);
    this.#answers = this.#answers.filter((answer) => !is_due(answer));
  }

  /** Goes on to the next frame, and gives the time that this one had left; undefined if there is no next. */
  finish_frame(): number | undefined {
    while (this.#flip === null) this.#read_entry();
    for (const input of this.#input) input.batch = 0;
    this.#learn(() => true);
    if (this.#flip === 'none') return undefined;
    const rest = this.#waits.splice(0).reduce((sum, unused) => sum + unused, this.#flip);
    this.#flip = null;
    return rest;
  }
}

/** Whoever watches a replay can still close it. The real desktop serves until the recording tells of its own. */
function stays_live(event: DeviceEvent): boolean {
  return event.kind === 'desktop' || (event.kind === 'other' && event.type === QUIT);
}

/**
 * Gives the game a recording's time, input and answers. They are lined up afresh at each flip, so a game that has been
 * edited since, and sleeps or reads its events more or less often, still gets all of them at about the right frame.
 *
 * @param on_end Called when the game wants more time than was recorded. If it returns, everything is live again.
 * @param is_held Whether a test has the game held. What the test reads meanwhile does not move the recording on.
 */
export function replay(recording: Recording, time: VirtualTime, on_end: () => void, is_held = () => false): void {
  recording.warn_of_cut();
  const [playhead, turns, live_pace] = [new Playhead(recording), new Turns(), time.pace];
  let batch = 0;
  let has_ended = false;
  /** A test can plug in a joystick before its game has started that module. */
  const too_early: DeviceEvent[] = [];

  set_device_filter((real) => {
    const events = real.filter((event) => has_ended || stays_live(event));
    if (is_held()) return events;
    if (joysticks.is_running) for (const event of too_early.splice(0)) events.push(event);
    for (let event; (event = playhead.take_input(batch));) {
      ('id' in event && !joysticks.is_running ? too_early : events).push(event);
    }
    batch++;
    return events;
  });

  set_answerer((question, topic, read) => {
    const subject = subject_of(question, topic);
    const known = playhead.answer(subject, is_held() ? -1 : turns.take(subject));
    return known === undefined ? read() : known;
  });
  const stop_following = add_hook('resize', (pane) => pane.follow_told_size());

  time.pace = (cause, wanted_ms) => {
    if (cause === 'wait') {
      const wait = playhead.take_wait();
      if (wait !== undefined) return wait / 1000;
      if (!playhead.is_last) return wanted_ms;
    }
    const rest = playhead.finish_frame();
    batch = 0;
    turns.clear();
    if (rest !== undefined) return rest / 1000;
    [has_ended, time.pace] = [true, live_pace];
    set_answerer(null);
    stop_following();
    on_end();
    return wanted_ms;
  };
}
