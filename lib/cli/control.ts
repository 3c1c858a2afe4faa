// The flags that take control of a game's time, chance, input, saves and end. A packed game has them too.
import { randomInt } from 'node:crypto';
import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { monitor_offline_mixer } from '../audio/offline.js';
import { Surface, image } from '../graphics/index.js';
import { replay_then_play } from '../runtime/handover.js';
import { unnoted } from '../runtime/loader/journal.js';
import { MAX_SEED, seed_random } from '../runtime/random.js';
import { outside_checkpoints } from '../runtime/recording/checkpoints.js';
import { check_replaceable } from '../runtime/recording/detect.js';
import type { Header } from '../runtime/recording/format.js';
import { Recording } from '../runtime/recording/reader.js';
import { record } from '../runtime/recording/record.js';
import { Replay } from '../runtime/recording/replay.js';
import { name_temporary_saves, remove_at_exit, use_carried_saves } from '../runtime/saves.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { DEFAULT_DATE_MS, make_header, take_over } from '../runtime/takeover.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { add_hook } from '../system/hooks.js';
import { set_redirect } from '../system/saves.js';
import { REAL_TIME } from '../system/timeline.js';
import { present_options } from '../system/window/presenter.js';
import { type CONTROL_FLAGS, type CommandLine, UsageError, read_whole } from './usage.js';

const CALL = 'tsgame run';

export type ControlFlags = CommandLine<typeof CONTROL_FLAGS>['flags'];

/** Refuses now what would otherwise fail only when the game is over. */
function check_screenshot(path: string): void {
  if (!/\.(png|jpe?g|bmp|tga)$/i.test(path)) {
    throw new UsageError(`${CALL}: --screenshot must name a .png, .jpg, .bmp or .tga file, got '${path}'`);
  }
  accessSync(dirname(path), constants.W_OK);
}

/** Copies every frame as it is shown: any may be the last, and a game that crashes has half drawn the next. */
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
      unnoted(() => image.save(last as Surface, path));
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
    // The first frame would count the game's loading.
    const rate = Math.round((1000 * (frames - 1)) / (REAL_TIME.now_ms() - first_ms));
    console.log(frames === 1 ? 'tsgame: ran 1 frame' : `tsgame: ran ${frames} frames at ${rate} frames a second`);
    before_exit();
    process.exit();
  });
}

/** The start of a run that is not a replay. */
export function new_header({ seed, headless, record }: ControlFlags, is_recorded = Boolean(record)): Header {
  return make_header(
    seed === undefined ? randomInt(2 ** 32) : Number(seed),
    headless ? DEFAULT_DATE_MS : Date.now(),
    is_recorded,
  );
}

/** Puts the game on virtual time. Unless it is headless, it can be heard. */
export function start_virtual_time(header: Header, { headless }: ControlFlags): VirtualTime {
  const time = new VirtualTime();
  take_over(time, header);
  if (!headless) monitor_offline_mixer();
  return time;
}

function place_saves(flags: ControlFlags, recording: Recording | null): void {
  const folder = flags.saves && resolve(flags.saves);
  // What has been played once is not saved again, even in a folder that was asked for.
  const is_temporary = folder ? flags['then-play'] && !flags.headless : flags.headless || recording;
  if (!is_temporary) return folder ? set_redirect({ folder }) : undefined;
  const temporary = name_temporary_saves();
  remove_at_exit(temporary);
  set_redirect({ folder, temporary, copies: true });
  if (recording) use_carried_saves(recording, temporary);
}

function start_replay(recording: Recording, time: VirtualTime, flags: ControlFlags): Replay {
  recording.warn_of_cut();
  const on_difference = (): void => {};
  if (!flags['then-play']) {
    if (!flags.headless) time.follow_wall();
    return new Replay(recording, time, { on_end: () => process.exit(), on_difference });
  }
  return replay_then_play(recording, time, {
    ...{ is_headless: flags.headless === true, is_restart: false, on_difference },
    on_handover(frames) {
      console.error(
        `tsgame: you have the controls, after ${frames} frames${flags.headless ? '' : '; saves are real from here on'}`,
      );
    },
    on_refusal(reason) {
      console.error(`${CALL}: the game ${reason}, so what it saved from here on would be lost`);
      process.exit(1);
    },
  });
}

function check_flags(flags: ControlFlags): void {
  read_whole('--seed', flags.seed, -MAX_SEED);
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

/**
 * Checks the flags, and gives the function that puts them into effect. That may be given a function which takes charge of
 * the game's time in their place.
 */
export function read_controls(flags: ControlFlags): (take_time?: () => void) => void {
  const frames = read_whole('--frames', flags.frames, 1);
  check_flags(flags);
  const recording = flags.replay ? new Recording(CALL, flags.replay) : null;

  return (take_time) => {
    if (flags.headless) Object.assign(process.env, DUMMY_DRIVERS);
    place_saves(flags, recording);
    let replay: Replay | undefined;
    if (take_time) {
      take_time();
    } else if (recording) {
      replay = start_replay(recording, start_virtual_time(recording.header, flags), flags);
      process.on('exit', () => replay?.note_early_end());
    } else if (flags.headless || flags.record) {
      const header = new_header(flags);
      const time = start_virtual_time(header, flags);
      if (!flags.headless) time.follow_wall();
      if (flags.record) record(flags.record, header, time);
    } else if (flags.seed !== undefined) {
      seed_random(Number(flags.seed));
    }
    if (flags.screenshot) save_last_frame(resolve(flags.screenshot));
    if (frames !== undefined) stop_after(frames, () => (replay = undefined));
  };
}
