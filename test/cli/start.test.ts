import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  finished,
  folder_with,
  game_source,
  in_checkout,
  start_command,
  start_npm,
  start_tsgame,
  tsgame,
} from '../support/games.ts';
import { HAS_SIGNALS, PATIENCE_MS } from '../support/platform.ts';
import { start_xvfb } from '../support/xvfb.ts';

const ARCADE = in_checkout('examples/arcade/game.ts');

describe('npm start', () => {
  it('has the example play itself where there is no display', async () => {
    const { code, output } = await finished(start_command(process.execPath, [in_checkout('scripts/start.mjs')], {}));

    expect(code).toBe(0);
    expect(output).toMatch(/no display[^]*600 frames at \d+ frames a second/);
    const screenshot = pygame.image.load(/screenshot to (.*)/.exec(output)![1]);
    expect(screenshot.get_size()).toEqual([800, 600]);
    expect(new Set(pygame.image.tobytes(screenshot, 'RGB')).size).toBeGreaterThan(200);
  });

  it.runIf(HAS_SIGNALS)('runs a script where the command was typed, and Ctrl-C lets it save', async () => {
    const after = "pygame.time.wait(300); pygame.image.save(screen, 'saved.png');";
    const cwd = folder_with({ 'my-game.ts': game_source('say(frame);', { after }) });
    const npm = start_npm(['--prefix', in_checkout(''), 'start', '--', 'my-game.ts'], {
      cwd,
      detached: true,
    });
    await npm.printed('\n2\n');

    // A terminal signals the whole process group.
    process.kill(-npm.child.pid!, 'SIGINT');
    await npm.ended;

    expect(pygame.image.load(join(cwd, 'saved.png')).get_size()).toEqual([64, 48]);
  });
});

describe('a recorded game', () => {
  const GAME = `
    import { readFileSync } from 'node:fs';
    import * as pygame from 'tsgame';
    pygame.init();
    const clock = new pygame.time.Clock();
    const stall_end = Date.now() + 1500;
    clock.tick(60);
    while (Date.now() < stall_end);
    clock.tick(60);
    new pygame.mixer.Sound([[0x0707, 0x0707]]).play(-1);
    const is_heard = () => process.env.SDL_AUDIODRIVER !== 'disk' || readFileSync('heard.raw').includes('\\x07'.repeat(2048));
    while (!is_heard()) clock.tick(60);
    console.log('playing on', pygame.mixer.get_driver());`;

  it.for([
    ['is heard again after a stall in a blocking loop', 'disk'],
    ['has its mixer with no audio device', 'missing'],
  ])('%s', async ([, driver], { skip }) => {
    skip(driver === 'disk' && process.platform === 'win32', 'SDL lets nothing read the file while it writes');
    const cwd = folder_with({ 'game.ts': GAME });
    const env = { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: driver, SDL_DISKAUDIOFILE: join(cwd, 'heard.raw') };
    const command = start_tsgame(cwd, ['run', 'game.ts', '--record=a.rec'], env);
    expect(await finished(command)).toEqual({ code: 0, output: expect.stringContaining('playing on dummy') });
  });
});

describe('the example game', () => {
  it('plays on in silence with no audio device', async () => {
    const command = start_tsgame('.', ['run', ARCADE, '--frames=30', '--', '--demo'], { SDL_AUDIODRIVER: 'missing' });
    expect(await finished(command)).toEqual({ code: 0, output: expect.stringMatching(/silent[^]*ran 30 frames/) });
  });

  it.runIf(process.platform === 'linux')(
    'is heard while it is recorded in a window, and replays headless to the same last frame',
    async () => {
      const x = await start_xvfb();
      onTestFinished(() => x.stop());
      const cwd = folder_with();
      const read = (name: string) => readFileSync(join(cwd, name));
      const frames_after = (mark: string) =>
        read('a.rec').toString().split(mark).slice(1).join().split('flip').length - 1;
      const recorded = (frames: number, mark: string) =>
        vi.waitFor(() => expect(frames_after(mark)).toBeGreaterThan(frames), PATIENCE_MS);
      const env = { ...x.env, SDL_AUDIODRIVER: 'disk', SDL_DISKAUDIOFILE: join(cwd, 'heard.raw') };

      const live = start_tsgame(cwd, ['run', ARCADE, '--record=a.rec', '--screenshot=live.png'], env);
      await recorded(1, 'seed');
      x.xdotool('windowfocus', '--sync', x.find_window('Starfall'));
      x.xdotool('keydown', 'space', 'keydown', 'Left');
      await recorded(60, `"key":${pygame.K_LEFT}`);
      await vi.waitFor(() => expect(read('heard.raw').some((byte) => byte !== 0)).toBe(true), PATIENCE_MS);
      x.xdotool('key', 'Escape');
      expect(await live.ended).toBe(0);

      const replayed = await tsgame(cwd, 'run', ARCADE, '--replay=a.rec', '--headless', '--screenshot=replayed.png');

      expect(replayed).toEqual({ code: 0, output: expect.stringContaining(/Best score: \d+/.exec(live.output)![0]) });
      expect(read('replayed.png').equals(read('live.png'))).toBe(true);
    },
  );
});
