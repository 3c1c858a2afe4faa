// Draws the battle through the camera.
import { Vector2, paint } from 'tsgame';
import { Camera } from 'tsgame/kit';
import { map, screen, sheet } from './assets.ts';
import type { Battle } from './battle.ts';

export const camera = new Camera(screen.get_rect(), { bounds: map.rect, zoom: 0.8, min_zoom: 0.8, max_zoom: 2 });
camera.center = map.rect.center;
export const cursor = new Vector2(map.cell_rect([5, 4]).center);

export function draw_battle(battle: Battle): void {
  const { zoom } = camera;
  map.draw(screen, { camera, smooth: true });
  if (battle.can_build(cursor)) {
    paint.circle(screen, '#ffffff28', camera.to_screen(cursor), battle.chosen.range * zoom);
    paint.circle(screen, 'white', camera.to_screen(cursor), battle.chosen.range * zoom, { width: 2, dash: [9, 7] });
    camera.draw(screen, sheet.frame(battle.chosen.frame), cursor, { origin: 'center', scale: 0.5, alpha: 170 });
  }
  paint.circle(screen, 'white', camera.to_screen(cursor), 35 * zoom, { width: 3 });
  for (const { kind, walked, position, angle, chill, health } of battle.beetles) {
    const image = sheet.frame(kind.frame + (Math.floor(walked / 14) % 2));
    const tint = chill > 0 ? '#a0dcff' : 'white';
    camera.draw(screen, image, position, { origin: 'center', scale: 0.55, angle, tint });
    const { x, y } = camera.to_screen(position.sub([0, 34]));
    paint.rect(screen, '#232842', [x - 15, y - 3, 30, 6], { border_radius: 3 });
    paint.rect(screen, '#8dff6a', [x - 14, y - 2, 28 * health, 4], { border_radius: 2 });
  }
  for (const { kind, position, angle, scale } of battle.towers) {
    camera.draw(screen, sheet.frame(0), position, { origin: 'center', scale });
    camera.draw(screen, sheet.frame(kind.frame), position, { origin: 'center', scale, angle });
  }
  for (const { position, color } of battle.shots) {
    paint.circle(screen, `${color}a0`, camera.to_screen(position), 9 * zoom);
    paint.circle(screen, 'white', camera.to_screen(position), 4 * zoom);
  }
  for (const particles of [battle.fire, battle.glitter]) particles.draw(screen, { camera });
}
