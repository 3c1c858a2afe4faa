// The event queue and timers, holding `size` events or timers.
import { Event, USEREVENT, display, event, init, quit, time } from 'tsgame';
import type { Case } from './case.ts';

function with_queue(name: string, size: number, fill: (size: number) => void, work: (size: number) => unknown): Case {
  function prepare(size: number): () => unknown {
    process.env.SDL_VIDEODRIVER = process.env.SDL_AUDIODRIVER = 'dummy';
    quit();
    init();
    display.set_mode([64, 48]);
    event.clear();
    fill(size);
    return () => work(size);
  }
  return { name, size, prepare };
}

function post_events(size: number): void {
  for (let i = 0; i < size; i++) event.post(new Event(USEREVENT, { i }));
}

function start_timers(size: number): void {
  for (let i = 0; i < size; i++) time.set_timer(USEREVENT + i, 1, 1);
  time.wait(2);
}

function poll_all(size: number): void {
  for (let i = 0; i < size; i++) event.poll();
}

function poll_all_but_one_type(size: number): void {
  for (let i = 0; i < size; i++) if (event.get(USEREVENT + 1).length === 0 && !event.peek(USEREVENT + 2)) event.poll();
}

export const event_cases = [
  with_queue('`event.poll` until the queue is empty', 60_000, post_events, poll_all),
  with_queue(
    '`event.poll`, with `event.get` and `peek` for an absent type',
    20_000,
    post_events,
    poll_all_but_one_type,
  ),
  with_queue('`event.get` with that many timers due', 20_000, start_timers, () => event.get()),
];
