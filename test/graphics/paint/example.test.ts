import { mask } from 'tsgame';
import { expect, it } from 'vitest';
import { in_checkout, launched } from '../../support/games.ts';

it("the orrery's ship flies to the mouse", async () => {
  const game = await launched(in_checkout('examples/orrery.ts'));
  await game.mouse_move([560, 400]);
  await game.step(240);
  const [x, y] = mask.from_threshold(await game.screen(), 'crimson', [2, 2, 2]).centroid();
  expect([Math.hypot(x - 560, y - 400) < 100, await game.close()]).toEqual([true, 0]);
});
