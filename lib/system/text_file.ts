import { read_bytes, read_list } from '../base/check.js';
import { error } from '../base/errors.js';
import { type FileSource, read_file } from '../base/files.js';

/** Somewhere to read a text file from: any file argument, or an object with Python's `readlines`. */
export type TextSource =
  | FileSource
  | {
      /** Returns every line. */
      readlines(): Iterable<string | Uint8Array>;
    };

/** Many times the largest database of controller mappings. */
const MAX_TEXT_BYTES = 2 ** 24;

function read_content(call: string, name: string, given: unknown): Uint8Array {
  const stream = given as { readlines?(): unknown } | null;
  if (typeof stream?.readlines !== 'function') return read_file(call, name, given);
  const lines = read_list(call, `the result of ${name}.readlines()`, stream.readlines());
  const decode = (line: unknown): string =>
    typeof line === 'string' ? line : new TextDecoder().decode(read_bytes(call, `each line of ${name}`, line));
  return Buffer.from(lines.map((line) => decode(line).trimEnd()).join('\n'));
}

/** The trimmed lines of a UTF-8 file. It accepts any line ending, and a byte-order mark. */
export function read_lines(call: string, name: string, given: unknown): string[] {
  const content = read_content(call, name, given);
  if (content.length > MAX_TEXT_BYTES) throw new error(`${call}: ${name} is over the limit of ${MAX_TEXT_BYTES} bytes`);
  return new TextDecoder()
    .decode(content)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
}
