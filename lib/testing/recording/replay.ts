import { QUIT } from '../../base/constants/index.js';
import { type DeviceEvent, set_device_filter } from '../../system/device_events.js';
import type { SteppedTime } from '../stepped_time.js';
import type { Recording } from './format.js';

const is_quit = (event: DeviceEvent): boolean => event.kind === 'other' && event.type === QUIT;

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

  const is_due = (entry?: (typeof input)[number]): boolean =>
    entry !== undefined && (entry.frame < frame || (entry.frame === frame && entry.batch <= batch));

  set_device_filter((real) => {
    const due: DeviceEvent[] = [];
    while (is_due(input[delivered])) due.push(input[delivered++].event);
    batch++;
    // Whoever watches a replay can still close it.
    return due.concat(has_ended ? real : real.filter(is_quit));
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
