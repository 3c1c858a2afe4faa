// Run over slopes, shoot out the panes and reach the flag. Shows Rec, Mask.sweep and controllers.
import * as pygame from 'tsgame';
import { read_wishes } from './input.ts';
import { LEVELS, SCREEN } from './level.ts';
import { Menu } from './menu.ts';
import { World } from './world.ts';

pygame.init();
pygame.controller.init();
const screen = pygame.display.set_mode(SCREEN.size);
pygame.display.set_caption('Platformer');
const clock = new pygame.time.Clock();
const font = new pygame.font.Font(null, 28);
const menu = new Menu();
let playing: { name: string; world: World } | null = null;

for (let wishes = read_wishes(); !wishes.quit; wishes = read_wishes()) {
  screen.fill('midnightblue');
  if (playing) {
    const { name, world } = playing;
    world.update(wishes);
    world.draw(screen);
    screen.blit(font.render(`Coins: ${world.coins}`, true, 'white'), [10, 10]);
    if (world.is_won) {
      menu.finished.add(name);
      console.log(`Finished ${name} with ${world.coins} coins and ${world.falls} falls`);
    }
    if (world.is_won || wishes.back) playing = null;
  } else {
    const name = menu.update(wishes);
    menu.draw(screen, font);
    if (name) playing = { name, world: new World(LEVELS[name]) };
  }
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
