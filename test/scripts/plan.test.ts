import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

// The real scripts, over the real list of modules and one more.
const checkout = mkdtempSync(join(tmpdir(), 'tsgame-plan-'));
afterAll(() => rmSync(checkout, { recursive: true }));
cpSync('scripts', join(checkout, 'scripts'), { recursive: true });
const build = JSON.parse(readFileSync('native/build.json', 'utf8'));
build.modules.unfinished = { experimental: true, libraries: [] };
cpSync('native', join(checkout, 'native'), { recursive: true });
mkdirSync(join(checkout, 'native/unfinished'));
writeFileSync(join(checkout, 'native/unfinished/binding.cc'), '');
writeFileSync(join(checkout, 'native/build.json'), JSON.stringify(build));

function plan(list: string, switches: NodeJS.ProcessEnv = {}): string {
  const env = { ...process.env, TSGAME_WITHOUT: '', ...switches };
  return execFileSync(process.execPath, [join(checkout, 'scripts/plan.mjs'), list], { env, stdio: 'pipe' }).toString();
}

describe('the build plan', () => {
  // The flags are those of the system's libraries, which only a checkout's own build needs.
  it.skipIf(process.env.PREBUILDS_ONLY).each([
    ['mixer', 'SDL2_mixer'],
    ['font', 'harfbuzz'],
    ['image', 'SDL2_image'],
    ['midi', 'portmidi'],
  ])('leaves out %s, and with it %s', (name, library) => {
    const [without, folder] = [{ TSGAME_WITHOUT: name }, name === 'font' ? 'text' : name];

    expect(plan('sources')).toContain(`native/${folder}/`);
    expect(plan('link_flags')).toContain(library);
    expect(plan('sources', without)).not.toContain(`native/${folder}/`);
    expect(plan('link_flags', without)).not.toContain(library);
    expect(plan('compile_flags', without)).toContain(`-DTSGAME_WITHOUT_${name.toUpperCase()}\n`);
  });

  it('keeps an experimental module out of a release, and only of that', () => {
    expect(plan('sources')).toContain('native/unfinished/');
    expect(plan('sources', { TSGAME_RELEASE: '1' })).not.toContain('native/unfinished/');
  });

  it('refuses to leave out a module that is not optional, and lists those that are', () => {
    expect(() => plan('sources', { TSGAME_WITHOUT: 'font,base' })).toThrow(/names 'base', but the optional .*mixer/);
  });
});
