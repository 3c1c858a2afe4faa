// Beetle Bay: build towers to keep the beetles from the castle. README.md has the controls, and a tour of the files.
import * as pygame from 'tsgame';
import { Button, type Dialog, type Row } from 'tsgame/ui';
import { clock, screen, sounds } from './assets.ts';
import { Battle } from './battle.ts';
import { control } from './controls.ts';
import { make_hud, make_menu } from './menus.ts';
import { change, settings } from './settings.ts';
import { camera, draw_battle } from './view.ts';

change({}); // This puts the saved volume and fullscreen into effect.
let running = true;
let battle: Battle;
let hud: Row;
let menu: Dialog;

function open_menu(title: string, ...buttons: Button[]): void {
  menu = make_menu(title, [...buttons, new Button('New game', start), new Button('Quit', () => (running = false))]);
  hud.open(menu);
}

function start(): void {
  battle = new Battle();
  hud = make_hud(battle, pause);
  Object.assign(globalThis, { battle, hud, camera }); // For the tests.
}

const pause = (): void => open_menu('Paused', new Button('Resume'));

function play_frame(dt: number): void {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (hud.process(event) || menu.is_open) continue;
    if (event.type === pygame.KEYDOWN && event.key === pygame.K_ESCAPE) pause();
    if (event.type === pygame.CONTROLLERBUTTONDOWN && event.button === pygame.CONTROLLER_BUTTON_START) pause();
    control(event, battle);
  }
  if (!menu.is_open) {
    const { lives } = battle;
    for (let step = 0; step < settings.speed; step++) battle.update(dt);
    if (battle.lives < lives) camera.shake(6);
    if (battle.is_over) {
      (battle.lives ? sounds.won : sounds.hurt).play();
      open_menu(battle.lives ? `Victory, ${settings.name}!` : 'The castle has fallen');
    }
  }
  camera.update(dt);
  draw_battle(battle);
  hud.draw(screen);
  pygame.display.flip();
}

start();
open_menu('Beetle Bay');
while (running) play_frame(Math.min(clock.tick(60), 50));
pygame.quit();
