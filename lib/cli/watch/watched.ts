// The game's side of `tsgame run --watch`.
import { existsSync, rmSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import { QUIT } from '../../base/constants/index.js';
import { built_file } from '../../base/host.js';
import { replay_then_play } from '../../runtime/handover.js';
import { hide_windows } from '../../runtime/hidden_windows.js';
import { note_activity } from '../../runtime/loader/activity.js';
import { note, unnoted } from '../../runtime/loader/journal.js';
import { Recording } from '../../runtime/recording/reader.js';
import { record_to_resume } from '../../runtime/recording/record.js';
import { use_carried_saves } from '../../runtime/saves.js';
import { inject_device_events } from '../../system/device_events.js';
import { add_hook } from '../../system/hooks.js';
import { get_redirect, opened_folders, set_redirect } from '../../system/saves.js';
import { REAL_TIME } from '../../system/timeline.js';
import { present_options } from '../../system/window/presenter.js';
import { open_windows } from '../../system/window/state.js';
import { type ControlFlags, new_header, start_virtual_time } from '../control.js';
import { type Instructions, files_in } from './protocol.js';
import { WindowKeeper } from './window_place.js';

const POLL_MS = 50;

function end_with_watcher(folder: string): void {
  const is_orphan = new Int32Array(new SharedArrayBuffer(4));
  new Worker(built_file('cli/watch/watchdog.js'), { workerData: { folder, is_orphan } }).unref();
  process.on('exit', () => {
    // The recording there has the player's keystrokes.
    if (Atomics.load(is_orphan, 0)) unnoted(() => rmSync(folder, { recursive: true, force: true }));
  });
}

/** A window can be shown without taking the focus only once SDL has stopped remaking it, which is by its first use. */
function leave_focus_alone(): void {
  const show_windows = hide_windows();
  const show = (): void => {
    if (open_windows.size === 0) return;
    for (const remove of hooks) remove();
    show_windows(false);
  };
  const hooks = [
    add_hook('pump', show),
    add_hook('flip', (presenter) => {
      show();
      presenter.present(null);
    }),
  ];
}

export class WatchedGame {
  readonly journal: string;
  readonly #files: ReturnType<typeof files_in>;
  #is_catching_up = false;
  #was_noted = false;

  constructor(readonly instructions: Instructions) {
    this.#files = files_in(instructions.folder);
    this.journal = this.#files.journal;
    end_with_watcher(instructions.folder);
  }

  /** Call it last before the game starts, so that tsgame's own files are not taken for the game's. */
  start_reporting(): void {
    const { is_restart, resumes, window } = this.instructions;
    if (is_restart && !this.#is_catching_up) leave_focus_alone();
    const keeper = new WindowKeeper(this.journal, window);
    let next_poll_ms = 0;
    add_hook('pump', () => {
      if (REAL_TIME.now_ms() < next_poll_ms) return;
      next_poll_ms = REAL_TIME.now_ms() + POLL_MS;
      if (!present_options.windows_are_hidden) keeper.update();
      if (!existsSync(this.#files.quit_request)) return;
      unnoted(() => rmSync(this.#files.quit_request, { force: true }));
      inject_device_events({ kind: 'other', type: QUIT });
    });
    const redirects = Object.values(get_redirect()).filter((folder) => typeof folder === 'string');
    const is_save = (path: string): boolean =>
      [...opened_folders.keys(), ...redirects].some((folder) => path.startsWith(join(folder, sep)));
    note_activity(
      this.journal,
      resumes ? { is_save, on_side_effect: (reason) => this.#note_unrepeatable(reason) } : undefined,
    );
  }

  #note_unrepeatable(reason: string): void {
    if (!this.#was_noted) note(this.journal, { unrepeatable: reason });
    this.#was_noted = true;
    // The edit has added something that must not be done for moments that are past. The watcher starts afresh.
    if (this.#is_catching_up) process.kill(process.pid, 'SIGKILL');
  }

  /** Plays what the player did in the earlier runs, if anything, and records what they do next. */
  resume(flags: ControlFlags): void {
    const { recording: path, saves } = this.#files;
    const on_uncarried = (): void => this.#note_unrepeatable('has saves that are too large to copy');
    if (!existsSync(path)) {
      const header = new_header(flags, true);
      const time = start_virtual_time(header, flags);
      record_to_resume(path, header, time, on_uncarried);
      note(this.journal, { is_live: true });
      if (!flags.headless) time.follow_wall();
      return;
    }

    const recording = new Recording('tsgame run', path);
    const time = start_virtual_time(recording.header, flags);
    set_redirect({ folder: flags.saves && resolve(flags.saves), temporary: saves, copies: true });
    use_carried_saves(recording, saves);
    this.#is_catching_up = true;
    replay_then_play(recording, time, {
      is_headless: flags.headless === true,
      is_restart: true,
      on_handover: (frames) => {
        this.#is_catching_up = false;
        record_to_resume(path, [recording, frames], time, on_uncarried);
        note(this.journal, { is_live: true });
        console.error(`tsgame: resumed at frame ${frames}; press Enter here to start afresh`);
      },
      on_refusal: (reason) => {
        this.#note_unrepeatable(reason);
        process.exit(1);
      },
    });
  }
}
