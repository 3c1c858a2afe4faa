// Behaviour that needs a separate process: signals, threads and resource use.
import { describe, expect, it } from 'vitest';
import { said } from '../support/games.ts';
import { HAS_SIGNALS } from '../support/platform.ts';
import { start_script } from '../support/scripts.ts';

describe.runIf(HAS_SIGNALS)('Ctrl-C', () => {
  const LOOP = `
    pygame.init();
    const clock = new pygame.time.Clock();
    say('ready');
    while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) clock.tick(60);
    say('asked');`;

  async function interrupted(source: string, signal: NodeJS.Signals = 'SIGINT') {
    const game = start_script(source);
    await game.printed('ready');
    game.child.kill(signal);
    return game;
  }

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('ends a blocking loop through QUIT: %s', async (signal) => {
    const game = await interrupted(LOOP, signal);
    expect([await game.ended, said(game)]).toEqual([0, ['ready', 'asked']]);
  });

  it.each(['', "process.on('SIGINT', () => {});"])(
    'ends a game that ignores QUIT, the second time %s',
    async (first) => {
      const game = await interrupted(`${first} ${LOOP} for (;;) clock.tick(60);`);
      await game.printed('asked');
      game.child.kill('SIGINT');
      expect(await game.ended).toBe('SIGINT');
    },
  );

  it('counts once when a parent forwards it', async () => {
    const forward = `(await import('node:child_process')).execFileSync('kill', ['-INT', String(process.pid)]);`;
    const game = start_script(`pygame.init(); process.kill(process.pid, 'SIGINT'); ${forward} ${LOOP}`);
    expect(await game.ended).toBe(0);
  });

  it.each([
    ["process.on('SIGINT', () => {});", 'SIGINT'],
    ["process.once('SIGTERM', () => {});", 'SIGTERM'],
    ["process.on('SIGINT', say).off('SIGINT', say);", 'SIGINT'],
  ] as const)('gives QUIT, and then ends a hung game, after init and %s', async (listen, signal) => {
    const game = await interrupted(`pygame.init(); ${listen} ${LOOP} for (;;);`, signal);
    await game.printed('asked');
    game.child.kill(signal);
    expect(await game.ended).toBe(signal);
  });

  it('reaches a listener that was added after init', async () => {
    const listen = `pygame.init(); process.on('SIGINT', () => say('heard'));`;
    const game = await interrupted(`${listen} ${LOOP} await clock.tick_async(10);`);
    expect([await game.ended, said(game)]).toEqual([0, ['ready', 'asked', 'heard']]);
  });

  it("still reaches the game's own listener", async () => {
    const game = await interrupted(`process.on('SIGINT', () => say('heard')); ${LOOP} await clock.tick_async(10);`);
    expect([await game.ended, said(game)]).toEqual([0, ['ready', 'asked', 'heard']]);
  });

  it('is handled by Node again after quit', async () => {
    const game = await interrupted(`pygame.init(); pygame.quit(); say('ready'); for (;;) pygame.time.wait(50);`);
    expect(await game.ended).toBe('SIGINT');
  });
});

describe('a process', () => {
  // Windows and macOS always have one.
  it.runIf(process.platform === 'linux')('says that there is no display, and nothing more', async () => {
    const source = `say(pygame.init()[1]);
      for (const use of [pygame.display.set_mode, pygame.event.get]) try { use(); } catch (e) { say(e.message); }`;
    const game = start_script(source, { SDL_VIDEODRIVER: undefined, DISPLAY: undefined, WAYLAND_DISPLAY: undefined });
    await game.ended;
    expect(said(game)).toEqual([
      1,
      'display.set_mode: no display was found; to run without one, set SDL_VIDEODRIVER=dummy',
      expect.stringMatching(/^event.get: video system not initialized, as .*no display was found/),
    ]);
  });

  it('lets a worker import tsgame but not use video, and keeps its own window', async () => {
    const game = start_script(`
      const { Worker } = await import('node:worker_threads');
      pygame.display.set_mode([8, 8]);
      const code = \`import('tsgame').then((pygame) => {
        for (const use of [pygame.display.set_mode, pygame.event.get, pygame.joystick.init]) {
          try { use(); } catch (failure) { console.log(JSON.stringify(failure.message)); }
        }
        pygame.quit();
      })\`;
      new Worker(code, { eval: true }).on('exit', () => pygame.display.flip());`);
    expect([await game.ended, said(game)]).toEqual([0, Array(3).fill(expect.stringMatching(/only the main thread/))]);
  });

  it.runIf(process.platform === 'linux')(
    'stays the same size over 1,000 rounds of init and quit',
    async () => {
      const game = start_script(
        `
      const { readdirSync } = await import('node:fs');
      const { add_joystick } = await import('tsgame/testing');
      function measure_after(rounds) {
        for (let round = 0; round < rounds; round++) {
          pygame.display.set_mode([320, 240]).fill('red');
          pygame.display.flip();
          pygame.controller.init();
          add_joystick({ controller: true });
          new pygame.controller.Controller(0).as_joystick();
          new pygame.Window().get_surface();
          pygame.event.get();
          pygame.quit();
          // The allocator keeps freed memory, so collect often, or a longer run would have a higher peak.
          if (round % 10 === 0) gc();
        }
        for (let pass = 0; pass < 2; pass++) gc();
        const [threads, files] = ['task', 'fd'].map((name) => readdirSync('/proc/self/' + name).length);
        say({ threads, files, heap_mb: process.memoryUsage().heapUsed / 2 ** 20, mb: process.memoryUsage().rss / 2 ** 20 });
      }
      // Node opens a file of its own with the first stream.
      void process.stdout;
      measure_after(100);
      measure_after(1000);`,
        { NODE_OPTIONS: '--expose-gc --max-semi-space-size=1' },
      );
      expect(await game.ended).toBe(0);
      const [before, after] = said(game) as Record<string, number>[];

      expect([after.threads, after.files]).toEqual([before.threads, before.files]);
      expect(after.heap_mb - before.heap_mb).toBeLessThan(1);
      expect(after.mb - before.mb).toBeLessThan(20);
    },
    300_000,
  );
});
