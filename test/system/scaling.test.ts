// A case with quadratic cost grows about 100 times at ten times the size, and a linear one about 10 times.
import { quit } from 'tsgame';
import { afterAll, expect, it } from 'vitest';
import type { Case } from '../../bench/scaling/case.ts';
import { event_cases } from '../../bench/scaling/events.ts';
import { texture_cases } from '../../bench/scaling/textures.ts';

afterAll(quit);

/** Processor time, so that other tests that run at the same time matter less. */
function cost({ prepare }: Case, size: number): number {
  const work = prepare(size);
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

it.for([...event_cases, ...texture_cases])('takes time in proportion to its size: $name', { retry: 3 }, (each) => {
  cost(each, each.size / 10);
  const ten_small = Array.from({ length: 10 }, () => cost(each, each.size / 10)).reduce((a, b) => a + b);
  expect(cost(each, each.size) / ten_small).toBeLessThan(4);
});
