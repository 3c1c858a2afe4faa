import fc from 'fast-check';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { simulated, summarize, with_window } from './setup.ts';

const { time, event, USEREVENT } = pygame;

describe('Clock', () => {
  it('holds any rate exactly, though it returns whole milliseconds', () => {
    const world = simulated();
    const holds = fc.property(
      fc.integer({ min: 1, max: 240 }),
      fc.double({ min: 0, max: 4, noNaN: true }),
      (fps, work_ms) => {
        const clock = new time.Clock();
        let total = 0;
        for (let frame = 0; frame < fps; frame++) {
          world.advance(work_ms);
          total += clock.tick(fps);
        }
        expect(total).toBe(1000);
      },
    );
    fc.assert(holds, { seed: 1, numRuns: 15 });
  });

  it('separates work from waiting, and does not catch up after a late frame', () => {
    const world = simulated();
    const clock = new time.Clock();
    const frame = (work_ms: number) => {
      world.advance(work_ms);
      return [clock.tick(50), clock.get_time(), clock.get_rawtime()];
    };
    expect([5, 70, 0].map(frame)).toEqual([
      [20, 20, 5],
      [70, 70, 70],
      [20, 20, 0],
    ]);
  });

  it('does not wait with no rate, or one of 0 or less', () => {
    simulated();
    const clock = new time.Clock();
    expect([clock.tick(), clock.tick(0), clock.tick_busy_loop(-5), clock.tick(Infinity)]).toEqual([0, 0, 0, 0]);
    expect(() => clock.tick(NaN)).toThrow(pygame.ValueError);
  });

  it('measures the rate at the eleventh tick, and then every tenth', () => {
    simulated();
    const clock = new time.Clock();
    const readings = Array.from({ length: 21 }, (_, i) => (clock.tick(i < 11 ? 50 : 25), Math.round(clock.get_fps())));
    expect(readings).toEqual([...Array(10).fill(0), ...Array(10).fill(50), 25]);
    expect(String(clock)).toBe('<Clock(fps=25.00)>');
  });

  it.each(['tick', 'tick_busy_loop', 'tick_async'] as const)('never runs fast on the wall clock: %s', async (tick) => {
    const start = performance.now();
    const clock = new time.Clock();
    for (let frame = 0; frame < 12; frame++) await clock[tick](60);
    expect(performance.now() - start).toBeGreaterThanOrEqual(200);
  });

  it('lets timers run during tick_async, even with no time to spare', async () => {
    const clock = new time.Clock();
    let has_fired = false;
    setTimeout(() => (has_fired = true), 5);
    for (let frame = 0; frame < 1e6 && !has_fired; frame++) await clock.tick_async();
    expect(has_fired).toBe(true);
  });
});

describe('time', () => {
  with_window();

  it('counts ticks from init, and not at all outside it', () => {
    simulated();
    pygame.quit();
    expect([time.wait(30), time.get_ticks()]).toEqual([30, 0]);
    expect(() => time.set_timer(USEREVENT, 10)).toThrow(/not initialized/);
    pygame.init();
    expect([time.delay(12.9), time.wait(-5), time.get_ticks()]).toEqual([12, 0, 12]);
  });

  it('queues the events of several timers in the order in which they were due', () => {
    simulated();
    time.set_timer(new pygame.Event(USEREVENT, { name: 'slow' }), 25);
    time.set_timer(new pygame.Event(USEREVENT + 1, { name: 'quick' }), 10, 3);
    time.wait(50);

    const names = summarize(event.get([USEREVENT, USEREVENT + 1], false), 'name').map(([, name]) => name);
    expect(names).toEqual(['slow', 'slow', 'quick', 'quick', 'quick']);
    time.set_timer(new pygame.Event(USEREVENT + 1, { name: 'quick' }), 10, 3);
    time.wait(50);
    expect(event.get().map(({ dict }) => dict.get('name'))).toEqual(['quick', 'quick', 'slow', 'quick', 'slow']);
  });

  it('replaces or cancels the timer of a type, and keeps what it had posted', () => {
    simulated();
    time.set_timer(USEREVENT, 10);
    time.wait(25);
    time.set_timer(USEREVENT, 100);
    time.wait(100);
    time.set_timer(USEREVENT, 0);
    time.wait(500);
    expect(event.get(USEREVENT).length).toBe(3);
  });

  it('skips a backlog that the queue cannot take', () => {
    simulated();
    time.set_timer(USEREVENT, 1);
    event.set_blocked(USEREVENT);
    time.wait(20_000);
    event.set_allowed(USEREVENT);
    time.wait(2);
    expect(event.get(USEREVENT).length).toBe(2);
  });

  it('refuses a timer for something that is not an event', () => {
    expect(() => time.set_timer('tick' as never, 10)).toThrow(/event must be an Event or a type/);
    expect(() => time.set_timer(70000, 10)).toThrow(pygame.ValueError);
  });
});
