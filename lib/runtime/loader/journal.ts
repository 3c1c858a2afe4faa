// What a watched game tells `tsgame run --watch`: lines of JSON, appended to a file. Unlike a pipe, a file serves
// every thread, runtime and system alike, and never fills.
import { appendFileSync } from 'node:fs';
import { stats_of } from '../paths.js';

/** How the player has left the game's window. */
export interface WindowGeometry {
  position?: [x: number, y: number];
  /** The size that they dragged it to, and the one that the game had given it. */
  resized?: [to: [number, number], from: [number, number]];
}

export type JournalEntry =
  | { read: string }
  | { wrote: string }
  | { window: WindowGeometry }
  /** Why the run cannot be played again, to follow the words "the game". */
  | { unrepeatable: string }
  /** The game has caught up, and its player has it. */
  | { is_live: true };

/** A note as it is stored. `stamp` tells how a file stood just before it was read. */
export type StoredEntry = JournalEntry & { stamp?: string };

let paused_depth = 0;

/** Whether the files that are used now are the game's business, and not tsgame's own. */
export const is_journaling = (): boolean => paused_depth === 0;

export function without_journal<Result>(work: () => Result): Result {
  paused_depth++;
  try {
    return work();
  } finally {
    paused_depth--;
  }
}

/** Text that changes whenever the file does. */
export function file_stamp(path: string): string {
  const stats = stats_of(path);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : stats ? 'not a file' : 'missing';
}

export function write_journal(journal: string, entry: JournalEntry): void {
  const line = JSON.stringify('read' in entry ? { ...entry, stamp: file_stamp(entry.read) } : entry);
  try {
    without_journal(() => appendFileSync(journal, `${line}\n`));
  } catch {
    // The watcher has gone, and taken its folder along.
  }
}
