// `tsgame run`. The game runs in this process, so Ctrl-C reaches it directly.
import { USES_HOOKS } from '../runtime/loader/install.js';
import { DEFAULT_PORT, check_port, is_inspected, open_inspector, read_address } from './inspect.js';
import { CONTROL_FLAGS, UsageError, read_command } from './usage.js';

const CALL = 'tsgame run';

const FLAGS = {
  ...CONTROL_FLAGS,
  watch: { type: 'boolean' },
  profile: { type: 'boolean' },
  inspect: { type: 'string', bare: DEFAULT_PORT },
  'inspect-brk': { type: 'string', bare: DEFAULT_PORT },
} as const;

/** Checks the command line and sets everything up. Gives the function that starts the game, whose errors are its own. */
export async function prepare_run(args: string[]): Promise<() => unknown> {
  const { flags, operand, rest } = read_command('run', args, FLAGS, 'script');
  const breaks = flags['inspect-brk'] !== undefined;
  const address = read_address(flags['inspect-brk'] ?? flags.inspect);
  if (!USES_HOOKS && (address || flags.profile)) {
    throw new UsageError(`${CALL}: --inspect and --profile need Node; Bun and Deno have flags of their own for this`);
  }
  if (address) await check_port(address);

  // The rest of tsgame loads only now, since the profiler must come between it and the addon.
  if (flags.profile) (await import('./profile/probe.js')).expose_native_calls();
  const { find_script, prepare_script, write_output_at_once } = await import('../runtime/script.js');
  const script = find_script(CALL, operand);
  const take_control = (await import('./control.js')).read_controls(flags);
  if (flags.watch) {
    const others = Object.entries(flags).filter(([name]) => name !== 'watch');
    const passed = others.map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
    const { watch_game } = await import('./watch.js');
    return () => watch_game(script, [...passed, script, '--', ...rest]);
  }

  const journal = (await import('./watched.js')).report_to_watcher();
  const keeps_lines = address !== undefined || flags.profile === true || is_inspected();
  const run_game = prepare_script(script, rest, { journal, keeps_lines, breaks });
  write_output_at_once();
  if (address) open_inspector(address, breaks);
  if (flags.profile) await (await import('./profile/profile.js')).profile_game(script);
  take_control();
  return run_game;
}
