// Runs a program in tsgame. play.py does the same in pygame-ce.
import * as pygame from 'tsgame';
import { type Step, is_result } from '../../parity/program.ts';

export const RECORDS_FILE = new URL('records.json', import.meta.url);

function speckle(surface: pygame.Surface, seed: number, colors: number[][]): void {
  const [width, height] = surface.get_size();
  for (let at = 0; at < width * height; at++) {
    seed = (seed * 48271) % 2147483647;
    surface.set_at([at % width, Math.floor(at / width)], colors[(seed >> 4) % colors.length]);
  }
}

/** Numbers in thousandths, and the pixels that a Renderer gave. Objects that a program only passes on are null. */
function describe(value, { name }: Step): unknown {
  if (name === 'to_surface')
    return [...value.get_size(), Buffer.from(pygame.image.tobytes(value, 'RGB')).toString('hex')];
  const numbers = typeof value === 'number' ? [value] : value?.[Symbol.iterator] && [...value];
  return numbers?.map((number: number) => Math.floor(1000 * number + 0.5)) ?? null;
}

export function play(steps: Step[]): unknown[] {
  const results = [];
  const given = (value) => (Array.isArray(value) ? value.map(given) : is_result(value) ? results[value.result] : value);
  const run = ({ does, on, name, args, keywords }: Step) => {
    const [target, values] = [given(on), given(args)];
    if (keywords) values.push(keywords);
    if (does === 'speckle') return speckle(target, values[0], values[1]);
    if (does === 'get') return target[name];
    if (does === 'set') return void (target[name] = values[0]);
    if (target) return target[name](...values);
    const found = name.split('.').reduce((module, part) => module[part], pygame);
    return /^[A-Z]/.test(found.name) ? new found(...values) : found(...values);
  };
  for (const step of steps) results.push(run(step));
  results[0].destroy();
  return results.map((result, at) => describe(result, steps[at]));
}
