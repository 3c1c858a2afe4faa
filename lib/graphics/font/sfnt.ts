// The tables of TrueType and OpenType files: enough to list fonts, and to set two things before FreeType opens one.
import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';

/** Gives up to `length` bytes of a font file. */
type Read = (offset: number, length: number) => Buffer;

interface Table {
  /** Where its entry in the directory lies. */
  entry: number;
  offset: number;
  length: number;
}

/** The tables of a file's first font; none for any other kind of file. */
function read_tables(read: Read): Map<string, Table> {
  const tables = new Map<string, Table>();
  const head = read(0, 16);
  const start = head.length === 16 && head.toString('latin1', 0, 4) === 'ttcf' ? head.readUInt32BE(12) : 0;
  const header = read(start, 12);
  if (header.length < 12 || !['\0\x01\0\0', 'OTTO', 'true'].includes(header.toString('latin1', 0, 4))) return tables;
  const entries = read(start + 12, 16 * header.readUInt16BE(4));
  for (let at = 0; at + 16 <= entries.length; at += 16) {
    const [offset, length] = [entries.readUInt32BE(at + 8), entries.readUInt32BE(at + 12)];
    tables.set(entries.toString('latin1', at, at + 4), { entry: start + 12 + at, offset, length });
  }
  return tables;
}

function tables_in(file: Buffer): Map<string, Table> {
  return read_tables((offset, length) => file.subarray(offset, offset + length));
}

/** Whether some glyphs may have colours of their own, as emoji do. */
export function may_have_color(file: Buffer): boolean {
  const tables = tables_in(file);
  return tables.size === 0 || ['COLR', 'CBDT', 'sbix'].some((tag) => tables.has(tag));
}

/**
 * Most web fonts have no hints but a seven-byte program that only switches on dropout control. Newer versions of
 * FreeType see through it and hint such a font themselves. Hiding the program makes older ones give the same pixels.
 */
export function hide_empty_hints(file: Buffer): void {
  const tables = tables_in(file);
  const [program, limits] = [tables.get('prep'), tables.get('maxp')];
  if (!program || !limits || program.length > 7 || tables.get('fpgm')?.length) return;
  const has_glyph_hints = file[limits.offset + 26] !== 0 || file[limits.offset + 27] !== 0;
  if (!has_glyph_hints) file.writeUInt32BE(0, program.entry + 12);
}

/** Makes a bold font pass for a regular one, which `set_bold` can still thicken. */
export function hide_boldness(file: Buffer): void {
  const tables = tables_in(file);
  file[(tables.get('OS/2') as Table).offset + 63] &= ~0x20;
  file[(tables.get('head') as Table).offset + 45] &= ~0x01;
}

/** What a font file says of itself. */
export interface FontInfo {
  path: string;
  /** Its family in every language, and under both the old and the typographic naming. */
  families: string[];
  is_bold: boolean;
  is_italic: boolean;
  /** How far its width and weight are from a plain regular or bold. */
  oddness: number;
}

function read_families(names: Buffer): string[] {
  const [FAMILY, TYPOGRAPHIC_FAMILY, MACINTOSH] = [1, 16, 1];
  const families = new Set<string>();
  for (let i = 0, at = 6; i < names.readUInt16BE(2); i++, at += 12) {
    const [platform, , , id, length, offset] = [0, 2, 4, 6, 8, 10].map((field) => names.readUInt16BE(at + field));
    if (id !== FAMILY && id !== TYPOGRAPHIC_FAMILY) continue;
    const start = names.readUInt16BE(4) + offset;
    const text = Buffer.from(names.subarray(start, start + length));
    if (platform === MACINTOSH) families.add(text.toString('latin1'));
    else if (text.length % 2 === 0) families.add(text.swap16().toString('utf16le'));
  }
  return [...families];
}

/** Reads a few small tables, not the whole file. Null if it is unreadable or not such a font. */
export function read_font_info(path: string): FontInfo | null {
  let descriptor = -1;
  const read: Read = (offset, length) => {
    const bytes = Buffer.alloc(Math.min(length, 2 ** 20));
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
  };
  try {
    descriptor = openSync(path, 'r');
    const tables = read_tables(read);
    const [names, head, metrics] = ['name', 'head', 'OS/2']
      .map((tag) => tables.get(tag))
      .map((table) => table && read(table.offset, table.length));
    if (!names || !head) return null;
    const [is_bold, is_italic] = [(head[45] & 1) !== 0, (head[45] & 2) !== 0];
    const oddness = metrics
      ? Math.abs(metrics.readUInt16BE(4) - (is_bold ? 700 : 400)) + 1000 * Math.abs(metrics.readUInt16BE(6) - 5)
      : 0;
    return { path, families: read_families(names), is_bold, is_italic, oddness };
  } catch {
    // One broken file among the system's must not hide the others.
    return null;
  } finally {
    if (descriptor >= 0) closeSync(descriptor);
  }
}
