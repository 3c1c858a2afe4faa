import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';
import { expect, onTestFinished, test } from 'vitest';
import { Board, DIRECTIONS } from './board.ts';
import { Scores } from './scores.ts';

function temporary_folder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fuse-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a game played until it is stuck joins the saved scores, under the name typed', { timeout: 180_000 }, async () => {
  const folder = temporary_folder();
  const path = join(folder, 'scores.json');
  const earlier = { name: 'Earlier', points: 4, size: 3 };
  new Scores(path).add(earlier);
  const game = await launch(new URL('game.ts', import.meta.url), { seed: 1, saves: folder, timeout_ms: 120_000 });
  onTestFinished(() => game.kill());
  await game.step(1);

  await game.click([260, 380]); // Play 3 × 3.
  for (let turn = 0; turn < 50; turn++) {
    for (const key of ['left', 'down', 'right', 'up']) await game.press(key);
  }
  await game.step(90);
  await game.type('Zoë!');
  await game.press(pygame.K_BACKSPACE);
  await game.press(pygame.K_RETURN);
  await game.step(1);

  expect(await game.close()).toBe(0);
  expect(new Scores(path).best(3)).toEqual([{ name: 'Zoë', points: expect.any(Number), size: 3 }, earlier]);
});

test('holding Enter chooses once', { timeout: 180_000 }, async () => {
  const game = await launch(new URL('game.ts', import.meta.url), { timeout_ms: 120_000 });
  onTestFinished(() => game.kill());
  await game.press('up');
  await game.press('up'); // High scores, whose first button leads back.
  await game.key_down('return');
  await game.step(2);
  const table = pygame.image.tobytes(await game.screen(), 'RGB');

  await game.step(60);

  expect(Buffer.compare(pygame.image.tobytes(await game.screen(), 'RGB'), table)).toBe(0);
});

test('a tile fuses once in a move, with the one ahead of it', () => {
  const board = new Board(4);
  board.tiles = [4, 2, 2, 2].map((value, x) => ({ value, cell: [x, 0], is_new: false }));

  expect(board.move(DIRECTIONS.up)).toBeNull();
  board.move(DIRECTIONS.left);

  expect(board.tiles.slice(0, 3).map(({ value, cell }) => [value, ...cell])).toEqual([
    [4, 0, 0],
    [4, 1, 0],
    [2, 2, 0],
  ]);
  expect(board.score).toBe(4);
});

test('a damaged file of scores is set aside', () => {
  const path = join(temporary_folder(), 'scores.json');
  writeFileSync(path, '[{"name":');

  expect(new Scores(path).best(4)).toEqual([]);
  expect(readFileSync(`${path}.damaged`, 'utf8')).toBe('[{"name":');
});
