// Makes every file of ../assets: `npm start -- examples/arcade/studio/make.ts`. The music needs oggenc (vorbis-tools).
import { execFileSync } from 'node:child_process';
import * as pygame from 'tsgame';
import { paint_pictures } from './pictures.ts';
import { compose_effects, compose_music, to_wav } from './sounds.ts';

const asset = (name: string): URL => new URL(`../assets/${name}`, import.meta.url);

for (const [name, picture] of Object.entries(paint_pictures())) pygame.image.save(picture, asset(`${name}.png`));
for (const [name, samples] of Object.entries(compose_effects()))
  pygame.system.write_file(asset(`${name}.wav`), to_wav([samples]));

for (const [name, scene] of [
  ['title', 'title'],
  ['music', 'round'],
] as const) {
  const input = to_wav(compose_music(scene));
  pygame.system.write_file(
    asset(`${name}.ogg`),
    execFileSync('oggenc', ['--quiet', '--quality=2', '--serial=1', '-'], { input }),
  );
}
