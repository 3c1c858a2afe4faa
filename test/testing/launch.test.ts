import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';
import { describe, expect, it, vi } from 'vitest';
import {
  finished,
  folder_with,
  game_source,
  in_checkout,
  is_running,
  launch_source,
  said,
  start_command,
} from '../support/games.ts';
import { HAS_SIGNALS, KILLED, MEMORY_TIMES, PATIENCE_MS } from '../support/platform.ts';

describe('launch', () => {
  it.each(['clock.tick(60)', 'await clock.tick_async(60)'])('steps a game that paces itself with %s', async (tick) => {
    const source = game_source('screen.fill([frame, 0, pygame.time.get_ticks() / 10]);', {
      tick,
      after: 'process.exitCode = 7;',
    });
    const game = await launch_source(source);
    await expect(game.screen()).rejects.toThrow('no frame yet');

    await game.step(60);
    const first = await game.screen();
    await game.step(0);
    await game.step();

    expect(first.get_size()).toEqual([64, 48]);
    expect([...first.get_at([63, 47])]).toEqual([60, 0, 100, 255]);
    expect((await game.screen()).get_at([0, 0]).r).toBe(61);
    expect(game.frame).toBe(61);
    expect([await game.close(), await game.close()]).toEqual([7, 7]);
    expect(await is_running(game.pid)).toBe(false);
  });

  it('runs games side by side, each with its seed, arguments and environment, in our directory', async () => {
    const source = game_source('say([Math.random(), process.argv[2], process.env.LEVEL, process.cwd()]);');
    const seeds = [1, 1, 2];
    const games = await Promise.all(
      seeds.map((seed) => launch_source(source, { seed, args: ['a b'], env: { LEVEL: '3' } })),
    );

    // Calls that are not awaited still run in order.
    await Promise.all(games.flatMap((game) => [game.step(1), game.step(2)]));

    const [first, same, other] = games.map(said);
    expect(first).toEqual(Array(3).fill([expect.any(Number), 'a b', '3', process.cwd()]));
    expect(same).toEqual(first);
    expect(other).not.toEqual(first);
  });

  it('makes waits, timers and sounds follow virtual time', async () => {
    const before = `
      const tone = new pygame.mixer.Sound({ buffer: new Int16Array(2 * 4410).fill(1000) });
      pygame.time.set_timer(pygame.USEREVENT, 3_600_000, 1);
      pygame.time.wait(3_599_000);
      while (pygame.event.wait(300).type !== pygame.USEREVENT);
      say(pygame.time.get_ticks());
      pygame.display.flip();
      tone.play();
      say([pygame.time.wait(60), pygame.mixer.get_busy(), pygame.time.wait(60), pygame.mixer.get_busy()]);
      for (const end = pygame.time.get_ticks() + 30; pygame.time.get_ticks() < end; );
      pygame.display.update();`;
    const game = await launch_source(game_source('', { before }));

    await game.step();
    expect((await game.audio()).length).toBe(2 * 44100 * 600);
    await game.step();

    expect(said(game)).toEqual([3_600_000, [60, true, 60, false]]);
    expect(await game.audio()).toEqual(new Int16Array(2 * 6615).fill(1000, 0, 2 * 4410));
    expect(await game.audio()).toHaveLength(0);
  });

  it('keeps the last ten minutes of sound in order, and out of memory', async () => {
    // A prime, so that no two blocks of captured audio are alike.
    const period = 30_011;
    const before = `const ramp = Int16Array.from({ length: 2 * ${period} }, (_, i) => i >> 1);
      new pygame.mixer.Sound({ buffer: ramp }).play(-1);`;
    const game = await launch_source(game_source('', { before, tick: 'pygame.time.wait(60_000)' }));
    const held_bytes = () => game.evaluate(() => process.memoryUsage().rss);
    await game.step(3);
    const early = await held_bytes();

    await game.step(9);
    const grown = (await held_bytes()) - early;
    const samples = await game.audio();
    await game.step();
    const next = await game.audio();

    expect(grown).toBeLessThan(50e6 * MEMORY_TIMES);
    expect([samples.length, next.length]).toEqual([2 * 44100 * 600, 2 * 44100 * 60]);
    const follows = (mix: Int16Array, second: number) =>
      mix.every((sample, i) => sample === (44100 * second + (i >> 1)) % period);
    expect([follows(samples, 120), follows(next, 720)]).toEqual([true, true]);
  });

  it('moves time for a game that never waits', async () => {
    const game = await launch_source(game_source('say(pygame.time.get_ticks());', { tick: '' }));
    await game.step(5);
    expect(said(game)).toEqual([0, 0, 1, 2, 3]);
  });

  it('keeps up with a game that prints more than a pipe holds', async () => {
    const game = await launch_source(game_source(`console.log('x'.repeat(1e6) + frame);`));
    await game.step(5);
    expect(game.output.endsWith('x5\n')).toBe(true);
    expect(game.output.length).toBeLessThan(3e6);
  });

  it('refuses bad arguments, and the game plays on', async () => {
    const script = join(folder_with({ 'game.ts': game_source(), 'notes.txt': 'mine' }), 'game.ts');
    await expect(launch('no/such.ts')).rejects.toThrow("launch: the script 'no/such.ts' does not exist");
    await expect(launch(7 as never)).rejects.toThrow('script must be a path');
    await expect(launch(script, { sead: 1 } as never)).rejects.toThrow("unknown option 'sead'");
    await expect(launch(script, 1 as never)).rejects.toThrow('options must be an object');
    await expect(launch(script, { seed: NaN })).rejects.toThrow(pygame.ValueError);
    await expect(launch(script, { replay: script })).rejects.toThrow('is not a tsgame recording');
    await expect(launch(script, { replay: script, seed: 1 })).rejects.toThrow('cannot be used with');
    await expect(launch(script, { record: script })).rejects.toThrow('left alone');
    await expect(launch(script, { record: `${script}.d/a.rec` })).rejects.toThrow('ENOENT');

    const game = await launch_source(game_source());
    await expect(game.step(-1)).rejects.toThrow('step: frames must be from 0');
    await expect(game.key_down('no such key')).rejects.toThrow(pygame.ValueError);
    await expect(game.click([1] as never)).rejects.toThrow('click: pos');
    await game.step();
    expect(await game.close()).toBe(0);
  });

  it.skipIf(process.platform === 'win32')('says why a process cannot start, and keeps no file open for it', () => {
    const script = join(folder_with({ 'game.ts': game_source() }), 'game.ts');
    const source = `
      import { closeSync, openSync } from 'node:fs';
      import { launch } from 'tsgame/testing';
      const attempt = (options) => launch(process.argv[1], options).catch((failure) => failure.message);
      for (let i = 0; i < 100; i++) await attempt({ env: { 'A\\0': '' } });
      console.log(await attempt({ env: { 'A\\0': '' } }));
      const files = [];
      try {
        for (;;) files.push(openSync('/dev/null'));
      } catch {
        files.slice(-3).forEach((file) => closeSync(file));
      }
      console.log(await attempt());`;
    const command = ['-c', 'ulimit -n 100 && exec "$@"', 'sh', process.execPath, '--input-type=module', '--eval'];

    const { status, stdout, stderr } = spawnSync('sh', [...command, source, script], { cwd: in_checkout('') });

    expect(status, String(stderr)).toBe(0);
    expect(String(stdout).trim().split('\n')).toEqual([
      expect.stringMatching(/^launch: the game could not start: .*null bytes/),
      'launch: the game could not start: too many files are open',
    ]);
  });
});

