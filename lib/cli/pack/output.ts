// Writes downloads into a folder that may hold the user's own files. A ledger there has the checksum of every file that
// was written, and only a file that still has it is ever replaced or removed.
import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, readdirSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rename_patiently } from '../../base/replace_file.js';
import { type Contents, type PackedFile, add_under, is_within, refuse, sha256_of, text_file } from './contents.js';
import { ancestors } from './project.js';
import { zip } from './zip.js';

const LEDGER = '.tsgame-pack.json';

/** For each folder or zip, its files' paths from the ledger, each with the checksums that it may have. */
type Ledger = Map<string, Map<string, string[]>>;

function read_ledger(out: string): Ledger {
  try {
    const stored = JSON.parse(readFileSync(join(out, LEDGER), 'utf8')) as [string, [string, string[]][]][];
    return new Map(stored.map(([name, files]) => [name, new Map(files)]));
  } catch {
    return new Map();
  }
}

/** Whether a folder or zip is an earlier download, which must not be packed into the next. */
export function was_packed(path: string): boolean {
  return /-(x64|arm64)(\.zip)?$/.test(path) && read_ledger(dirname(path)).has(basename(path).replace(/\.zip$/, ''));
}

/** Renaming leaves no half-written file, and works while the old game is running. */
function put(path: string, { bytes, is_executable }: PackedFile): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, bytes, { mode: is_executable ? 0o755 : 0o644 });
    rename_patiently(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Removes a file, and each folder below `out` that this leaves empty. */
function remove(out: string, path: string): void {
  rmSync(path);
  for (const folder of ancestors(dirname(path))) {
    if (folder === out || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

/**
 * Writes the folder `name` and its zip, in place of what was last written under that name, or refuses before anything has
 * changed. Gives the zip's size.
 */
export function write_download(out: string, name: string, contents: Contents): number {
  const files: Contents = new Map();
  add_under(files, name, contents);
  const ledger = read_ledger(out);
  const earlier = ledger.get(name) ?? new Map<string, string[]>();
  const find = (path: string): { isFile(): boolean } | undefined =>
    lstatSync(join(out, path), { throwIfNoEntry: false });
  const is_ours = (path: string): boolean =>
    Boolean(find(path)?.isFile() && earlier.get(path)?.includes(sha256_of(readFileSync(join(out, path)))));

  const is_foreign = (path: string): boolean => find(path) !== undefined && !is_ours(path);
  const taken = find(LEDGER) && ledger.size === 0 ? LEDGER : [`${name}.zip`, ...files.keys()].find(is_foreign);
  if (taken !== undefined) {
    refuse(
      `'${join(out, taken)}' is not as tsgame pack wrote it, so it is left alone; move it, or choose another --out`,
    );
  }

  const archive = zip(contents);
  files.set(`${name}.zip`, { bytes: archive });
  const sums = new Map([...files].map(([path, { bytes }]) => [path, [sha256_of(bytes)]]));
  const save = (entries: Map<string, string[]>): void => {
    ledger.set(name, entries);
    put(join(out, LEDGER), text_file(JSON.stringify([...ledger].map(([key, value]) => [key, [...value]]))));
  };
  // If this is interrupted, each file is the old or the new.
  save(
    new Map([
      ...earlier,
      ...[...sums].map(([path, sum]) => [path, [...sum, ...(earlier.get(path) ?? [])]] as [string, string[]]),
    ]),
  );
  for (const path of earlier.keys()) {
    if (!files.has(path) && is_within(out, join(out, path)) && is_ours(path)) remove(out, join(out, path));
  }
  for (const [path, file] of files) put(join(out, path), file);
  save(sums);
  return archive.length;
}
