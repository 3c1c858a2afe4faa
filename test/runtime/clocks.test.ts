import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import * as pygame from 'tsgame';
import { simulate } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  finished,
  folder_with,
  game_source,
  in_checkout,
  launch_source,
  said,
  start_tsgame,
  tsgame,
} from '../support/games.ts';

const SAY = 'const say = (value: unknown) => console.log(JSON.stringify(value));';
const NOON = Date.UTC(2025, 0, 1, 12);

async function headless(source: string, files = {}) {
  const result = await tsgame(
    folder_with({ 'game.ts': `${SAY}\n${source}`, ...files }),
    'run',
    '--headless',
    'game.ts',
  );
  expect(result.code, result.output).toBe(0);
  return said(result);
}

describe('under virtual time', () => {
  it("every clock follows the game's, and Date starts at a fixed moment", async () => {
    const source = `import { performance as imported } from 'node:perf_hooks';
      import * as pygame from 'tsgame';
      pygame.time.wait(90_000);
      say([Date.now(), new Date().getTime(), performance.now(), imported.now(), process.hrtime(), process.uptime()]);
      say([new Date(0).getTime(), new Date() instanceof Date, new Intl.DateTimeFormat('en', { timeZone: 'UTC' }).format()]);`;
    expect(await headless(source)).toEqual([
      [NOON + 90_000, NOON + 90_000, 90_000, 90_000, [90, 0], 90],
      [0, true, '1/1/2025'],
    ]);
  });

  it('an idle loop moves the clock on, with timers of every kind in their order', async () => {
    const source = `import * as timers from 'node:timers/promises';
      import { promisify } from 'node:util';
      const at = (name: string) => say(name + ' ' + performance.now());
      process.on('beforeExit', () => at('beforeExit'));
      setInterval(() => at('never keeps it alive'), 5_000_000).unref();
      clearTimeout(Number(setTimeout(at, 5, 'cleared')));
      const refreshed = setTimeout(at, 30, 'refreshed');
      setTimeout(() => refreshed.refresh(), 20);
      setTimeout(at, 0, 'timeout');
      setImmediate(at, 'immediate');
      await timers.setTimeout(3_600_000);
      at('hour');
      await promisify(setTimeout)(10);
      for await (const name of timers.setInterval(100, 'interval')) if ((at(name), performance.now() > 3_600_200)) break;
      await timers.setTimeout(50, 0, { signal: AbortSignal.abort() }).catch((failure) => at(failure.name));`;
    expect(await headless(source)).toEqual([
      ...['immediate 0', 'timeout 1', 'refreshed 50', 'hour 3600000', 'interval 3600110', 'interval 3600210'],
      ...['AbortError 3600210', 'beforeExit 3600210'],
    ]);
  });

  it('a callback runs only when the event loop turns, and an interval does not make up for lost time', async () => {
    const source = `import * as pygame from 'tsgame';
      let count = 0;
      const interval = setInterval(() => count++, 10);
      pygame.time.wait(1000);
      say(count);
      await new pygame.time.Clock().tick_async();
      say(count);
      await new pygame.time.Clock().tick_async(10);
      say(count);
      clearInterval(interval);`;
    expect(await headless(source)).toEqual([0, 1, 10]);
  });

  it('a loop that only reads a clock, or only yields, still ends', async () => {
    const source = `for (const end = Date.now() + 50; Date.now() < end; );
      let is_done = false;
      setTimeout(() => (is_done = true), 50);
      while (!is_done) await new Promise((resolve) => setImmediate(resolve));
      say(performance.now());
      const { mixer } = await import('tsgame');
      mixer.init();
      new mixer.Sound({ buffer: new Int16Array(2 * 4410) }).play();
      while (mixer.get_busy());
      say(Math.round(performance.now() / 10));`;
    expect(await headless(source)).toEqual([100, 20]);
  });

  it('file results come a millisecond later, however long they really take', async () => {
    const source = `import fs from 'node:fs';
      import { open, opendir, readFile, rm, writeFile } from 'node:fs/promises';
      import { buffer } from 'node:stream/consumers';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { promisify } from 'node:util';
      import { gunzip } from 'node:zlib';
      async function time(work: () => unknown) {
        const start = performance.now();
        await work();
        say(performance.now() - start);
      }
      await time(() => Promise.all([readFile('large'), readFile('level.gz')]));
      await time(() => readFile('lost').catch(() => {}));
      await time(() => promisify(fs.writeFile)('copy', 'text'));
      await time(async () => promisify(gunzip)(await readFile('level.gz')));
      await time(async () => { const file = await open('large'); await file.read(); await file.close(); });
      await time(async () => { for await (const _ of await opendir('folder')); });
      await time(() => buffer(fs.createReadStream('copy')));
      await time(() => rm('folder', { recursive: true }));
      await time(() => import('./level.ts'));
      await writeFile('slow', (async function* () { yield await sleep(500, 'late'); })());
      say(fs.readFileSync('slow', 'utf8'));`;
    const files = {
      large: Buffer.alloc(2 ** 25),
      'level.gz': gzipSync('level'),
      'folder/a': '',
      'level.ts': 'export {};',
    };
    const ticking = `const ticker = setInterval(() => {}, 1);\n${source}\nclearInterval(ticker);`;
    expect(await headless(ticking, files)).toEqual([1, 1, 1, 2, 3, 3, 4, 1, 0, 'late']);
  });

  it('a timeout does not cut short a download', async () => {
    const server = createServer((_, response) => setTimeout(() => response.end('level'), 200)).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const source = `import * as pygame from 'tsgame';
      const download = () => fetch('http://127.0.0.1:${server.address().port}').then((response) => response.text());
      const guard = setTimeout(() => say('too slow'), 60_000);
      say(await download());
      clearTimeout(guard);
      // Hours go by in the game, but fetch's own timers are real.
      let text: unknown;
      download().then((result) => (text = result), (failure) => (text = String(failure.cause)));
      for (const clock = new pygame.time.Clock(); !text; ) await clock.tick_async(1);
      say(text);`;
    expect(await headless(source)).toEqual(['level', 'level']);
  });

  it('a game that setInterval drives can be stepped', async () => {
    const game = await launch_source(
      `import * as pygame from 'tsgame'; ${SAY}
      pygame.display.set_mode([8, 8]);
      setInterval(() => { say(Date.now()); pygame.display.flip(); }, 60_000);`,
      { date: 5 },
    );
    await game.step(3);
    expect(said(game)).toEqual([60_005, 120_005, 180_005]);
  });

  it('a test can keep the clocks real', async () => {
    const [start, game] = [Date.now(), await launch_source(game_source('say(Date.now());'), { clocks: 'real' })];
    await game.step(1);
    expect(said(game)[0]).toBeGreaterThanOrEqual(start);
    expect(said(game)[0]).toBeLessThanOrEqual(Date.now());
  });
});