describe('a launched game that goes wrong', () => {
  const line_of = (source: string, text: string) => source.split('\n').findIndex((line) => line.includes(text)) + 1;

  it('fails the waiting call, and later ones, with its stack and output when it throws', async () => {
    const source = game_source(`say(frame);\n if (frame === 3) throw new RangeError('out of fuel');`);
    const game = await launch_source(source);

    const { message } = await game.step(10).catch((failure) => failure);

    expect(message).toContain('step: after 2 frames, the game threw RangeError: out of fuel');
    expect(message).toContain('1\n2\n3\n');
    expect(message).toContain(`game.ts:${line_of(source, 'out of fuel')}:`);
    await expect(game.screen()).rejects.toThrow('out of fuel');
    expect(await game.close()).toBe(1);
  });

  it.each([
    ['process.exit(3)', 'after 1 frames, the game exited with code 3'],
    ['break', 'exited with code 0'],
    ["process.kill(process.pid, 'SIGKILL')", HAS_SIGNALS ? 'was ended by SIGKILL' : 'exited with code 1'],
    ['let let', 'game.ts:11:'],
  ])('reports %s', async (statement, message) => {
    const game = await launch_source(game_source(`if (frame === 2) { ${statement}; }`));
    await expect(game.step(5)).rejects.toThrow(message);
  });

  // On Windows a game does not take its children with it.
  it.skipIf(process.platform === 'win32')(
    'is ended, with its children, when it stops flipping, and the error says where',
    async () => {
      const source = `import { spawn } from 'node:child_process';
      console.log(spawn('sleep', ['100']).pid);
      for (;;) Math.sqrt(2);`;
      // A busy machine may need longer to reach the loop.
      for (let timeout_ms = 1000; ; timeout_ms *= 2) {
        const game = await launch_source(source, { timeout_ms });
        const { message } = await game.step().catch((failure) => failure);
        expect(message).toContain(`stopped flipping: it showed no frame for ${timeout_ms} ms`);
        if (!message.includes('game.ts:3:')) continue;

        expect(await is_running(game.pid)).toBe(false);
        await vi.waitFor(async () => expect(await is_running(parseInt(game.output))).toBe(false), PATIENCE_MS);
        break;
      }
    },
  );

  it('fails close if it ignores QUIT or throws on the way out', async () => {
    const deaf = await launch_source(game_source('', { before: 'for (;;) pygame.display.flip();' }));
    const clumsy = await launch_source(game_source('', { after: "throw 'cannot save';" }));

    await expect(deaf.close()).rejects.toThrow('the game ignored QUIT for 600 frames');
    await expect(clumsy.close()).rejects.toThrow("close: after 0 frames, the game threw 'cannot save'");
    expect(await is_running(deaf.pid)).toBe(false);
  });

  it('fails a waiting call when it is killed', async () => {
    const game = await launch_source('for (;;);');
    const waiting = expect(game.step()).rejects.toThrow('the game was killed');
    await game[Symbol.asyncDispose]();
    await waiting;
  });

  it.each([
    ['ends without closing it', ''],
    ['is killed while the game is stuck', "game.step(9); setTimeout(() => process.kill(process.pid, 'SIGKILL'), 300);"],
  ])('does not outlive a node:test process that %s', async (_title, ending) => {
    const cwd = folder_with({
      'game.ts': game_source('if (frame === 2) for (;;);'),
      'game.test.mjs': `import { test } from 'node:test';
        import { launch } from ${JSON.stringify(pathToFileURL(in_checkout('dist/testing/index.js')))};
        test('plays', async () => {
          const game = await launch('game.ts', { timeout_ms: ${PATIENCE_MS} });
          await game.step();
          console.log('pid', game.pid);
          ${ending}
        });`,
    });

    const { code, output } = await finished(start_command(process.execPath, ['game.test.mjs'], { cwd }));

    expect(code).toBe(ending ? KILLED : 0);
    const pid = Number(/pid (\d+)/.exec(output)![1]);
    await vi.waitFor(async () => expect(await is_running(pid)).toBe(false), PATIENCE_MS);
  });
});
