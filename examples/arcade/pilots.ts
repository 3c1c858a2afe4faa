// Who flies the ship. The rules ask a pilot for orders and do not care whether a person gives them.
import * as pygame from 'tsgame';
import { SCREEN } from './assets.ts';
import type { Rock, Ship } from './bodies.ts';

export type Pilot = (ship: Ship, rocks: Iterable<Rock>) => { direction: pygame.Vector2; fire: boolean };

export const keyboard: Pilot = () => {
  const pressed = pygame.key.get_pressed();
  const held = (...keys: number[]): number => Number(keys.some((key) => pressed[key]));
  const x = held(pygame.K_RIGHT, pygame.K_d) - held(pygame.K_LEFT, pygame.K_a);
  const y = held(pygame.K_DOWN, pygame.K_s) - held(pygame.K_UP, pygame.K_w);
  return { direction: new pygame.Vector2(x, y), fire: pressed[pygame.K_SPACE] };
};

/** Lines up under the nearest rock ahead, and shoots when it is there. */
export const autopilot: Pilot = ({ position }, rocks) => {
  const [target] = [...rocks]
    .filter((rock) => SCREEN.contains(rock.rect) && rock.rect.bottom < position.y - 40)
    .sort((a, b) => position.distance_to(a.position) - position.distance_to(b.position));
  const gap = (target ? target.position.x + 0.3 * target.velocity.x : SCREEN.centerx) - position.x;
  return { direction: new pygame.Vector2(gap / 50, 0), fire: target !== undefined && Math.abs(gap) < 90 };
};
