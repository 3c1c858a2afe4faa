import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

function plan(list: string, switches: NodeJS.ProcessEnv = {}): string {
  const env = { ...process.env, TSGAME_WITHOUT: '', ...switches };
  return execFileSync(process.execPath, ['scripts/plan.mjs', list], { env, stdio: 'pipe' }).toString();
}

describe('the build plan', () => {
  // The flags are those of the system's libraries, which only a checkout's own build needs.
  it.skipIf(process.env.PREBUILDS_ONLY).each([
    ['mixer', 'audio/mixer', 'SDL2_mixer'],
    ['font', 'text', 'harfbuzz'],
    ['image', 'graphics/image', 'SDL2_image'],
    ['midi', 'audio/midi', 'portmidi'],
  ])('leaves out %s, in %s, and with it %s', (name, folder, library) => {
    const without = { TSGAME_WITHOUT: name };

    expect(plan('sources')).toContain(`native/${folder}/binding.cc`);
    expect(plan('link_flags')).toContain(library);
    expect(plan('sources', without)).not.toContain(`native/${folder}/binding.cc`);
    expect(plan('link_flags', without)).not.toContain(library);
    expect(plan('compile_flags', without)).toContain(`-DTSGAME_WITHOUT_${name.toUpperCase()}\n`);
  });

  it('keeps a module that lies inside one that it leaves out', () => {
    expect(plan('sources', { TSGAME_WITHOUT: 'image' })).toContain('native/graphics/image/basic/');
  });

  it('refuses to leave out a module that is not optional, and lists those that are', () => {
    expect(() => plan('sources', { TSGAME_WITHOUT: 'font,base' })).toThrow(/names 'base', but the optional .*mixer/);
  });
});
