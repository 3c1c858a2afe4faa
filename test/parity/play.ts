// Runs a program in tsgame and describes its results. play.py does the same in pygame, line for line.
import * as pygame from 'tsgame';
import type { Step } from './program.ts';
import { perform } from './steps.ts';

const { Rect, Surface } = pygame;
const REFUSED = Symbol();

pygame.freetype.init();

/** A byte for each bit of a Mask, or the stored pixels of a Surface, less any spare byte. */
function content(Items, [width, height], item_at) {
  const items = new Items(width * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) items[y * width + x] = item_at([x, y]);
  return Buffer.from(items.buffer).toString('base64');
}

function describe(value): unknown {
  if (value === REFUSED) return 'refused';
  if (value === undefined || value === null) return null;
  if (typeof value !== 'object') return typeof value === 'string' ? value : Number(value);
  if (value instanceof Surface) {
    const masks = value.get_masks().map((mask) => mask >>> 0);
    const used = masks[0] | masks[1] | masks[2] | masks[3] || 255;
    return {
      size: value.get_size(),
      masks,
      alpha: value.get_alpha(),
      key: describe(value.get_colorkey()),
      clip: describe(value.get_clip()),
      palette: used === 255 ? value.get_palette().flatMap(({ r, g, b }) => [r, g, b]) : null,
      pixels: content(Uint32Array, value.get_size(), (at) => value.get_at_mapped(at) & used),
    };
  }
  if (value instanceof pygame.mask.Mask) {
    return { size: value.get_size(), bits: content(Uint8Array, value.get_size(), (at) => value.get_at(at)) };
  }
  if (value instanceof pygame.freetype.Font) return value.name;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  return value instanceof Rect ? { rect: [...value] } : [...value].map(describe);
}

export function play(steps: Step[]): unknown[] {
  const results = [];
  for (const step of steps) {
    try {
      results.push(perform(results, step));
    } catch (failure) {
      // Only an error that names its call is a refusal.
      if (!/^[\w.]+: /.test(failure.message)) throw failure;
      results.push(REFUSED);
    }
  }
  return results.map(describe);
}
