import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { in_checkout, launched } from '../support/games.ts';
import { BLACK, colors_at } from './offscreen.ts';

const example = (name: string, options = {}) => launched(in_checkout(`examples/gpu/${name}.ts`), options);

describe('the examples for the graphics card', () => {
  it('the CRT bends the picture at the size of the window, until C is pressed', async () => {
    const game = await example('crt');
    await game.step(2);
    const bent = await game.screen();
    await game.press(pygame.K_c);
    await game.step(2);
    const plain = await game.screen();
    expect([bent.get_size(), ...colors_at(bent, [2, 2]), ...colors_at(plain, [2, 2])]).toEqual([
      [1024, 768],
      BLACK,
      [25, 25, 112],
    ]);
  });

  it('the bloom lights the dark beside the neon, until Space is held', async () => {
    const game = await example('bloom');
    const brightness = async () => (
      await game.step(1),
      pygame.transform.average_color(await game.screen(), [240, 146, 160, 8])[0]
    );
    const glowing = await brightness();
    await game.key_down(pygame.K_SPACE);
    expect([glowing > 25, await brightness()]).toEqual([true, 14]);
  });

  it('the swarm follows the pointer', async () => {
    const game = await example('swarm', { args: ['200'], env: { SDL_RENDER_DRIVER: 'software' } });
    await game.step(1);
    await game.mouse_move([860, 270]);
    await game.step(400);
    const below_label = (await game.screen()).subsurface([0, 40, 960, 500]);
    const [x] = pygame.mask.from_threshold(below_label, [255, 255, 255], [255, 200, 200]).centroid();
    expect(x).toBeGreaterThan(650);
  });
});
