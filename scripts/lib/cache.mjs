// A folder outside the checkout for sources, compilers and built libraries. It is safe to delete.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const CACHE = resolve(
  process.env.TSGAME_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tsgame'),
);

// A build starts other scripts in other working directories, and they must find the same cache.
process.env.TSGAME_CACHE = CACHE;

/** @param {string} lock */
function is_abandoned(lock) {
  try {
    const owner = Number(readFileSync(lock, 'utf8'));
    // The file is empty until its owner has written its process id.
    if (owner) process.kill(owner, 0);
    return false;
  } catch (failure) {
    return /** @type {NodeJS.ErrnoException} */ (failure).code === 'ESRCH';
  }
}

/** @param {string} lock */
function try_lock(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (failure) {
    if (/** @type {NodeJS.ErrnoException} */ (failure).code !== 'EEXIST') throw failure;
    return false;
  }
}

/**
 * Runs `work` while holding a lock on a path in the cache, which other checkouts may share.
 * @template T
 * @param {string} path
 * @param {() => T} work
 */
export function with_lock(path, work) {
  const lock = `${path}.lock`;
  mkdirSync(dirname(lock), { recursive: true });
  for (let tries = 0; !try_lock(lock); tries++) {
    if (is_abandoned(lock)) rmSync(lock, { force: true });
    else if (tries === 0) console.error(`tsgame: waiting for the process whose id is in ${lock}`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  }
  const release = () => rmSync(lock, { force: true });
  // `fail` exits the process without running `finally` blocks.
  process.once('exit', release);
  try {
    return work();
  } finally {
    process.off('exit', release);
    release();
  }
}
