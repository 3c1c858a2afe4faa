// What an installed font says of itself. A system has hundreds, some of 20 MB, so only a few small tables are read.
import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';

/** One face of a file, or one named instance of a variable font. */
export interface FontInfo {
  readonly path: string;
  /** As FreeType counts: the face of a collection, and above 16 bits the instance from 1. */
  readonly index: number;
  /** Its place among all that the file has. */
  readonly rank: number;
  /** Its family in every language, and under both the old and the typographic naming. */
  readonly families: readonly string[];
  readonly is_bold: boolean;
  readonly is_italic: boolean;
  /** How far its width and weight are from a plain regular or bold. */
  readonly oddness: number;
  /** Whether it has colours that FreeType draws. */
  readonly has_color: boolean;
  /** Whether it has glyphs that can be drawn at any size. */
  readonly is_scalable: boolean;
  readonly character_map: Table | undefined;
}

type Table = readonly [offset: number, length: number];
type Style = Pick<FontInfo, 'is_bold' | 'is_italic' | 'oddness'>;

/** Gives up to `length` bytes of a font file. */
type Read = (offset: number, length: number) => Buffer;

const MAX_FACES = 256;
const MAX_TABLE_BYTES = 2 ** 21;

let first_bytes: Buffer | undefined;

/** One broken file among the system's must not hide the others, so any failure gives `otherwise`. */
function reading<Result>(path: string, otherwise: Result, use: (read: Read) => Result): Result {
  let descriptor = -1;
  try {
    descriptor = openSync(path, 'r');
    first_bytes ??= Buffer.allocUnsafe(4096);
    // The directory and most of the small tables lie at the start.
    const start = first_bytes.subarray(0, readSync(descriptor, first_bytes, 0, first_bytes.length, 0));
    return use((offset, length) => {
      if (offset + length <= start.length) return start.subarray(offset, offset + length);
      const bytes = Buffer.allocUnsafe(Math.min(length, MAX_TABLE_BYTES));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
    });
  } catch {
    return otherwise;
  } finally {
    if (descriptor >= 0) closeSync(descriptor);
  }
}

function face_offsets(read: Read): number[] {
  const head = read(0, 12 + 4 * MAX_FACES);
  if (head.toString('latin1', 0, 4) !== 'ttcf') return [0];
  return Array.from({ length: Math.min(head.readUInt32BE(8), MAX_FACES) }, (_, i) => head.readUInt32BE(12 + 4 * i));
}

const WANTED_TABLES = new Map(
  ['name', 'head', 'OS/2', 'fvar', 'cmap', 'COLR', 'CBDT', 'sbix', 'glyf', 'CFF ', 'CFF2'].map((tag) => [
    [...tag].reduce((number, letter) => (number << 8) | letter.charCodeAt(0), 0),
    tag,
  ]),
);

function read_tables(read: Read, start: number): Record<string, Table | undefined> {
  const tables: Record<string, Table> = {};
  const directory = read(start, 12 + 16 * 96);
  if (!['\0\x01\0\0', 'OTTO', 'true'].includes(directory.toString('latin1', 0, 4))) return tables;
  const end = Math.min(12 + 16 * directory.readUInt16BE(4), directory.length);
  for (let at = 12; at + 16 <= end; at += 16) {
    const tag = WANTED_TABLES.get(directory.readUInt32BE(at));
    if (tag) tables[tag] = [directory.readUInt32BE(at + 8), directory.readUInt32BE(at + 12)];
  }
  return tables;
}

function read_families(names: Buffer): string[] {
  const [FAMILY, TYPOGRAPHIC_FAMILY, MACINTOSH] = [1, 16, 1];
  const families = new Set<string>();
  for (let at = 6, end = 6 + 12 * names.readUInt16BE(2); at < end; at += 12) {
    const id = names.readUInt16BE(at + 6);
    if (id !== FAMILY && id !== TYPOGRAPHIC_FAMILY) continue;
    const start = names.readUInt16BE(4) + names.readUInt16BE(at + 10);
    const text = Buffer.from(names.subarray(start, start + names.readUInt16BE(at + 8)));
    if (names.readUInt16BE(at) === MACINTOSH) families.add(text.toString('latin1'));
    else if (text.length % 2 === 0) families.add(text.swap16().toString('utf16le'));
  }
  return [...families];
}

