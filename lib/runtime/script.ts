// Runs a user's script in this process, so that Ctrl-C reaches it directly.
import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { error } from '../base/errors.js';
import { find_near_match } from '../base/near_match.js';
import type { LoaderSettings } from './loader/hooks.js';
import { import_game } from './loader/install.js';
import { candidate_paths } from './loader/modules.js';
import { is_file } from './paths.js';

/**
 * The environment in which SDL needs neither a screen nor a sound card. Only `offscreen` can give OpenGL, and only on Linux.
 * On macOS, SDL would ask it for OpenGL for every window, and so open none.
 */
export const DUMMY_DRIVERS = {
  SDL_VIDEODRIVER: process.platform === 'linux' ? 'offscreen,dummy' : 'dummy',
  SDL_AUDIODRIVER: 'dummy',
};

/** Returns the script's real path, or throws if it does not exist. */
export function find_script(call: string, path: string): string {
  if (!existsSync(path)) {
    const match = candidate_paths(path).flatMap((name) => (existsSync(name) ? name : (find_near_match(name) ?? [])))[0];
    throw new error(`${call}: the script '${path}' does not exist${match ? `; did you mean '${match}'?` : ''}`);
  }
  if (!is_file(path)) throw new error(`${call}: '${path}' is not a regular file`);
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
  return () => import_game({ ...settings, entry });
}

type OutputStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** When a pipe is full, Node queues the output until the event loop turns, which never happens in a blocking game. */
export function make_output_blocking(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    // Node takes a few milliseconds to create each stream, so this waits for its first use.
    const own = Object.getOwnPropertyDescriptor(process, name) as TypedPropertyDescriptor<OutputStream>;
    const get = (): OutputStream => {
      const stream: OutputStream = Object.defineProperty(process, name, own)[name];
      stream._handle?.setBlocking?.(true);
      return stream;
    };
    if (own.get && own.configurable) Object.defineProperty(process, name, { ...own, get });
  }
}
