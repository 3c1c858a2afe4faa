import { statSync } from 'node:fs';
import { totalmem } from 'node:os';
import { system } from 'tsgame';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { folder_with } from '../support/games.ts';

const is_linux = process.platform === 'linux';

afterEach(() => vi.unstubAllEnvs());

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
    vi.stubEnv('XDG_DATA_HOME', home);

    expect(system.get_pref_path('Our Studio', 'game')).toBe(`${home}/Our Studio/game/`);
    expect(statSync(`${home}/Our Studio/game`).isDirectory()).toBe(true);
    for (const org of ['..', 'a/b'])
      expect(() => system.get_pref_path(org, 'game')).toThrow(/org must be a folder's name/);
  });

  it.runIf(is_linux)("lists the user's languages", () => {
    vi.stubEnv('LANG', 'de_AT.UTF-8');
    vi.stubEnv('LANGUAGE', 'fr');
    expect(system.get_pref_locales()).toEqual([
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
