// Replaces a file atomically.
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const RENAME_TIMEOUT_MS = 1000;

// A test or a replay replaces Math.random with a seeded one.
const { random } = Math;

/** A name for a temporary file. node:crypto would add several milliseconds to every game's start-up. */
export const unique_name = (): string => `${process.pid}-${random().toString(36).slice(2)}`;

/** Renames a file, and retries on Windows, which refuses while another program such as a virus scanner has it open. */
export function rename_patiently(from: string, to: string): void {
  for (let waited_ms = 0, pause_ms = 1; ; waited_ms += pause_ms, pause_ms *= 2) {
    try {
      return fs.renameSync(from, to);
    } catch (failure) {
      const is_in_use =
        process.platform === 'win32' && /^E(PERM|ACCES|BUSY)$/.test((failure as NodeJS.ErrnoException).code!);
      if (!is_in_use || waited_ms >= RENAME_TIMEOUT_MS) throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause_ms);
    }
  }
}

/** The file that a write to this path would change. A symbolic link may lead to a file that does not exist yet. */
function follow_links(path: string): string {
  const is_link = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return is_link ? follow_links(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
}

/**
 * Writes a temporary file and then renames it, so that a failure leaves an existing file as it was.
 *
 * @param sync_to_disk Whether to wait for the disk before renaming, so that the file also survives a power failure.
 */
export function replace_file(path: string, content: Uint8Array | string, sync_to_disk = false): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return fs.writeFileSync(path, content);
  // Renaming would override a read-only file's protection.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = follow_links(path);
  fs.accessSync(dirname(target), fs.constants.W_OK);
  const temporary = join(dirname(target), `.${unique_name()}.tmp`);
  try {
    const file = fs.openSync(temporary, 'wx', old?.mode);
    try {
      fs.writeFileSync(file, content);
      if (sync_to_disk) fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    rename_patiently(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
