// Plays the whole game with the keys, and looks inside it with `evaluate`. docs/testing.md explains the tools.
import * as pygame from 'tsgame';
import { type Game, launch } from 'tsgame/testing';
import { expect, onTestFinished, test } from 'vitest';
import type { Dialogue } from './dialogue.ts';
import type { Lighting } from './lighting.ts';
import type { World } from './world.ts';

// The game's globals.
declare const world: World;
declare const dialogue: Dialogue;
declare const lighting: Lighting;

const SLOW = { timeout: 120_000 };

async function start(env: Record<string, string> = {}): Promise<Game> {
  const game = await launch(new URL('game.ts', import.meta.url), { env, timeout_ms: 50_000 });
  onTestFinished(() => game.kill());
  await game.step();
  return game;
}

/** Holds a key for as long as that many tiles take. */
async function walk(game: Game, key: string, tiles: number): Promise<void> {
  await game.key_down(key);
  await game.step(Math.round(((tiles * 32) / 140) * 60));
  await game.key_up(key);
}

async function press(game: Game, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await game.press(key);
    await game.step(2);
  }
}

/** Talks to what is near, and takes the first answer to each question. */
async function talk(game: Game): Promise<void> {
  do await press(game, 'space');
  while (await game.evaluate(() => dialogue.is_open));
}

const progress = (game: Game): Promise<string> => game.evaluate(() => `${world.stage} in the ${world.place_name}`);

test('the quest can be refused, taken and finished', SLOW, async () => {
  const game = await start();
  await walk(game, 'left', 3);
  expect(await game.evaluate(() => world.hero.left)).toBe(7 * 32); // The keeper is in the way.
  await press(game, 'space', 'space', 'space', 'space', 'down', 'space');
  expect(await progress(game)).toBe('arrived in the village');
  await talk(game);
  expect(await progress(game)).toBe('asked in the village');

  await walk(game, 'up', 2);
  await walk(game, 'right', 14.25);
  await walk(game, 'up', 14); // Into the cave, and on to its north wall.
  await walk(game, 'right', 21);
  await walk(game, 'down', 4);
  await talk(game);
  expect(await progress(game)).toBe('carrying in the cave');

  await walk(game, 'up', 5);
  await walk(game, 'left', 22);
  await walk(game, 'down', 13); // Out, and on to the road.
  await walk(game, 'left', 11);
  await walk(game, 'down', 4);
  await talk(game);
  expect(await progress(game)).toBe('done in the village');
  expect(await game.close()).toBe(0);
});

test('the music cross-fades at the cave, where a bat costs the ember', SLOW, async () => {
  const [staying, entering] = await Promise.all([start(), start()]);
  for (const game of [staying, entering]) {
    await game.step(100);
    await game.audio();
  }
  await entering.evaluate(() => world.enter('cave'));

  /** How much of the village's music is in the next frames: 1 for all of it. */
  async function village_share(frames: number): Promise<number> {
    await Promise.all([staying.step(frames), entering.step(frames)]);
    const [village, mix] = [await staying.audio(), await entering.audio()];
    const dot = (a: Int16Array, b: Int16Array): number => a.reduce((sum, sample, i) => sum + sample * b[i], 0);
    return dot(mix, village) / dot(village, village);
  }
  expect(await village_share(30)).toBeGreaterThan(0.8);
  const midway = await village_share(60);
  expect(midway).toBeGreaterThan(0.3);
  expect(midway).toBeLessThan(0.8);
  expect(Math.abs(await village_share(60))).toBeLessThan(0.15);
  await entering.step(10);
  expect((await entering.audio()).some((sample) => sample > 1000)).toBe(true);

  await entering.evaluate(() => {
    world.stage = 'carrying';
    world.hero.center = world.things().find(({ name }) => name === 'Bat')!.rect.center;
  });
  await entering.step();
  await talk(entering);
  expect(await progress(entering)).toBe('asked in the cave');
});

// The first has the shader wherever there is OpenGL without a screen. The dummy driver never has any.
test.for<Record<string, string>>([{}, { SDL_VIDEODRIVER: 'dummy' }])(
  'the lantern lights the cave, with %o',
  SLOW,
  async (env) => {
    const game = await start(env);
    const has_shader = await game.evaluate(() => lighting.has_shader);
    if (env.SDL_VIDEODRIVER) expect(has_shader).toBe(false);
    await game.evaluate(() => world.enter('cave'));
    await game.step();

    const screen = pygame.transform.scale(await game.screen(), [640, 360]);
    const red = (area: pygame.RectLike): number => pygame.transform.average_color(screen, area)[0];
    expect(red([64, 296, 32, 32])).toBeGreaterThan(3 * red([320, 160, 32, 32])); // The floor by the hero, and far off.
    expect(red([12, 10, 120, 16])).toBeGreaterThan(40); // The goal stays bright.

    expect(await game.close()).toBe(0);
    if (!has_shader) expect(game.output).toMatch(/shaders need OpenGL/); // And not a mistake in the shader.
  },
);
