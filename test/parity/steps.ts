// Carries out one step of a program in tsgame. steps.py does the same in pygame.
import * as pygame from 'tsgame';
import { type Step, is_result } from './program.ts';

function speckle(target, seed: number, values: unknown[]) {
  const [width, height] = target.get_size();
  let value = values[0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      seed = (seed * 48271) % 2147483647;
      if (seed % 3 > 0) value = values[(seed >> 4) % values.length];
      target.set_at([x, y], value);
    }
  }
}

export function perform(results: unknown[], { does, on, name, args, keywords }: Step) {
  const given = (value) => (Array.isArray(value) ? value.map(given) : is_result(value) ? results[value.result] : value);
  const [target, values] = [given(on), given(args)];
  if (keywords) values.push(Object.fromEntries(Object.entries(keywords).map(([key, value]) => [key, given(value)])));
  if (does === 'speckle') return speckle(target, values[0], values[1]);
  if (does === 'get') return target[name];
  if (does === 'set') return void (target[name] = values[0]);
  if (target) return target[name](...values);
  const found = name.split('.').reduce((module, part) => module[part], pygame);
  return /(^|\.)[A-Z]\w*$/.test(name) ? new found(...values) : found(...values);
}
