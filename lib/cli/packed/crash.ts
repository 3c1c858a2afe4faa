// A player has no terminal, so an uncaught error goes to a log and a message box.
import { appendFileSync, statSync, truncateSync } from 'node:fs';
import { release, tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { PLATFORM, built_file, load_addon, manifest, require_module } from '../../base/host.js';
import type { PackInfo } from './pack_info.js';

// Virtual time replaces the global Date.
const RealDate = Date;

const MAX_LOG_BYTES = 2 ** 20;
const SHOWN_CHARACTERS = 400;
const LINE_CHARACTERS = 90;

/** Any step may fail: the error being reported may be that the addon cannot load, or that the disk is full. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function append(log: string, text: string): string {
  if ((statSync(log, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) truncateSync(log);
  appendFileSync(log, text);
  return log;
}

/** Bypasses the temporary saves of a test or a replay, so that the crash log is kept. */
function real_folder(name: string): string {
  const { get_pref_path } = load_addon().system as { get_pref_path(org: string, app: string): string };
  return get_pref_path('', name);
}

/** Only Windows needs this. On other systems, the error is visible in the terminal. */
function show_without_addon(log: string | undefined): void {
  const { spawnSync } = require_module('node:child_process') as typeof import('node:child_process');
  if (log && process.platform === 'win32') spawnSync('notepad.exe', [log]);
}

function report({ name, file_name, version }: PackInfo, thrown: unknown): void {
  const pygame = attempt(() => require_module(built_file('pygame.js')) as typeof import('../../pygame.js'));
  const system = `tsgame ${manifest.version}, Node ${process.versions.node}, ${PLATFORM} ${release()}`;
  const text = `${new RealDate().toISOString()} ${name} ${version} (${system})\n${inspect(thrown)}\n\n`;
  const log =
    attempt(() => append(join(real_folder(file_name), 'crash.log'), text)) ??
    attempt(() => append(join(tmpdir(), `${file_name}-crash.log`), text));
  const where = log ? `The details are in ${log}` : 'The details could not be saved.';
  console.error(`${name} has stopped. ${where}`);

  // Nobody could close a message box in a headless run.
  if (/^(dummy|offscreen)/.test(process.env.SDL_VIDEODRIVER ?? '')) return;
  if (!pygame) return show_without_addon(log);
  // A fullscreen window would hide the box, a grab would keep the mouse from it, and the music would play on.
  attempt(() => pygame.display.is_fullscreen() && pygame.display.quit());
  attempt(() => pygame.event.set_grab(false));
  attempt(() => pygame.mixer.quit());
  const summary = (thrown instanceof Error ? String(thrown) : inspect(thrown)).slice(0, SHOWN_CHARACTERS);
  // SDL's own box does not wrap its text.
  const wrapped = summary.replaceAll('\0', '').replace(new RegExp(`(.{${LINE_CHARACTERS},}?) `, 'g'), '$1\n');
  attempt(() => pygame.display.message_box(name, `${name} has stopped.\n\n${wrapped}\n\n${where}`, 'error'));
}

export function report_crashes(pack_info: PackInfo): void {
  process.on('uncaughtExceptionMonitor', (thrown: unknown) => {
    if (process.listenerCount('uncaughtException') === 0) report(pack_info, thrown);
  });
}
