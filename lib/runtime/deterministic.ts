// Takes over a game's clock, random numbers and mixer, so that every run with the same input is the same.
import { use_offline_mixer } from '../audio/offline.js';
import { add_hook } from '../system/hooks.js';
import { set_timeline } from '../system/timeline.js';
import { headless } from '../system/window/headless.js';
import { present_options } from '../system/window/presenter.js';
import { use_virtual_clocks } from './clocks/index.js';
import { seed_random } from './random.js';
import type { Header } from './recording/format.js';
import type { VirtualTime } from './virtual_time.js';

/** Where `Date` starts in tests and headless runs. It is noon, so that it is the same day in most time zones. */
export const DEFAULT_DATE_MS = Date.UTC(2025, 0, 1, 12);

function local_time_zone(): string {
  // Node knows no name for a rule such as `TZ=UTC+3`.
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return zone === undefined || zone === 'Etc/Unknown' ? (/^[\w+:-]+$/.exec(process.env.TZ ?? '')?.[0] ?? 'UTC') : zone;
}

/** Finding the time zone loads ICU's data, which is slow, so it is done only for a recording. */
export function make_header(seed: number, date_ms: number | undefined, is_recorded: boolean): Header {
  return date_ms === undefined ? { seed } : { seed, date: { ms: date_ms, zone: is_recorded ? local_time_zone() : '' } };
}

/**
 * @param header If it has a date, `Date` and Node's timers become virtual too. An empty zone keeps the machine's.
 * @param owns_process Whether nothing but the game runs in this process.
 * @returns A function that restores everything.
 */
export function make_deterministic(time: VirtualTime, { seed, date }: Header, owns_process = true): () => void {
  const previous = set_timeline(time);
  use_offline_mixer();
  headless.emulates_desktop = present_options.may_defer_painting = true;
  if (date?.zone && date.zone !== local_time_zone()) process.env.TZ = date.zone;
  const undo = [
    seed_random(seed),
    add_hook('flip', () => time.flip()),
    add_hook('pump', () => time.poll()),
    ...(date ? [use_virtual_clocks(time, date.ms, owns_process)] : []),
  ];
  return () => {
    for (const step of undo) step();
    headless.emulates_desktop = present_options.may_defer_painting = false;
    set_timeline(previous);
    use_offline_mixer(false);
  };
}
