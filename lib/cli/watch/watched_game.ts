// The game's side of `tsgame run --watch`.
import { existsSync, rmSync, truncateSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import { QUIT } from '../../base/constants/index.js';
import { built_file } from '../../base/host.js';
import { replay_then_play } from '../../runtime/handover.js';
import { hide_windows } from '../../runtime/hidden_windows.js';
import { track_activity } from '../../runtime/loader/activity.js';
import { write_journal, without_journal } from '../../runtime/loader/journal.js';
import { Recording } from '../../runtime/recording/reader.js';
import { create_recording, record_to_resume } from '../../runtime/recording/record.js';
import { use_carried_saves } from '../../runtime/saves.js';
import { inject_device_events } from '../../system/device_events.js';
import { add_hook } from '../../system/hooks.js';
import { get_redirect, opened_folders, set_redirect } from '../../system/saves.js';
import { REAL_TIME } from '../../system/timeline.js';
import { open_windows } from '../../system/window/state.js';
import { present_options } from '../../system/window/presenter.js';
import { type GameFlags, new_header, start_virtual_time } from '../game_flags.js';
import { type WatchSettings, watch_files } from './protocol.js';
import { GeometryTracker } from './window_geometry.js';

const POLL_MS = 50;

function end_with_watcher(folder: string): void {
  const is_orphan = new Int32Array(new SharedArrayBuffer(4));
  new Worker(built_file('cli/watch/watchdog.js'), { workerData: { folder, is_orphan } }).unref();
  process.on('exit', () => {
    // The folder's recording has the player's keystrokes, and the watcher is no longer there to remove it.
    if (Atomics.load(is_orphan, 0)) without_journal(() => rmSync(folder, { recursive: true, force: true }));
  });
}

/** SDL may recreate a window during set-up, so it stays hidden until its first use and is then shown unfocused. */
function open_without_focus(): void {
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
  readonly #files: ReturnType<typeof watch_files>;
  #is_catching_up = false;
  #was_reported = false;

  constructor(readonly settings: WatchSettings) {
    this.#files = watch_files(settings.folder);
    this.journal = this.#files.journal;
    end_with_watcher(settings.folder);
  }

  /** Call this last before the game starts, so that files that tsgame uses are not reported as the game's. */
  start_reporting(): void {
    const { is_restart, resumes, window } = this.settings;
    if (is_restart && !this.#is_catching_up) open_without_focus();
    const geometry = new GeometryTracker(this.journal, window);
    let next_poll_ms = 0;
    add_hook('pump', () => {
      if (REAL_TIME.now_ms() < next_poll_ms) return;
      next_poll_ms = REAL_TIME.now_ms() + POLL_MS;
      if (!present_options.windows_are_hidden) geometry.update();
      if (!existsSync(this.#files.quit_request)) return;
      without_journal(() => rmSync(this.#files.quit_request, { force: true }));
      inject_device_events({ kind: 'other', type: QUIT });
    });
    const redirects = Object.values(get_redirect()).filter((folder) => typeof folder === 'string');
    const is_save = (path: string): boolean =>
      [...opened_folders.keys(), ...redirects].some((folder) => path.startsWith(join(folder, sep)));
    const on_side_effect = (reason: string): void => this.#report_unrepeatable(reason);
    track_activity(this.journal, resumes ? { is_save, on_side_effect } : undefined);
  }

  #report_unrepeatable(reason: string): void {
    if (!this.#was_reported) write_journal(this.journal, { unrepeatable: reason });
    this.#was_reported = true;
    // The edit added a side effect to frames that are being replayed. Stop before it happens; the watcher starts
    // afresh.
    if (this.#is_catching_up) process.kill(process.pid, 'SIGKILL');
  }

  /** Plays what the player did in the earlier runs, if anything, and records what they do next. */
  resume(flags: GameFlags): void {
    const { recording: path, saves } = this.#files;
    const is_first_run = !existsSync(path);
    if (is_first_run) create_recording(path, new_header(flags, true));
    const recording = new Recording('tsgame run', path);
    const time = start_virtual_time(recording.header, flags);
    const start_playing = (frames: number): void => {
      this.#is_catching_up = false;
      without_journal(() => truncateSync(path, recording.size_through(frames)));
      recording.close();
      record_to_resume(path, time, () => this.#report_unrepeatable('has saves that are too large to copy'));
      write_journal(this.journal, { is_live: true });
    };
    if (is_first_run) {
      start_playing(0);
      return flags.headless ? undefined : time.follow_wall_clock();
    }

    set_redirect({ folder: flags.saves && resolve(flags.saves), temporary: saves, copies: true });
    use_carried_saves(recording, saves);
    this.#is_catching_up = true;
    replay_then_play(recording, time, {
      is_headless: flags.headless === true,
      keeps_saves: !flags.headless,
      is_restart: true,
      on_handover: (frames) => {
        start_playing(frames);
        console.error(`tsgame: resumed at frame ${frames}; press Enter here to start afresh`);
      },
      on_cannot_resume: (reason) => {
        this.#report_unrepeatable(reason);
        process.exit(1);
      },
    });
  }
}
