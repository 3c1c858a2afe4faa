// Ember: fetch fire from the cave for the village's beacon. README.md has the keys, and a tour of the files.
import * as pygame from 'tsgame';
import { Camera } from 'tsgame/kit';
import { Dialogue } from './dialogue.ts';
import { Lighting } from './lighting.ts';
import { Music } from './music.ts';
import { GOALS, script_of } from './story.ts';
import { World } from './world.ts';

pygame.init();
pygame.display.set_caption('Ember');
const screen = pygame.display.set_mode([640, 360], pygame.SCALED | pygame.RESIZABLE);
const lighting = new Lighting(screen);
const camera = new Camera(screen.get_rect());
const clock = new pygame.time.Clock();
const font = new pygame.font.Font(null, 26);
const dialogue = new Dialogue(font);
const music = new Music();
const world = new World();
Object.assign(globalThis, { world, dialogue, lighting }); // For the tests.

// Keys go by their place, so that WASD suits any layout.
const UP: number[] = [pygame.KSCAN_UP, pygame.KSCAN_W];
const DOWN: number[] = [pygame.KSCAN_DOWN, pygame.KSCAN_S];
const LEFT: number[] = [pygame.KSCAN_LEFT, pygame.KSCAN_A];
const RIGHT: number[] = [pygame.KSCAN_RIGHT, pygame.KSCAN_D];
const ACT: number[] = [pygame.KSCAN_SPACE, pygame.KSCAN_RETURN];

function heading(): pygame.Vector2 {
  const keys = pygame.key.get_pressed({ by_scancode: true });
  const held = (scancodes: number[]): number => Number(scancodes.some((scancode) => keys[scancode]));
  return new pygame.Vector2(held(RIGHT) - held(LEFT), held(DOWN) - held(UP));
}

function press(scancode: number): void {
  if (scancode === pygame.KSCAN_F11) {
    pygame.display.toggle_fullscreen();
  } else if (dialogue.is_open) {
    if (ACT.includes(scancode)) dialogue.advance();
    if (UP.includes(scancode)) dialogue.choose(-1);
    if (DOWN.includes(scancode)) dialogue.choose(1);
  } else if (ACT.includes(scancode)) {
    const thing = world.within_reach();
    if (thing) dialogue.open(script_of(thing, world));
  }
}

function draw(): void {
  camera.bounds = world.place.rect;
  camera.center = world.hero.center.map(Math.trunc); // Pixel art moves by whole pixels.
  world.draw(screen, camera);

  const { overlay } = lighting;
  overlay.fill([0, 0, 0, 0]);
  overlay.blit(font.render(GOALS[world.stage], true, 'wheat'), [12, 8]);
  if (dialogue.is_open) {
    dialogue.draw(overlay);
  } else if (world.within_reach()) {
    const hint = font.render('Space', true, 'white');
    overlay.blit(hint, hint.get_rect({ midbottom: camera.to_screen(world.hero.midtop).sub([0, 24]) }));
  }
  lighting.apply(world.ambient(), world.lights(), new pygame.Rect(camera.view));
  pygame.display.flip();
}

for (let running = true; running;) {
  // After a stall, a long step would carry the hero through a wall.
  const seconds = Math.min(clock.tick(60), 50) / 1000;
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.KEYDOWN) press(event.scancode);
  }
  if (dialogue.is_open) {
    dialogue.update(seconds);
  } else {
    const attacker = world.update(seconds, heading());
    if (attacker) dialogue.open(script_of(attacker, world));
  }
  music.follow(String(world.place.properties.music));
  draw();
}
pygame.quit();
