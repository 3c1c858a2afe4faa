// Whole frames at 1920×1080, each of which differs from the last, line for line as in frames.py.
import * as pygame from 'tsgame';
import { FONT_FILE, type Frame, type Scene, ball, color, many, picture, random, show } from './props.ts';

const { Surface, SRCALPHA, draw, gfxdraw, transform } = pygame;
const [WIDTH, HEIGHT] = [1920, 1080];

interface Walker {
  x: number;
  y: number;
  dx: number;
  dy: number;
  ink: number[];
}

function walkers(count: number): Walker[] {
  return many(count, () => ({ x: random(WIDTH), y: random(HEIGHT), dx: 1 + random(4), dy: random(4), ink: color() }));
}

const x_of = ({ x, dx }: Walker, n: number): number => (x + dx * n) % WIDTH;
const y_of = ({ y, dy }: Walker, n: number): number => (y + dy * n) % HEIGHT;

function board(screen: pygame.Surface): Frame {
  const font = new pygame.font.Font(FONT_FILE, 32);
  const pieces = many(4, () => ball(110));
  return (n) => {
    screen.fill([40, 44, 52]);
    for (let row = 0; row < 8; row++) {
      for (let column = 0; column < 8; column++) {
        const ink = (row + column) % 2 ? [118, 150, 86] : [238, 238, 210];
        draw.rect(screen, ink, [448 + 128 * column, 28 + 128 * row, 128, 128]);
        if (row < 2 || row > 5) screen.blit(pieces[column % 4], [457 + 128 * column, 37 + 128 * row]);
      }
    }
    screen.blit(pieces[0], [457 + ((5 * n) % 900), 300 + ((3 * n) % 400)]);
    screen.blit(font.render(`Move ${Math.floor(n / 60)}`, true, 'white'), [40, 40]);
  };
}

function menu(screen: pygame.Surface): Frame {
  const [font, photo, cursor] = [new pygame.font.Font(FONT_FILE, 40), picture(WIDTH, HEIGHT), ball(32)];
  return (n) => {
    screen.blit(photo, [0, 0]);
    const shade = new Surface([WIDTH, HEIGHT], SRCALPHA);
    shade.fill([0, 0, 0, 140]);
    screen.blit(shade, [0, 0]);
    for (let i = 0; i < 6; i++) {
      const box = new pygame.Rect(760, 240 + 110 * i, 400, 80);
      const is_chosen = i === Math.floor(n / 30) % 6;
      draw.rect(screen, is_chosen ? [200, 100 + (n % 100), 40] : [60, 70, 90], box, { border_radius: 14 });
      const label = font.render(`Option ${i}`, true, 'white');
      screen.blit(label, label.get_rect({ center: box.center }));
    }
    screen.blit(cursor, [700 + ((7 * n) % 500), 200 + ((4 * n) % 700)]);
  };
}

function parallax(screen: pygame.Surface): Frame {
  const sky = picture(WIDTH, HEIGHT);
  const layers = many(3, () => new Surface([WIDTH, HEIGHT], SRCALPHA));
  layers.forEach((layer, depth) => {
    for (let i = 0; i < 40; i++) draw.circle(layer, color(), [random(WIDTH), HEIGHT], 100 + random(500 - 150 * depth));
  });
  return (n) => {
    [sky, ...layers].forEach((layer, depth) => {
      const x = (n * (1 + depth)) % WIDTH;
      screen.blit(layer, [-x, 0]);
      screen.blit(layer, [WIDTH - x, 0]);
    });
  };
}

function tile_map(screen: pygame.Surface): Frame {
  const [sheet, hero, movers] = [picture(512, 512), ball(48), walkers(100)];
  const tiles = many(64, () => sheet.subsurface([48 * random(10), 48 * random(10), 48, 48]).copy());
  const level = many(24, () => many(41, () => random(64)));
  return (n) => {
    for (let row = 0; row < 24; row++) {
      for (let column = 0; column < 41; column++)
        screen.blit(tiles[level[row][column]], [48 * column - (n % 48), 48 * row - (n % 24)]);
    }
    for (const mover of movers) screen.blit(hero, [x_of(mover, n), y_of(mover, n)]);
  };
}

function isometric(screen: pygame.Surface): Frame {
  const [unit, movers] = [ball(40), walkers(20)];
  const tiles = many(6, () => {
    const tile = new Surface([128, 64], SRCALPHA);
    draw.polygon(tile, color(), [
      [64, 0],
      [127, 32],
      [64, 63],
      [0, 32],
    ]);
    return tile;
  });
  const level = many(35, () => many(16, () => random(6)));
  return (n) => {
    screen.fill([10, 10, 30]);
    for (let row = 0; row < 35; row++) {
      for (let column = 0; column < 16; column++)
        screen.blit(tiles[level[row][column]], [128 * column - 64 * (row % 2), 32 * row - 32]);
    }
    for (const mover of movers) screen.blit(unit, [x_of(mover, n), y_of(mover, n)]);
  };
}

function fog(screen: pygame.Surface): Frame {
  const [ground, unit, scouts] = [picture(WIDTH, HEIGHT), ball(32), walkers(8)];
  const darkness = new Surface([WIDTH, HEIGHT], SRCALPHA);
  return (n) => {
    screen.blit(ground, [0, 0]);
    darkness.fill([0, 0, 0, 200]);
    for (const scout of scouts) {
      screen.blit(unit, [x_of(scout, n) - 16, y_of(scout, n) - 16]);
      draw.circle(darkness, [0, 0, 0, 0], [x_of(scout, n), y_of(scout, n)], 120);
    }
    screen.blit(darkness, [0, 0]);
  };
}

