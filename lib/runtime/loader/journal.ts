// The journal is how a watched game reports to `tsgame run --watch`: lines of JSON, appended to a file. Unlike a pipe,
// a file works from every thread, runtime and system, and never fills up.
import { appendFileSync } from 'node:fs';
import { stats_of } from '../paths.js';

/** Where the player has moved the window, and how they have resized it. */
export interface WindowGeometry {
  position?: [x: number, y: number];
  /** The player's size, and the size that the game had chosen. */
  resized?: [to: [number, number], from: [number, number]];
}

export type JournalEntry =
  | { read: string }
  | { wrote: string }
  | { window: WindowGeometry }
  /** Why the run cannot be replayed. It completes the sentence "the game …". */
  | { unrepeatable: string }
  /** The game has caught up, and the player has the controls. */
  | { is_live: true };

/** `stamp` is the file's stamp from just before the game read it. */
export type StoredEntry = JournalEntry & { stamp?: string };

let paused_depth = 0;

/** False while tsgame is using files for its own purposes. */
export const is_journaling = (): boolean => paused_depth === 0;

export function without_journal<Result>(work: () => Result): Result {
  paused_depth++;
  try {
    return work();
  } finally {
    paused_depth--;
  }
}

/** A string that changes whenever the file does. */
export function file_stamp(path: string): string {
  const stats = stats_of(path);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : stats ? 'not a file' : 'missing';
}

export function write_journal(journal: string, entry: JournalEntry): void {
  const line = JSON.stringify('read' in entry ? { ...entry, stamp: file_stamp(entry.read) } : entry);
  try {
    without_journal(() => appendFileSync(journal, `${line}\n`));
  } catch {
    // The watcher has exited and removed its folder.
  }
}
