// The flags that take control of a game's time, chance, input and end. A packed game has them too.
import { randomInt } from 'node:crypto';
import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { monitor_offline_mixer } from '../audio/offline.js';
import { Surface, image } from '../graphics/index.js';
import { add_hook } from '../system/hooks.js';
import { presenting } from '../system/window/presenter.js';
import { MAX_SEED, seed_random } from '../runtime/random.js';
import { Recording } from '../runtime/recording/reader.js';
import { check_replaceable } from '../runtime/recording/detect.js';
import { record } from '../runtime/recording/record.js';
import { replay } from '../runtime/recording/replay.js';
import { DUMMY_DRIVERS } from '../runtime/script.js';
import { VirtualTime } from '../runtime/virtual_time.js';
import { take_over } from '../runtime/takeover.js';
import { type CONTROL_FLAGS, type CommandLine, UsageError, read_whole } from './usage.js';

const CALL = 'tsgame run';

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
  presenting.keeps_frames = true;
  add_hook('flip', (presenter) => {
    const shown = presenter.read_frame();
    if (last?.get_width() !== shown.get_width() || last.get_height() !== shown.get_height()) {
      last = new Surface(shown.get_size());
    }
    last.blit(shown, [0, 0]);
  });
  process.on('exit', () => {
    try {
      if (!last) throw new Error('the game showed no frame');
      image.save(last, path);
      console.log(`tsgame: saved a screenshot to ${path}`);
    } catch (failure) {
      console.error(`${CALL}: no screenshot was saved: ${(failure as Error).message}`);
      process.exitCode ||= 1;
    }
  });
}

function stop_after(limit: number): void {
  let [frames, first_ms] = [0, 0];
  add_hook('flip', () => {
    if (++frames === 1) first_ms = performance.now();
    if (frames < limit) return;
    // The first frame would count the game's loading.
    const rate = Math.round((1000 * (frames - 1)) / (performance.now() - first_ms));
    console.log(frames === 1 ? 'tsgame: ran 1 frame' : `tsgame: ran ${frames} frames at ${rate} frames a second`);
    process.exit();
  });
}

/** Checks the flags, and gives the function that puts them into effect. */
export function read_controls(flags: CommandLine<typeof CONTROL_FLAGS>['flags']): () => void {
  const frames = read_whole('--frames', flags.frames, 1);
  const chosen_seed = read_whole('--seed', flags.seed, -MAX_SEED);
  if (flags.replay && (flags.record || flags.seed)) {
    throw new UsageError(`${CALL}: --replay cannot be used with --record or --seed`);
  }
  const recording = flags.replay ? new Recording(CALL, flags.replay) : null;
  if (flags.record) check_replaceable(CALL, flags.record);
  if (flags.screenshot) check_screenshot(flags.screenshot);

  return () => {
    if (flags.headless) Object.assign(process.env, DUMMY_DRIVERS);

    if (flags.headless || flags.record || recording) {
      const seed = recording?.seed ?? chosen_seed ?? randomInt(2 ** 32);
      const time = new VirtualTime(!flags.headless);
      take_over(time, seed);
      if (!flags.headless) monitor_offline_mixer();
      if (flags.record) record(flags.record, seed, time);
      if (recording) replay(recording, time, () => process.exit());
    } else if (chosen_seed !== undefined) {
      seed_random(chosen_seed);
    }
    if (flags.screenshot) save_last_frame(resolve(flags.screenshot));
    if (frames !== undefined) stop_after(frames);
  };
}
