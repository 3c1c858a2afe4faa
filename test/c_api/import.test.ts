import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { SCRATCH, compile_probe, load_addon } from './addons.js';

const header = readFileSync(join(pygame.get_include(), 'tsgame.h'), 'utf8');
const version = Number(/#define TSGAME_API_VERSION (\d+)/.exec(header)?.[1]);
const probe = compile_probe();

describe('tsgame_import', () => {
  it("gives a table of the header's version", () => {
    expect(load_addon(probe).version()).toBe(version);
  });

  it('refuses an addon built for a newer table, and names both versions', () => {
    writeFileSync(join(SCRATCH, 'tsgame.h'), header.replace(`API_VERSION ${version}`, `API_VERSION ${version + 1}`));
    const newer = compile_probe('newer', SCRATCH);

    expect(() => load_addon(newer)).toThrow(pygame.error);
    expect(() => load_addon(newer)).toThrow(
      new RegExp(`built for version ${version + 1} .* has version ${version}\\.`),
    );
  });

  it('says what to do if tsgame has not been imported', () => {
    const load = () => execFileSync(process.execPath, ['-e', 'require(process.argv[1])', probe], { stdio: 'pipe' });

    expect(load).toThrow("Import 'tsgame' before loading it");
  });

  it("makes each worker's objects with that worker's classes", async () => {
    const code = `import('tsgame').then(({ Rect }) => {
      const { parentPort, workerData } = require('node:worker_threads');
      parentPort.postMessage(require(workerData).new_rect(1, 2, 3, 4) instanceof Rect);
    })`;
    const worker = new Worker(code, { eval: true, workerData: probe });

    const [answer] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);

    expect(answer).toEqual([true]);
    expect(load_addon(probe).new_rect(1, 2, 3, 4)).toBeInstanceOf(pygame.Rect);
  });
});

describe('every entry of the table', () => {
  const entries = [...header.matchAll(/\(\*(\w+)\)\(/g)].map((match) => match[1]);
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

  it('has a test and is in the manual', () => {
    const files = readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.test.ts'));
    const missing_from = (text: string) => entries.filter((entry) => !new RegExp(`\\b${entry}\\b`).test(text));

    expect(entries).toContain('borrow_pixels');
    expect(missing_from(files.map(read).join())).toEqual([]);
    expect(missing_from(read('../../docs/c-api.md'))).toEqual([]);
  });
});
