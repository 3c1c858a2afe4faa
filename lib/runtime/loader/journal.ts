// What a watched game tells `tsgame run --watch`: lines of JSON, appended to a file. Unlike a pipe, a file serves
// every thread, runtime and system alike, and never fills.
import fs from 'node:fs';

/** How the player has left the game's window. */
export interface WindowPlace {
  position?: [x: number, y: number];
  /** The size that they dragged it to, and the one that the game had given it. */
  resized?: [to: [number, number], from: [number, number]];
}

export type Note =
  | { read: string }
  | { wrote: string }
  | { window: WindowPlace }
  /** Why the run cannot be played again, to follow the words "the game". */
  | { unrepeatable: string }
  /** The game has caught up, and its player has it. */
  | { is_live: true };

/** A note as it is stored. `stamp` tells how a file stood just before it was read. */
export type Entry = Note & { stamp?: string };

const { appendFileSync, statSync } = fs;

let unnoted_depth = 0;

/** Whether the files that are used now are the game's business, and not tsgame's own. */
export const is_noting = (): boolean => unnoted_depth === 0;

export function unnoted<Result>(work: () => Result): Result {
  unnoted_depth++;
  try {
    return work();
  } finally {
    unnoted_depth--;
  }
}

/** Text that changes whenever the file does. */
export function stamp_of(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : 'not a file';
  } catch {
    return 'missing';
  }
}

export function note(journal: string, entry: Note): void {
  const line = JSON.stringify('read' in entry ? { ...entry, stamp: stamp_of(entry.read) } : entry);
  try {
    unnoted(() => appendFileSync(journal, `${line}\n`));
  } catch {
    // The watcher has gone, and taken its folder along.
  }
}
