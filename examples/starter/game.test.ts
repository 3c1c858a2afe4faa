import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';
import { expect, test } from 'vitest';

// To compare whole frames, import 'tsgame/vitest' and write expect(screen).toMatchImage('start.png').
test('the player walks to the coin and scores', { timeout: 60_000 }, async () => {
  const game = await launch(new URL('game.ts', import.meta.url), { seed: 1 });
  await game.step(1);
  expect((await game.screen()).get_at([120, 240])).toEqual(new pygame.Color('tomato'));

  await game.key_down(pygame.K_RIGHT);
  await game.step(60);
  expect((await game.screen()).get_at([420, 240])).toEqual(new pygame.Color('tomato'));

  expect(await game.close()).toBe(0);
  expect(game.output).toContain('Final score: 1');
});
