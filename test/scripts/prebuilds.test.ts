import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { recipes } from '../../scripts/static/recipes.mjs';

const cache = mkdtempSync(join(tmpdir(), 'tsgame-cache-'));
afterAll(() => rmSync(cache, { recursive: true }));

/** The one line with which the script stops. */
function refusal(args: string[], env: NodeJS.ProcessEnv = {}): string {
  const options = { encoding: 'utf8', env: { ...process.env, TSGAME_CACHE: cache, ...env } } as const;
  const { status, stderr } = spawnSync(process.execPath, ['scripts/prebuilds.mjs', ...args], options);
  expect([status, stderr.trim().split('\n').length], stderr).toEqual([1, 1]);
  return stderr;
}

describe('npm run prebuilds', () => {
  it('stops at a source with the wrong checksum', () => {
    const { archive, sha256 } = recipes('linux').sdl2;
    mkdirSync(join(cache, 'sources'));
    writeFileSync(join(cache, 'sources', archive), 'cut short');

    expect(refusal(['--sources'])).toContain(`but ${sha256} is pinned. Delete the file`);
    rmSync(join(cache, 'sources'), { recursive: true });
  });

  it('says how to get the sources onto a machine without apt', () => {
    expect(refusal(['--sources'], { PATH: cache })).toContain(`copy its sources folder to ${cache}`);
  });

  it.runIf(process.platform === 'linux')('names the package of a missing tool', () => {
    expect(refusal(['win32-x64'], { PATH: cache })).toContain('apt-get install g++-mingw-w64-x86-64-posix cmake');
  });

  it('lists the platforms when given another', () => {
    expect(refusal(['plan9-mips'])).toMatch(/no static build for plan9-mips, only for linux-x64, .*npm run build/);
  });

  it.runIf(process.platform === 'linux')('says that macOS needs a Mac', () => {
    expect(refusal(['darwin-arm64'])).toContain('run this on a darwin-arm64 machine');
  });
});
