// Keeps a Renderer's drawing thread at work while the game's thread does all that may disturb it.
import * as pygame from 'tsgame';
import { dice } from './surfaces.ts';

export function busy_renderer(frames = 60): void {
  const { roll, pick } = dice(1);
  pygame.display.init();
  const window = new pygame.Window('', [64, 64], { resizable: true });
  const renderer = new pygame.render.Renderer(window);
  const dot = new pygame.Surface([4, 4]);
  const target = new pygame.render.Texture(renderer, [64, 64], { target: true });
  let texture = pygame.render.Texture.from_surface(renderer, dot);
  const disturbances = [
    () => texture.update(dot),
    () => (texture = pygame.render.Texture.from_surface(renderer, dot)),
    () => (renderer.target = renderer.target ? null : target),
    () => (window.size = [roll(32, 96), roll(32, 96)]),
    () => renderer.to_surface(),
    () => pygame.event.get(),
  ];
  for (let frame = 0; frame < frames; frame++) {
    for (let burst = 0; burst < 4; burst++) {
      for (let i = 0; i < 3000; i++) texture.draw({ dstrect: [roll(0, 63), roll(0, 63), 4, 4] });
      pick(disturbances)();
    }
    renderer.present();
  }
  pygame.quit();
}
