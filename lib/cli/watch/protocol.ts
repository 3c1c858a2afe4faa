// What `tsgame run --watch` passes to each game that it starts. The game reports back through its journal.
import { join } from 'node:path';
import type { WindowGeometry } from '../../runtime/loader/journal.js';

/** The environment variable that holds the WatchSettings, as JSON. */
export const WATCH_VARIABLE = 'TSGAME_WATCH';

/** The game's end of a pipe that closes when the watcher dies. */
export const WATCHDOG_FD = 3;

/** How long a game has to act on QUIT. */
export const GRACE_MS = 2000;

export interface WatchSettings {
  /** The watcher's own temporary folder. */
  folder: string;
  is_restart: boolean;
  /** Whether to record the game, after first playing the previous recording if there is one. */
  resumes: boolean;
  window: WindowGeometry;
}

/** The files in the watcher's folder. */
export function watch_files(folder: string): Record<'journal' | 'quit_request' | 'recording' | 'saves', string> {
  return {
    journal: join(folder, 'journal'),
    quit_request: join(folder, 'quit'),
    recording: join(folder, 'recording'),
    saves: join(folder, 'saves'),
  };
}
