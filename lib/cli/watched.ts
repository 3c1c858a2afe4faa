// The game's side of `tsgame run --watch`.
import { existsSync, rmSync } from 'node:fs';
import { QUIT } from '../base/constants/index.js';
import { inject_device_events } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';
import { display } from '../system/index.js';
import { note } from '../testing/loader/journal.js';

/** Tells a game the path of its journal. */
export const JOURNAL_VARIABLE = 'TSGAME_JOURNAL';

/** The file whose existence asks the game to quit. */
export const quit_request = (journal: string): string => `${journal}.quit`;

const POLL_MS = 50;

/** Gives the journal, if this process is watched. */
export function report_to_watcher(): string | undefined {
  const journal = process.env[JOURNAL_VARIABLE];
  if (!journal) return undefined;
  delete process.env[JOURNAL_VARIABLE];
  let [next_poll_ms, last_place] = [0, ''];

  const note_place = (): void => {
    if (!display.get_surface() || display.is_fullscreen()) return;
    const window = display.get_window_position();
    // Where it opened is no news, and a window manager may yet move it.
    if (last_place && last_place !== String(window)) note(journal, { window });
    last_place = String(window);
  };
  add_hook('pump', () => {
    if (performance.now() < next_poll_ms) return;
    next_poll_ms = performance.now() + POLL_MS;
    note_place();
    if (!existsSync(quit_request(journal))) return;
    rmSync(quit_request(journal), { force: true });
    inject_device_events({ kind: 'other', type: QUIT });
  });
  return journal;
}
