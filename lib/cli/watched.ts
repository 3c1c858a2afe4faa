// The game's side of `tsgame run --watch`.
import { existsSync, rmSync } from 'node:fs';
import { QUIT } from '../base/constants/index.js';
import { inject_device_events } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';
import { video } from '../system/native.js';
import { panes } from '../system/window/pane.js';
import { note } from '../runtime/loader/journal.js';

/** Tells a game the path of its journal. */
export const JOURNAL_VARIABLE = 'TSGAME_JOURNAL';

/** The file whose existence asks the game to quit. */
export const quit_request = (journal: string): string => `${journal}.quit`;

const POLL_MS = 50;

/** Gives the function that notes where the game's first window is, if it has moved. */
function keep_window_place(journal: string): () => void {
  const kept = /^(-?\d+),(-?\d+)$/.exec(process.env.SDL_VIDEO_WINDOW_POS ?? '');
  let last_place: string | undefined;
  return () => {
    const [pane] = panes;
    if (!pane || pane.is_fullscreen) return;
    // A window manager may have opened it lower, by the height of its title bar.
    if (kept && last_place === undefined) video.set_position(pane.sdl_id, Number(kept[1]), Number(kept[2]));
    const window = video.get_position(pane.sdl_id);
    if (last_place !== undefined && last_place !== String(window)) note(journal, { window });
    last_place = String(window);
  };
}

/** Gives the journal, if this process is watched. */
export function report_to_watcher(): string | undefined {
  const journal = process.env[JOURNAL_VARIABLE];
  if (!journal) return undefined;
  delete process.env[JOURNAL_VARIABLE];
  const note_place = keep_window_place(journal);
  let next_poll_ms = 0;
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
