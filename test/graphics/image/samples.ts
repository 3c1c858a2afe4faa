// Picture files for the tests: small ones built here byte by byte, and those in pictures/, which Pillow wrote.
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

/** `rows` holds each row's filter byte and data. */
export function png({ size, depth = 8, kind, interlace = 0, rows, ...extra }) {
  const header = [...size.flatMap(be32), depth, kind, 0, 0, interlace];
  const chunks = { IHDR: header, ...extra, IDAT: deflateSync(Uint8Array.from(rows.flat())), IEND: [] };
  const parts = Object.entries(chunks).map(([type, content]) => {
    const body = Buffer.from([...Buffer.from(type), ...content]);
    return Buffer.from([...be32(content.length), ...body, ...be32(crc(body))]);
  });
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts]);
}

/** Run-length, 24-bit, bottom row first. */
export function tga(size: number[], packets: number[]) {
  return Buffer.from([0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, ...size.flatMap(le16), 24, 0, ...packets]);
}

/** Frames of one pixel each, as [x, colour index, disposal], on a canvas of 3 by 1. Index 0 is red, and 1 blue. */
export function gif(frames: number[][], size = [3, 1]) {
  const parts = frames.flatMap(([x, index, disposal]) => [
    ...[0x21, 0xf9, 4, disposal << 2, 0, 0, 0, 0],
    ...[0x2c, x, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44 | (index << 3), 1, 0],
  ]);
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
