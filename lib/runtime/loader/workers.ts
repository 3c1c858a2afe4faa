// Module hooks apply to only one thread. So a worker for one of the game's files starts in a module of tsgame, which
// installs the hooks and then imports that file.
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import threads, { type WorkerOptions } from 'node:worker_threads';
import { built_file } from '../../base/host.js';
import { is_game_url, update_builtin_imports } from './modules.js';

const KEY = 'tsgame.worker';

/** The environment data that holds the path of the recording being written, if there is one. */
export const RECORDING_KEY = 'tsgame.recording';

interface WorkerStart<Settings> {
  url: string;
  settings: Settings;
}

/** Returns undefined for an invalid script, so that Node throws its own error. */
function url_of(script: unknown): string | undefined {
  if (script instanceof URL) return script.href;
  const is_path = typeof script === 'string' && (isAbsolute(script) || /^\.\.?[\\/]/.test(script));
  return is_path ? pathToFileURL(script).href : undefined;
}

/** @param entry The built module that workers start in. It must call `run_worker`. */
export function route_workers(entry: string, settings: unknown): void {
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, args: [unknown, WorkerOptions?], subclass) {
      const url = args[1]?.eval ? undefined : url_of(args[0]);
      if (!url || !is_game_url(url)) return Reflect.construct(Worker, args, subclass) as object;
      // The new worker copies the environment data as it is constructed.
      threads.setEnvironmentData(KEY, { url, settings });
      return Reflect.construct(Worker, [built_file(entry), args[1]], subclass) as object;
    },
  });
  update_builtin_imports();
}

export async function run_worker<Settings>(prepare: (settings: Settings) => unknown): Promise<void> {
  const { url, settings } = threads.getEnvironmentData(KEY) as WorkerStart<Settings>;
  process.argv[1] = fileURLToPath(url);
  await prepare(settings);
  const recording = threads.getEnvironmentData(RECORDING_KEY) as string | undefined;
  if (recording) (await import('../recording/record.js')).record_saves(recording);
  await import(url);
}
