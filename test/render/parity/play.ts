// Runs a program in tsgame. play.py does the same in pygame-ce.
import * as pygame from 'tsgame';
import type { Step } from '../../parity/program.ts';
import { perform } from '../../parity/steps.ts';

export const RECORDS_FILE = new URL('records.json', import.meta.url);

/** Numbers in thousandths, and the pixels that a Renderer gave. Objects that a program only passes on are null. */
function describe(value, { name }: Step): unknown {
  if (name === 'to_surface')
    return [...value.get_size(), Buffer.from(pygame.image.tobytes(value, 'RGB')).toString('hex')];
  const numbers = typeof value === 'number' ? [value] : value?.[Symbol.iterator] && [...value];
  return numbers?.map((number: number) => Math.floor(1000 * number + 0.5)) ?? null;
}

export function play(steps: Step[]): unknown[] {
  const results = [];
  for (const step of steps) results.push(perform(results, step));
  results[0].destroy();
  return results.map((result, at) => describe(result, steps[at]));
}
