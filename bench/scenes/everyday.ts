// What games commonly do in each frame, written the plain way, line for line as in everyday.py.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import {
  FONT_FILE,
  type Frame,
  HEIGHT,
  type Scene,
  WIDTH,
  ball,
  color,
  many,
  picture,
  position,
  random,
  show,
} from './props.ts';

const { Surface, SRCALPHA, draw, gfxdraw, transform } = pygame;

interface Thing {
  ink: number[];
  x: number;
  y: number;
  size: number;
}

function things(count: number, least: number, sizes: number): Thing[] {
  return many(count, () => ({
    ink: color(),
    x: random(WIDTH - 64),
    y: random(HEIGHT - 64),
    size: least + random(sizes),
  }));
}

function figure(): pygame.Surface {
  return ball(18).subsurface([2, 0, 14, 18]).copy();
}

function glows(screen: pygame.Surface): Frame {
  const sparks = things(500, 2, 6);
  return (n) => {
    for (const { ink, x, y, size } of sparks) {
      draw.circle(screen, ink, [x + (n % 16), y], size);
      const glow = new Surface([4 * size, 4 * size]);
      draw.circle(glow, [20, 20, 60], [2 * size, 2 * size], 2 * size);
      glow.set_colorkey([0, 0, 0]);
      screen.blit(glow, [x + (n % 16) - 2 * size, y - 2 * size], null, pygame.BLEND_RGB_ADD);
    }
  };
}

function flips(screen: pygame.Surface): Frame {
  const images = many(8, figure);
  const places = things(400, 0, 8);
  return (n) => {
    for (const { x, y, size } of places) screen.blit(transform.flip(images[size], true, false), [x + (n % 16), y]);
  };
}

function turns(screen: pygame.Surface): Frame {
  const images = many(8, figure);
  const places = things(400, 0, 8);
  return (n) => {
    for (const { x, y, size } of places) {
      const turned = transform.rotate(images[size], x + 3 * n);
      screen.blit(turned, turned.get_rect({ center: [x, y] }));
    }
  };
}

function stacks(screen: pygame.Surface): Frame {
  const layers = many(12, () => ball(16));
  const places = things(40, 0, 1);
  return (n) => {
    for (const { x, y } of places) {
      for (let i = 0; i < 12; i++) {
        const turned = transform.rotate(layers[i], x + 3 * n);
        screen.blit(turned, [x - (turned.get_width() >> 1), y - (turned.get_height() >> 1) - i]);
      }
    }
  };
}

function panels(screen: pygame.Surface): Frame {
  const places = things(200, 20, 40);
  return (n) => {
    for (const { ink, x, y, size } of places) {
      const panel = new Surface([2 * size, size], SRCALPHA);
      panel.fill([ink[0], ink[1], ink[2], 128]);
      screen.blit(panel, [x + (n % 16), y]);
    }
  };
}

function ghosts(screen: pygame.Surface): Frame {
  const image = ball(32);
  const places = things(300, 0, 200);
  return (n) => {
    for (const { x, y, size } of places) {
      const ghost = image.copy();
      ghost.set_alpha(size + (n % 50));
      screen.blit(ghost, [x, y]);
    }
  };
}

function tints(screen: pygame.Surface): Frame {
  const image = ball(32);
  const places = things(300, 0, 1);
  return (n) => {
    for (const { ink, x, y } of places) {
      const tinted = image.copy();
      tinted.fill(ink, null, pygame.BLEND_RGB_MULT);
      screen.blit(tinted, [x + (n % 16), y]);
    }
  };
}

function sheet(screen: pygame.Surface): Frame {
  const frames = picture(256, 256, SRCALPHA);
  const places = things(600, 0, 8);
  return (n) => {
    for (const { x, y, size } of places) screen.blit(frames.subsurface([32 * (n % 8), 32 * size, 32, 32]), [x, y]);
  };
}

function raycaster(screen: pygame.Surface): Frame {
  const wall = picture(128, 128);
  return (n) => {
    for (let ray = 0; ray < 640; ray++) {
      const height = 100 + Math.abs(((ray + n) % 400) - 200) * 2;
      const column = wall.subsurface([(ray + n) % 126, 0, 2, 128]);
      screen.blit(transform.scale(column, [2, height]), [2 * ray, (HEIGHT - height) >> 1]);
    }
  };
}

function view(screen: pygame.Surface): Frame {
  const [small, image] = [new Surface([320, 180]), ball(16)];
  const places = many(40, () => [random(300), random(160)]);
  return (n) => {
    small.fill([20, 40, 80]);
    for (const [x, y] of places) small.blit(image, [x + (n % 16), y]);
    screen.blit(transform.scale(small, screen.get_size()), [0, 0]);
  };
}

function outlines(screen: pygame.Surface): Frame {
  const image = ball(32);
  const places = things(50, 0, 1);
  return (n) => {
    for (const { ink, x, y } of places) {
      const shape = pygame.mask.from_surface(image).to_surface({ setcolor: ink, unsetcolor: [0, 0, 0, 0] });
      const left = x + (n % 16);
      screen.blit(shape, [left - 1, y]);
      screen.blit(shape, [left + 1, y]);
      screen.blit(shape, [left, y - 1]);
      screen.blit(shape, [left, y + 1]);
      screen.blit(image, [left, y]);
    }
  };
}