describe('a simulation', () => {
  it('leaves the clocks alone unless it is asked, and restores them and delivers its pending file results', async () => {
    const originals = [Date, setTimeout, performance.now];
    const plain = simulate();
    expect([Date, setTimeout, performance.now]).toEqual(originals);
    plain.close();

    const world = simulate({ clocks: 'virtual', date: new Date(1000) });
    onTestFinished(() => world.close());
    let has_fired = false;
    setTimeout(() => (has_fired = true), 500);
    world.advance(600);
    expect([Date.now(), has_fired]).toEqual([1600, false]);
    await setImmediate();
    expect(has_fired).toBe(true);
    await sleep(3_600_000);
    expect(pygame.time.get_ticks()).toBe(3_600_600);
    const owed = readFile(in_checkout('LICENSE'), 'utf8');
    world.close();

    expect([Date, setTimeout, performance.now]).toEqual(originals);
    expect(await owed).toContain('MIT');
  });
});

describe('under --record', () => {
  /** Blocks for real, whichever clock the game is on. */
  const load = (ms: number) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});`;

  it('the time that loading takes is counted when it passes, as in play', async () => {
    const source = `import * as pygame from 'tsgame'; ${SAY}
      pygame.init();
      pygame.display.set_mode([8, 8]);
      ${load(1500)}
      const sound = new pygame.mixer.Sound({ buffer: new Int16Array(2 * 44100 * 1.4) });
      sound.play();
      const clock = new pygame.time.Clock();
      say([pygame.time.get_ticks(), clock.tick(60), pygame.mixer.get_busy()]);
      ${load(50)}
      clock.tick(60);
      say([clock.get_rawtime(), Date.now(), new Date().getTimezoneOffset()]);
      pygame.display.flip();`;
    const [cwd, start] = [folder_with({ 'game.ts': source }), Date.now()];

    const live = await finished(start_tsgame(cwd, ['run', 'game.ts', '--record', 'a.rec'], { TZ: 'Asia/Tokyo' }));

    const [[ticks, first_tick, is_playing], [work_ms, date, offset]] = said(live) as number[][];
    expect([ticks >= 1500, first_tick < 1400, is_playing, work_ms >= 49, offset]).toEqual([
      true,
      true,
      true,
      true,
      -540,
    ]);
    expect(date).toBeGreaterThan(start + 1500);
    expect(date).toBeLessThanOrEqual(Date.now());
    expect(
      await finished(start_tsgame(cwd, ['run', 'game.ts', '--replay', 'a.rec', '--headless'], { TZ: 'UTC' })),
    ).toEqual(live);
  });

  it("an edit that reads the clock more often does not change the frames' lengths", async () => {
    const source = (extra: string) =>
      game_source(`${load(2)} ${extra} say(clock.get_time()); if (frame === 20) break;`);
    const cwd = folder_with({ 'game.ts': source(''), 'edited.ts': source('Date.now(); pygame.time.get_ticks();') });
    const live = await tsgame(cwd, 'run', 'game.ts', '--record', 'a.rec');
    expect(await tsgame(cwd, 'run', 'edited.ts', '--replay', 'a.rec', '--headless')).toEqual(live);
  });

  it('an edit that adds timers, file calls and a spinning loop still plays to the end', async () => {
    const each_frame = 'say(frame); if (frame === 10) break;';
    const before = `import { readFile } from 'node:fs/promises';
      setInterval(() => {}, 3).unref();
      await readFile('game.ts');
      for (const end = Date.now() + 20; Date.now() < end; );`;
    const tick = 'await clock.tick_async(100)';
    const cwd = folder_with({
      'game.ts': game_source(each_frame, { tick }),
      'edited.ts': game_source(each_frame, { tick, before }),
    });
    const live = await tsgame(cwd, 'run', 'game.ts', '--record', 'a.rec');
    expect(await tsgame(cwd, 'run', 'edited.ts', '--replay', 'a.rec', '--headless')).toEqual(live);
  });
});

it('a recording of version 2 plays as it was recorded, with real timers', async () => {
  const cwd = folder_with({
    'game.ts': `import * as pygame from 'tsgame';
      pygame.init(); pygame.display.set_mode([64, 48]);
      const clock = new pygame.time.Clock();
      await new Promise((resolve) => setTimeout(resolve, 100));
      for (let frame = 1; frame <= 4; frame++) {
        for (let i = 0; i < 1500; i++) pygame.time.get_ticks() + Date.now();
        pygame.event.get();
        console.log(JSON.stringify([await clock.tick_async(60), pygame.time.get_ticks(), Math.random()]));
        pygame.display.flip();
      }`,
  });
  const result = await tsgame(
    cwd,
    'run',
    'game.ts',
    '--headless',
    '--replay',
    join(in_checkout('test/runtime/fixtures'), 'version_2.rec'),
  );
  expect(said(result)).toEqual([
    [1044, 1044, 0.8168692197650671],
    [15, 1059, 0.42158331628888845],
    [17, 1076, 0.07534127379767597],
    [16, 1092, 0.1152493900153786],
  ]);
});
