// Samples the game's stack a few seconds at a time, and keeps only the totals, so that memory does not grow with the run.
import inspector, { type Profiler, Session } from 'node:inspector';
import { type Span, add_line_costs } from './line_costs.js';
import { MergedProfile } from './merge.js';
import { type Probe, monotonic_ms } from './probe.js';

const inspector_console = inspector.console as unknown as Console;

const PERIOD_MS = 5000;

export class Totals {
  /** Milliseconds, under the key `LINE URL`. */
  readonly lines = new Map<string, number>();
  gc_ms = 0;
  readonly profile = new MergedProfile();
}

export class Sampler {
  totals = new Totals();
  /** When the game was asleep, since the current profile began. */
  readonly sleeps: Span[] = [];
  readonly #session = new Session();
  #count = 0;
  #is_running = true;
  #started: Span;

  constructor(private readonly probes: Probe[]) {
    this.#session.connect();
    this.#session.post('Profiler.enable');
    this.#started = this.#start();
  }

  get is_due(): boolean {
    return this.#is_running && monotonic_ms() - this.#started[1] > PERIOD_MS;
  }

  #start(): Span {
    const before_ms = monotonic_ms();
    inspector_console.profile(String(++this.#count));
    return [before_ms, monotonic_ms()];
  }

  /** Adds the current profile to the totals, and starts another if `continues` is set. */
  collect(continues: boolean): void {
    const [title, [earliest_ms, latest_ms]] = [String(this.#count), this.#started];
    // Start the next profile first. Otherwise V8 would lose the line numbers of the code that is already running.
    if (continues) this.#started = this.#start();
    this.#is_running = continues;
    let finished: Profiler.Profile | undefined;
    // On the main thread, the inspector emits this synchronously.
    this.#session.once('Profiler.consoleProfileFinished', ({ params }) => (finished = params.profile));
    inspector_console.profileEnd(title);
    const profile = finished as Profiler.Profile;
    // If V8 uses our clock, its start time is exact. Otherwise, clamping it gives an estimate.
    const start_ms = Math.min(Math.max(profile.startTime / 1000, earliest_ms), latest_ms);
    const { totals, probes, sleeps } = this;
    totals.gc_ms += add_line_costs(profile, start_ms, probes.splice(0), sleeps.splice(0), totals.lines);
    totals.profile.add(profile);
  }
}
