// Makes the pictures of docs/tiled.md: `npm start -- scripts/tiled_pictures.ts`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { load_map } from 'tsgame/tiled';

const PANEL = [190, 160] as const;
const [WIDTH, HEIGHT] = [36, 24];
const [COLUMNS, ROWS] = [4, 5];
const DIAMOND = 'M18 0 L36 12 L18 24 L0 12 Z';
const OUTLINES = {
  orthogonal: 'M0 0 H36 V24 H0 Z',
  isometric: DIAMOND,
  staggered: DIAMOND,
  hexagonal: 'M18 0 L36 6 V18 L18 24 L0 18 V6 Z',
};

pygame.font.init();
const [small, large] = [15, 18].map((size) => new pygame.font.Font(null, size));
const folder = mkdtempSync(join(tmpdir(), 'tsgame-pictures-'));
const save = (picture: pygame.Surface, name: string): void =>
  pygame.image.save(picture, new URL(`../docs/images/tiled_${name}.png`, import.meta.url));

function label(target: pygame.Surface, font: pygame.font.Font, text: string, center: pygame.Point): void {
  const image = font.render(text, true, 'gray25');
  target.blit(image, image.get_rect({ center }));
}

function draw_grid(panel: pygame.Surface, orientation: string, outline: string): void {
  const tile = new pygame.Surface([WIDTH, HEIGHT], pygame.SRCALPHA);
  pygame.paint.path(tile, '#dcebf8', outline);
  pygame.paint.path(tile, '#2a6fb0', outline, { width: 1 });
  pygame.image.save(tile, join(folder, 'tile.png'));
  const sizes = { width: COLUMNS, height: ROWS, tilewidth: WIDTH, tileheight: HEIGHT, hexsidelength: 12 };
  const layers = [{ ...sizes, type: 'tilelayer', name: 'cells', data: Array<number>(COLUMNS * ROWS).fill(1) }];
  const tilesets = [{ ...sizes, firstgid: 1, image: 'tile.png' }];
  writeFileSync(join(folder, 'map.tmj'), JSON.stringify({ ...sizes, orientation, layers, tilesets }));

  const map = load_map(join(folder, 'map.tmj'));
  const area = panel.subsurface(map.rect.move_to({ center: [PANEL[0] / 2, 70] }));
  map.draw(area);
  for (const { column, row, rect } of map.tile_layer('cells').cells())
    label(area, small, `${column},${row}`, rect.center);
  label(panel, large, orientation, [PANEL[0] / 2, PANEL[1] - 12]);
}

const grids = new pygame.Surface([4 * PANEL[0], PANEL[1]]);
grids.fill('white');
Object.entries(OUTLINES).forEach(([orientation, outline], i) => {
  draw_grid(grids.subsurface([i * PANEL[0], 0, ...PANEL]), orientation, outline);
});
save(grids, 'grids');
rmSync(folder, { recursive: true });

const village = new pygame.Surface([640, 300]);
load_map(new URL('../examples/quest/assets/village.tmj', import.meta.url)).draw(village);
save(village, 'village');
