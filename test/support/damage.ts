// Feeds seeded, damaged copies of files to a reader, in a process of its own so that a crash or a stray print shows.
import { expect } from 'vitest';
import { run_script } from './scripts.ts';
import { dice } from './surfaces.ts';
import { MEMORY_TIMES } from './platform.ts';

/** Runs a module that has `pygame`, and gives what it passed to `report`, with its peak memory. It must print nothing else. */
export function run_measured(body: string, input: unknown = null) {
  const source = `
    import { readFileSync } from 'node:fs';
    const input = JSON.parse(readFileSync(0, 'utf8'));
    const report = (result) => say({ ...result, peak_mb: process.resourceUsage().maxRSS / 1024 });
    pygame.font.init();
    ${body}`;
  const { stdout, stderr } = run_script(source, { input: JSON.stringify(input) });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** Each copy must give a result or a deliberate error. `use` is sent as source, so it cannot be a closure. */
export function survive_damage(files: Buffer[], copies: number, use: (pygame, file: Buffer) => void): void {
  const { roll, pick } = dice(Number(process.env.TSGAME_SEED ?? 1));
  const damage_for = ({ length }: Buffer) => {
    // Headers are where one byte matters most.
    const place = () => roll(0, pick([Math.min(length, 48), Math.min(length, 400), length]) - 1);
    if (roll(0, 3) === 0) return { length: place(), edits: [] };
    return {
      length,
      edits: Array.from({ length: pick([1, 2, 8]) }, () => [place(), pick([0, 255, 127, roll(0, 255)])]),
    };
  };
  const jobs = files.map((file) => [file.toString('base64'), Array.from({ length: copies }, () => damage_for(file))]);

  const outcome = run_measured(
    `const tally = { results: 0, errors: 0, slowest_cpu_s: 0 };
    for (const [content, damages] of input) {
      for (const { length, edits } of damages) {
        const file = Buffer.from(content, 'base64').subarray(0, length);
        for (const [at, value] of edits) file[at] = value;
        const start = process.cpuUsage();
        try {
          (${use})(pygame, file);
          tally.results++;
        } catch (failure) {
          if (!(failure instanceof pygame.error || failure instanceof pygame.ValueError)) throw failure;
          tally.errors++;
        }
        tally.slowest_cpu_s = Math.max(tally.slowest_cpu_s, process.cpuUsage(start).user / 1e6);
      }
    }
    report(tally);`,
    jobs,
  );

  expect(Math.min(outcome.results, outcome.errors)).toBeGreaterThan(0);
  expect(outcome.slowest_cpu_s).toBeLessThan(10);
  expect(outcome.peak_mb).toBeLessThan(600 * MEMORY_TIMES);
}
