// SVG. This file decides the image's size and writes it into the root element, and resvg.ts draws the document.
import type { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import type { Surface } from '../../surface/index.js';
import { check_limits } from '../decoded.js';
import { big_endian } from './fields.js';
import { load_png } from './png.js';
import { render_to_png } from './resvg.js';
import { with_older_css } from './svg_css.js';

type Size = [width: number, height: number];

/** The root element's attributes, each value still in its quotes, and the text before and after them. */
interface SvgDocument {
  before: string;
  attributes: Map<string, string>;
  after: string;
}

const MAX_FILE_BYTES = 2 ** 25;

/** The renderer needs several copies of the image within its own limit of memory. */
const MAX_PIXELS = 2 ** 26;

const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, mm: 96 / 25.4, cm: 96 / 2.54, in: 96, em: 16, rem: 16, ex: 8 }),
);

/** pygame loads files that do not declare these, but an XML parser needs them. */
const NAMESPACES = new Map([
  ['xmlns', '"http://www.w3.org/2000/svg"'],
  ['xmlns:xlink', '"http://www.w3.org/1999/xlink"'],
]);

/** Text is not drawn, so it does no harm to read other 8-bit encodings as UTF-8. */
function text_of(file: Buffer): string {
  return file.toString(file[0] === 0xff && file[1] === 0xfe ? 'utf16le' : 'utf8').trimStart();
}

export function is_svg(file: Buffer): boolean {
  return text_of(file.subarray(0, 2 ** 16)).includes('<svg');
}

function read_document(text: string): SvgDocument {
  for (const tag of text.matchAll(/<!--.*?(?:-->|$)|<svg(?::svg)?(?=[\s/>])/gs)) {
    if (tag[0].startsWith('<!--')) continue;
    const start = tag.index + tag[0].length;
    const found = [...text.slice(start).matchAll(/\s*([^\s=<>]+)\s*=\s*("[^"]*"|'[^']*')/gy)];
    const end = found.reduce((at, [attribute]) => at + attribute.length, start);
    return {
      before: text.slice(0, start),
      attributes: new Map([...NAMESPACES, ...found.map(([, name, value]) => [name, value] as const)]),
      // Keeping the line feeds keeps the line numbers in errors right. Padding after the last tag is dropped.
      after: text.slice(start, end).replace(/[^\n]+/g, '') + text.slice(end, text.lastIndexOf('>') + 1),
    };
  }
  throw new error('it has no <svg> element');
}

function attribute_of({ attributes }: SvgDocument, name: string): string {
  return attributes.get(name)?.slice(1, -1).trim() ?? '';
}

function render(svg: SvgDocument, pixel_count: number): Uint8Array {
  const text = svg.before + [...svg.attributes].map(([name, value]) => ` ${name}=${value}`).join('') + svg.after;
  const background = /(?:^|[\s;])background(?:-color)?\s*:([^;]+)/.exec(attribute_of(svg, 'style'))?.[1].trim();
  const timeout_s = Math.min(5 + 2 * Math.floor((pixel_count + text.length) / 1e6), 25);
  return render_to_png(text, background, 1000 * timeout_s);
}

/** NaN unless the attribute is an absolute length. */
function length_of(svg: SvgDocument, name: string): number {
  const value = attribute_of(svg, name).toLowerCase();
  return parseFloat(value) * (PIXELS_PER_UNIT.get(/[a-z%]{0,3}$/.exec(value)![0]) ?? NaN);
}

function view_box_size(svg: SvgDocument): Size | null {
  const [, , width, height] = attribute_of(svg, 'viewBox')
    .split(/[\s,]+/, 4)
    .map(Number);
  return width > 0 && height > 0 ? [width, height] : null;
}

/** In pixels, not yet rounded. As in a browser, a missing width or height follows the viewBox's proportions. */
function natural_size(svg: SvgDocument): Size {
  const [width, height, box] = [length_of(svg, 'width'), length_of(svg, 'height'), view_box_size(svg)];
  if (!Number.isNaN(width + height)) return [width, height];
  if (box) {
    const scale = width / box[0] || height / box[1] || 1;
    return [scale * box[0], scale * box[1]];
  }
  // The size is then that of the shapes, which only the renderer can measure.
  const png = render(svg, 0);
  return [width || big_endian(png, 16, 4), height || big_endian(png, 20, 4)];
}

/** Loads an SVG at its own size, or as large as fits in `bounds`. */
export function load_svg(file: Buffer, bounds: Size | null): Surface {
  if (file.length > MAX_FILE_BYTES) throw new error(`it is over the limit of ${MAX_FILE_BYTES} bytes`);
  const svg = read_document(with_older_css(text_of(file)));
  const natural = natural_size(svg);
  const scale = bounds ? Math.min(bounds[0] / natural[0], bounds[1] / natural[1]) || 0 : 1;
  // A browser rounds, which keeps an icon of 16.004 pixels sharp. pygame-ce rounds a fitted size up.
  const rounded = (length: number): number => (bounds || length < 1 ? Math.ceil(length - 1e-6) : Math.round(length));
  const [width, height] = natural.map((length) => rounded(length * scale));
  check_limits({ width, height, bytes: 4 });
  if (width * height > MAX_PIXELS) {
    throw new error(`it would be ${width} by ${height} pixels, past the limit of ${MAX_PIXELS} for an SVG`);
  }
  if (!view_box_size(svg)) {
    svg.attributes.set('viewBox', `"0 0 ${natural.join(' ')}"`).set('preserveAspectRatio', '"xMinYMin"');
  }
  svg.attributes.set('width', `"${width}"`).set('height', `"${height}"`);
  return load_png(render(svg, width * height));
}
