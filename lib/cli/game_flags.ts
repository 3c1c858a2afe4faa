// The flags that control a game's clock, random seed, input, saves and length. A packed game has them too.
import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { monitor_offline_mixer } from '../audio/offline.js';
import { Surface, image } from '../graphics/index.js';
import { DEFAULT_DATE_MS, make_header, make_deterministic } from '../runtime/deterministic.js';
import { replay_then_play } from '../runtime/handover.js';
import { without_journal } from '../runtime/loader/journal.js';
import { MAX_SEED, seed_random } from '../runtime/random.js';
import { outside_checkpoints } from '../runtime/recording/checkpoints.js';
import { check_replaceable } from '../runtime/recording/detect.js';
import type { Header } from '../runtime/recording/format.js';
import { Recording } from '../runtime/recording/reader.js';
import { record } from '../runtime/recording/record.js';
import { Replay } from '../runtime/recording/replay.js';
import { temporary_saves_path, remove_at_exit, use_carried_saves } from '../runtime/saves.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { add_hook } from '../system/hooks.js';
import { set_redirect } from '../system/saves.js';
import { REAL_TIME } from '../system/timeline.js';
import { present_options } from '../system/window/presenter.js';
import { type GAME_FLAGS, type CommandLine, UsageError, read_integer_flag } from './usage.js';

const CALL = 'tsgame run';

export type GameFlags = CommandLine<typeof GAME_FLAGS>['flags'];

/** Checks the path now, since saving would otherwise fail only when the game is over. */
function check_screenshot(path: string): void {
  if (!/\.(png|jpe?g|bmp|tga)$/i.test(path)) {
    throw new UsageError(`${CALL}: --screenshot must name a .png, .jpg, .bmp or .tga file, got '${path}'`);
  }
  accessSync(dirname(path), constants.W_OK);
}

/** Copies every frame as it is shown, because a game that crashes has already half drawn the next one. */
function save_last_frame(path: string): void {
  let last: Surface | undefined;
  present_options.keeps_frames = true;
  add_hook('flip', (presenter) =>
    outside_checkpoints(() => {
      const shown = presenter.read_frame();
      if (last?.get_width() !== shown.get_width() || last.get_height() !== shown.get_height()) {
        last = new Surface(shown.get_size());
      }
      last.blit(shown, [0, 0]);
    }),
  );
  process.on('exit', () => {
    try {
      if (!last) throw new Error('the game showed no frame');
      without_journal(() => image.save(last as Surface, path));
      console.log(`tsgame: saved a screenshot to ${path}`);
    } catch (failure) {
      console.error(`${CALL}: no screenshot was saved: ${(failure as Error).message}`);
      process.exitCode ||= 1;
    }
  });
}

function stop_after(limit: number, before_exit: () => void): void {
  let [frames, first_ms] = [0, 0];
  add_hook('flip', () => {
    if (++frames === 1) first_ms = REAL_TIME.now_ms();
    if (frames < limit) return;
    // Time from the first frame, to leave out the game's loading.
    const rate = Math.round((1000 * (frames - 1)) / (REAL_TIME.now_ms() - first_ms));
    console.log(frames === 1 ? 'tsgame: ran 1 frame' : `tsgame: ran ${frames} frames at ${rate} frames a second`);
    before_exit();
    process.exit();
  });
}

/** The seed and start date of a run that is not a replay. */
export function new_header({ seed, headless, record }: GameFlags, is_recorded = Boolean(record)): Header {
  const date_ms = headless ? DEFAULT_DATE_MS : Date.now();
  return make_header(seed === undefined ? Math.floor(Math.random() * 2 ** 32) : Number(seed), date_ms, is_recorded);
}

/** Puts the game on virtual time. Unless it is headless, its sound still goes to the audio device. */
export function start_virtual_time(header: Header, { headless }: GameFlags): VirtualTime {
  const time = new VirtualTime();
  make_deterministic(time, header);
  if (!headless) monitor_offline_mixer();
  return time;
}

function set_up_saves(flags: GameFlags, recording: Recording | null): void {
  const folder = flags.saves && resolve(flags.saves);
  // --then-play catches up on a copy even with --saves, so that nothing is saved twice.
  const is_temporary = folder ? flags['then-play'] && !flags.headless : flags.headless || recording;
  if (!is_temporary) return folder ? set_redirect({ folder }) : undefined;
  const temporary = temporary_saves_path();
  remove_at_exit(temporary);
  set_redirect({ folder, temporary, copies: true });
  if (recording) use_carried_saves(recording, temporary);
}

function start_replay(recording: Recording, time: VirtualTime, flags: GameFlags): Replay {
  recording.warn_if_truncated();
  const on_difference = (): void => {};
  if (!flags['then-play']) {
    if (!flags.headless) time.follow_wall_clock();
    return new Replay(recording, time, { on_end: () => process.exit(), on_difference });
  }
  return replay_then_play(recording, time, {
    ...{ is_headless: flags.headless === true, is_restart: false, on_difference },
    // The recording may be another player's, whose progress must not replace this player's.
    keeps_saves: flags.saves !== undefined && !flags.headless,
    on_handover(frames) {
      const saves = flags.saves ? `go to ${flags.saves}` : 'are temporary, unless you add --saves DIR';
      console.error(`tsgame: you have the controls, after ${frames} frames; saves ${saves}`);
    },
    on_cannot_resume(reason) {
      console.error(`${CALL}: the game ${reason}, so what it saved from here on would be lost`);
      process.exit(1);
    },
  });
}

function check_flags(flags: GameFlags): void {
  read_integer_flag('--seed', flags.seed, -MAX_SEED);
  if (flags.replay && (flags.record || flags.seed)) {
    throw new UsageError(`${CALL}: --replay cannot be used with --record or --seed`);
  }
  if (flags['then-play'] && !flags.replay) throw new UsageError(`${CALL}: --then-play needs --replay`);
  if (flags.saves && statSync(flags.saves, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`${CALL}: --saves must name a folder, got the file '${flags.saves}'`);
  }
  if (flags.record) check_replaceable(CALL, flags.record);
  if (flags.screenshot) check_screenshot(flags.screenshot);
}

/** Checks the flags, and returns a function that applies them. `--resume` passes that its own `set_up_time`. */
export function read_game_flags(flags: GameFlags): (set_up_time?: () => void) => void {
  const frames = read_integer_flag('--frames', flags.frames, 1);
  check_flags(flags);
  const recording = flags.replay ? new Recording(CALL, flags.replay) : null;

  return (set_up_time) => {
    if (flags.headless) Object.assign(process.env, DUMMY_DRIVERS);
    set_up_saves(flags, recording);
    let replay: Replay | undefined;
    if (set_up_time) {
      set_up_time();
    } else if (recording) {
      replay = start_replay(recording, start_virtual_time(recording.header, flags), flags);
      process.on('exit', () => replay?.check_early_end());
    } else if (flags.headless || flags.record) {
      const header = new_header(flags);
      const time = start_virtual_time(header, flags);
      if (!flags.headless) time.follow_wall_clock();
      if (flags.record) record(flags.record, header, time);
    } else if (flags.seed !== undefined) {
      seed_random(Number(flags.seed));
    }
    if (flags.screenshot) save_last_frame(resolve(flags.screenshot));
    if (frames !== undefined) stop_after(frames, () => (replay = undefined));
  };
}
