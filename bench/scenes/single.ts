// Scenes that each repeat one call, line for line as in single.py.
import * as pygame from 'tsgame';
import {
  FONT_FILE,
  type Frame,
  HEIGHT,
  type Scene,
  WIDTH,
  ball,
  color,
  keyed_ball,
  many,
  picture,
  position,
  random,
  show,
} from './props.ts';

function sprites(count: number, make: () => pygame.Surface, flags = 0): Scene {
  return (screen) => {
    const images = many(8, make);
    const placed = many(count, () => ({
      image: images[random(8)],
      x: random(WIDTH - 64),
      y: random(HEIGHT - 64),
    }));
    return (n) => {
      const shift = n % 16;
      for (const { image, x, y } of placed) screen.blit(image, [x + shift, y], null, flags);
    };
  };
}

function tiles(screen: pygame.Surface): Frame {
  const sheet = picture(256, 256);
  const areas = many(64, () => new pygame.Rect(32 * random(8), 32 * random(8), 32, 32));
  const level = many(23, () => many(41, () => random(64)));
  return (n) => {
    for (let row = 0; row < 23; row++) {
      for (let column = 0; column < 41; column++)
        screen.blit(sheet, [32 * column - (n % 32), 32 * row], areas[level[row][column]]);
    }
  };
}

function alpha_layer(screen: pygame.Surface): Frame {
  const layer = picture(WIDTH, HEIGHT, pygame.SRCALPHA);
  return (n) => screen.blit(layer, [n % 16, 0]);
}

function fade(screen: pygame.Surface): Frame {
  const layer = picture(WIDTH, HEIGHT);
  return (n) => {
    layer.set_alpha(20 + (n % 200));
    screen.blit(layer, [0, 0]);
  };
}

function fill(screen: pygame.Surface): Frame {
  return (n) => screen.fill([n % 256, 40, 80]);
}

function scale(screen: pygame.Surface): Frame {
  const small = picture(336, 180);
  return (n) => pygame.transform.scale(small.subsurface([n % 16, 0, 320, 180]), [WIDTH, HEIGHT], screen);
}

function smoothscale(screen: pygame.Surface): Frame {
  const photo = picture(800, 600);
  return (n) => screen.blit(pygame.transform.smoothscale(photo, [1100, 410]), [n % 16, 0]);
}

function turning(turn: (image: pygame.Surface, angle: number) => pygame.Surface): Scene {
  return (screen) => {
    const image = ball(96);
    return (n) => {
      for (let i = 0; i < 50; i++) screen.blit(turn(image, n + 7 * i + 1), [110 * (i % 10), 110 * Math.floor(i / 10)]);
    };
  };
}

function shapes(screen: pygame.Surface): Frame {
  const specs = many(300, () => ({
    ink: color(),
    x: random(WIDTH - 64),
    y: random(HEIGHT - 64),
    size: 8 + random(32),
  }));
  return (n) => {
    for (const { ink, x: left, y, size } of specs) {
      const x = left + (n % 16);
      pygame.draw.circle(screen, ink, [x, y], size);
      pygame.draw.rect(screen, ink, [x + 20, y + 20, 2 * size, size]);
      pygame.draw.line(screen, ink, [x, y], [x + 4 * size, y + 60], 4);
      pygame.draw.polygon(screen, ink, [
        [x, y],
        [x + 2 * size, y + 10],
        [x + size, y + 2 * size],
        [x - 10, y + size],
      ]);
    }
  };
}

function text(screen: pygame.Surface): Frame {
  const font = new pygame.font.Font(FONT_FILE, 18);
  return (n) => {
    for (let line = 0; line < 30; line++) {
      screen.blit(font.render(`Player ${line} scored ${n * 37 + line} points`, true, 'white'), [10, 24 * line]);
    }
  };
}

function mask_overlap(screen: pygame.Surface): Frame {
  const [a, b] = many(2, () => pygame.mask.from_surface(ball(64)));
  const offsets = many(2000, () => [random(128) - 64, random(128) - 64]);
  return (n) => {
    let hits = 0;
    for (const offset of offsets) if (a.overlap(b, [offset[0] + (n % 4), offset[1]])) hits++;
    show(screen, hits);
  };
}

function mask_from_surface(screen: pygame.Surface): Frame {
  const image = ball(256);
  return (n) => show(screen, pygame.mask.from_surface(image, n % 200).get_at([128, 10]));
}

function collidelistall(screen: pygame.Surface): Frame {
  const rects = many(300, () => new pygame.Rect(position(), [40, 40]));
  return (n) => {
    let hits = 0;
    rects[n % 300].x = n % WIDTH;
    for (const rect of rects) hits += rect.collidelistall(rects).length;
    show(screen, hits);
  };
}

function vectors(screen: pygame.Surface): Frame {
  const gravity = new pygame.Vector2(0, 9.8);
  const bodies = many(2000, () => ({
    place: new pygame.Vector2(position()),
    speed: new pygame.Vector2(random(200) - 100, 0),
  }));
  return () => {
    for (const { place, speed } of bodies) {
      speed.add_ip(gravity.mul(0.016));
      if (speed.length() > 90) speed.scale_to_length(90);
      place.add_ip(speed.mul(0.016));
      if (place.y > HEIGHT) speed.y = -Math.abs(speed.y);
    }
    show(screen, Math.trunc(Math.abs(bodies[0].place.y)));
  };
}

function pixels(screen: pygame.Surface): Frame {
  const image = picture(100, 100);
  return (n) => {
    for (let y = 0; y < 100; y++) {
      for (let x = 0; x < 100; x++) {
        const old = image.get_at([x, y]);
        screen.set_at([x, y], [old.g, old.b, n % 256]);
      }
    }
  };
}

class Mover extends pygame.sprite.Sprite {
  override image: pygame.Surface;
  override rect: pygame.Rect;
  dx = random(7) - 3;

  constructor(image: pygame.Surface) {
    super();
    this.image = image;
    this.rect = image.get_rect({ topleft: position() });
  }

  override update(): void {
    this.rect.x = (this.rect.x + this.dx + WIDTH) % WIDTH;
  }
}

function game(screen: pygame.Surface): Frame {
  const draw_tiles = tiles(screen);
  const font = new pygame.font.Font(FONT_FILE, 24);
  const [enemy, shot] = [ball(32), ball(12)];
  const enemies = new pygame.sprite.Group(many(400, () => new Mover(enemy)));
  const shots = new pygame.sprite.Group(many(100, () => new Mover(shot)));
  return (n) => {
    enemies.update();
    shots.update();
    const hits = pygame.sprite.groupcollide(enemies, shots, false, false);
    draw_tiles(n);
    enemies.draw(screen);
    shots.draw(screen);
    screen.blit(font.render(`Frame ${n}: ${hits.size} hits`, true, 'white'), [10, 10]);
  };
}

export const SCENES: Record<string, Scene> = {
  alpha_16: sprites(4000, () => ball(16)),
  alpha_48: sprites(1500, () => ball(48)),
  colorkey: sprites(2000, () => keyed_ball(32)),
  additive: sprites(3000, () => ball(16), pygame.BLEND_ADD),
  tiles,
  alpha_layer,
  fade,
  fill,
  scale,
  smoothscale,
  rotate: turning((image, angle) => pygame.transform.rotate(image, angle)),
  rotozoom: turning((image, angle) => pygame.transform.rotozoom(image, angle, 1.2)),
  shapes,
  text,
  mask_overlap,
  mask_from_surface,
  collidelistall,
  vectors,
  pixels,
  game,
};
