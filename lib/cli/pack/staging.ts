// The temporary folder in which a download is written before it is moved into place. Its name holds the id of the process
// that owns it, so the next pack can remove one that a killed process left.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ancestors } from '../../runtime/paths.js';

const NAME = /^\.tsgame-pack-(\d+)-\w{6}$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface StagedFile {
  path: string;
  sha256: string;
}

/** Writes a new file in the staging folder. */
export type Stage = (chunks: Iterable<Uint8Array>, is_executable?: boolean) => Promise<StagedFile>;

export const is_staging_folder = (path: string): boolean => NAME.test(basename(path));

function is_running(pid: number): boolean {
  try {
    // In a container, every run may have the same id.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (failure) {
    return (failure as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const remove = (folder: string): void => fs.rmSync(folder, { recursive: true, force: true });

function remove_abandoned(out: string): void {
  for (const name of fs.readdirSync(out)) {
    const owner = NAME.exec(name)?.[1];
    if (owner && !is_running(Number(owner))) remove(join(out, name));
  }
}

async function write_chunks(path: string, chunks: Iterable<Uint8Array>, mode: number): Promise<StagedFile> {
  const [descriptor, hash] = [fs.openSync(path, 'wx', mode), createHash('sha256')];
  try {
    for (const chunk of chunks) {
      fs.writeFileSync(descriptor, chunk);
      hash.update(chunk);
      // A signal is handled only when the event loop turns.
      await setImmediate();
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return { path, sha256: hash.digest('hex') };
}

/** Gives `work` a staging folder inside `out`, and removes it when the work ends, fails or is interrupted. */
export async function with_staging<Result>(out: string, work: (stage: Stage) => Promise<Result>): Promise<Result> {
  const created = ancestors(out).filter((path) => !fs.existsSync(path));
  fs.mkdirSync(out, { recursive: true });
  remove_abandoned(out);
  let folder: string | undefined;
  const clean_up = (): void => {
    if (folder) remove(folder);
    // Remove the empty folders made here, or a later pack with another --out would include them.
    for (const path of created.splice(0)) if (fs.readdirSync(path).length === 0) fs.rmdirSync(path);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    clean_up();
    // With the listener gone, the signal now ends the process. Windows cannot send SIGHUP.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const own = (folder = fs.mkdtempSync(join(out, `.tsgame-pack-${process.pid}-`)));
    let count = 0;
    return await work((chunks, is_executable) =>
      write_chunks(join(own, String(count++)), chunks, is_executable ? 0o755 : 0o644),
    );
  } finally {
    clean_up();
    // A signal that came during the last step would otherwise be dropped.
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
