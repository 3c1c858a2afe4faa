// SVG, which SDL_image rasterises with NanoSVG.
import { Buffer } from 'node:buffer';
import { MAX_BYTES } from '../../../base/limits.js';
import type { Surface } from '../../surface/index.js';
import { check_header_size, surface_of } from '../decoded.js';
import { extended } from '../native.js';

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, mm: 96 / 25.4, cm: 96 / 2.54, in: 96 }),
);

/** No real outline has more dashes than this. */
const MAX_DASHES = 2 ** 16;

export function is_svg(file: Buffer): boolean {
  return file.subarray(0, 2 ** 16).includes('<svg');
}

/** The size that the root element states, where it does. NanoSVG works out the rest from the shapes. */
function stated_size(text: string): [width: number, height: number] {
  const start = text.indexOf('<svg');
  const root = text.slice(start, text.indexOf('>', start));
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? '';
  const box = attribute('viewBox')
    .split(/[\s,]+/, 4)
    .map(Number);
  const [width, height] = ['width', 'height'].map((name, axis) => {
    const unit = PIXELS_PER_UNIT.get(/[a-z%]{0,2}$/.exec(attribute(name))?.[0] ?? '') ?? NaN;
    return Math.ceil(parseFloat(attribute(name)) * unit || box[2 + axis] || 1);
  });
  return [width, height];
}

/** NanoSVG draws every dash, visible or not, and so never ends a long enough line. Such lines are drawn solid. */
function without_endless_dashes(text: string): string {
  const largest = (list: string): number =>
    (list.match(NUMBER) ?? []).reduce((most, n) => Math.max(most, Number(n)), 0);
  if (!text.includes('stroke-dasharray')) return text;
  let reach = 1;
  for (const [, list] of text.matchAll(/\s(?:d|points|[cr]?[xy][12]?|r|width|height)\s*=\s*["']([^"']*)/g)) {
    reach = Math.max(reach, largest(list));
  }
  return text.replace(/stroke-dasharray([\s=:"']*[^;"'}>]*)/g, (whole, list: string) =>
    reach > MAX_DASHES * largest(list) && largest(list) > 0 ? `ignored${list}` : whole,
  );
}

/** At its own size, or scaled to fit another. */
export function load_svg(file: Buffer, size: [width: number, height: number] | null): Surface {
  const text = file.toString('latin1');
  const [width, height] = size ?? stated_size(text);
  const max_alloc_bytes = check_header_size(file, { width, height, bytes: 4 }, Infinity);
  const safe = Buffer.from(without_endless_dashes(text), 'latin1');
  // The outlines take memory too, and without a stated size the image may be of any.
  const cap = Math.min(max_alloc_bytes + 2 ** 28, MAX_BYTES);
  return surface_of(extended.load_sized_svg(safe, size ? width : 0, size ? height : 0, cap));
}
