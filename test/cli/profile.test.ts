import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MergedProfile } from '../../lib/cli/profile/merge.ts';
import { folder_with, tsgame } from '../support/games.ts';

/** Its loading and its sleep each take longer than any line. */
const game = (first: string) => `import * as pygame from 'tsgame';
import { think } from './src/think.ts';
pygame.init();
const screen: pygame.Surface = pygame.display.set_mode([1280, 720]);
const veil = new pygame.Surface([1280, 720], pygame.SRCALPHA);
veil.fill([10, 20, 30, 100]);
think(300);
const clock = new pygame.time.Clock();
for (;;) {
  ${first}
  screen.fill('red', [0, 0, 2, 2]);
  pygame.display.update([0, 0, 2, 2]);
  clock.tick(12);
}`;

const THINK = `export function think(ms: number): void {
  const end: number = performance.now() + ms;

  while (performance.now() < end) Math.sin(end);
}`;

async function profile(first: string) {
  const cwd = folder_with({ 'game.ts': game(first), 'src/think.ts': THINK });
  const { code, output } = await tsgame(cwd, 'run', '--profile', '--frames=16', 'game.ts');
  expect(code, output).toBe(0);
  expect(output).toMatch(/15 frames.*mean [\d.]+ ms, 99th percentile [\d.]+ ms, worst [\d.]+ ms\n/);
  expect(output).not.toMatch(/debugger/i);
  return { cwd, top: /% {2}(\S+)/.exec(output)?.[1] };
}

describe('tsgame run --profile', () => {
  it('charges drawing to the line that asked for it', async () => {
    const { top } = await profile('for (let i = 0; i < 60; i++) screen.blit(veil, [0, 0]);');

    expect(top).toBe('game.ts:10');
  });

  it("finds a line of the game's own code, and writes a profile that has its TypeScript lines", async () => {
    const { cwd, top } = await profile('think(30);');

    expect(top).toBe(`${join('src', 'think.ts')}:4`);
    const { nodes } = JSON.parse(readFileSync(join(cwd, 'game.cpuprofile'), 'utf8'));
    expect(nodes.map((node) => node.callFrame)).toContainEqual(
      expect.objectContaining({ functionName: 'think', lineNumber: 0, url: expect.stringMatching(/think\.ts$/) }),
    );
  });

  it('keeps a bounded call tree for a game whose recursion never takes the same path twice', async () => {
    const source = `const left = (depth: number): number => wander(depth) + 1;
      const right = (depth: number): number => wander(depth) + 2;
      const wander = (depth: number): number => (depth ? (Math.random() < 0.5 ? left : right)(depth - 1) : 0);
      while (process.cpuUsage().user < 4e6) for (let i = 0; i < 1000; i++) wander(100);`;
    const cwd = folder_with({ 'game.ts': source });

    const { output } = await tsgame(cwd, 'run', '--profile', 'game.ts');

    const { nodes, samples } = JSON.parse(readFileSync(join(cwd, 'game.cpuprofile'), 'utf8'));
    expect([nodes.length, Math.max(...samples) <= nodes.length]).toEqual([2 ** 15, true]);
    expect(output).toMatch(/% {2}game\.ts:3 /);
  });

  it('thins the samples of an hour, and keeps their time and their shares', () => {
    const node = (id: number, children?: number[]) => ({ id, children, callFrame: { functionName: `f${id}` } });
    const samples = Array.from({ length: 5000 }, (_, index) => (index < 1000 ? 2 : 3));
    const part = { nodes: [node(1, [2, 3]), node(2), node(3)], samples, timeDeltas: samples.map(() => 1000) };
    const merged = new MergedProfile();

    for (let count = 0; count < 720; count++) merged.add({ ...part, startTime: 0 });

    const profile = merged.toJSON();
    expect(profile.samples.length).toBeLessThan(2 ** 16);
    expect(profile.endTime / 1e6).toBeCloseTo(3600, 0);
    expect(profile.samples.filter((id) => id === 2).length / profile.samples.length).toBeCloseTo(0.2);
  });

  it('reports on a game that throws before its first frame', async () => {
    const cwd = folder_with({ 'game.ts': `${THINK}\nthink(200);\nthrow new Error('lost');` });

    const { code, output } = await tsgame(cwd, 'run', '--profile', 'game.ts');

    expect(code).toBe(1);
    for (const part of ['whole run', '%  game.ts:4', 'game.ts:7:7', 'saved the profile'])
      expect(output).toContain(part);
  });
});
