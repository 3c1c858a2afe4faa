// Tests of the whole game, unmodified, and then of its rules alone. docs/testing.md explains the tools.
import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
import { type Game, launch, simulate } from 'tsgame/testing';
import 'tsgame/vitest';
import { expect, onTestFinished, test } from 'vitest';
import { SCREEN, load_assets } from './assets.ts';
import { Rock } from './bodies.ts';
import { keyboard } from './pilots.ts';
import { Round } from './round.ts';

async function start(seed: number): Promise<Game> {
  const game = await launch(new URL('game.ts', import.meta.url), { seed, timeout_ms: 50_000 });
  onTestFinished(() => game.kill());
  return game;
}

/** Sweeps from side to side, firing, and gives a fingerprint of each second's last frame and all its sound. */
async function play(game: Game, seconds: number): Promise<string[]> {
  const fingerprints = [];
  for (let second = 0; second < seconds; second++) {
    await game.release_all();
    await game.key_down(pygame.K_SPACE);
    await game.key_down(second % 2 ? pygame.K_LEFT : pygame.K_RIGHT);
    await game.step(60);
    const pixels = pygame.image.tobytes(await game.screen(), 'RGB');
    fingerprints.push(
      createHash('sha1')
        .update(pixels)
        .update(await game.audio())
        .digest('hex'),
    );
  }
  return fingerprints;
}

test('the title screen plays music, and Space puts the ship on the screen', async () => {
  const game = await start(1);
  await game.step(30);
  expect((await game.audio()).some((sample) => Math.abs(sample) > 1000)).toBe(true);

  await game.press(pygame.K_SPACE);
  await game.step(30);

  // This part has no text, which differs a little between font libraries.
  const around_ship = (await game.screen()).subsurface([340, 460, 120, 140]);
  expect(around_ship).toMatchImage('ship.expected.png', { tolerance: 2 });
  expect(await game.close()).toBe(0);
});

test('a minute of play scores, and gives the same frames and sound twice', { timeout: 300_000 }, async () => {
  const games = await Promise.all([start(1), start(1), start(2)]);

  const [first, second, other_seed] = await Promise.all([play(games[0], 60), play(games[1], 60), play(games[2], 1)]);

  expect(second).toEqual(first);
  expect(new Set([...first, ...other_seed]).size).toBe(61);
  await games[0].close();
  expect(games[0].output).toMatch(/Best score: [1-9]\d+/);
});

test('shots differ in pitch, and the music cross-fades once to each piece', () => {
  const world = simulate();
  onTestFinished(() => world.close());
  pygame.display.set_mode(SCREEN.size);
  const assets = load_assets();

  assets.play('shot');
  assets.play('shot');
  expect(new pygame.mixer.Channel(0).get_speed()).not.toBe(new pygame.mixer.Channel(1).get_speed());

  assets.play_music('title');
  const title_length = pygame.mixer.music.get_length();
  world.step(60, () => assets.play_music('music'));
  expect(pygame.mixer.music.get_length()).toBeGreaterThan(title_length);
  expect(pygame.mixer.music.get_position()).toBeCloseTo(1, 1);
});

test('a rock costs a life only when its pixels touch the ship', () => {
  const world = simulate();
  onTestFinished(() => world.close());
  pygame.display.set_mode(SCREEN.size);
  const assets = load_assets();
  const round = new Round(assets, keyboard);
  const rock = new Rock(assets, 0, round.ship.position.add([44, -44]), new pygame.Vector2());
  round.rocks.add(rock);
  const run = (frames: number) => world.step(frames, (ms) => round.update(ms / 1000));

  run(1);
  expect(rock.rect.colliderect(round.ship.rect)).toBe(true);
  expect(round.lives).toBe(3);

  world.key_down(pygame.K_RIGHT);
  world.key_down(pygame.K_UP);
  run(20);
  expect(round.lives).toBe(2);
  expect(rock.alive()).toBe(false);
});
