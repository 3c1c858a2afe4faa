import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import * as pygame from 'tsgame';
import { afterEach, describe, expect, it } from 'vitest';
import { WITH_TYPESCRIPT } from '../support/typescript.ts';
import { SCRATCH, compile, load_addon } from './addons.js';
import { PATIENCE_MS } from '../support/platform.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
for (const file of ['effects.ts', 'main.ts']) cpSync(join(ROOT, 'examples/addon', file), join(SCRATCH, file));
mkdirSync(join(SCRATCH, 'node_modules'));
symlinkSync(ROOT, join(SCRATCH, 'node_modules/tsgame'));
writeFileSync(join(SCRATCH, 'package.json'), '{ "type": "module" }');
const path = compile([join(ROOT, 'examples/addon/effects.c')], join(SCRATCH, 'build/Release/effects.node'));
const effects = load_addon(path);

/** zlib ends its output with the Adler-32 of its input. */
const adler32 = (bytes: Uint8Array) => deflateSync(bytes).subarray(-4).readUInt32BE();

const node = (...args: string[]) => execFileSync(process.execPath, args, { encoding: 'utf8', timeout: PATIENCE_MS });

afterEach(pygame.quit);

describe('sepia', () => {
  it('tints the part of the area that is on the Surface', () => {
    const surface = new pygame.Surface([3, 1], 0, 32);
    surface.fill([100, 100, 100]);

    const changed = effects.sepia<pygame.Rect>(surface, [1, -5, 2 ** 31 - 1, 9]);

    expect([...changed]).toEqual([1, 0, 2, 1]);
    expect([...surface.get_at([0, 0]), ...surface.get_at([2, 0])]).toEqual([100, 100, 100, 255, 140, 120, 80, 255]);
  });

  it('refuses other depths', () => {
    expect(() => effects.sepia(new pygame.Surface([1, 1], 0, 8), [0, 0, 1, 1])).toThrow(pygame.ValueError);
  });
});

describe('the threaded reader', () => {
  const content = Uint8Array.from({ length: 100_000 }, (_, i) => i * i);

  function start(): Int32Array {
    const progress = new Int32Array(new SharedArrayBuffer(12));
    let position = 0;
    effects.start_reading({ read: (size: number) => content.subarray(position, (position += size)) }, progress);
    return progress;
  }

  it.each([
    ['pumps events', () => pygame.event.pump()],
    ['flips the display', () => pygame.display.flip()],
    ['waits', () => pygame.time.wait(20)],
  ])('finishes during a blocking loop that only %s', (_what, frame) => {
    pygame.display.init();
    pygame.display.set_mode([8, 8]);
    const [progress, deadline] = [start(), Date.now() + 50_000];

    while (Atomics.load(progress, 0) === 0 && Date.now() < deadline) frame();

    expect([...progress]).toEqual([1, content.length, adler32(content) | 0]);
  });

  it('finishes while the event loop runs', async () => {
    const progress = start();

    while (Atomics.load(progress, 0) === 0) await setImmediate();

    expect([...progress]).toEqual([1, content.length, adler32(content) | 0]);
  });

  const endless = `await import('tsgame');
    const addon = { exports: {} };
    process.dlopen(addon, ${JSON.stringify(path)});
    addon.exports.start_reading({ read: (size) => new Uint8Array(size) }, new Int32Array(new SharedArrayBuffer(12)));`;

  it('does not keep process.exit waiting', () => {
    expect(node('--input-type=module', '-e', `${endless} console.log('left'); process.exit();`)).toBe('left\n');
  });

  it('ends with a worker that is terminated', () => {
    const in_worker = `(async () => { ${endless} require('node:worker_threads').parentPort.postMessage(0); })()`;
    const code = `const worker = new worker_threads.Worker(process.argv[1], { eval: true });
      worker.on('message', () => setTimeout(() => worker.terminate().then(() => console.log('ended')), 20));`;

    expect(node('-e', code, in_worker)).toBe('ended\n');
  });
});

describe('examples/addon/main.ts', () => {
  it('reads its whole file', () => {
    const checksum = adler32(new Uint8Array(2 ** 24).fill(7)).toString(16);

    expect(node(...WITH_TYPESCRIPT, join(SCRATCH, 'main.ts'))).toBe(`done: 16777216 bytes, checksum ${checksum}\n`);
  });
});
