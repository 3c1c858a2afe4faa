// Image files for the tests: small ones built here byte by byte, and those in pictures/, which Pillow wrote.
import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { type Surface, image } from 'tsgame';

export const picture = (name: string) => readFileSync(new URL(`pictures/${name}`, import.meta.url));

export function saved(surface: Surface, name: string) {
  const parts = [];
  image.save(surface, { write: (bytes) => void parts.push(Buffer.from(bytes)) }, name);
  return Buffer.concat(parts);
}

const be32 = (value: number) => [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255];
const le16 = (value: number) => [value & 255, value >> 8];

/** A gzip stream ends in the same checksum that PNG uses. */
export const crc = (bytes: Uint8Array) => gzipSync(bytes).subarray(-8).readUInt32LE();

function png_of(chunks: [type: string, content: Iterable<number>][]) {
  const parts = chunks.flatMap(([type, content]) => {
    const body = Buffer.concat([Buffer.from(type), Buffer.from(content as Buffer)]);
    return [Buffer.from(be32(body.length - 4)), body, Buffer.from(be32(crc(body)))];
  });
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts]);
}

/** `rows` holds each row's filter byte and data. */
export function png({ size, depth = 8, kind, interlace = 0, rows, ...extra }) {
  const header = [...size.flatMap(be32), depth, kind, 0, 0, interlace];
  const data = deflateSync(Array.isArray(rows) ? Uint8Array.from(rows.flat()) : rows, { level: 1 });
  return png_of(Object.entries({ IHDR: header, ...extra, IDAT: data, IEND: [] }));
}

/** An 8-bit grey PNG with this zlib stream. */
export function png_with_data(size: number[], data: Uint8Array) {
  return png_of(Object.entries({ IHDR: [...size.flatMap(be32), 8, 0, 0, 0, 0], IDAT: data, IEND: [] }));
}

/** The rows for `png`, by the standard's own formulas. */
export function filtered(plain: Uint8Array, width: number, channels: number, filter_of: (y: number) => number) {
  const length = width * channels;
  const rows = new Uint8Array(plain.length + plain.length / length);
  for (let y = 0, at = 0, out = 0; at < plain.length; y++) {
    const filter = (rows[out++] = filter_of(y));
    for (let i = 0; i < length; i++, at++) {
      const a = i < channels ? 0 : plain[at - channels];
      const b = y === 0 ? 0 : plain[at - length];
      const c = i < channels || y === 0 ? 0 : plain[at - length - channels];
      const to_a = Math.abs(b - c);
      const to_b = Math.abs(a - c);
      const to_c = Math.abs(a + b - 2 * c);
      const paeth = to_a <= to_b && to_a <= to_c ? a : to_b <= to_c ? b : c;
      rows[out++] = plain[at] - (filter === 4 ? paeth : filter === 3 ? (a + b) >> 1 : filter === 2 ? b : filter * a);
    }
  }
  return rows;
}

/**
 * An APNG whose frames are each one row of RGBA colours. Without `still`, the first frame is also the default image.
 */
export function apng(frames, still?: number[][]) {
  const data = (row) => deflateSync(Uint8Array.from([0, ...row.flat()]));
  let number = 0;
  const chunks = frames.flatMap(({ row, x = 0, delay = [0, 0], disposal = 0, blends = 0 }, i) => [
    [
      'fcTL',
      [...[number++, row.length, 1, x, 0].flatMap(be32), ...delay.flatMap((n) => be32(n).slice(2)), disposal, blends],
    ],
    i === 0 && !still ? ['IDAT', data(row)] : ['fdAT', [...be32(number++), ...data(row)]],
  ]);
  return png_of([
    ['IHDR', [...be32(frames[0].row.length), ...be32(1), 8, 6, 0, 0, 0]],
    ['acTL', [...be32(frames.length), ...be32(0)]],
    ...(still ? [['IDAT', data(still)]] : []),
    ...chunks,
    ['IEND', []],
  ]);
}

const le32 = (value: number) => be32(value).reverse();

/** An icon's bitmap of one row, with the first byte of its mask. */
export function bitmap(width: number, depth: number, table: number[], row: number[], mask: number) {
  const header = [40, width, 2, 1 | (depth << 16), 0, 0, 0, 0, table.length / 4, 0].flatMap(le32);
  return Buffer.from([...header, ...table, ...row, ...new Array(-row.length & 3).fill(0), mask, 0, 0, 0]);
}

/** Type 2 is a cursor. */
export function ico(pictures: { side?: number; colors?: number; data: Buffer }[], type = 1) {
  let end = 6 + 16 * pictures.length;
  const entries = pictures.flatMap(({ side = 1, colors = 0, data }) => [
    ...[side, side, colors, 0, 0, 0, 0, 0],
    ...[data.length, (end += data.length) - data.length].flatMap(le32),
  ]);
  return Buffer.concat([
    Buffer.from([0, 0, type, 0, pictures.length, 0, ...entries]),
    ...pictures.map(({ data }) => data),
  ]);
}

export const xpm = (strings: string[]) =>
  Buffer.from(
    `/* XPM */\nstatic char *a[] = {\n/* "a comment" */\n${strings.map((text) => `"${text}"`).join(',\r\n')}};\n`,
  );

/** Run-length, 24-bit, bottom row first. */
export function tga(size: number[], packets: number[]) {
  return Buffer.from([0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, ...size.flatMap(le16), 24, 0, ...packets]);
}

/** A TGA of one row. The palette's entries are B, G, R and A. */
export function tga_of(type: number, width: number, depth: number, palette: number[], data: number[]) {
  const map = palette.length > 0 ? [1, type, 0, 0, palette.length / 4, 0, 32] : [0, type, 0, 0, 0, 0, 0];
  return Buffer.from([0, ...map, 0, 0, 0, 0, width, 0, 1, 0, depth, 8, ...palette, ...data]);
}

/**
 * Each frame is one pixel, as [x, colour index, disposal], or else the bytes of an image block. The canvas is 3 by 1.
 * Index 0 is red, and 1 blue.
 */
export function gif(frames: number[][], size = [3, 1]) {
  const pixel = ([x, index, disposal]: number[]) => [
    ...[0x21, 0xf9, 4, disposal << 2, 0, 0, 0, 0],
    ...[0x2c, x, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44 | (index << 3), 1, 0],
  ];
  const parts = frames.flatMap((frame) => (frame.length > 3 ? frame : pixel(frame)));
  return Buffer.from([
    ...Buffer.from('GIF89a'),
    ...size.flatMap(le16),
    0x80,
    0,
    0,
    255,
    0,
    0,
    0,
    0,
    255,
    ...parts,
    0x3b,
  ]);
}

export const svg = (attributes: string, body = '<rect width="10" height="10" fill="red"/>') =>
  Buffer.from(`<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`);
