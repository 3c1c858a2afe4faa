// Starfall: shoot the rocks before they reach you. Start reading here: this file sets up and runs the frame loop.
import * as pygame from 'tsgame';
import { SCREEN, load_assets } from './assets.ts';
import { Hud } from './hud.ts';
import { autopilot, keyboard } from './pilots.ts';
import { Round } from './round.ts';
import { Sky } from './sky.ts';

pygame.init();
pygame.display.set_caption('Starfall');
const screen = pygame.display.set_mode(SCREEN.size);
const clock = new pygame.time.Clock();

// Pictures load after set_mode, because they are converted to the screen's pixel format.
const assets = load_assets();
const sky = new Sky(assets);
const hud = new Hud(assets);

/** The round being played. The title screen has none. */
let round = process.argv.includes('--demo') ? new Round(assets, autopilot) : null;
let best = 0;
let running = true;

while (running) {
  // 1. Events: things that happen once. Keys that are held down are read in pilots.ts.
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type !== pygame.KEYDOWN) continue;
    if (event.key === pygame.K_ESCAPE) running = false;
    if (event.key === pygame.K_SPACE || event.key === pygame.K_RETURN) round ??= new Round(assets, keyboard);
    if (event.key === pygame.K_TAB) round ??= new Round(assets, autopilot);
  }

  // 2. Update. Speeds are in pixels a second, so a slow frame moves things further, up to a limit.
  const seconds = Math.min(clock.tick(60), 50) / 1000;
  sky.update(seconds);
  round?.update(seconds);
  if (round?.is_over()) {
    best = Math.max(best, round.score);
    round = null;
  }
  assets.play_music(round ? 'music' : 'title');

  // 3. Draw, from back to front, and show the result.
  sky.draw(screen);
  if (round) {
    round.draw(screen);
    hud.draw_status(screen, round);
  } else {
    hud.draw_title(screen, best);
  }
  pygame.display.flip();
}

console.log(`Best score: ${Math.max(best, round?.score ?? 0)}`);
pygame.quit();
