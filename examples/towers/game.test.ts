// Plays whole games by mouse and by pad, and looks inside with `evaluate`. docs/testing.md explains the tools.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import type { Camera } from 'tsgame/kit';
import { type Game, launch } from 'tsgame/testing';
import type { Choice, Row, TextField } from 'tsgame/ui';
import { expect, onTestFinished, test } from 'vitest';
import type { Battle } from './battle.ts';

// The game's globals.
declare const battle: Battle;
declare const hud: Row;
declare const camera: Camera;

const SLOW = { timeout: 120_000 };

async function start(saves?: string): Promise<Game> {
  const game = await launch(new URL('game.ts', import.meta.url), { saves, timeout_ms: 50_000 });
  onTestFinished(() => game.kill());
  await game.step_until(() => 'hud' in globalThis);
  return game;
}

async function click(game: Game, ...texts: string[]): Promise<void> {
  for (const text of texts) {
    await game.click(await game.evaluate((text) => hud.find(text).rect.center, text));
    await game.step(2);
  }
}

const shows = (game: Game, text: string): Promise<boolean> => game.evaluate((text) => hud.find(text).visible, text);

test('the mouse alone wins a game', SLOW, async () => {
  const game = await start();
  await click(game, 'Speed', '4', 'Difficulty', 'Easy', 'New game');
  const plots = ['5,4', '3,4', '5,5', '5,6', '7,6', '5,7', '7,7', '7,5', '7,4', '3,6', '9,4', '5,2'];
  while (!(await game.evaluate(() => battle.is_over))) {
    while (plots.length && (await game.evaluate(() => battle.gold >= battle.chosen.cost))) {
      const point = plots
        .shift()!
        .split(',')
        .map((cell) => Number(cell) * 64 + 32);
      await game.click(await game.evaluate((point) => camera.to_screen(point), point));
      await game.step(2);
      await click(game, plots.length % 3 ? 'Gun 40' : 'Mortar 70');
    }
    await click(game, 'Next wave');
    await game.step(20);
  }
  expect(await shows(game, 'Victory, Warden!')).toBe(true);
  expect((await game.audio()).some((sample) => sample !== 0)).toBe(true);
});

test('a pad alone builds, zooms and loses', SLOW, async () => {
  const game = await start();
  const pad = await game.add_joystick({ controller: true });
  await game.step(2);
  const press = async (buttons: string): Promise<void> => {
    for (const name of buttons.split(' ')) {
      for (const is_down of [true, false]) {
        await pad.set_button(pygame[`CONTROLLER_BUTTON_${name}` as 'CONTROLLER_BUTTON_A'], is_down);
        await game.step();
      }
    }
  };
  await press('DPAD_DOWN DPAD_DOWN DPAD_DOWN DPAD_RIGHT DPAD_RIGHT DPAD_DOWN DPAD_DOWN A');
  await press('X X A A DPAD_RIGHT A B');
  expect(await game.evaluate(() => battle.towers.map(({ kind }) => kind.name))).toEqual(['Frost']);
  expect(await game.evaluate(() => camera.zoom)).toBeGreaterThan(1);
  while (!(await game.evaluate(() => battle.is_over))) {
    await press('Y');
    await game.step_until(() => !battle.unborn || battle.is_over);
  }
  expect(await shows(game, 'The castle has fallen')).toBe(true);
});

test('settings that are made with the keys are there in the next run', SLOW, async () => {
  const saves = mkdtempSync(join(tmpdir(), 'towers-'));
  onTestFinished(() => rmSync(saves, { recursive: true }));
  const game = await start(saves);
  await game.step();
  await game.type(' Ada');
  for (const key of ['down', 'down', 'right']) {
    await game.press(key);
    await game.step(2);
  }
  expect(await game.close()).toBe(0);

  const next = await start(saves);
  expect(await next.evaluate(() => (hud.find('Name') as TextField).value)).toBe('Warden Ada');
  expect(await next.evaluate(() => (hud.find('Difficulty') as Choice<string>).value)).toBe('Hard');
});
