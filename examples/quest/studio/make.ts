// Makes every file of ../assets: `npm start -- examples/quest/studio/make.ts`. The music needs oggenc (vorbis-tools).
import { execFileSync } from 'node:child_process';
import * as pygame from 'tsgame';
import { MAPS } from './maps.ts';
import { TILESET, paint_hero, paint_sheet } from './pictures.ts';
import { RATE, TUNES } from './tunes.ts';

const asset = (name: string): URL => new URL(`../assets/${name}`, import.meta.url);

pygame.image.save(paint_sheet(), asset('tiles.png'));
pygame.image.save(paint_hero(), asset('hero.png'));
pygame.system.write_file(asset('tiles.tsj'), `${JSON.stringify(TILESET)}\n`);
for (const [name, map] of Object.entries(MAPS))
  pygame.system.write_file(asset(`${name}.tmj`), `${JSON.stringify(map)}\n`);

const flags = ['--quiet', '--raw', '--raw-chan=1', `--raw-rate=${RATE}`, '--quality=0', '--serial=1', '-'];
for (const [name, input] of Object.entries(TUNES))
  pygame.system.write_file(asset(`${name}.ogg`), execFileSync('oggenc', flags, { input }));
