// Reads a map, a tileset or a template. The content, not the name, tells XML from JSON.
import { readFileSync, statSync } from 'node:fs';
import { XmlError, parseXml } from '@rgrove/parse-xml';
import { decode_text } from '../kit/text_file.js';
import { Entry, type Source, line_at, map_error } from './entry.js';

export type DocumentKind = 'map' | 'tileset' | 'template';

export const MAX_FILE_BYTES = 2 ** 28;

function parse({ path, text }: Source): unknown {
  try {
    return text.trimStart().startsWith('<') ? parseXml(text, { includeOffsets: true }).root : JSON.parse(text);
  } catch (cause) {
    if (cause instanceof RangeError) throw map_error(path, '', 'its elements are nested too deeply', cause);
    const { message } = cause as Error;
    if (cause instanceof XmlError) {
      throw map_error(path, `line ${cause.line}`, `the XML is damaged: ${message.split(' (line ')[0]}`, cause);
    }
    // Where V8 gives no position, its message quotes the text around the fault.
    const offset = message.includes('end of JSON') ? text.length : /at position (\d+)/.exec(message)?.[1];
    const place = offset === undefined ? '' : `line ${line_at(text, Number(offset))}`;
    throw map_error(path, place, `it is neither XML nor valid JSON: ${message}`, cause);
  }
}

/** Throws Node's own error for a missing file. */
export function read_document(path: string): Entry {
  const stats = statSync(path);
  if (!stats.isFile()) throw map_error(path, '', 'it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw map_error(path, '', `it is over the limit of ${MAX_FILE_BYTES} bytes`);
  const source = { path, text: decode_text(readFileSync(path)) };
  return new Entry(source, parse(source));
}

/** Early versions of Tiled saved no `type` in JSON. */
export function kind_of(document: Entry): DocumentKind | undefined {
  const { type } = document.fields;
  if (type === 'map' || type === 'tileset' || type === 'template') return type;
  if (!document.has('tilewidth')) return undefined;
  return document.has('layers') ? 'map' : 'tileset';
}

export function check_kind(document: Entry, kind: DocumentKind): Entry {
  const found = kind_of(document);
  return found === kind ? document : document.fail(`expected a Tiled ${kind}${found ? `, got a ${found}` : ''}`);
}
