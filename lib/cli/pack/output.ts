// Writes downloads into a folder that may also hold the user's own files. A ledger file there lists the checksum of
// every file that was written, and only a file that still matches its checksum is ever replaced or removed.
import { createHash } from 'node:crypto';
import { type Stats, existsSync, lstatSync, mkdirSync, readFileSync, readdirSync, rmSync, rmdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { rename_patiently } from '../../base/replace_file.js';
import { ancestors, is_within } from '../../runtime/paths.js';
import { type Contents, check_zip_size, chunks_of, is_folder_entry, refuse, size_of } from './contents.js';
import { type Stage, type StagedFile, is_staging_folder, with_staging } from './staging.js';
import { zip } from './zip.js';

export const DEFAULT_OUT = 'dist';

const LEDGER = '.tsgame-pack.json';

/** The accepted checksums of each file in a download, by path. A folder has none. */
type Checksums = Map<string, string[]>;

/** By the name of the download. */
type Ledger = Map<string, Checksums>;

function read_ledger(out: string): Ledger {
  try {
    const stored = JSON.parse(readFileSync(join(out, LEDGER), 'utf8')) as [string, [string, string[]][]][];
    return new Map(stored.map(([name, files]) => [name, new Map(files)]));
  } catch {
    return new Map();
  }
}

async function update_ledger(out: string, name: string, checksums: Checksums, stage: Stage): Promise<void> {
  const entries = [...read_ledger(out).set(name, checksums)].map(([key, value]) => [key, [...value]]);
  rename_patiently((await stage([Buffer.from(JSON.stringify(entries))])).path, join(out, LEDGER));
}

export const has_downloads = (folder: string): boolean => existsSync(join(folder, LEDGER));

/** Whether an earlier pack created this file or folder. If so, it must not be packed again. */
export function was_packed(path: string): boolean {
  if (basename(path) === LEDGER || is_staging_folder(path)) return true;
  return /-(x64|arm64)(\.zip)?$/.test(path) && read_ledger(dirname(path)).has(basename(path).replace(/\.zip$/, ''));
}

function lstat_of(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (failure) {
    if (!/^(ENOENT|ENOTDIR)$/.test((failure as NodeJS.ErrnoException).code ?? '')) throw failure;
    return undefined;
  }
}

function has_checksum(path: string, checksums: string[] = []): boolean {
  const stats = lstat_of(path);
  if (!stats?.isFile() || checksums.length === 0) return false;
  const hash = createHash('sha256');
  for (const chunk of chunks_of({ path, size: stats.size })) hash.update(chunk);
  return checksums.includes(hash.digest('hex'));
}

/** Throws if the download would replace a file that tsgame did not write, or that has been edited. */
function check_no_user_files(out: string, paths: string[], earlier: Checksums): void {
  const is_ours = (path: string): boolean =>
    lstat_of(join(out, path))?.isDirectory()
      ? [...earlier.keys()].some((known) => known.startsWith(`${path}/`))
      : has_checksum(join(out, path), earlier.get(path));
  const taken =
    has_downloads(out) && read_ledger(out).size === 0
      ? LEDGER
      : paths.find((path) => !is_folder_entry(path) && lstat_of(join(out, path)) && !is_ours(path));
  if (taken !== undefined) {
    refuse(
      `'${join(out, taken)}' is not as tsgame pack wrote it, so it is left alone; move it, or choose another --out`,
    );
  }
}

/** Removes a file of an earlier download if it is unchanged, and each folder below `out` that is then empty. */
function remove(out: string, name: string, checksums: string[]): void {
  const path = join(out, name);
  if (!is_within(out, path)) return;
  if (has_checksum(path, checksums)) rmSync(path);
  for (const folder of ancestors(is_folder_entry(name) ? resolve(path) : dirname(path))) {
    if (is_within(folder, out) || !lstat_of(folder)?.isDirectory() || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

/**
 * Writes the folder `name` and its zip, replacing the previous download of that name, and returns the zip's size. If a
 * user's file is in the way, it throws before anything changes.
 *
 * @param contents Is modified: each entry is replaced by its copy on disk, which frees the executable's memory.
 */
export async function write_download(out: string, name: string, contents: Contents): Promise<number> {
  check_zip_size(contents);
  const earlier = read_ledger(out).get(name) ?? new Map<string, string[]>();
  check_no_user_files(out, [`${name}.zip`, ...[...contents.keys()].map((path) => `${name}/${path}`)], earlier);

  await with_staging(out, async (stage) => {
    const staged = new Map<string, StagedFile | undefined>();
    for (const [path, file] of contents) {
      const copy = is_folder_entry(path) ? undefined : await stage(chunks_of(file), file.is_executable);
      staged.set(`${name}/${path}`, copy);
      // The zip is made from the copies, so it agrees with the folder even if an asset is edited meanwhile.
      if (copy) contents.set(path, { path: copy.path, size: size_of(file), is_executable: file.is_executable });
    }
    staged.set(`${name}.zip`, await stage(zip(contents)));
    const fresh: Checksums = new Map([...staged].map(([path, file]) => [path, file ? [file.sha256] : []]));

    // Accept both the old and the new checksums for now, in case the pack is interrupted.
    const either = new Map(earlier);
    for (const [path, checksums] of fresh) either.set(path, [...checksums, ...(earlier.get(path) ?? [])]);
    await update_ledger(out, name, either, stage);
    for (const [path, checksums] of earlier) if (!fresh.has(path)) remove(out, path, checksums);
    for (const [path, file] of staged) {
      mkdirSync(join(out, file ? dirname(path) : path), { recursive: true });
      // Renaming leaves no half-written file, and works while the old game is running.
      if (file) rename_patiently(file.path, join(out, path));
    }
    await update_ledger(out, name, fresh, stage);
  });
  return lstatSync(join(out, `${name}.zip`)).size;
}