function trails(screen: pygame.Surface): Frame {
  const [veil, sparks] = [new Surface([WIDTH, HEIGHT]), walkers(60)];
  veil.set_alpha(24);
  return (n) => {
    screen.blit(veil, [0, 0]);
    for (const spark of sparks) draw.circle(screen, spark.ink, [x_of(spark, n), y_of(spark, n)], 6);
  };
}

function minimap(screen: pygame.Surface): Frame {
  const [ground, unit, movers] = [picture(WIDTH, HEIGHT), ball(40), walkers(30)];
  return (n) => {
    screen.blit(ground, [0, 0]);
    for (const mover of movers) screen.blit(unit, [x_of(mover, n), y_of(mover, n)]);
    screen.blit(transform.scale(screen, [320, 180]), [1580, 20]);
    draw.rect(screen, 'white', [1580, 20, 320, 180], 2);
  };
}

function list(screen: pygame.Surface): Frame {
  const [font, icon] = [new pygame.font.Font(FONT_FILE, 24), ball(32)];
  return (n) => {
    screen.fill([30, 30, 36]);
    screen.set_clip([560, 90, 800, 900]);
    const first = Math.floor((3 * n) / 44);
    for (let row = first; row < first + 22; row++) {
      const y = 90 + 44 * row - 3 * n;
      draw.rect(screen, row % 2 ? [50, 54, 66] : [60, 64, 78], [560, y, 800, 42]);
      screen.blit(icon, [568, y + 5]);
      screen.blit(font.render(`Saved game number ${row}`, true, 'white'), [612, y + 7]);
    }
    screen.set_clip(null);
  };
}

function units(screen: pygame.Surface): Frame {
  const [ground, images, army] = [picture(WIDTH, HEIGHT), many(4, () => ball(24)), walkers(3000)];
  return (n) => {
    screen.blit(ground, [0, 0]);
    for (const unit of army) {
      const [x, y] = [x_of(unit, n), y_of(unit, n)];
      screen.blit(images[unit.dy], [x, y]);
      draw.rect(screen, [120, 0, 0], [x, y - 5, 24, 3]);
      draw.rect(screen, [0, 220, 0], [x, y - 5, 1 + (unit.ink[0] % 24), 3]);
    }
  };
}

/** A scrolling picture, with an effect on all of it. */
function filtered(effect: (image: pygame.Surface) => pygame.Surface): Scene {
  return (screen) => {
    const photo = picture(WIDTH + 64, HEIGHT);
    return (n) => screen.blit(effect(photo.subsurface([n % 64, 0, WIDTH, HEIGHT])), [0, 0]);
  };
}

function scroll(screen: pygame.Surface): Frame {
  screen.blit(picture(WIDTH, HEIGHT), [0, 0]);
  return (n) => {
    screen.scroll(-3, n % 2 ? 0 : -2);
    screen.fill([n % 256, 90, 200], [WIDTH - 3, 0, 3, HEIGHT]);
  };
}

function recolor(screen: pygame.Surface): Frame {
  const [image, movers] = [new Surface([32, 32]), walkers(200)];
  draw.circle(image, [255, 0, 0], [16, 16], 14);
  return (n) => {
    screen.fill([20, 60, 20]);
    for (const mover of movers) {
      const copy = image.copy();
      const array = new pygame.PixelArray(copy);
      array.replace([255, 0, 0], mover.ink);
      array.close();
      screen.blit(copy, [x_of(mover, n), y_of(mover, n)]);
    }
  };
}

function probes(screen: pygame.Surface): Frame {
  const cycles = walkers(1000);
  return (n) => {
    let hits = 0;
    for (const cycle of cycles) {
      const [x, y] = [x_of(cycle, n), y_of(cycle, n)];
      if (screen.get_at([x, y]).r > 128) hits++;
      draw.rect(screen, cycle.ink, [x, y, 3, 3]);
    }
    show(screen, hits);
  };
}

function shake(screen: pygame.Surface): Frame {
  const [ground, unit, movers] = [picture(WIDTH, HEIGHT), ball(40), walkers(30)];
  return (n) => {
    screen.blit(ground, [0, 0]);
    for (const mover of movers) screen.blit(unit, [x_of(mover, n), y_of(mover, n)]);
    screen.blit(screen.copy(), [(n % 9) - 4, (n % 7) - 3]);
  };
}

function smear(screen: pygame.Surface): Frame {
  screen.blit(picture(WIDTH, HEIGHT), [0, 0]);
  return (n) => {
    screen.blit(screen.copy(), [2, 1]);
    draw.circle(screen, [n % 256, 200, 90], [100, 100], 80);
  };
}

function polygons(draw_one: (screen: pygame.Surface, points: number[][], ink: number[]) => unknown): Scene {
  return (screen) => {
    const rocks = walkers(1500);
    return (n) => {
      screen.fill([0, 0, 20]);
      for (const rock of rocks) {
        const [x, y] = [x_of(rock, n), y_of(rock, n)];
        draw_one(
          screen,
          [
            [x, y - 12],
            [x + 11, y - 4],
            [x + 7, y + 10],
            [x - 7, y + 10],
            [x - 11, y - 4],
          ],
          rock.ink,
        );
      }
    };
  };
}

export const SCENES: Record<string, Scene> = {
  board,
  menu,
  parallax,
  tile_map,
  isometric,
  fog,
  trails,
  minimap,
  list,
  units,
  grayscale: filtered((image) => transform.grayscale(image)),
  invert: filtered((image) => transform.invert(image)),
  scroll,
  recolor,
  probes,
  shake,
  smear,
  outlined: polygons((screen, points, ink) => draw.polygon(screen, ink, points, 1)),
  gfx_polygons: polygons((screen, points, ink) => {
    gfxdraw.filled_polygon(screen, points, ink);
    gfxdraw.aapolygon(screen, points, ink);
  }),
};
