// The game's pictures. Each is a function from a point to a colour, or a stack of polygons.
import * as pygame from 'tsgame';
import { clouds, hash, mix, ramp } from './noise.ts';

type Point = [x: number, y: number];
type Shade = (x: number, y: number) => number[];

const blend = (from: number[], to: number[], amount: number): number[] => from.map((v, i) => mix(v, to[i], amount));

/** Asks `shade` for the RGBA of each pixel, with x and y from -1 to 1. */
function paint(width: number, height: number, shade: Shade): pygame.Surface {
  const bytes = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      bytes.set(shade((2 * x + 1) / width - 1, (2 * y + 1) / height - 1), 4 * (y * width + x));
    }
  }
  return pygame.image.frombytes(new Uint8Array(bytes.buffer), [width, height], 'RGBA');
}

/** A quarter of the screen's size each way: the game enlarges it. Its top joins its bottom. */
function nebula(): pygame.Surface {
  return paint(200, 300, (x, y) => {
    const [u, v] = [1.4 * (x + 1), 2 * (y + 1)];
    const swirl = 1.3 * clouds(u + 9, v, 4);
    const rose = ramp(0.42, 0.85, clouds(u + swirl, v + swirl, 4));
    const teal = ramp(0.42, 0.85, clouds(u + 31 - swirl, v + swirl, 4));
    const dust = 0.45 + 0.55 * ramp(0.3, 0.6, clouds(2 * u + 50, 2 * v + swirl, 8));
    const light = [175 * rose + 5 * teal, 35 * rose + 105 * teal, 135 * rose + 150 * teal];
    return [...[8, 7, 26].map((night, i) => night + dust * light[i]), 255];
  });
}

function planet(): pygame.Surface {
  return paint(220, 220, (x, y) => {
    const radius = Math.hypot(x, y) / 0.86;
    const z = Math.sqrt(Math.max(0, 1 - radius ** 2));
    const sun = ramp(-0.25, 0.95, -0.75 * x - 0.55 * y + 0.3 * z);
    const bands = clouds(4 + x, 30 + 7 * (y + 0.35 * x - 0.25 * z) + clouds(9 + 4 * x, 9 + 4 * y));
    const ground = blend([10, 10, 34], blend([35, 55, 140], [110, 200, 215], ramp(0.3, 0.75, bands)), 0.8 * sun);
    const air = blend([30, 30, 90], [130, 210, 255], sun);
    const halo = (0.1 + 0.6 * sun) * ramp(1.16, 0.95, radius) ** 2;
    return [...blend(ground, air, 0.8 * (1 - z) ** 3), 255 * Math.max(ramp(1.005, 0.99, radius), halo)];
  });
}

/** A lumpy, cratered ball, lit by the slope of its surface. */
function rock(size: number, seed: number, tint: number[]): pygame.Surface {
  const reach = (x: number, y: number): number => {
    const angle = Math.atan2(y, x);
    return (
      Math.hypot(x, y) / (0.52 + 0.56 * clouds(9 * seed + 1.2 * Math.cos(angle), 5 + 1.2 * Math.sin(angle), 64, 3))
    );
  };
  const height = (x: number, y: number): number => {
    let level = 0.7 * Math.sqrt(Math.max(0, 1.05 - reach(x, y) ** 2)) + 0.16 * clouds(3 * x + 9 * seed, 3 * y + 9);
    for (let crater = 0; crater < 8; crater++) {
      const [cx, cy, width] = [0, 1, 2].map((i) => hash(seed, 3 * crater + i));
      const away = Math.hypot(x - 1.3 * cx + 0.65, y - 1.3 * cy + 0.65) / (0.1 + 0.17 * width);
      level += (0.03 + 0.05 * width) * (0.4 * ramp(1.5, 1, away) - ramp(1, 0.45, away));
    }
    return level;
  };
  return paint(size, size, (x, y) => {
    const [dx, dy] = [height(x + 0.02, y) - height(x, y), height(x, y + 0.02) - height(x, y)];
    const light = ramp(-0.35, 1.1, (0.55 * dx + 0.6 * dy + 0.58 * 0.02) / Math.hypot(dx, dy, 0.02));
    return [...blend([30, 22, 48], tint, light), 255 * ramp(1, 1 - 3 / size, reach(x, y))];
  });
}

/** The right half of the ship, back to front, on a grid of 64 with x = 0 down the middle. */
// prettier-ignore
const HULL: [color: string, outline: Point[]][] = [
  ['#39466e', [[4, 46], [12, 46], [11, 60], [5, 60]]],
  ['#7fe9ff', [[5, 59], [11, 59], [10, 62], [6, 62]]],
  ['#8194c4', [[5, 22], [29, 45], [29, 54], [5, 49]]],
  ['#d5e0fa', [[5, 22], [29, 45], [28, 48], [5, 37]]],
  ['#ff4f6d', [[16, 33], [21, 37.5], [21, 52.3], [16, 51.3]]],
  ['#eef3ff', [[28.5, 26], [31, 42], [31, 57], [26, 54], [26, 42]]],
  ['#ffc857', [[28.5, 26], [29.7, 34], [27.3, 34]]],
  ['#56659a', [[0, 4], [7, 20], [10, 40], [7, 54], [0, 56]]],
  ['#f6f9ff', [[0, 1], [5, 16], [8, 38], [5, 52], [0, 55]]],
  ['#ff4f6d', [[0, 41], [2, 41], [1.5, 54], [0, 55]]],
  ['#14306b', [[0, 16], [3.5, 23], [4.5, 34], [0, 38]]],
  ['#4fd8ff', [[0, 18], [2.4, 24], [3, 31], [0, 33]]],
];

/** Drawn large and then shrunk, which smooths the edges. The side away from the sun is darker. */
function ship(): pygame.Surface {
  const large = new pygame.Surface([512, 512], pygame.SRCALPHA);
  for (const [color, outline] of HULL) {
    for (const side of [-1, 1]) {
      const points = outline.map(([x, y]): Point => [256 + 8 * side * x, 8 * y]);
      pygame.draw.polygon(large, new pygame.Color(color).lerp('#1b2150', side > 0 ? 0.25 : 0), points);
    }
  }
  return pygame.transform.smoothscale(large, [64, 64]);
}

function bolt(): pygame.Surface {
  return paint(16, 44, (x, y) => {
    const heat = ramp(1, 0, Math.abs(x)) * ramp(-1, -0.7, y) * ramp(1.1, -0.4, y);
    return [...blend([30, 170, 255], [255, 255, 255], heat ** 3), 330 * heat];
  });
}

/** White on black, to be tinted and added to the screen. */
function glow(): pygame.Surface {
  return paint(64, 64, (x, y) => [...blend([0, 0, 0], [255, 255, 255], ramp(1, 0, Math.hypot(x, y)) ** 2), 255]);
}

export function paint_pictures(): Record<string, pygame.Surface> {
  return {
    nebula: nebula(),
    planet: planet(),
    ship: ship(),
    bolt: bolt(),
    glow: glow(),
    rock_small: rock(40, 3, [240, 190, 150]),
    rock_medium: rock(68, 2, [200, 195, 225]),
    rock_large: rock(112, 1, [225, 180, 160]),
  };
}
