import { inspect } from 'node:util';
import * as pygame from 'tsgame';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { simulated, summarize, with_window } from './setup.ts';

const { event, Event, USEREVENT, KEYDOWN, KEYUP, QUIT } = pygame;
const post = (...types: number[]) => types.forEach((type, n) => event.post(new Event(type, { n })));
const numbers = (events: pygame.Event[]) => events.map(({ dict }) => dict.get('n'));

describe('Event', () => {
  it('takes attributes from an object or a Map, and lets all but the type change', () => {
    const made = new Event(USEREVENT, { score: 1 });
    made.score = 2;

    expect(made.equals(new Event(USEREVENT, new Map([['score', 2]])))).toBe(true);
    expect(made.equals(new Event(USEREVENT, { score: 3 }))).toBe(false);
    expect(made.equals(new Event(QUIT, { score: 2 }))).toBe(false);
    expect(made.dict).toEqual(new Map([['score', 2]]));
    expect(() => Object.assign(made, { type: QUIT })).toThrow(TypeError);
  });

  it('prints its name and attributes', () => {
    const made = new Event(pygame.MOUSEMOTION, { pos: [1, 2] });
    expect([String(made), inspect(made)]).toEqual(Array(2).fill('<Event(1024-MouseMotion { pos: [ 1, 2 ] })>'));
  });

  it('refuses invalid attributes', () => {
    expect(() => new Event(USEREVENT, { type: 1 })).toThrow(pygame.ValueError);
    expect(() => new Event(USEREVENT, [1])).toThrow(/dict must be an object or a Map/);
    expect(() => new Event(USEREVENT, new Map([[1, 2]]))).toThrow(/each key of dict/);
  });

  it('has a name for each type', () => {
    const types = [0, pygame.JOYAXISMOTION, pygame.APP_LOWMEMORY, pygame.DROPFILE, USEREVENT + 9, 5, pygame.NUMEVENTS];
    expect(types.map(event.event_name).join(' ')).toBe(
      'NoEvent JoyAxisMotion AppLowMemory DropFile UserEvent Unknown Unknown',
    );
  });
});

