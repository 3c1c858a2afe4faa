// The main module of a launched game's process. It pauses the game inside `flip`, and handles the test's requests
// there.
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { error } from '../../base/errors.js';
import { built_file } from '../../base/host.js';
import * as pygame from '../../pygame.js';
import { make_header, make_deterministic } from '../../runtime/deterministic.js';
import { outside_checkpoints } from '../../runtime/recording/checkpoints.js';
import { Recording } from '../../runtime/recording/reader.js';
import { record } from '../../runtime/recording/record.js';
import { Replay } from '../../runtime/recording/replay.js';
import { use_carried_saves } from '../../runtime/saves.js';
import { prepare_script, make_output_blocking } from '../../runtime/script.js';
import { VirtualTime } from '../../runtime/virtual_time.js';
import { add_hook } from '../../system/hooks.js';
import { set_redirect } from '../../system/saves.js';
import { type Presenter, present_options } from '../../system/window/presenter.js';
import { AudioCapture } from '../audio_capture.js';
import { InputFeed } from '../input_feed.js';
import { type VirtualJoystick, add_joystick } from '../joystick.js';
import { receive_blocking, send_blocking } from './channel.js';
import { evaluate, test_condition } from './evaluate.js';
import { write_frame_count } from './frame_counter.js';
import { watch_lingering } from './lingering.js';
import type { Message, Request, Requests } from './protocol.js';

const time = new VirtualTime();
const feed = new InputFeed();
const audio_capture = new AudioCapture(true);
const joysticks: VirtualJoystick[] = [];
/** The test's process chooses this path, and removes the folder. */
const [temporary_saves] = process.argv.slice(2);
let run_game: () => Promise<unknown>;
let shown: Presenter | null = null;
let [frame, pause_at_frame] = [0, 0];
/** What `step_until` is waiting for. */
let condition: (() => boolean) | null = null;

const is_paused = (): boolean => frame >= pause_at_frame;

const send: (message: Message) => void = send_blocking;

function set_up_saves(folder: string | null, recording: Recording | null): void {
  if (folder !== null) return set_redirect({ folder });
  // If the recording lacks its saves, use a copy of the real ones, which it was played on.
  set_redirect({
    temporary: temporary_saves,
    copies: recording !== null && !use_carried_saves(recording, temporary_saves),
  });
}

const requests: Requests = {
  start(settings) {
    run_game = prepare_script(settings.script, settings.args);
    const recording = settings.replay === null ? null : new Recording('launch', settings.replay);
    set_up_saves(settings.saves, recording);
    add_hook('flip', refuse_while_paused);
    const header = recording?.header ?? make_header(settings.seed, settings.date_ms, settings.record !== null);
    make_deterministic(time, header);
    time.on_mix = (samples) => audio_capture.add(samples);
    present_options.keeps_frames = true;
    add_hook('flip', on_flip);
    if (settings.record !== null) record(settings.record, header, time);
    if (!recording) return;
    recording.warn_if_truncated();
    const on_difference = (first: number): void => send({ kind: 'differs', frame: first });
    const replay = new Replay(recording, time, { on_end() {}, on_difference });
    process.on('exit', () => replay.check_early_end());
  },
  step(frames) {
    pause_at_frame = frame + frames;
  },
  step_until(source, args, frames) {
    const holds = (): boolean => test_condition(source, args, pygame);
    // Before its first frame, a game has put nothing on globalThis.
    if (frame > 0 && holds()) return true;
    [condition, pause_at_frame] = [frames > 0 ? holds : null, frame + frames];
    return false;
  },
  send_input: (call, action) => feed.send_input(call, action),
  evaluate: (source, args) => evaluate(source, args, pygame),
  screen() {
    if (!shown) throw new error('screen: the game has shown no frame yet; call step first');
    const picture = shown.read_frame();
    return { size: picture.get_size(), rgb: pygame.image.tobytes(picture, 'RGB') };
  },
  audio: () => audio_capture.take(),
  add_joystick: (options) => joysticks.push(add_joystick(options)) - 1,
  call_joystick(joystick, method, args) {
    Reflect.apply(Reflect.get(joysticks[joystick], method) as () => void, joysticks[joystick], args);
  },
};

function reply(work: () => unknown): void {
  try {
    const value = work();
    if (is_paused()) send({ kind: 'done', value });
  } catch (failure) {
    [condition, pause_at_frame] = [null, frame];
    send({ kind: 'refused', name: (failure as Error).name, message: (failure as Error).message });
  }
}

function serve_test(): void {
  while (is_paused()) {
    const { name, args } = receive_blocking() as Request;
    reply(() => Reflect.apply(requests[name], null, args));
  }
}

/** While paused, the test's requests do not move the clock and are not recorded. */
function while_paused(work: () => void): void {
  time.is_paused = true;
  work();
  time.is_paused = false;
}

/** A flip from inside `evaluate` would disturb the game's frame count and clock. */
function refuse_while_paused(): void {
  if (time.is_paused) throw new error('display.flip: only the game itself can show a frame; call step');
}

function end_frame(): void {
  reply(() => {
    const holds = condition?.();
    if (holds) pause_at_frame = frame;
    if (is_paused()) condition = null;
    return holds;
  });
  serve_test();
}

function on_flip(presenter: Presenter): void {
  shown = presenter;
  write_frame_count(++frame);
  if (condition || is_paused()) while_paused(() => outside_checkpoints(end_frame));
}

process.on('uncaughtExceptionMonitor', (thrown: unknown) => {
  if (process.listenerCount('uncaughtException') > 0) return;
  send({ kind: 'threw', summary: thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : inspect(thrown) });
});

make_output_blocking();
new Worker(built_file('testing/launch/watchdog.js'), { workerData: temporary_saves }).unref();
while_paused(serve_test);
await run_game!();
watch_lingering(
  () => frame,
  () => time.elapsed_ms,
  (lingering) => send({ kind: 'lingers', lingering }),
);
