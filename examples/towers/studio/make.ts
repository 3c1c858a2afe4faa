// Makes every file of ../assets: `npm start -- examples/towers/studio/make.ts`.
import * as pygame from 'tsgame';
import { make_island } from './island.ts';
import { paint_sprites } from './pictures.ts';
import { SOUNDS } from './sounds.ts';

const asset = (name: string): URL => new URL(`../assets/${name}`, import.meta.url);

const { picture, tileset, map } = make_island();
pygame.image.save(picture, asset('tiles.png'));
pygame.image.save(paint_sprites(), asset('sprites.png'));
// Tiled also calls such a file .tsx, which TypeScript's tools would take for code.
pygame.system.write_file(asset('tiles.tsx'), tileset);
pygame.system.write_file(asset('island.tmx'), map);
for (const [name, bytes] of Object.entries(SOUNDS)) pygame.system.write_file(asset(`${name}.wav`), bytes);
