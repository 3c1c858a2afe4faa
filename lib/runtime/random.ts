import { read_int_in } from '../base/check.js';

export const MAX_SEED = Number.MAX_SAFE_INTEGER;

export function read_seed(call: string, given: unknown): number {
  return read_int_in(call, 'seed', given, -MAX_SEED, MAX_SEED);
}

/** How often the seeded Math.random has been called, for checkpoints. */
export const random_calls = { count: 0 };

/**
 * Replaces Math.random with the sfc32 generator, and returns a function that restores the original. Recordings store
 * only the seed, so the sequence must never change.
 */
export function seed_random(seed: number): () => void {
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const random = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    random_calls.count++;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  };
  // Similar seeds give similar first numbers, so discard those.
  for (let round = 0; round < 15; round++) random();
  const original = Math.random;
  Math.random = random;
  return () => (Math.random = original);
}
