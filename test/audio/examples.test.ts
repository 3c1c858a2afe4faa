import { launch } from 'tsgame/testing';
import { expect, it, onTestFinished } from 'vitest';
import { loudness, pitch_at, side } from './support/measure.js';
import { PATIENCE_MS } from '../support/platform.ts';

async function start(example: string): ReturnType<typeof launch> {
  const game = await launch(new URL(`../../examples/${example}`, import.meta.url), { timeout_ms: PATIENCE_MS });
  onTestFinished(() => game.kill());
  return game;
}

it('the music player repeats its playlist, and pauses', async () => {
  const game = await start('music_player.ts');
  await game.step(60);
  const left = side(await game.audio(), 'left');
  expect(pitch_at(left, 1.7)).toBeCloseTo(880, -2);

  await game.press('space');
  await game.step(2);
  await game.audio();
  await game.step(10);
  expect(loudness(await game.audio())).toBe(0);
  expect(await game.close()).toBe(0);
});

it('the MIDI keyboard sounds an A for the H key', async () => {
  const game = await start('midi_keyboard.ts');
  await game.key_down('h');
  await game.step(40);
  expect(Math.abs(pitch_at(await game.audio(), 0.1) - 440)).toBeLessThanOrEqual(10);
  expect(await game.close()).toBe(0);
});
