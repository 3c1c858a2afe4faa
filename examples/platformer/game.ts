// Run over slopes, shoot out the panes and reach the flag. Shows Rec, Mask.sweep and controllers.
import * as pygame from 'tsgame';
import { Button, Column, Heading } from 'tsgame/ui';
import { read_wishes } from './input.ts';
import { LEVELS, SCREEN } from './level.ts';
import { World } from './world.ts';

pygame.init();
pygame.controller.init();
const screen = pygame.display.set_mode(SCREEN.size);
pygame.display.set_caption('Platformer');
const clock = new pygame.time.Clock();
const font = new pygame.font.Font(null, 28);
const finished = new Set<string>();
let playing = null as { name: string; world: World } | null;

function level_button(name: string): Button {
  const start = (): unknown => (playing = { name, world: new World(LEVELS[name]) });
  return new Button(() => (finished.has(name) ? `${name} (done)` : name), start);
}

const menu = new Column([new Heading('Levels'), ...Object.keys(LEVELS).map(level_button)], { width: 260 });

for (let wishes = read_wishes(); !wishes.quit; wishes = read_wishes()) {
  screen.fill('midnightblue');
  if (playing) {
    const { name, world } = playing;
    world.update(wishes);
    world.draw(screen);
    screen.blit(font.render(`Coins: ${world.coins}`, true, 'white'), [10, 10]);
    if (world.is_won) {
      finished.add(name);
      console.log(`Finished ${name} with ${world.coins} coins and ${world.falls} falls`);
    }
    if (world.is_won || wishes.back) playing = null;
  } else {
    for (const event of wishes.events) menu.process(event);
    menu.draw(screen);
  }
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
