// How long `--watch --resume` takes from an edit to the end of a minute of the example game, on a real X server.
// Run it with `npm start -- bench/resume.ts`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { start_xvfb } from '../test/support/xvfb.ts';

const [SECONDS, EDITS] = [60, 5];

const in_checkout = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const [x, cwd] = [await start_xvfb(), mkdtempSync(join(tmpdir(), 'tsgame-bench-'))];
cpSync(in_checkout('examples/arcade'), cwd, { recursive: true });
const watcher = spawn(process.execPath, [in_checkout('dist/cli/main.js'), 'run', '--watch', '--resume', 'game.ts'], {
  cwd,
  env: { ...process.env, ...x.env, SDL_AUDIODRIVER: 'dummy' },
  stdio: ['pipe', 'ignore', 'pipe'],
});
const lines = createInterface(watcher.stderr)[Symbol.asyncIterator]();

async function next_resume(): Promise<string> {
  for (let line; !(line = await lines.next()).done;) {
    const frame = /resumed at frame (\d+)/.exec(line.value)?.[1];
    if (frame) return frame;
    if (/afresh, since|game ended/.test(line.value)) throw new Error(line.value);
  }
  throw new Error('the watcher has ended');
}

try {
  console.log(`Playing for ${SECONDS} s, on ${cpus().length} × ${cpus()[0].model}`);
  for (let second = 0; second < SECONDS; second++) {
    const [held, other] = second % 2 ? ['Left', 'Right'] : ['Right', 'Left'];
    x.xdotool('keyup', other, 'keyup', 'space', 'keydown', 'space', 'keydown', held);
    await setTimeout(1000);
  }
  for (let edit = 0; edit < EDITS; edit++) {
    const start_ms = performance.now();
    appendFileSync(join(cwd, 'hud.ts'), `// Edit ${edit}.\n`);
    const frame = await next_resume();
    console.log(`${Math.round(performance.now() - start_ms)} ms from the edit to frame ${frame}`);
  }
} finally {
  watcher.kill();
  await once(watcher, 'exit');
  await x.stop();
  rmSync(cwd, { recursive: true });
}
