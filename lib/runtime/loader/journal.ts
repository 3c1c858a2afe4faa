// What a watched game tells `tsgame run --watch`: lines of JSON, appended to a file. Unlike a pipe, a file serves
// every thread, runtime and system alike, and never fills.
import fs from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { is_own_url, update_builtin_imports } from './modules.js';

export type Note = { read: string } | { wrote: string } | { window: [x: number, y: number] };

/** A note as it is stored. `stamp` tells how a file stood just before it was read. */
export type Entry = Note & { stamp?: string };

const { appendFileSync, statSync } = fs;
const { O_RDWR, O_WRONLY } = fs.constants;

/** Devices and the kernel's files change by themselves, and tsx clears its own cache. */
const NEVER_FOLLOWED = /^\/(dev|proc|sys)\/|[\\/]tsx-[^\\/]+[\\/][\w-]+$/;

let is_noting = false;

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
  is_noting = true;
  try {
    appendFileSync(journal, `${JSON.stringify('read' in entry ? { ...entry, stamp: stamp_of(entry.read) } : entry)}\n`);
  } catch {
    // The watcher has gone, and taken its folder along.
  } finally {
    is_noting = false;
  }
}

function opens_to_write(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_RDWR)) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}

type Use = 'read' | 'wrote';

/** What each function of `node:fs` does to the paths that are its first arguments. Streams go through `open`. */
const USES: Record<string, (args: unknown[]) => Use[]> = {
  open: ([, flags]) => [opens_to_write(flags) ? 'wrote' : 'read'],
  readFile: () => ['read'],
  copyFile: () => ['read', 'wrote'],
  cp: () => ['read', 'wrote'],
  rename: () => ['wrote', 'wrote'],
  ...Object.fromEntries(
    ['writeFile', 'appendFile', 'truncate', 'unlink', 'rm', 'utimes'].map((name) => [name, (): Use[] => ['wrote']]),
  ),
};

/** Notes each file that this thread reads or writes from now on, whether through tsgame or by itself. */
export function note_files(journal: string): void {
  const noted = new Set<string>();

  function note_use(use: Use, given: unknown): void {
    const is_url = given instanceof URL && given.protocol === 'file:';
    if (is_noting || !(is_url || typeof given === 'string')) return;
    const path = is_url ? fileURLToPath(given) : resolve(given as string);
    if (noted.has(use + path) || NEVER_FOLLOWED.test(path) || !is_own_url(pathToFileURL(path).href)) return;
    noted.add(use + path);
    note(journal, use === 'read' ? { read: path } : { wrote: path });
  }

  for (const [name, uses] of Object.entries(USES)) {
    for (const [owner, key] of [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ] as const) {
      const noting = new Proxy(Reflect.get(owner, key) as () => unknown, {
        apply(original, self, args: unknown[]): unknown {
          uses(args).forEach((use, index) => note_use(use, args[index]));
          return Reflect.apply(original, self, args);
        },
      });
      Reflect.set(owner, key, noting);
    }
  }
  update_builtin_imports();
}
