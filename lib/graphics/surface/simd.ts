// The processor's vectors and cores. TSGAME_SIMD and TSGAME_THREADS override the choice.
import { availableParallelism } from 'node:os';
import { addon } from '../../base/addon.js';
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';

const native = addon<{
  simd_targets(): string[];
  use_simd_target(name: string): void;
  set_thread_count(count: number): void;
}>('pixels');

/** A frame has too few bands to keep more threads busy. */
const MOST_THREADS_BY_DEFAULT = 8;
const MOST_THREADS = 64;

const targets = native.simd_targets();
const target = process.env.TSGAME_SIMD || targets[0];
if (!targets.includes(target))
  throw new ValueError(complaint('tsgame', 'TSGAME_SIMD', `one of ${targets.join(', ')}`, target));
if (target !== targets[0]) native.use_simd_target(target);

const threads = Number(process.env.TSGAME_THREADS || Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT));
if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
  throw new ValueError(complaint('tsgame', 'TSGAME_THREADS', `from 1 to ${MOST_THREADS}`, process.env.TSGAME_THREADS));
}
native.set_thread_count(threads);

/** The instruction set that the pixel kernels run on, such as 'AVX2' or 'NEON'. */
export function get_simd_target(): string {
  return target;
}

/** The instruction sets that the environment variable `TSGAME_SIMD` may name on this machine, best first. */
export function get_simd_targets(): string[] {
  return [...targets];
}

/** How many threads share a large drawing job. The environment variable `TSGAME_THREADS` sets it. */
export function get_draw_threads(): number {
  return threads;
}
