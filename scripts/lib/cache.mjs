// The folder, outside the checkout, that keeps sources, compilers and built libraries. Deleting it loses only time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const CACHE = resolve(
  process.env.TSGAME_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tsgame'),
);

// The scripts that a build starts in other folders must find the same one.
process.env.TSGAME_CACHE = CACHE;

/** @param {string} lock */
function is_abandoned(lock) {
  try {
    const owner = Number(readFileSync(lock, 'utf8'));
    // An empty lock is one that its owner has yet to sign.
    if (owner) process.kill(owner, 0);
    return false;
  } catch (failure) {
    return /** @type {NodeJS.ErrnoException} */ (failure).code === 'ESRCH';
  }
}

/** @param {string} lock */
function take(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (failure) {
    if (/** @type {NodeJS.ErrnoException} */ (failure).code !== 'EEXIST') throw failure;
    return false;
  }
}

/**
 * Works on a path in the cache while no other checkout does.
 * @template T
 * @param {string} path
 * @param {() => T} work
 */
export function exclusively(path, work) {
  const lock = `${path}.lock`;
  mkdirSync(dirname(lock), { recursive: true });
  for (let tries = 0; !take(lock); tries++) {
    if (is_abandoned(lock)) rmSync(lock, { force: true });
    else if (tries === 0) console.error(`tsgame: waiting for the process whose id is in ${lock}`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  }
  const release = () => rmSync(lock, { force: true });
  // `fail` exits without unwinding.
  process.once('exit', release);
  try {
    return work();
  } finally {
    process.off('exit', release);
    release();
  }
}
