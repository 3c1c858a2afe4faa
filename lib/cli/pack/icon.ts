import { existsSync } from 'node:fs';
import { SRCALPHA } from '../../base/constants/index.js';
import { Surface, image, transform } from '../../graphics/index.js';
import { refuse } from './contents.js';

/** Renders the icon as a square PNG. */
export type Icon = (side: number) => Uint8Array;

function load(path: string): Surface {
  const remedy = 'name a picture, such as a PNG, with --icon or "icon" in package.json';
  if (!existsSync(path)) refuse(`the icon '${path}' does not exist; ${remedy}`);
  try {
    return image.load(path);
  } catch (failure) {
    refuse(`${(failure as Error).message.replace(/^image.load: /, 'the icon: ')}; ${remedy}`);
  }
}

export function read_icon(path: string): Icon {
  const picture = load(path);
  const [width, height] = picture.get_size();
  const longest = Math.max(width, height);
  const square = new Surface([longest, longest], SRCALPHA);
  square.blit(picture, [(longest - width) / 2, (longest - height) / 2]);
  return (side) => {
    // Scaling by a whole factor keeps pixel art sharp.
    const scaled = (side % longest === 0 ? transform.scale : transform.smoothscale)(square, [side, side]);
    const chunks: Uint8Array[] = [];
    image.save(scaled, { write: (bytes) => void chunks.push(bytes) }, 'png');
    return Buffer.concat(chunks);
  };
}
