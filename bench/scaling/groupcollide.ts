// Two groups of `size` sprites each. The level grows with them, so each sprite has as many neighbours at any size.
import { Rect, SRCALPHA, Surface, draw, mask, sprite } from 'tsgame';
import type { Case } from './case.ts';

const SIDE = 16;
const SPACING = 50;

const image = new Surface([SIDE, SIDE], SRCALPHA);
draw.circle(image, 'white', [SIDE / 2, SIDE / 2], SIDE / 2);
const disc = mask.from_surface(image);

class Ball extends sprite.Sprite {
  override image = image;
  mask = disc;

  constructor(x: number, y: number) {
    super();
    this.rect = new Rect(x, y, SIDE, SIDE);
  }
}

interface Variant {
  collided?: sprite.Collided<Ball, Ball>;
  /** Changes each group before the round. */
  arrange?(balls: Ball[], level_side: number): void;
  kills?: boolean;
}

function groupcollide(name: string, { collided, arrange, kills = false }: Variant): Case {
  function prepare(size: number): () => unknown {
    const level_side = Math.round(SPACING * Math.sqrt(size));
    let seed = 1;
    const position = (): number => (seed = (seed * 48271) % 2147483647) % level_side;
    const [a, b] = [0, 1].map(() => {
      const balls = Array.from({ length: size }, () => new Ball(position(), position()));
      arrange?.(balls, level_side);
      return new sprite.Group(balls);
    });
    return () => sprite.groupcollide(a, b, false, kills, collided);
  }
  return { name: `\`groupcollide\`, ${name}`, size: 20_000, prepare };
}

export const groupcollide_cases = [
  groupcollide('evenly spread', {}),
  groupcollide('one sprite parked far away', { arrange: ([ball]) => ball.rect.move_ip(-1e8, -1e8) }),
  groupcollide('one as large as the level', { arrange: ([ball], side) => ball.rect.update(0, 0, side, side) }),
  groupcollide('half in one pile, with `dokillb`', {
    arrange: (balls) => balls.forEach((ball, i) => i % 2 && ball.rect.update(0, 0, SIDE, SIDE)),
    kills: true,
  }),
  groupcollide('`collide_rect_ratio`', { collided: sprite.collide_rect_ratio(0.8) }),
  groupcollide('`collide_circle`', { collided: sprite.collide_circle }),
  groupcollide('`collide_circle_ratio`', { collided: sprite.collide_circle_ratio(0.8) }),
  groupcollide('`collide_mask`', { collided: sprite.collide_mask }),
];
