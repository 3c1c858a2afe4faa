// Font files for the tests. fonts/blocks.otf has a block for "A" and a red one for U+1F7E5, 8 by 7 in an em of 10.
// bars.ttc has two faces, whose "I" is a bar; bar.woff2 has one; emoji.ttf has a picture for U+1F600, 109 pixels square.
// blocks_two.otb has only bitmaps, of 8 and 16 pixels. symbol.ttf has a block of 8 by 7 at U+F041, in a symbol map.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export const sample_font = (name: string) => fileURLToPath(new URL(`fonts/${name}`, import.meta.url));

export const BLOCKS = sample_font('blocks.otf');

export const arimo = (style = '400Regular') =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`);

/** Debian's fonts, which `npm test` installs where there is apt. */
export const dejavu = (name = 'Sans') => `/usr/share/fonts/truetype/dejavu/DejaVu${name}.ttf`;
export const noto = (name: string) => `/usr/share/fonts/truetype/noto/Noto${name}.ttf`;
export const CJK = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';
export const VARIABLE = '/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf';
export const HAS_DEBIAN_FONTS = existsSync('/etc/debian_version');
