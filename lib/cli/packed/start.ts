// The main module of a packed game, which its executable imports.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { make_output_blocking } from '../../runtime/script.js';
import { GAME_FLAGS } from '../usage.js';
import { report_crashes } from './crash.js';
import { DATA_FOLDER, install_modules, name_of, pack_info } from './modules.js';

/** Reads TSGAME_RECORD as `--record`, and so on. It deletes them, so that child processes do not inherit them. */
function take_flags(): Record<string, string | true> {
  const flags: Record<string, string | true> = {};
  for (const [flag, { type }] of Object.entries(GAME_FLAGS)) {
    const variable = `TSGAME_${flag.toUpperCase().replace('-', '_')}`;
    const value = process.env[variable];
    delete process.env[variable];
    if (!value || (type === 'boolean' && value === '0')) continue;
    flags[flag] =
      type === 'boolean' || (['record', 'replay', 'screenshot', 'saves'].includes(flag) ? resolve(value) : value);
  }
  return flags;
}

async function start(): Promise<void> {
  const flags = take_flags();
  const args = process.argv.slice(2);
  // `fork` starts this executable again, with one of the game's scripts as its first argument.
  const is_script = args.length > 0 && Object.hasOwn(pack_info.modules, name_of(resolve(args[0])));
  const script = is_script ? resolve(args.shift() as string) : join(DATA_FOLDER, pack_info.entry);
  if (script === join(DATA_FOLDER, pack_info.entry)) {
    report_crashes(pack_info);
    process.env.INIT_CWD = process.cwd();
    process.chdir(join(DATA_FOLDER, pack_info.project));
  }
  process.argv = [process.execPath, script, ...args];
  make_output_blocking();
  if (Object.keys(flags).length > 0) (await import('../game_flags.js')).read_game_flags(flags)();
  install_modules();
  await import(pathToFileURL(script).href);
}

await start();
