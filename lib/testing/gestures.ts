import { type DeviceEvent, inject_device_events } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';

/** One action of a test's hands. A tap has two parts, so that a game that polls sees it. */
export interface Gesture {
  now: DeviceEvent[];
  next_frame?: DeviceEvent[];
}

/** Feeds gestures to the game in this process, in order. */
export class GestureFeed {
  #owed: DeviceEvent[] = [];
  #was_read = false;
  readonly #hooks = [add_hook('pump', () => (this.#was_read = true)), add_hook('flip', () => this.end_frame())];

  give({ now, next_frame = [] }: Gesture): void {
    for (const event of [...this.#owed, ...now]) inject_device_events(event);
    [this.#owed, this.#was_read] = [next_frame, false];
  }

  /** Ends a tap, unless the game has yet to see it begin. */
  end_frame(): void {
    if (this.#was_read) inject_device_events(...this.#owed.splice(0));
  }

  close(): void {
    for (const remove of this.#hooks) remove();
  }
}
