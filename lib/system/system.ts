/**
 * Facts about the machine and its user.
 *
 * @module
 */
import { addon } from '../base/addon.js';
import { type BytesLike, complaint, is_bytes, read_bytes, read_text } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { read_path } from '../base/files.js';
import { replace_file } from '../base/replace_file.js';
import { query } from './queries.js';
import { is_folder_name, open_saves_folder } from './saves.js';

const native = addon<{
  get_cpu_instruction_sets(): [string, boolean][];
  get_total_ram(): number;
  get_pref_locales(): [language: string, country: string][];
  get_power_state(): [state: number, seconds: number, percent: number];
}>('system');

/** A language that the user reads. */
export interface Locale {
  /** Such as 'en'. */
  language: string;
  /** Such as 'GB', or null. */
  country: string | null;
}

/** The machine's power supply. Exactly one of `on_battery`, `no_battery`, `charging` and `charged` is true. */
export interface PowerState {
  /** The charge left, or null if it is unknown. */
  battery_percent: number | null;
  /** The time left, or null if it is unknown. */
  battery_seconds: number | null;
  /** It runs on its battery. */
  on_battery: boolean;
  /** It has no battery. */
  no_battery: boolean;
  /** It is plugged in, and its battery is charging. */
  charging: boolean;
  /** It is plugged in, and its battery is full. */
  charged: boolean;
  /** The opposite of `on_battery`. */
  plugged_in: boolean;
  /** The opposite of `no_battery`. */
  has_battery: boolean;
}

/** Whether the processor has each instruction set, by names such as 'SSE41', 'AVX2' and 'NEON'. */
export function get_cpu_instruction_sets(): Map<string, boolean> {
  return new Map(query('cpu', 0, () => native.get_cpu_instruction_sets()));
}

/** The machine's memory in whole MiB. */
export function get_total_ram(): number {
  return query('ram', 0, () => native.get_total_ram());
}

function read_folder_name(call: string, name: string, given: unknown): string {
  const text = read_text(call, name, given);
  if (!is_folder_name(text)) throw new ValueError(complaint(call, name, "a folder's name, not a path", given));
  return text;
}

/**
 * Creates the folder `org/app/` in the user's data folder, for saved games and settings, and returns its path. In a
 * test, a replay or a headless run it returns a temporary folder, so that the player's own saves are safe.
 */
export function get_pref_path(org: string, app: string): string {
  const call = 'system.get_pref_path';
  return open_saves_folder(read_folder_name(call, 'org', org), read_folder_name(call, 'app', app));
}

/**
 * Replaces a file atomically: if the disk is full, the game is killed or the power fails, the old content stays. Text
 * is written as UTF-8.
 *
 * @throws Node's own error, such as `ENOSPC`, if the file cannot be written.
 * @example
 * system.write_file(`${system.get_pref_path('my-studio', 'my-game')}save.json`, JSON.stringify({ level: 3 }));
 */
export function write_file(path: string | URL, data: string | BytesLike): void {
  const call = 'system.write_file';
  const file = read_path(call, 'path', path);
  if (typeof data !== 'string' && !is_bytes(data))
    throw new TypeError(complaint(call, 'data', 'a string or bytes', data));
  replace_file(file, typeof data === 'string' ? data : read_bytes(call, 'data', data), true);
}

/** The user's languages, most preferred first. The list may be empty. */
export function get_pref_locales(): Locale[] {
  return query('locales', 0, () => native.get_pref_locales()).map(([language, country]) => ({
    language,
    country: country || null,
  }));
}

/** The state of the power supply, or null if it is unknown. */
export function get_power_state(): PowerState | null {
  const [state, seconds, percent] = query('power', 0, () => native.get_power_state());
  const [is_unknown, on_battery, no_battery, charging, charged] = [0, 1, 2, 3, 4].map((value) => state === value);
  if (is_unknown) return null;
  return {
    battery_percent: percent < 0 ? null : percent,
    battery_seconds: seconds < 0 ? null : seconds,
    ...{ on_battery, no_battery, charging, charged, plugged_in: !on_battery, has_battery: !no_battery },
  };
}
