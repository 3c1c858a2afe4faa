// The same scene as fountain.py: 20,000 particles that fall, shrink, redden and fade. Prints each frame's milliseconds.
import * as pygame from 'tsgame';
import { Particles } from 'tsgame/kit';

pygame.display.init();
const screen = pygame.display.set_mode([1920, 1080]);
const fountain = new Particles({
  position: [960, 400],
  rate: 10_000,
  lifetime: 2000,
  speed: [0, 400],
  gravity: [0, 100],
  size: [8, 2],
  color: ['yellow', 'red'],
  alpha: [255, 0],
  special_flags: process.argv[2] === 'additive' ? pygame.BLEND_RGB_ADD : 0,
});

function frame(): number {
  const began = performance.now();
  pygame.event.pump();
  fountain.update(1000 / 60);
  screen.fill('midnightblue');
  fountain.draw(screen);
  pygame.display.flip();
  return performance.now() - began;
}

console.log(JSON.stringify(Array.from({ length: 240 }, frame).slice(120)));
