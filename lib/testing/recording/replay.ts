import { QUIT } from '../../base/constants/index.js';
import { type DeviceEvent, set_device_filter } from '../../system/device_events.js';
import { joysticks } from '../../system/joystick/state.js';
import type { SteppedTime } from '../stepped_time.js';
import type { Recording } from './format.js';

/** Whoever watches a replay can still close it. The real desktop serves until the recording tells of its own. */
function stays_live(event: DeviceEvent): boolean {
  return event.kind === 'desktop' || (event.kind === 'other' && event.type === QUIT);
}

/**
 * Gives the game a recording's time and input. The two are lined up afresh at each flip, so a game that has been edited
 * since, and sleeps or reads its events more or less often, still gets all of both at about the right frame.
 *
 * @param on_end Called when the game wants more time than was recorded. If it returns, time and input are live again.
 */
export function replay({ frames }: Recording, time: SteppedTime, on_end: () => void): void {
  const live_pace = time.pace;
  const input = frames.flatMap((frame, index) => frame.input.map((entry) => ({ frame: index, ...entry })));
  let [frame, wait, batch, delivered] = [0, 0, 0, 0];
  let has_ended = false;
  /** A test can plug in a joystick before its game has started that module. */
  const too_early: DeviceEvent[] = [];

  const is_due = (entry?: (typeof input)[number]): boolean =>
    entry !== undefined && (entry.frame < frame || (entry.frame === frame && entry.batch <= batch));

  set_device_filter((real) => {
    const events = real.filter((event) => has_ended || stays_live(event));
    if (joysticks.is_running) for (const event of too_early.splice(0)) events.push(event);
    while (is_due(input[delivered])) {
      const { event } = input[delivered++];
      ('id' in event && !joysticks.is_running ? too_early : events).push(event);
    }
    batch++;
    return events;
  });

  time.pace = (cause, wanted_ms) => {
    const { waits, flip } = frames[frame];
    if (cause === 'wait' && wait < waits.length) return waits[wait++] / 1000;
    if (flip === undefined) {
      [has_ended, time.pace] = [true, live_pace];
      frame++;
      on_end();
      return wanted_ms;
    }
    if (cause === 'wait') return wanted_ms;
    const rest = waits.slice(wait).reduce((sum, unused) => sum + unused, flip);
    [frame, wait, batch] = [frame + 1, 0, 0];
    return rest / 1000;
  };
}
