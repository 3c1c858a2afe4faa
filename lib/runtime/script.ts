// Runs a user's script in this process, so that Ctrl-C reaches it directly.
import { realpathSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { error } from '../base/errors.js';
import { check_regular_file } from '../base/files.js';
import type { LoaderSettings } from './loader/hooks.js';
import { install_loader } from './loader/install.js';

/**
 * The environment in which SDL needs neither a screen nor a sound card. Only `offscreen` can give OpenGL, and only on Linux.
 * On macOS, SDL would ask it for OpenGL for every window, and so open none.
 */
export const DUMMY_DRIVERS = {
  SDL_VIDEODRIVER: process.platform === 'linux' ? 'offscreen,dummy' : 'dummy',
  SDL_AUDIODRIVER: 'dummy',
};

/** The absolute path of a script that exists. */
export function find_script(call: string, path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })) throw new error(`${call}: the script '${path}' does not exist`);
  check_regular_file(call, path);
  return realpathSync(path);
}

/** Gives the function that runs a TypeScript or JavaScript file as an ES module, with `process.argv` as Node would set it. */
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

/** Node queues what a full pipe will not take until the event loop turns, which in a blocking game is never. */
export function write_output_at_once(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  }
}
