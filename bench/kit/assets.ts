// Sets of files that each take over 200 MB, both on the disk and in memory.
import { randomBytes } from 'node:crypto';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { wav } from '../../test/audio/support/wav.ts';

function write_copies(folder: string, extension: string, count: number, write: (path: string) => void): void {
  const path_of = (i: number): string => join(folder, `${i}.${extension}`);
  write(path_of(0));
  for (let i = 1; i < count; i++) copyFileSync(path_of(0), path_of(i));
}

function write_pictures(folder: string, count: number, side: number): void {
  const noise = pygame.image.frombytes(randomBytes(4 * side * side), [side, side], 'RGBA');
  write_copies(folder, 'png', count, (path) => pygame.image.save(noise, path));
}

/** They are not at the mixer's rate, so they must be resampled. */
function write_sounds(folder: string, count: number, seconds: number): void {
  write_copies(folder, 'wav', count, (path) =>
    writeFileSync(path, wav(randomBytes(4 * 48_000 * seconds), { rate: 48_000 })),
  );
}

export const ASSET_SETS: Record<string, (folder: string) => void> = {
  '40 pictures and 10 sounds'(folder) {
    write_pictures(folder, 40, 1024);
    write_sounds(folder, 10, 25);
  },
  '800 small pictures': (folder) => write_pictures(folder, 800, 256),
  'One picture and one sound'(folder) {
    write_pictures(folder, 1, 5120);
    write_sounds(folder, 1, 600);
  },
};
