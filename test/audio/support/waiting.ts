import { time } from 'tsgame';

/** A blocking loop: Node's event loop does not turn. */
export function wait_until(is_done: () => boolean): void {
  for (let waits = 0; !is_done(); waits++) {
    if (waits > 20_000) throw new Error(`this never became true: ${is_done}`);
    time.wait(2);
  }
}
