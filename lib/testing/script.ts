// Runs a user's script in this process. The `tsx` command would not do: it kills a blocking game on Ctrl-C.
import { realpathSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { register as register_typescript } from 'tsx/esm/api';
import { check_regular_file } from '../base/files.js';
import { error } from '../base/errors.js';
import { built_file } from '../base/host.js';
import type { HookSettings } from './script_hooks.js';

/** The environment in which SDL needs neither a screen nor a sound card. Only `offscreen` can give OpenGL. */
export const DUMMY_DRIVERS = { SDL_VIDEODRIVER: 'offscreen,dummy', SDL_AUDIODRIVER: 'dummy' };

/** The absolute path of a script that exists. */
export function find_script(call: string, path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })) throw new error(`${call}: the script '${path}' does not exist`);
  check_regular_file(call, path);
  return realpathSync(path);
}

/**
 * Gives the function that runs a TypeScript or JavaScript file as an ES module, with `process.argv` as Node would set it.
 *
 * @param imports_fd Where to write the URL of each of the game's own modules, one a line.
 */
export function prepare_script(path: string, args: readonly string[], imports_fd?: number): () => Promise<unknown> {
  const data: HookSettings = { entry: pathToFileURL(path).href, imports_fd };
  process.argv = [process.execPath, path, ...args];
  // The later hooks call the earlier, so tsx takes our word for what is a module.
  register(pathToFileURL(built_file('testing/script_hooks.js')), { data });
  register_typescript();
  return () => import(data.entry);
}

/** Node queues what a full pipe will not take until the event loop turns, which in a blocking game is never. */
export function write_output_at_once(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  }
}
