// `tsgame run`. The game runs in this process, so Ctrl-C reaches it directly.
import { USES_HOOKS } from '../runtime/loader/install.js';
import { find_script, make_output_blocking, prepare_script } from '../runtime/script.js';
import { DEFAULT_PORT, check_port, is_inspected, open_inspector, read_address } from './inspect.js';
import { GAME_FLAGS, UsageError, read_command } from './usage.js';
import { type WatchSettings, WATCH_VARIABLE } from './watch/protocol.js';
import type { WatchedGame } from './watch/watched_game.js';

const CALL = 'tsgame run';

const FLAGS = {
  ...GAME_FLAGS,
  watch: { type: 'boolean' },
  resume: { type: 'boolean' },
  profile: { type: 'boolean' },
  inspect: { type: 'string', bare: DEFAULT_PORT },
  'inspect-brk': { type: 'string', bare: DEFAULT_PORT },
} as const;

/** Returns undefined unless a watcher started this process. The game's child processes are not watched. */
async function connect_to_watcher(): Promise<WatchedGame | undefined> {
  const text = process.env[WATCH_VARIABLE];
  delete process.env[WATCH_VARIABLE];
  return text
    ? new (await import('./watch/watched_game.js')).WatchedGame(JSON.parse(text) as WatchSettings)
    : undefined;
}

/** Checks the command line, and returns the function that starts the game, so that its errors are not caught. */
export async function prepare_run(args: string[]): Promise<() => unknown> {
  const { flags, operand, rest } = read_command('run', args, FLAGS, 'script');
  const breaks_at_start = flags['inspect-brk'] !== undefined;
  const address = read_address(flags['inspect-brk'] ?? flags.inspect);
  if (!USES_HOOKS && (address || flags.profile)) {
    throw new UsageError(`${CALL}: --inspect and --profile need Node; Bun and Deno have flags of their own for this`);
  }
  if (flags.resume && !flags.watch) throw new UsageError(`${CALL}: --resume needs --watch`);
  if (flags.resume && (flags.record || flags.replay)) {
    throw new UsageError(`${CALL}: --resume cannot be used with --record or --replay`);
  }
  if (address) await check_port(address);

  // The profiler must wrap the addon's functions before the rest of tsgame loads.
  if (flags.profile) (await import('./profile/probe.js')).expose_native_calls();
  const script = find_script(CALL, operand);
  const has_flags = Object.keys(flags).length > 0 || WATCH_VARIABLE in process.env;
  const apply_flags = has_flags ? (await import('./game_flags.js')).read_game_flags(flags) : undefined;
  if (flags.watch) {
    const others = Object.entries(flags).filter(([name]) => name !== 'watch' && name !== 'resume');
    const passed = others.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
    const { Watcher } = await import('./watch/watcher.js');
    return () => new Watcher(script, [...passed, script, '--', ...rest], flags.resume === true).run();
  }

  const watched = await connect_to_watcher();
  const resumes = watched?.settings.resumes;
  const keeps_lines = address !== undefined || flags.profile === true || is_inspected();
  const run_game = prepare_script(script, rest, { journal: watched?.journal, resumes, keeps_lines, breaks_at_start });
  make_output_blocking();
  if (address) open_inspector(address, breaks_at_start);
  if (flags.profile) await (await import('./profile/profile.js')).profile_game(script);
  apply_flags?.(resumes ? () => watched.resume(flags) : undefined);
  watched?.start_reporting();
  return run_game;
}
