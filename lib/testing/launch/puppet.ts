// The main module of a launched game's process. It holds the game inside `flip`, and answers the test meanwhile.
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { error } from '../../base/errors.js';
import { built_file } from '../../base/host.js';
import * as pygame from '../../pygame.js';
import { outside_checkpoints } from '../../runtime/recording/checkpoints.js';
import { Recording } from '../../runtime/recording/reader.js';
import { record } from '../../runtime/recording/record.js';
import { Replay } from '../../runtime/recording/replay.js';
import { use_carried_saves } from '../../runtime/saves.js';
import { prepare_script, write_output_at_once } from '../../runtime/script.js';
import { make_header, take_over } from '../../runtime/takeover.js';
import { VirtualTime } from '../../runtime/virtual_time.js';
import { add_hook } from '../../system/hooks.js';
import { set_redirect } from '../../system/saves.js';
import { type Presenter, present_options } from '../../system/window/presenter.js';
import { GestureFeed } from '../gestures.js';
import { type VirtualJoystick, add_joystick } from '../joystick.js';
import { Tape } from '../tape.js';
import { receive_blocking, send_blocking } from './channel.js';
import { evaluate, test_condition } from './evaluate.js';
import { watch_lingering } from './lingering.js';
import type { Message, Request, Requests } from './protocol.js';
import { write_tally } from './tally.js';

const time = new VirtualTime();
const feed = new GestureFeed();
const tape = new Tape(true);
const joysticks: VirtualJoystick[] = [];
/** The test's process names it, and removes it. */
const [temporary_saves] = process.argv.slice(2);
let run_game: () => Promise<unknown>;
let shown: Presenter | null = null;
let [frame, hold_at_frame] = [0, 0];
/** What `step_until` is waiting for. */
let condition: (() => boolean) | null = null;

const is_held = (): boolean => frame >= hold_at_frame;

const send: (message: Message) => void = send_blocking;

function place_saves(folder: string | null, recording: Recording | null): void {
  if (folder !== null) return set_redirect({ folder });
  // A recording that lacks its saves was played on the real ones.
  set_redirect({
    temporary: temporary_saves,
    copies: recording !== null && !use_carried_saves(recording, temporary_saves),
  });
}

const requests: Requests = {
  start(settings) {
    run_game = prepare_script(settings.script, settings.args);
    const recording = settings.replay === null ? null : new Recording('launch', settings.replay);
    place_saves(settings.saves, recording);
    add_hook('flip', refuse_while_paused);
    const header = recording?.header ?? make_header(settings.seed, settings.date_ms, settings.record !== null);
    take_over(time, header);
    time.on_mix = (samples) => tape.add(samples);
    present_options.keeps_frames = true;
    add_hook('flip', on_flip);
    if (settings.record !== null) record(settings.record, header, time);
    if (!recording) return;
    recording.warn_of_cut();
    const on_difference = (first: number): void => send({ kind: 'differs', frame: first });
    const replay = new Replay(recording, time, { on_end() {}, on_difference });
    process.on('exit', () => replay.note_early_end());
  },
  step(frames) {
    hold_at_frame = frame + frames;
  },
  step_until(source, args, frames) {
    const holds = (): boolean => test_condition(source, args, pygame);
    // Before its first frame, a game has put nothing on globalThis.
    if (frame > 0 && holds()) return true;
    [condition, hold_at_frame] = [frames > 0 ? holds : null, frame + frames];
    return false;
  },
  give: (call, gesture) => feed.give(call, gesture),
  evaluate: (source, args) => evaluate(source, args, pygame),
  screen() {
    if (!shown) throw new error('screen: the game has shown no frame yet; call step first');
    const picture = shown.read_frame();
    return { size: picture.get_size(), rgb: pygame.image.tobytes(picture, 'RGB') };
  },
  audio: () => tape.take(),
  add_joystick: (options) => joysticks.push(add_joystick(options)) - 1,
  work_joystick(joystick, method, args) {
    Reflect.apply(Reflect.get(joysticks[joystick], method) as () => void, joysticks[joystick], args);
  },
};

function answer(work: () => unknown): void {
  try {
    const value = work();
    if (is_held()) send({ kind: 'done', value });
  } catch (failure) {
    [condition, hold_at_frame] = [null, frame];
    send({ kind: 'refused', name: (failure as Error).name, message: (failure as Error).message });
  }
}

function serve_test(): void {
  while (is_held()) {
    const { name, args } = receive_blocking() as Request;
    answer(() => Reflect.apply(requests[name], null, args));
  }
}

/** What the test does meanwhile is no part of the game's run. */
function while_paused(work: () => void): void {
  time.is_paused = true;
  work();
  time.is_paused = false;
}

/** Only an evaluated function runs then, and a frame of its making would put the game's count and time out. */
function refuse_while_paused(): void {
  if (time.is_paused) throw new error('display.flip: only the game itself can show a frame; call step');
}

function end_frame(): void {
  answer(() => {
    const holds = condition?.();
    if (holds) hold_at_frame = frame;
    if (is_held()) condition = null;
    return holds;
  });
  serve_test();
}

function on_flip(presenter: Presenter): void {
  shown = presenter;
  write_tally(++frame);
  if (condition || is_held()) while_paused(() => outside_checkpoints(end_frame));
}

process.on('uncaughtExceptionMonitor', (thrown: unknown) => {
  if (process.listenerCount('uncaughtException') > 0) return;
  send({ kind: 'threw', summary: thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : inspect(thrown) });
});

write_output_at_once();
new Worker(built_file('testing/launch/lifeline.js'), { workerData: temporary_saves }).unref();
while_paused(serve_test);
await run_game!();
watch_lingering(
  () => frame,
  () => time.elapsed_ms,
  (lingering) => send({ kind: 'lingers', lingering }),
);