function light_map(screen: pygame.Surface): Frame {
  const [ground, light] = [picture(WIDTH, HEIGHT), ball(200)];
  const lamps = many(20, position);
  return (n) => {
    screen.blit(ground, [0, 0]);
    const dark = new Surface([WIDTH, HEIGHT]);
    dark.fill([30, 30, 50]);
    for (const [x, y] of lamps) dark.blit(light, [x + (n % 16) - 100, y - 100], null, pygame.BLEND_RGB_ADD);
    screen.blit(dark, [0, 0], null, pygame.BLEND_RGB_MULT);
  };
}

function rings(screen: pygame.Surface): Frame {
  const places = things(300, 8, 32);
  return (n) => {
    for (const { ink, x, y, size } of places) {
      draw.circle(screen, ink, [x + (n % 16), y], size, 1 + (size % 3));
      draw.ellipse(screen, ink, [x + (n % 16), y, 2 * size, size], size % 2 === 0 ? 0 : 2);
    }
  };
}

function dots(screen: pygame.Surface): Frame {
  const places = things(3000, 1, 3);
  return (n) => {
    for (const { ink, x, y, size } of places) draw.circle(screen, ink, [x + (n % 16), y], size);
  };
}

function smooth(screen: pygame.Surface): Frame {
  const places = things(200, 8, 24);
  return (n) => {
    for (const { ink, x: left, y, size } of places) {
      const x = left + (n % 16);
      draw.aaline(screen, ink, [x, y], [x + size, y + 60]);
      gfxdraw.filled_circle(screen, x, y, size, [ink[0], ink[1], ink[2], 100]);
      gfxdraw.aacircle(screen, x, y, size, [ink[0], ink[1], ink[2], 200]);
    }
  };
}

function buttons(screen: pygame.Surface): Frame {
  const font = new pygame.font.Font(FONT_FILE, 18);
  const places = things(60, 0, 100);
  return (n) => {
    for (const { ink, x, y, size } of places) {
      const box = new pygame.Rect(x + (n % 16), y, 140, 40);
      draw.rect(screen, ink, box, { border_radius: 10 });
      draw.rect(screen, 'white', box, 2, { border_radius: 10 });
      const label = font.render(`Level ${size}`, true, 'white');
      screen.blit(label, label.get_rect({ center: box.center }));
    }
  };
}

function labels(antialias: boolean): Scene {
  return (screen) => {
    const font = new pygame.font.Font(FONT_FILE, 14);
    const places = things(200, 0, 100);
    return (n) => {
      for (const { x, y, size } of places)
        screen.blit(font.render(`HP ${size + n}`, antialias, 'white', 'navy'), [x, y]);
    };
  };
}

class Body extends pygame.sprite.Sprite {
  override image: pygame.Surface;
  override rect: pygame.Rect;

  constructor(image: pygame.Surface, place: number[]) {
    super();
    this.image = image;
    this.rect = image.get_rect({ topleft: place });
  }
}

function camera(screen: pygame.Surface): Frame {
  const image = ball(24);
  const group = new pygame.sprite.Group(many(800, () => new Body(image, [random(2 * WIDTH), random(2 * HEIGHT)])));
  const offset = new pygame.Vector2();
  return (n) => {
    offset.x = n % 600;
    offset.y = n % 300;
    for (const body of group.sprites().sort((a, b) => a.rect.centery - b.rect.centery))
      screen.blit(body.image, new pygame.Vector2(body.rect.topleft).sub(offset));
  };
}

function collide_mask(screen: pygame.Surface): Frame {
  const image = ball(32);
  const player = new Body(image, [0, 50]);
  const group = new pygame.sprite.Group(many(100, () => new Body(image, [random(200), random(130)])));
  return (n) => {
    player.rect.x = n % 200;
    show(screen, pygame.sprite.spritecollide(player, group, false, pygame.sprite.collide_mask).length);
  };
}

function blit_array(screen: pygame.Surface): Frame {
  const colors = pygame.surfarray.array3d(picture(320, 180));
  const small = new Surface([320, 180]);
  return (n) => {
    pygame.surfarray.blit_array(small, colors);
    screen.blit(small, [n % 16, 0]);
  };
}

function array3d(screen: pygame.Surface): Frame {
  const small = picture(320, 180);
  return (n) => show(screen, pygame.surfarray.array3d(small).get(n % 320, 90, 1));
}

function tobytes(screen: pygame.Surface): Frame {
  screen.blit(picture(WIDTH, HEIGHT), [0, 0]);
  return (n) => show(screen, pygame.image.tobytes(screen, 'RGB')[5000 + (n % 5000)]);
}

function load_png(screen: pygame.Surface): Frame {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  pygame.image.save(ball(128), join(folder, 'ball.png'));
  return (n) => screen.blit(pygame.image.load(join(folder, 'ball.png')).convert_alpha(), [n % 16, 0]);
}

export const SCENES: Record<string, Scene> = {
  glows,
  flips,
  turns,
  stacks,
  panels,
  ghosts,
  tints,
  sheet,
  raycaster,
  view,
  outlines,
  light_map,
  rings,
  dots,
  smooth,
  buttons,
  labels: labels(true),
  hard_labels: labels(false),
  camera,
  collide_mask,
  blit_array,
  array3d,
  tobytes,
  load_png,
};
