// Font files for the tests. fonts/blocks.otf has a block for "A" and a red one for U+1F7E5, 8 by 7 in an em of 10.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export const BLOCKS = fileURLToPath(new URL('fonts/blocks.otf', import.meta.url));

export const arimo = (style = '400Regular') =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`);
