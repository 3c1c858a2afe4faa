import * as pygame from 'tsgame';
import { type Game, launch } from 'tsgame/testing';
import { expect, onTestFinished, test } from 'vitest';
import { LEVELS } from './level.ts';
import { World } from './world.ts';

type Action = 'run' | 'jump' | 'shoot';

async function start(): Promise<Game> {
  const game = await launch(new URL('game.ts', import.meta.url), { seed: 1, timeout_ms: 50_000 });
  onTestFinished(() => game.kill());
  await game.step(1);
  return game;
}

/** Starts the first level, crosses the hill, is stopped by the pane, shoots it and jumps the pit. */
async function play_meadow(game: Game, hold: (action: Action, is_down: boolean) => Promise<void>): Promise<void> {
  const tap = async (action: Action, then_frames: number) => {
    await hold(action, true);
    await game.step(1);
    await hold(action, false);
    await game.step(then_frames);
  };
  await tap('jump', 1);
  await hold('run', true);
  await game.step(150);
  expect((await game.screen()).get_at([392, 310])).toEqual(new pygame.Color('deepskyblue'));
  await tap('shoot', 17);
  await tap('jump', 60);
  expect(await game.close()).toBe(0);
  expect(game.output).toContain('Finished Meadow with 2 coins and 0 falls');
}

test('the first level can be played through on the keyboard', async () => {
  const game = await start();
  const keys = { run: pygame.K_RIGHT, jump: pygame.K_SPACE, shoot: pygame.K_x };

  await play_meadow(game, (action, is_down) => (is_down ? game.key_down(keys[action]) : game.key_up(keys[action])));
});

test('and on a controller', async () => {
  const game = await start();
  const pad = await game.add_joystick({ controller: true });
  await game.step(2);
  const buttons = { jump: pygame.CONTROLLER_BUTTON_A, shoot: pygame.CONTROLLER_BUTTON_X };

  await play_meadow(game, (action, is_down) =>
    action === 'run'
      ? pad.set_axis(pygame.CONTROLLER_AXIS_LEFTX, Number(is_down))
      : pad.set_button(buttons[action], is_down),
  );
});

test.each(Object.keys(LEVELS))('%s can be won, and the player is never inside the ground', (name) => {
  const world = new World(LEVELS[name]);
  const { player, level } = world;

  for (let frame = 0; frame < 2000 && !world.is_won; frame++) {
    // It jumps at a wall or a drop, and in the air stops over ground that ends just ahead.
    const meets = (dx: number, dy: number, dh: number) =>
      level.ground.some((tile) => tile.SATIntersect(player.copy(dx, dy, 0, dh)));
    const jump = meets(20, -22, 0) || !meets(14, 0, 20);
    world.update({
      run: !meets(0, 0, 5) && meets(0, 0, 70) && !meets(30, 0, 70) && frame % 3 > 0 ? 0 : 1,
      jump,
      shoot: frame % 5 === 0,
    });
    expect(meets(0, 0, 0)).toBe(false);
  }

  expect(world.is_won).toBe(true);
});
