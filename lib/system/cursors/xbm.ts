import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { is_plain_object, read_optionals } from '../../base/keywords.js';
import type { Pair } from '../native.js';
import { type TextSource, read_lines } from '../text_file.js';

const CALL = 'cursors.load_xbm';

interface Bitmap {
  size: Pair;
  hotspot: Pair;
  bytes: number[];
}

/** XBM has the leftmost pixel in the low bit, and a cursor has it in the high one. */
function reverse_bits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

/** XBM is a fragment of C: `#define`s for the size and hotspot, and then an array of bytes. */
function read_bitmap(name: string, file: unknown): Bitmap {
  const damaged = (problem: string): ValueError => new ValueError(`${CALL}: ${name} is not an XBM file: ${problem}`);
  const text = read_lines(CALL, name, file)
    .join('\n')
    .replace(/\/\*[^]*?(\*\/|$)|\/\/.*/g, ' ');
  const defines = [...text.matchAll(/^[ \t]*#define[ \t]+(\w+)[ \t]+(\d+)/gm)];
  const [width, height, hot_x, hot_y] = ['width', 'height', 'x_hot', 'y_hot'].map((suffix) =>
    Number(defines.find(([, defined]) => defined.endsWith(suffix))?.[2] ?? 0),
  );
  if (width === 0 || height === 0) throw damaged('it defines no width or no height');
  const [start, end] = [text.indexOf('{'), text.indexOf('}')];
  if (start < 0 || end < start) throw damaged('it has no array in braces');
  const items = text.slice(start + 1, end).match(/[^\s,]+/g) ?? [];
  const row_bytes = Math.ceil(width / 8);
  if (items.length !== row_bytes * height) {
    throw damaged(`${width} by ${height} pixels need ${row_bytes * height} bytes, and it has ${items.length}`);
  }
  const last_byte_bits = 0xff >> (8 * row_bytes - width);
  const bytes = items.map((item, i) => {
    const byte = Number(item);
    if (byte !== (byte & 0xff)) throw damaged(`'${item.slice(0, 20)}' is not a byte`);
    return reverse_bits((i + 1) % row_bytes === 0 ? byte & last_byte_bits : byte);
  });
  return { size: [8 * row_bytes, height], hotspot: [hot_x, hot_y], bytes };
}

/**
 * Reads a cursor from an XBM file, as the arguments of `mouse.set_cursor`. Set pixels are black. Pixels that are set
 * only in the `mask` file are white, and the rest are transparent. The width is padded to a multiple of 8.
 *
 * @throws ValueError for a damaged file, or a mask of another size.
 */
export function load_xbm(
  curs: TextSource,
  mask?: TextSource | null | { mask?: TextSource | null },
): [size: [number, number], hotspot: [number, number], xormasks: number[], andmasks: number[]];
export function load_xbm(
  curs: TextSource,
  ...optionals: unknown[]
): [size: [number, number], hotspot: [number, number], xormasks: number[], andmasks: number[]] {
  const is_keywords = is_plain_object(optionals[0]) && !('read' in optionals[0] || 'readlines' in optionals[0]);
  const [mask_file = null] = is_keywords ? read_optionals(CALL, ['mask'], optionals) : optionals;
  const picture = read_bitmap('curs', curs);
  const mask = mask_file === null ? picture : read_bitmap('mask', mask_file);
  if (String(mask.size) !== String(picture.size)) {
    throw new ValueError(complaint(CALL, 'the size of mask', picture.size.join(' by '), mask.size));
  }
  return [picture.size, picture.hotspot, picture.bytes, [...mask.bytes]];
}
