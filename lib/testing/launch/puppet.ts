// The main module of a launched game's process. It holds the game inside `flip`, and answers the test meanwhile.
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { error } from '../../base/errors.js';
import { built_file } from '../../base/host.js';
import * as pygame from '../../pygame.js';
import { add_hook } from '../../system/hooks.js';
import { type Presenter, presenting } from '../../system/window/presenter.js';
import { GestureFeed } from '../gestures.js';
import { type VirtualJoystick, add_joystick } from '../joystick.js';
import { Recording } from '../../runtime/recording/reader.js';
import { record } from '../../runtime/recording/record.js';
import { replay } from '../../runtime/recording/replay.js';
import { prepare_script, write_output_at_once } from '../../runtime/script.js';
import { VirtualTime } from '../../runtime/virtual_time.js';
import { take_over } from '../../runtime/takeover.js';
import { Tape } from '../tape.js';
import { receive_blocking, send_blocking } from './channel.js';
import { evaluate } from './evaluate.js';
import { watch_lingering } from './lingering.js';
import type { Message, Request, Requests } from './protocol.js';
import { write_tally } from './tally.js';

const time = new VirtualTime(false);
const feed = new GestureFeed();
const tape = new Tape(true);
const joysticks: VirtualJoystick[] = [];
let run_game: () => Promise<unknown>;
let shown: Presenter | null = null;
let [frame, hold_at_frame] = [0, 0];

const is_held = (): boolean => frame >= hold_at_frame;

const send: (message: Message) => void = send_blocking;

const requests: Requests = {
  start(settings) {
    run_game = prepare_script(settings.script, settings.args);
    add_hook('flip', refuse_while_held);
    take_over(time, settings.seed);
    time.on_mix = (samples) => tape.add(samples);
    presenting.keeps_frames = true;
    add_hook('flip', on_flip);
    if (settings.record !== null) record(settings.record, settings.seed, time, is_held);
    if (settings.replay !== null) replay(new Recording('launch', settings.replay), time, () => {}, is_held);
  },
  step(frames) {
    hold_at_frame = frame + frames;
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

function hold(): void {
  while (is_held()) {
    const { name, args } = receive_blocking() as Request;
    try {
      const value: unknown = Reflect.apply(requests[name], null, args);
      if (is_held()) send({ kind: 'done', value });
    } catch (failure) {
      send({ kind: 'refused', name: (failure as Error).name, message: (failure as Error).message });
    }
  }
}

/** Only an evaluated function runs then, and a frame of its making would put the game's count and time out. */
function refuse_while_held(): void {
  if (is_held()) throw new error('display.flip: only the game itself can show a frame; call step');
}

function on_flip(presenter: Presenter): void {
  shown = presenter;
  write_tally(++frame);
  if (is_held()) send({ kind: 'done', value: undefined });
  hold();
}

process.on('uncaughtExceptionMonitor', (thrown: unknown) => {
  if (process.listenerCount('uncaughtException') > 0) return;
  send({ kind: 'threw', summary: thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : inspect(thrown) });
});

write_output_at_once();
new Worker(built_file('testing/launch/lifeline.js')).unref();
hold();
await run_game!();
watch_lingering(
  () => frame,
  (lingering) => send({ kind: 'lingers', lingering }),
);
