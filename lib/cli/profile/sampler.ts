// Samples the game's stack a few seconds at a time, and keeps only the totals, so that memory does not grow with the run.
import inspector, { type Profiler, Session } from 'node:inspector';
import { type Span, add_line_costs } from './line_costs.js';
import { MergedProfile } from './merge.js';
import { type Probe, monotonic_ms } from './probe.js';

const inspector_console = inspector.console as unknown as Console;

const PERIOD_MS = 5000;

export class Totals {
  /** Milliseconds, by a line's number and URL with a space between. */
  readonly lines = new Map<string, number>();
  gc_ms = 0;
  readonly profile = new MergedProfile();
}

export class Sampler {
  totals = new Totals();
  /** When the game was not at work, since the present profile began. */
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

  /** Adds the present profile to the totals, and unless this is the end, starts another. */
  collect(continues: boolean): void {
    const [title, [earliest_ms, latest_ms]] = [String(this.#count), this.#started];
    // Profiles that overlap share what V8 knows of the code. One begun afresh would lack the lines of what is running.
    if (continues) this.#started = this.#start();
    this.#is_running = continues;
    let finished: Profiler.Profile | undefined;
    // A session on its own thread hears at once.
    this.#session.once('Profiler.consoleProfileFinished', ({ params }) => (finished = params.profile));
    inspector_console.profileEnd(title);
    const profile = finished as Profiler.Profile;
    // Where V8's clock is ours, it tells the start exactly.
    const start_ms = Math.min(Math.max(profile.startTime / 1000, earliest_ms), latest_ms);
    const { totals, probes, sleeps } = this;
    totals.gc_ms += add_line_costs(profile, start_ms, probes.splice(0), sleeps.splice(0), totals.lines);
    totals.profile.add(profile);
  }
}
