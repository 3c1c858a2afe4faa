// Runs a session of misuse in a process and a folder of its own, cut off from the user's files and devices.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WITH_TYPESCRIPT } from '../support/typescript.ts';
import type { Call } from './declarations.ts';

export interface Plan {
  calls: Call[];
  seed: number;
  /** How many calls to make. */
  count: number;
}

/** Each table is keyed by the call's name. */
export interface Findings {
  /** Errors that were not thrown on purpose. */
  unexpected_errors: Record<string, string>;
  slow: Record<string, string>;
  /** How often a call returned. One that was never made is missing. */
  accepted: Record<string, number>;
  made: number;
}

/** The calls that are left out, and why. */
export const EXEMPT: Record<string, string> = {
  'pygame.display.message_box': 'it waits for a person',
  ...Object.fromEntries(
    ['error', 'ValueError', 'IndexError', 'midi.MidiException'].map((name) => [`pygame.${name}`, "it is Error's own"]),
  ),
  ...(process.platform !== 'linux' && {
    'pygame.system.get_pref_path': "no variable moves the user's data folder",
    'pygame.midi.Output': 'no variable hides real instruments',
  }),
};

function sandbox_env(folder: string): NodeJS.ProcessEnv {
  const nowhere = `unix:path=${join(folder, 'no-bus')}`;
  return {
    ...{ SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', DISPLAY: undefined, WAYLAND_DISPLAY: undefined },
    ...{ HOME: folder, XDG_DATA_HOME: folder, ALSA_CONFIG_PATH: join(folder, 'no-alsa') },
    ...{ DBUS_SESSION_BUS_ADDRESS: nowhere, DBUS_SYSTEM_BUS_ADDRESS: nowhere },
  };
}

/**
 * @throws If the process crashes, hangs, uses too much memory or triggers a sanitizer, with the seed and the last call.
 */
export async function run_session(plan: Plan, env: NodeJS.ProcessEnv = {}): Promise<Findings> {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-misuse-'));
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  try {
    const calls = plan.calls.filter(({ name }) => !(name in EXEMPT));
    writeFileSync(join(folder, 'plan.json'), JSON.stringify({ ...plan, calls }));
    writeFileSync(join(folder, 'last_call.txt'), 'none');
    const child = spawn(process.execPath, [...WITH_TYPESCRIPT, 'test/misuse/session.ts', folder], {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      env: { ...process.env, ...sandbox_env(folder), ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let printed = '';
    child.stderr.on('data', (text) => (printed = (printed + text).slice(-20_000)));
    const [code, signal] = await once(child, 'close');
    if (code === 0 && !/runtime error|Sanitizer/.test(printed)) return JSON.parse(read('findings.json'));
    const [last] = read('last_call.txt').split('\n');
    throw new Error(`seed ${plan.seed} of ${plan.count} calls ended with ${signal ?? code} at ${last}\n${printed}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
