// The installed command on other versions of Node, on Bun and on Deno, which come from conda-forge.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { conda_client, conda_environment } from '../../scripts/lib/conda.mjs';

const { game } = inject('installed');

const SCRIPT = `import { once } from 'node:events';
  import { Worker, isMainThread, parentPort } from 'node:worker_threads';
  import * as pygame from 'tsgame';
  if (isMainThread) {
    const [width]: unknown[] = await once(new Worker(new URL(import.meta.url)), 'message');
    console.log('the worker says ' + width);
    await import('./examples/arcade/game.ts');
  } else {
    parentPort!.postMessage(new pygame.Surface([7, 1]).get_width());
    // conda-forge's Bun 1.3.11 crashes when any worker ends, with or without tsgame.
    setInterval(() => {}, 1000);
  }`;

/** Gives the last frame. */
async function play(name: string, runtime: string, runtime_args: string[] = []): Promise<Buffer> {
  const flags = ['--headless', '--seed=1', '--frames=60', `--screenshot=${name}.png`];
  const args = [
    ...runtime_args,
    'node_modules/tsgame/dist/cli/main.js',
    'run',
    'runtimes.ts',
    ...flags,
    '--',
    '--demo',
  ];
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

  const printed = await promisify(execFile)(runtime, args, { cwd: game, env });

  expect(printed).toEqual({ stdout: expect.stringMatching(/the worker says 7[^]*ran 60 frames/), stderr: '' });
  return readFileSync(join(game, `${name}.png`));
}

describe.runIf(conda_client())('tsgame run', () => {
  let expected: Buffer;

  beforeAll(async () => {
    writeFileSync(join(game, 'runtimes.ts'), SCRIPT);
    expected = await play('own', process.execPath);
  });

  it.each([
    ['node-22', 'node', []],
    ['node-24', 'node', []],
    ['node-26', 'node', []],
    ['bun', 'bun', ['--no-install']],
    ['deno', 'deno', ['run', '--allow-all', '--cached-only']],
  ])('plays to the same frame on %s, with a worker and no warning', async (name, program, args) => {
    const frame = await play(name, join(conda_environment(name), 'bin', program), args);

    expect(frame.equals(expected)).toBe(true);
  });
});