/** `narrowing` is in steps of an eighth of the normal width. */
function style_of(is_bold: boolean, is_italic: boolean, weight: number, narrowing: number): Style {
  return { is_bold, is_italic, oddness: Math.abs(weight - (is_bold ? 700 : 400)) + 1000 * Math.abs(narrowing) };
}

function read_instances(variations: Buffer, is_italic: boolean): Style[] {
  const [start, , axis_count, axis_size, count, size] = [4, 6, 8, 10, 12, 14].map((at) => variations.readUInt16BE(at));
  const tags = Array.from({ length: Math.min(axis_count, 64) }, (_, i) => start + i * axis_size).map((at) =>
    variations.toString('latin1', at, at + 4),
  );
  return Array.from({ length: Math.min(count, MAX_FACES) }, (_, i) => {
    const values = start + axis_count * axis_size + i * size + 4;
    const value = (tag: string, normal: number): number =>
      tags.includes(tag) ? variations.readInt32BE(values + 4 * tags.indexOf(tag)) / 65536 : normal;
    const [weight, slants] = [value('wght', 400), is_italic || value('ital', 0) > 0 || value('slnt', 0) !== 0];
    return style_of(weight >= 600, slants, weight, (100 - value('wdth', 100)) / 12.5);
  });
}

/** Every face and instance of a file; none if it is unreadable, or not TrueType or OpenType. */
export function read_font_infos(path: string): FontInfo[] {
  const infos: FontInfo[] = [];
  return reading(path, infos, (read) => {
    face_offsets(read).forEach((start, face) => {
      const tables = read_tables(read, start);
      if (!tables.name || !tables.head) return;
      const flags = read(tables.head[0] + 45, 1)[0];
      const [is_bold, is_italic] = [(flags & 1) !== 0, (flags & 2) !== 0];
      const metrics = tables['OS/2'] && read(tables['OS/2'][0], 8);
      const own = metrics
        ? style_of(is_bold, is_italic, metrics.readUInt16BE(4), 5 - metrics.readUInt16BE(6))
        : { is_bold, is_italic, oddness: 0 };
      const has_pictures = Boolean(tables.CBDT ?? tables.sbix);
      // The second version of COLR is gradients, and has layers for FreeType only if it counts some.
      const has_color = has_pictures || (tables.COLR !== undefined && read(tables.COLR[0], 4).readUInt16BE(2) > 0);
      const is_scalable = has_color || (!tables.COLR && Boolean(tables.glyf?.[1] || (tables['CFF '] ?? tables.CFF2)));
      const shared = { path, families: read_families(read(...tables.name)), has_color, is_scalable };
      [own, ...(tables.fvar ? read_instances(read(...tables.fvar), is_italic) : [])].forEach((style, instance) => {
        infos.push({
          ...shared,
          ...style,
          index: (instance << 16) | face,
          rank: infos.length,
          character_map: tables.cmap,
        });
      });
    });
    return infos;
  });
}

/** The first and last of each range of characters that a font may have. A range can have gaps. */
export function read_ranges({ path, character_map }: FontInfo): Uint32Array {
  const NONE = new Uint32Array(0);
  if (!character_map) return NONE;
  return reading(path, NONE, (read) => {
    const table = read(...character_map);
    const maps = Array.from({ length: table.readUInt16BE(2) }, (_, i) => 4 + 8 * i)
      .filter((at) => table.readUInt16BE(at) === 0 || (table.readUInt16BE(at) === 3 && table.readUInt16BE(at + 2) > 0))
      .map((at) => table.subarray(table.readUInt32BE(at + 4)));
    const [whole, basic] = [12, 4].map((format) => maps.find((map) => map.readUInt16BE(0) === format));
    const count = whole ? Math.min(whole.readUInt32BE(12), whole.length / 12) : (basic?.readUInt16BE(6) ?? 0) / 2;
    const ranges = new Uint32Array(2 * Math.floor(count));
    for (let i = 0; 2 * i < ranges.length; i++) {
      ranges[2 * i] = whole ? whole.readUInt32BE(16 + 12 * i) : (basic as Buffer).readUInt16BE(16 + 2 * (count + i));
      ranges[2 * i + 1] = whole ? whole.readUInt32BE(20 + 12 * i) : (basic as Buffer).readUInt16BE(14 + 2 * i);
    }
    return ranges;
  });
}
