import { complaint, read_int_in, read_list, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_path } from '../../base/files.js';
import { is_plain_object } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { read_seed } from '../../runtime/random.js';
import { check_replaceable } from '../../runtime/recording/detect.js';
import { Recording } from '../../runtime/recording/reader.js';
import { find_script } from '../../runtime/script.js';
import { read_options, read_pixel_scale, read_saves_folder, read_start_date } from '../options.js';
import { Game } from './game.js';
import { GameProcess } from './process.js';

/** How to start a game. */
export interface LaunchOptions {
  /** Seeds Math.random. The default is 0. */
  seed?: number;
  /** What the game finds in `process.argv`, after its own path. */
  args?: readonly string[];
  /** Environment variables to add to the test's own; `undefined` removes one. */
  env?: Record<string, string | undefined>;
  /** How long one frame may take, in real time, before the game counts as stuck. The default is 10,000. */
  timeout_ms?: number;
  /** A recording to take the seed, time and input from. */
  replay?: string | URL;
  /** A file to record to, which `tsgame run --replay` can show in a window. */
  record?: string | URL;
  /** The folder that `get_pref_path` gives. The default is a temporary one, empty or with the replay's saves. */
  saves?: string | URL;
  /** Whether `Date`, `performance.now`, Node's timers and file promises follow the game's clock. The default is 'virtual'. */
  clocks?: 'virtual' | 'real';
  /** Where `Date` starts. The default is noon, UTC, on 1 January 2025. */
  date?: Date | number;
  /** The screen's pixels to a point, from 1 to 4, which a game sees with `allow_high_dpi`. The default is 1. */
  pixel_scale?: number;
}

const CALL = 'launch';
const OPTIONS = ['seed', 'args', 'env', 'timeout_ms', 'replay', 'record', 'saves', 'clocks', 'date', 'pixel_scale'];

function read_env(given: unknown): Record<string, string | undefined> {
  if (!is_plain_object(given)) throw new TypeError(complaint(CALL, 'env', 'an object', given));
  const read = (name: string): string | undefined =>
    given[name] === undefined ? undefined : read_text(CALL, `env.${name}`, given[name]);
  return Object.fromEntries(Object.keys(given).map((name) => [name, read(name)]));
}

/**
 * Starts an unmodified game in its own process, with no screen or sound, virtual time and a seeded Math.random. It is
 * paused before its first line.
 *
 * @param script - A TypeScript or JavaScript file. A relative path starts from the working directory, which the game
 * shares.
 * @example
 * const game = await launch('./game.ts', { seed: 1 });
 * await game.key_down(pygame.K_RIGHT);
 * await game.step(60);
 * const screen = await game.screen();
 * await game.close();
 */
export async function launch(script: string | URL, options: LaunchOptions = {}): Promise<Game> {
  const given = read_options(CALL, options, OPTIONS);
  const path = find_script(CALL, read_path(CALL, 'script', script));
  const args = read_list(CALL, 'args', given.args ?? []).map((arg) => read_text(CALL, 'each of args', arg));
  const timeout_ms = read_int_in(CALL, 'timeout_ms', given.timeout_ms ?? 10_000, 1, INT_MAX);
  const [record, replay] = (['record', 'replay'] as const).map((name) =>
    given[name] === undefined ? null : read_path(CALL, name, given[name]),
  );
  if (replay !== null && [given.record, given.seed, given.clocks, given.date].some((value) => value !== undefined)) {
    throw new ValueError(`${CALL}: replay cannot be used with record or seed, nor with clocks or date`);
  }
  const saves = read_saves_folder(CALL, given.saves);
  const date_ms = read_start_date(CALL, given.clocks ?? 'virtual', given.date);
  if (record !== null) check_replaceable(CALL, record);
  const pixel_scale = read_pixel_scale(CALL, 'pixel_scale', given.pixel_scale ?? 1);
  const env = read_env(given.env ?? {});
  const recording = replay === null ? null : new Recording(CALL, replay);

  let game: GameProcess | undefined;
  try {
    const seed = read_seed(CALL, given.seed ?? 0);
    game = new GameProcess(env);
    // Count the recording's frames while the process is starting, since a long one takes time.
    const info = recording && { frames: recording.count_frames(), is_cut: recording.is_cut };
    await game.request(CALL, 'start', { script: path, args, seed, date_ms, record, replay, saves });
    game.timeout_ms = timeout_ms;
    const started = new Game(game, info);
    if (pixel_scale !== 1) await started.set_pixel_scale(pixel_scale);
    return started;
  } catch (failure) {
    await game?.finish('could not start');
    throw failure;
  } finally {
    recording?.close();
  }
}