describe('the event queue', () => {
  with_window();

  it('gives events in order, as copies that TypeScript narrows by type', () => {
    const sent = new Event(KEYDOWN, { key: pygame.K_a });
    event.post(sent);
    const [got] = event.get();

    expect(got).not.toBe(sent);
    expect({ ...got }).toEqual({ type: KEYDOWN, key: pygame.K_a });
    if (got.type === KEYDOWN) expectTypeOf(got.key).toBeNumber();
    expect(pygame.key.get_pressed()[pygame.K_a]).toBe(false);
  });

  it('groups by type when asked for several, and leaves the rest', () => {
    post(KEYUP, KEYDOWN, QUIT, KEYUP, KEYDOWN);
    expect(numbers(event.get([KEYDOWN, KEYUP]))).toEqual([1, 4, 0, 3]);
    expect(numbers(event.get())).toEqual([2]);
  });

  it('leaves excluded types queued', () => {
    post(KEYUP, QUIT, KEYDOWN);
    expect(numbers(event.get({ exclude: QUIT, pump: false }))).toEqual([0, 2]);
    expect(() => event.get(QUIT, true, KEYUP)).toThrow(pygame.error);
    expect(event.poll().type).toBe(QUIT);
    expect(event.poll().type).toBe(pygame.NOEVENT);
  });

  it('leaves a peeked event intact', () => {
    expect(event.peek().type).toBe(pygame.NOEVENT);
    post(USEREVENT);
    Object.assign(event.peek(), { n: 'changed' });

    expect([event.peek([QUIT, USEREVENT]), event.peek(QUIT)]).toEqual([true, false]);
    expect(numbers(event.get())).toEqual([0]);
  });

  it('clears some types or all', () => {
    post(KEYUP, QUIT);
    event.clear(KEYUP);
    expect([event.peek(KEYUP), event.peek(QUIT)]).toEqual([false, true]);
    event.clear();
    expect(event.get()).toEqual([]);
  });

  it('drops waiting and later events of a blocked type', () => {
    post(USEREVENT, QUIT);
    event.set_blocked([USEREVENT]);

    expect(event.post(new Event(USEREVENT))).toBe(false);
    expect([event.get_blocked([QUIT, USEREVENT]), event.get_blocked(QUIT)]).toEqual([true, false]);
    expect(summarize(event.get())).toEqual([['Quit']]);
  });

  it('blocks all and allows all with null, without enabling SYSWMEVENT', () => {
    event.set_blocked(null);
    event.set_allowed(QUIT);
    post(KEYUP, QUIT);
    expect(numbers(event.get())).toEqual([1]);

    event.set_allowed(null);
    pygame.display.set_mode([30, 30], pygame.SCALED);
    expect([event.get_blocked(KEYUP), event.peek(pygame.SYSWMEVENT)]).toEqual([false, false]);
  });

  it('holds 65,535 events, and loses none of them when it refuses one more', () => {
    const one = new Event(USEREVENT);
    for (let i = 0; i < 65535; i++) event.post(one);
    expect(() => event.post(one)).toThrow(/queue is full/);
    expect(event.get().length).toBe(65535);
  });

  it('keeps its order, its counts and its capacity while it is drained one event at a time', () => {
    post(KEYUP, QUIT, KEYDOWN, KEYUP, KEYDOWN, KEYUP);
    expect([numbers([event.poll(), event.poll()]), event.peek(QUIT), event.peek(KEYUP)]).toEqual([[0, 1], false, true]);
    expect([numbers([event.peek()]), numbers(event.get(KEYDOWN)), event.peek(KEYDOWN)]).toEqual([[2], [2, 4], false]);
    expect([numbers([event.poll()]), numbers(event.get()), event.peek(KEYUP)]).toEqual([[3], [5], false]);

    const one = new Event(USEREVENT);
    for (let i = 0; i < 65535; i++) event.post(one);
    event.poll();
    expect([event.post(one), event.get().length]).toEqual([true, 65535]);
  });

  it('waits for an event, or until the timeout', () => {
    simulated();
    const start = pygame.time.get_ticks();
    pygame.time.set_timer(USEREVENT, 50, 1);

    expect([event.wait(21).type, pygame.time.get_ticks() - start]).toEqual([pygame.NOEVENT, 21]);
    expect(event.wait().type).toBe(USEREVENT);
  });

  it.each([-1, 65535, NaN, [QUIT, 70000]])('refuses the type %j', (type) => {
    expect(() => event.get(type)).toThrow(pygame.ValueError);
  });

  it('refuses arguments of the wrong kind', () => {
    expect(() => event.get('quit' as never)).toThrow(/eventtype must be an event type/);
    expect(() => event.post({ type: QUIT } as never)).toThrow(/event must be an Event/);
  });

  it('counts custom types up to the last, and starts again after quit', () => {
    const types = Array.from({ length: 65534 - USEREVENT }, event.custom_type);
    expect([types[0], types.at(-1)]).toEqual([32867, 65534]);
    expect(event.custom_type).toThrow(pygame.error);
    pygame.quit();
    expect(event.custom_type()).toBe(32867);
  });

  it('forgets events, blocks, timers, repeat, grabs and the caption at quit', () => {
    post(QUIT);
    event.set_blocked(KEYUP);
    event.set_keyboard_grab(true);
    pygame.time.set_timer(USEREVENT, 1);
    pygame.key.set_repeat(10);
    expect(event.get_keyboard_grab()).toBe(true);
    pygame.quit();
    pygame.init();
    pygame.time.wait(3);

    expect([event.peek([QUIT, USEREVENT]), event.get_blocked(KEYUP), event.get_keyboard_grab()]).not.toContain(true);
    expect([pygame.key.get_repeat(), pygame.display.get_caption()]).toEqual([[0, 0], []]);
  });
});

it('tells whether an event is of a custom type', () => {
  const [scored, said] = [pygame.event.custom_type(), pygame.event.custom_type()];
  const made = new pygame.Event(scored, { points: 1 });

  expect([pygame.event.is_type(made, scored), pygame.event.is_type(made, said)]).toEqual([true, false]);
  expect(() => pygame.event.is_type(scored, made)).toThrow(/event must be an Event/);
});
