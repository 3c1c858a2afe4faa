#!/usr/bin/env node
// The `tsgame` command. Each part loads only when it is needed, so that help works even if the addon does not.
import { error } from '../base/errors.js';
import { manifest } from '../base/host.js';
import { HELP, UsageError, read_command } from './usage.js';

/** Runs a command. For `run`, it returns the function that starts the game. */
async function dispatch([command, ...args]: string[]): Promise<(() => unknown) | void> {
  const own_words = [command, ...args].slice(0, args.includes('--') ? args.indexOf('--') + 1 : undefined);
  if (own_words.some((word) => word === '--help' || word === '-h')) return console.log(HELP);
  switch (command) {
    case undefined:
    case 'help':
      return console.log(HELP);
    case '-v':
    case '--version':
      return console.log(manifest.version);
    case 'run':
      return (await import('./run.js')).prepare_run(args);
    case 'pack':
      return (await import('./pack/index.js')).pack_game(args);
    case 'new': {
      const { flags, operand } = read_command('new', args, { 'no-install': { type: 'boolean' } }, 'folder');
      return (await import('./new.js')).create_game(operand, !flags['no-install']);
    }
    case 'doctor':
      read_command('doctor', args, {});
      return (await import('./doctor.js')).print_diagnostics();
    default:
      throw new UsageError(
        `tsgame: unknown ${command.startsWith('-') ? 'flag' : 'command'} '${command}' (see tsgame --help)`,
      );
  }
}

const run_game = await dispatch(process.argv.slice(2)).catch((failure: unknown) => {
  if (failure instanceof UsageError || failure instanceof error) console.error(failure.message);
  else if (failure instanceof Error && 'syscall' in failure) console.error(`tsgame: ${failure.message}`);
  else throw failure;
  process.exit(1);
});
await run_game?.();
