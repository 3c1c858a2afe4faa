// The mouse, the keys and a pad all move one cursor over the map.
import * as pygame from 'tsgame';
import { map } from './assets.ts';
import { type Battle, TOWERS } from './battle.ts';
import { camera, cursor } from './view.ts';

function point_at(position: pygame.Vector2): void {
  if (map.rect.collidepoint(position)) cursor.update(map.cell_rect(map.cell_at(position)).center);
}

function move(columns: number, rows: number): void {
  point_at(cursor.add([columns * 64, rows * 64]));
  camera.follow(cursor, { lag: 90, dead_zone: [500, 240] });
}

const after = (kind: Battle['chosen']): Battle['chosen'] => TOWERS[(TOWERS.indexOf(kind) + 1) % TOWERS.length];

// Each action has a key and a pad's button.
const ACTIONS: [number, number, (battle: Battle) => void][] = [
  [pygame.K_LEFT, pygame.CONTROLLER_BUTTON_DPAD_LEFT, () => move(-1, 0)],
  [pygame.K_RIGHT, pygame.CONTROLLER_BUTTON_DPAD_RIGHT, () => move(1, 0)],
  [pygame.K_UP, pygame.CONTROLLER_BUTTON_DPAD_UP, () => move(0, -1)],
  [pygame.K_DOWN, pygame.CONTROLLER_BUTTON_DPAD_DOWN, () => move(0, 1)],
  [pygame.K_RETURN, pygame.CONTROLLER_BUTTON_A, (battle) => battle.build(cursor)],
  [pygame.K_t, pygame.CONTROLLER_BUTTON_X, (battle) => (battle.chosen = after(battle.chosen))],
  [pygame.K_SPACE, pygame.CONTROLLER_BUTTON_Y, (battle) => battle.send_wave()],
  [pygame.K_z, pygame.CONTROLLER_BUTTON_B, () => camera.zoom_at(camera.to_screen(cursor), camera.zoom < 2 ? 1.6 : 0.1)],
];

export function control(event: pygame.event.Event, battle: Battle): void {
  for (const [key, button, act] of ACTIONS) {
    if (event.type === pygame.KEYDOWN && event.key === key) act(battle);
    if (event.type === pygame.CONTROLLERBUTTONDOWN && event.button === button) act(battle);
  }
  if (event.type === pygame.MOUSEWHEEL) camera.zoom_at(pygame.mouse.get_pos(), 1.15 ** event.y);
  if (event.type === pygame.MOUSEMOTION) {
    camera.follow(null);
    if (event.buttons[2]) camera.pan([-event.rel[0], -event.rel[1]]);
    point_at(camera.to_world(event.pos));
  }
  if (event.type === pygame.MOUSEBUTTONDOWN && event.button === 1) {
    point_at(camera.to_world(event.pos));
    battle.build(cursor);
  }
}
