// The scrolling background. Nearer layers move faster, which the eye reads as depth.
import type * as pygame from 'tsgame';
import { type Assets, SCREEN } from './assets.ts';
import { between } from './chance.ts';

export class Sky {
  private travelled = 0;
  private readonly stars = Array.from({ length: 110 }, () => ({
    x: between(0, SCREEN.width),
    y: between(0, SCREEN.height),
    nearness: Math.random() ** 3,
  }));
  private readonly assets: Assets;

  constructor(assets: Assets) {
    this.assets = assets;
  }

  update(seconds: number): void {
    this.travelled += 30 * seconds;
  }

  draw(screen: pygame.Surface): void {
    const { nebula, planet } = this.assets;
    // The nebula's top joins its bottom, so two copies make an endless strip.
    const seam = Math.floor(this.travelled) % nebula.get_height();
    screen.blit(nebula, [0, seam]);
    screen.blit(nebula, [0, seam - nebula.get_height()]);

    for (const { x, y, nearness } of this.stars) {
      const top = (y + this.travelled * (1.2 + 6 * nearness)) % SCREEN.height;
      const light = 130 + 110 * nearness;
      screen.fill([light, light, light + 15], [x, top, 1 + 1.5 * nearness, 1.5 + 5 * nearness]);
    }
    screen.blit(planet, [550, ((1.3 * this.travelled + 260) % 1800) - planet.get_height()]);
  }
}
