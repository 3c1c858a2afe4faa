// Plays the programs of docs/recipes.md, unchanged.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';
import { load_map } from 'tsgame/tiled';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { ROOT, blocks_of } from './pages.ts';
import { PATIENCE_MS } from '../support/platform.ts';

// Inside the project, 'tsgame' resolves to this package.
const folder = mkdtempSync(join(ROOT, 'build', 'recipes-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The first recipe with this name in it, as a file. */
function file_with(name: string): string {
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, blocks_of('docs/recipes.md').find(({ code }) => code.includes(name))!.code);
  return file;
}

async function play(name: string) {
  const game = await launch(file_with(name), { timeout_ms: PATIENCE_MS });
  onTestFinished(() => game.kill());
  await game.step();
  return game;
}

const hex = (color) => new pygame.Color(color).hex;
const gold_in = (screen) => [...pygame.mask.from_threshold(screen, 'gold', [1, 1, 1]).get_bounding_rects()[0]];

it('follows the player with the camera, behind what stands lower, and stops at the edge', async () => {
  const game = await play('camera');
  expect(gold_in(await game.screen())).toEqual([304, 216, 32, 48]);

  await game.key_down('d');
  await game.step(25);
  const behind_a_tree = await game.screen();
  expect([gold_in(behind_a_tree), behind_a_tree.get_at([320, 240]).hex]).toEqual([
    [304, 216, 32, 10],
    hex('darkgreen'),
  ]);

  await game.step(250);
  expect(gold_in(await game.screen())).toEqual([608, 216, 32, 48]);

  await game.mouse_wheel(1);
  await game.step();
  expect(gold_in(await game.screen())).toEqual([600, 210, 40, 60]);
});

it('fades between scenes, and stops the level under a pause', async () => {
  const game = await play('go_to');
  const screen_after = async (key, frames) => {
    await game.press(key);
    await game.step(frames);
    return game.screen();
  };

  expect((await screen_after('space', 12)).get_at([0, 0]).b).toBeLessThan(15);
  await game.step(48);
  const [before] = gold_in(await game.screen());
  expect(before).toBeGreaterThan(200);

  expect((await screen_after('escape', 40)).get_at([0, 0]).g).toBeLessThan(50);
  const [after] = gold_in(await screen_after('escape', 1));
  expect(after - before).toBeGreaterThan(0);
  expect(after - before).toBeLessThan(10);

  await screen_after('escape', 2);
  expect((await screen_after('q', 30)).get_at([0, 0]).hex).toBe(hex('midnightblue'));
});

it('stacks crates with a physics engine', async () => {
  const game = await play('planck');
  for (const y of [300, 100]) await game.click([320, y]);

  await game.step(180);

  // Box2D keeps bodies a hair apart.
  const crates = pygame.mask.from_threshold(await game.screen(), 'gold', [1, 1, 1]).get_bounding_rects();
  expect(crates.map(({ center }) => center.map((pixels) => Math.round(pixels / 5) * 5))).toEqual([
    [320, 380],
    [320, 420],
  ]);
});

it('walks on a Tiled map, and slides along the collision shapes of its tiles', async () => {
  pygame.image.save(new pygame.Surface([32, 32]), join(folder, 'tiles.png'));
  const sizes = { tilewidth: 32, tileheight: 32 };
  const tiles = [{ id: 0, objectgroup: { objects: [{ x: 8, y: 0, width: 24, height: 32 }] } }];
  const layers = [
    { type: 'tilelayer', name: 'walls', width: 2, height: 1, data: [0, 1] },
    { type: 'objectgroup', objects: [{ name: 'start', x: 16, y: 10, point: true }] },
  ];
  const tilesets = [{ ...sizes, firstgid: 1, image: 'tiles.png', tiles }];
  writeFileSync(join(folder, 'level.tmj'), JSON.stringify({ ...sizes, width: 2, height: 1, tilesets, layers }));
  const { Walker } = await import(file_with('Walker'));
  const walker = new Walker(load_map(join(folder, 'level.tmj')));

  for (let i = 0; i < 10; i++) walker.move(5, 1);

  expect([...walker.rect]).toEqual([28, 14, 12, 12]);
});

it('lights what is near the pointer', async () => {
  const game = await play('glow');
  await game.mouse_move([200, 200]);
  await game.step();
  const screen = await game.screen();

  expect(screen.get_at([200, 200]).hex).toBe(hex('tan'));
  expect(screen.get_at([620, 20]).r).toBeLessThan(20);
  expect(screen.get_at([500, 360]).r).toBeGreaterThan(200);
});

it('rebinds keys, and swaps one that is taken', async () => {
  const game = await play('bindings');
  // Left takes the right arrow, which leaves right with the left one.
  for (const key of ['f1', 'right', 'escape']) {
    await game.press(key);
    await game.step(2);
  }
  await game.key_down('left');
  await game.step(10);

  expect(gold_in(await game.screen())).toEqual([340, 400, 40, 40]);
});

it('changes settings with the keys and the mouse', async () => {
  const game = await play('LEVELS');
  for (const key of ['left', 'left', 'down', 'right', 'right']) await game.press(key);
  await game.click([320, 285]);
  await game.step(2);

  expect(await game.close()).toBe(0);
  expect(JSON.parse(game.output)).toEqual({ volume: 5, fullscreen: true, difficulty: 'easy' });
});
