// What shows only in a process of its own: the SIMD target, the threads and the peak of memory.
import { get_simd_targets } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { random_drawing } from '../support/random_drawing.ts';
import { random_formats } from '../support/random_formats.ts';
import { random_frames } from '../support/random_frames.ts';
import { random_chains } from '../support/random_chains.ts';
import { MEMORY_TIMES } from '../support/platform.ts';
import { run_script } from '../support/scripts.ts';
import { WITH_TYPESCRIPT } from '../support/typescript.ts';

describe.each([
  ['drawing at odd widths and offsets', random_drawing, 80],
  ['chains of short-lived Surfaces', random_chains, 30],
  ['runs of nearly equal frames', random_frames, 20],
  ['calls between any two formats', random_formats, 40],
])('random %s', (_, digest, seeds) => {
  const here = Array.from({ length: seeds }, (_, seed) => digest(seed));
  const code = `import { ${digest.name} } from './test/support/${digest.name}.ts';
    console.log(pygame.get_simd_target(), pygame.get_draw_threads());
    for (let seed = 0; seed < ${seeds}; seed++) console.log(${digest.name}(seed));`;

  it.each(get_simd_targets().map((target, i) => [target, [5, 1, 2][i % 3]]))(
    'gives the same bytes on %s with %i threads',
    (target, threads) => {
      const env = { TSGAME_SIMD: target, TSGAME_THREADS: String(threads) };
      const { stdout } = run_script(code, { env, flags: WITH_TYPESCRIPT });
      expect(stdout.trim().split('\n')).toEqual([`${target} ${threads}`, ...here]);
    },
  );
});

it.each([
  ['TSGAME_SIMD', 'MMX', /TSGAME_SIMD must be one of/],
  ['TSGAME_THREADS', '0', /TSGAME_THREADS must be from 1 to 64/],
])('refuses %s=%s', (name, value, message) => {
  expect(() => run_script('', { env: { [name]: value } })).toThrow(message);
});

it('draws in workers, which end cleanly', () => {
  const worker = `import('tsgame').then(({ Surface }) => {
    const canvas = new Surface([900, 900]);
    canvas.fill(5);
    require('node:worker_threads').parentPort.postMessage(canvas.get_at_mapped([899, 899]));
  })`;
  const code = `import { Worker } from 'node:worker_threads';
    for (let i = 0; i < 3; i++) new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] }).on('message', console.log);`;
  expect(run_script(code, { env: { TSGAME_THREADS: '3' } }).stdout).toBe('5\n5\n5\n');
});

it('frees 8,000 Surfaces of 256×256 that a blocking loop drops', () => {
  const { stdout: peak_kib } = run_script(`const screen = new pygame.Surface([640, 480]);
    for (let i = 0; i < 8000; i++) {
      const surface = new pygame.Surface([256, 256], pygame.SRCALPHA);
      if (i % 2) surface.fill('red');
      else for (let y = 0; y < 256; y += 4) surface.set_at([0, y], 'red');
      screen.blit(surface, [0, 0]);
    }
    console.log(process.resourceUsage().maxRSS);`);
  expect(Number(peak_kib)).toBeLessThan(250_000 * MEMORY_TIMES);
});
