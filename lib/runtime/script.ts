// Runs a user's script in this process, so that Ctrl-C reaches it directly.
import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { error } from '../base/errors.js';
import { check_regular_file } from '../base/files.js';
import { find_near_match } from '../base/near_match.js';
import type { LoaderSettings } from './loader/hooks.js';
import { install_loader } from './loader/install.js';
import { candidate_paths } from './loader/modules.js';

/** The environment in which SDL needs neither a screen nor a sound card. Only `offscreen` can give OpenGL. */
export const DUMMY_DRIVERS = { SDL_VIDEODRIVER: 'offscreen,dummy', SDL_AUDIODRIVER: 'dummy' };

/** Returns the script's real path, or throws if it does not exist. */
export function find_script(call: string, path: string): string {
  if (!existsSync(path)) {
    const match = candidate_paths(path).flatMap((name) => (existsSync(name) ? name : (find_near_match(name) ?? [])))[0];
    throw new error(`${call}: the script '${path}' does not exist${match ? `; did you mean '${match}'?` : ''}`);
  }
  check_regular_file(call, path);
  return realpathSync(path);
}

/** Sets `process.argv` as Node would, and returns a function that runs the script as an ES module. */
export function prepare_script(
  path: string,
  args: readonly string[],
  settings: Omit<LoaderSettings, 'entry'> = {},
): () => Promise<unknown> {
  const entry = pathToFileURL(path).href;
  process.argv = [process.execPath, path, ...args];
  return () => {
    install_loader({ ...settings, entry });
    return import(entry);
  };
}

/** When a pipe is full, Node queues the output until the event loop turns, which never happens in a blocking game. */
export function make_output_blocking(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  }
}
