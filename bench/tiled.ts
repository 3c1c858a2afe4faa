// npm start -- bench/tiled.ts: scrolls maps of four layers on 1920×1080 pixels, beside one full-screen blit for each layer.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import * as pygame from 'tsgame';
import { type MapCamera, type TiledMap, load_map } from 'tsgame/tiled';

const SIZE = [1920, 1080] as const;
const ROUNDS = 5;
const FRAMES = 120;
/** Pixels of the screen in a frame. A round ends within a map of 100×100 cells of 32 pixels. */
const SPEED = [9, 5] as const;
/** The share of each layer's cells that have a tile. Those of the ground are opaque, and the others are discs. */
const DENSITIES = [1, 0.5, 0.25, 0.1];
const TILES = 16;

type Draw = (frame: number) => void;

const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
const screen = new pygame.Surface(SIZE);

function save_sheet(side: number): void {
  const sheet = new pygame.Surface([TILES * side, 2 * side], pygame.SRCALPHA);
  for (let i = 0; i < TILES; i++) {
    sheet.fill([40, 90 + 8 * i, 60], [i * side, 0, side, side]);
    pygame.paint.circle(sheet, [250 - 12 * i, 12 * i, 160], [(i + 0.5) * side, 1.5 * side], 0.45 * side);
  }
  pygame.image.save(sheet, join(folder, `${side}.png`));
}

/** Saves a map, and gives its path. A cell has the same tile in maps of every size. */
function save_map(cells: number, side: number): string {
  const layers = DENSITIES.map((density, layer) => {
    const gids = new Uint32Array(cells * cells).map((_, i) => {
      const noise = Math.abs(Math.sin((i % cells) * 12.9898 + Math.floor(i / cells) * 78.233 + layer) * 43758.5453) % 1;
      return noise < density ? 1 + Math.min(layer, 1) * TILES + Math.floor((noise / density) * TILES) : 0;
    });
    const data = deflateSync(gids).toString('base64');
    return { type: 'tilelayer', width: cells, height: cells, encoding: 'base64', compression: 'zlib', data };
  });
  const tile = { tilewidth: side, tileheight: side };
  const tilesets = [{ ...tile, firstgid: 1, image: `${side}.png` }];
  const file = join(folder, `${cells}_${side}.tmj`);
  save_sheet(side);
  writeFileSync(file, JSON.stringify({ ...tile, type: 'map', width: cells, height: cells, tilesets, layers }));
  return file;
}

function camera_at(frame: number, zoom: number): MapCamera {
  const corner = new pygame.Vector2(SPEED).mul(frame);
  return {
    viewport: screen.get_rect(),
    zoom,
    to_screen: (point) => new pygame.Vector2(point).mul(zoom).sub(corner),
    to_world: (point) => corner.add(point).div(zoom),
  };
}

/** What a map is measured against: a picture of each layer, large enough to scroll over. */
function blits_of(map: TiledMap): Draw {
  const pictures = map.layers.map((layer, i) => {
    const size = new pygame.Vector2(SPEED).mul(FRAMES).add(SIZE);
    const picture = new pygame.Surface(size, i === 0 ? 0 : pygame.SRCALPHA);
    layer.draw(picture);
    return picture;
  });
  return (frame) => pictures.forEach((picture) => screen.blit(picture, [-SPEED[0] * frame, -SPEED[1] * frame]));
}

function scrolling(file: string, zoom = 1, smooth = false): Draw {
  const map = load_map(file);
  return (frame) => map.draw(screen, { camera: camera_at(frame, zoom), smooth });
}

/** The mean time of a frame, which includes painting the parts of the map that scroll into view. */
function time_round(draw: Draw): number {
  draw(0);
  screen.get_at([0, 0]);
  const start_ms = performance.now();
  for (let frame = 1; frame <= FRAMES; frame++) {
    draw(frame);
    screen.get_at([0, 0]);
  }
  return (performance.now() - start_ms) / FRAMES;
}

const [small, large, fine] = [save_map(100, 32), save_map(1000, 32), save_map(1000, 16)];
const load_start_ms = performance.now();
const loaded = load_map(large);
const load_ms = performance.now() - load_start_ms;
const blits = blits_of(loaded);

/** A map is loaded anew for each round, so that nothing ahead of the camera is cached. */
const scenes: [name: string, start: () => Draw][] = [
  ['One full-screen blit for each layer', () => blits],
  ['100×100 cells', () => scrolling(small)],
  ['1,000×1,000 cells', () => scrolling(large)],
  ['The same, with cells of 16 pixels', () => scrolling(fine)],
  ['The same at zoom 2.5', () => scrolling(fine, 2.5)],
  ['The same at zoom 2.5, smooth', () => scrolling(fine, 2.5, true)],
  ['The same at zoom 0.7', () => scrolling(fine, 0.7)],
  ['The same at zoom 0.3', () => scrolling(fine, 0.3)],
];
const best_ms = scenes.map(() => Infinity);
for (let round = 0; round < ROUNDS; round++) {
  scenes.forEach(([, start], i) => (best_ms[i] = Math.min(best_ms[i], time_round(start()))));
}
rmSync(folder, { recursive: true });

console.log(
  `${cpus()[0].model}, ${pygame.get_draw_threads()} threads. The large map loads in ${load_ms.toFixed(0)} ms.\n`,
);
console.log('| Scene | ms a frame | Against the blits |\n| --- | --- | --- |');
scenes.forEach(([name], i) => {
  console.log(`| ${name} | ${best_ms[i].toFixed(2)} | ${(best_ms[i] / best_ms[0]).toFixed(2)}× |`);
});
