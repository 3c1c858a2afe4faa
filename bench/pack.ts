// Packs the arcade example for this machine, and times its first frame beside `tsgame run`'s, in turns. Then packs
// 1 GB of assets that do not compress, and measures the time and the peak memory.
// Run `npm run prebuilds` first, or the zip has a checkout's addon, which is smaller.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 7;
const [CHUNKS, CHUNK_BYTES] = [4000, 250_000];
const PRINT_PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS));";

const in_checkout = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const command = process.argv[2] ?? in_checkout('dist/cli/main.js');
const cwd = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
const download = join(cwd, `dist/arcade-${process.platform}-${process.arch}`);
const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', TSGAME_FRAMES: '1' };

function time_ms(program: string, ...args: string[]): number {
  const start_ms = performance.now();
  execFileSync(program, args, { cwd, env });
  return performance.now() - start_ms;
}

function measure_large(files: number): void {
  const project = join(cwd, 'large');
  mkdirSync(project);
  writeFileSync(join(project, 'game.ts'), '');
  writeFileSync(join(cwd, 'peak.cjs'), PRINT_PEAK);
  for (let chunk = 0; chunk < CHUNKS; chunk++)
    appendFileSync(join(project, `${chunk % files}.png`), randomBytes(CHUNK_BYTES));

  const args = ['--require', join(cwd, 'peak.cjs'), command, 'pack', 'game.ts'];
  const start_ms = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  const seconds = (performance.now() - start_ms) / 1000;
  const peak_mb = (Number(output.trim().split('\n').at(-1)) * 1024) / 1e6;
  console.log(`1 GB in ${files} file(s): ${seconds.toFixed(1)} s, at most ${peak_mb.toFixed(0)} MB of memory`);
  rmSync(project, { recursive: true });
}

try {
  cpSync(in_checkout('examples/arcade'), cwd, { recursive: true });
  const pack_ms = time_ms(process.execPath, command, 'pack', 'game.ts', '--name=arcade');
  const zip_mb = statSync(`${download}.zip`).size / 1e6;
  console.log(`packing: ${(pack_ms / 1000).toFixed(1)} s, with any download of Node; zip: ${zip_mb.toFixed(1)} MB`);

  let [packed_ms, run_ms] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    packed_ms = Math.min(packed_ms, time_ms(join(download, 'arcade')));
    run_ms = Math.min(run_ms, time_ms(process.execPath, command, 'run', '--frames=1', 'game.ts'));
  }
  const ratio = (packed_ms / run_ms).toFixed(2);
  console.log(`first frame: ${packed_ms.toFixed(0)} ms packed, ${run_ms.toFixed(0)} ms under tsgame run (${ratio})`);

  for (const files of [CHUNKS, 1]) measure_large(files);
} finally {
  rmSync(cwd, { recursive: true });
}
