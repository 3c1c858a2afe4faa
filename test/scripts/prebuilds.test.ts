import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { library_names } from '../../scripts/lib/plan.mjs';
import { installs_of } from '../../scripts/static/installs.mjs';
import { PINS } from '../../scripts/static/sources.mjs';
import { HOST, find_target } from '../../scripts/static/targets.mjs';

const cache = mkdtempSync(join(tmpdir(), 'tsgame-cache-'));
afterAll(() => rmSync(cache, { recursive: true }));

/** Runs the script, which must fail with one line, and returns that line. */
function refusal(args: string[], env: NodeJS.ProcessEnv = {}): string {
  const options = { encoding: 'utf8', env: { ...process.env, TSGAME_CACHE: cache, ...env } } as const;
  const { status, stderr } = spawnSync(process.execPath, ['scripts/prebuilds.mjs', ...args], options);
  const lines = stderr
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('tsgame: fetching'));
  expect([status, lines.length], stderr).toEqual([1, 1]);
  return lines[0];
}

describe('npm run prebuilds', () => {
  it('stops at a source with the wrong checksum', () => {
    const { archive, sha256 } = Object.values(PINS)[0];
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

describe('the cache of static libraries', () => {
  const target = find_target(HOST);
  const folders = (changes: object) =>
    installs_of({ ...target, ...changes }, library_names({})).map(({ prefix }) => basename(prefix));

  it('gives a new folder to a library whose pin changes, and to those that need it, but to no other', () => {
    const [before, { sha256 }] = [folders({}), PINS.libogg];

    PINS.libogg.sha256 = 'another';
    const changed = folders({}).filter((folder) => !before.includes(folder));
    PINS.libogg.sha256 = sha256;

    const names = changed.map((folder) => folder.split('-')[0]);
    expect(names).toEqual(expect.arrayContaining(['ogg', 'vorbisfile', 'opusfile']));
    expect(names.filter((name) => /^(sdl2|opus|freetype)$/.test(name))).toEqual([]);
  });

  it('keeps a build with other flags apart', () => {
    expect(folders({ flags: ['-O0'] })[0]).not.toBe(folders({})[0]);
  });

  it('is the same folder for a script that a build starts elsewhere, if it was named by a relative path', () => {
    const module = JSON.stringify(new URL('../../scripts/lib/cache.mjs', import.meta.url).href);
    const child = `import(${module}).then(({ CACHE }) => console.log(CACHE))`;
    const parent = `import(${module}).then(() => child_process.spawnSync(
      process.execPath, ['-e', process.argv[1]], { cwd: 'scripts/lib', stdio: 'inherit' }))`;
    const env = { ...process.env, TSGAME_CACHE: relative('.', cache) };

    expect(spawnSync(process.execPath, ['-e', parent, child], { env, encoding: 'utf8' }).stdout.trim()).toBe(cache);
  });
});
