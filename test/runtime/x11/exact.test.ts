// A game with file reads, timers and a save, recorded in a real window and replayed on a busy machine with other saves.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { finished, folder_with, start_tsgame } from '../../support/games.ts';
import { start_xvfb } from '../../support/xvfb.ts';

const REPLAYS = 20;
/** More than a small machine has cores for, so that they keep it busy for one another. */
const AT_ONCE = 5;

const GAME = `import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import * as pygame from 'tsgame';
pygame.init();
const screen = pygame.display.set_mode([160, 120]);
const [clock, font] = [new pygame.time.Clock(), new pygame.font.Font(null, 14)];
const save = pygame.system.get_pref_path('studio', 'game') + 'level.txt';
const state = { loaded: 0, level: 0, spawned: 0, x: 0, is_ready: false, is_over: false };

async function load() {
  await Promise.all([1, 2, 3, 4].map(async (i) => { await readFile('part.bin'); state.loaded = 10 * state.loaded + i; }));
  state.level = Number(await readFile(save, 'utf8')) + (await import('./bonus.ts')).bonus;
  await sleep(50);
  state.is_ready = true;
  console.log('ready');
}
void load();
const spawner = setInterval(() => (state.spawned += Math.random()), 23);

while (!state.is_over) {
  for (const event of pygame.event.get(pygame.KEYDOWN)) {
    if (event.key === pygame.K_s) void writeFile(save, String(++state.level)).then(() => setTimeout(() => (state.is_over = true), 100));
  }
  state.x += await clock.tick_async(60);
  screen.fill(state.is_ready ? 'navy' : 'black');
  screen.blit(font.render([...Object.values(state), Date.now(), performance.now()].join('\\n'), true, 'white'), [0, 0]);
  console.log(createHash('sha1').update(pygame.image.tobytes(screen, 'RGB')).digest('hex'));
  pygame.display.flip();
}
clearInterval(spawner);`;

it(
  'a game with a loading screen, timers and a save replays to the same frames every time',
  { timeout: 300_000 },
  async () => {
    const x = await start_xvfb([320, 240]);
    onTestFinished(() => x.stop());
    const cwd = folder_with({
      ...{ 'game.ts': GAME, 'bonus.ts': 'export const bonus = 100;', 'part.bin': Buffer.alloc(2 ** 24) },
      'data/studio/game/level.txt': '7',
    });
    const [env, save] = [{ XDG_DATA_HOME: join(cwd, 'data') }, join(cwd, 'data/studio/game/level.txt')];
    const live = start_tsgame(cwd, ['run', 'game.ts', '--record', 'a.rec'], { ...env, ...x.env });
    await live.printed('ready');
    x.xdotool('key', 's');
    const output = (await finished(live)).output.replace(/^tsgame: the recording carries .*\n/, '');
    expect(readFileSync(save, 'utf8')).toBe('108');
    expect(readFileSync(join(cwd, 'a.rec'), 'utf8')).toContain('["file_is_ready",0,false]');
    writeFileSync(save, '3');

    for (let done = 0; done < REPLAYS; done += AT_ONCE) {
      const replays = Array.from({ length: AT_ONCE }, (_, i) =>
        finished(
          start_tsgame(cwd, ['run', 'game.ts', '--replay', 'a.rec', ...(i > 0 ? ['--headless'] : [])], {
            ...env,
            ...x.env,
          }),
        ),
      );
      for (const replay of await Promise.all(replays)) expect(replay).toEqual({ code: 0, output });
    }
    expect(readFileSync(save, 'utf8')).toBe('3');
  },
);
