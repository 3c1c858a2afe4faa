// Lists the files that a map, a tileset or a template names, for `tsgame pack`.
import { basename } from 'node:path';
import { kind_of, read_document } from './document.js';
import { type Entry, line_at } from './entry.js';

export interface FileReference {
  /** As it is written in the file. */
  name: string;
  path: string;
  line: number;
}

function* names_in_property(property: Entry): Generator<[Entry, string]> {
  const { type } = property.fields;
  if (type === 'file') yield [property, 'value'];
  for (const part of type === 'list' ? property.list('value') : property.properties) yield* names_in_property(part);
}

/** Each entry that may name a file, with the field that would. */
function* names_in(entry: Entry): Generator<[Entry, string]> {
  for (const key of ['source', 'image', 'template']) yield [entry, key];
  for (const property of entry.properties) yield* names_in_property(property);
  const listed = ['tilesets', 'layers', 'objects'].flatMap((key) => entry.list(key));
  const single = ['tileset', 'object', 'objectgroup'].flatMap((key) => entry.child(key) ?? []);
  for (const part of [...listed, ...single, ...entry.tiles]) yield* names_in(part);
}

/** Gives none for XML or JSON that is not Tiled's, and throws `pygame.error` for a damaged file. */
export function files_named_by(file: string): FileReference[] {
  const document = read_document(file);
  const { text } = document.source;
  const found = new Map<string, FileReference>();
  for (const [entry, key] of kind_of(document) ? names_in(document) : []) {
    const path = entry.path(key);
    if (!path || found.has(path)) continue;
    found.set(path, { name: entry.text(key), path, line: line_at(text, Math.max(0, text.indexOf(basename(path)))) });
  }
  return [...found.values()];
}
