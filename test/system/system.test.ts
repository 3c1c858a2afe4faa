import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { totalmem } from 'node:os';
import { system } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { folder_with } from '../support/games.ts';

const is_linux = process.platform === 'linux';

/** sdl2-compat reads the environment once, so a call that depends on it gets a process of its own. */
function result_with(env: object, call: string): unknown {
  const code = `import { system } from 'tsgame'; console.log(JSON.stringify(system.${call}));`;
  const options = { env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', code], options));
}

describe('system', () => {
  it('agrees with Node on the processor and the memory', () => {
    const sets = system.get_cpu_instruction_sets();
    expect([sets.size, sets.get('SSE2'), sets.get('NEON')]).toEqual([
      14,
      process.arch === 'x64',
      process.arch === 'arm64',
    ]);
    expect(system.get_total_ram() / (totalmem() / 2 ** 20)).toBeCloseTo(1, 1);
  });

  it.runIf(is_linux)('makes the folder for saved games, and never outside the data folder', () => {
    const home = folder_with();

    expect(result_with({ XDG_DATA_HOME: home }, "get_pref_path('Our Studio', 'game')")).toBe(
      `${home}/Our Studio/game/`,
    );
    expect(statSync(`${home}/Our Studio/game`).isDirectory()).toBe(true);
    for (const org of ['..', 'a/b'])
      expect(() => system.get_pref_path(org, 'game')).toThrow(/org must be a folder's name/);
  });

  it.runIf(is_linux)("lists the user's languages", () => {
    expect(result_with({ LANG: 'de_AT.UTF-8', LANGUAGE: 'fr' }, 'get_pref_locales()')).toEqual([
      { language: 'de', country: 'AT' },
      { language: 'fr', country: null },
    ]);
  });

  it('is in exactly one power state, if it knows any', () => {
    const state = system.get_power_state();
    const flags = state ? [state.on_battery, state.no_battery, state.charging, state.charged] : [];
    expect(flags.filter(Boolean).length).toBe(state ? 1 : 0);
  });
});
