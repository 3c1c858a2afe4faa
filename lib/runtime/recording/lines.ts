// Reads a text file a line at a time, in little memory: an hour's recording can be hundreds of megabytes.
import { Buffer } from 'node:buffer';
import { readSync } from 'node:fs';

const CHUNK_BYTES = 2 ** 16;
/** More than the longest text that a clipboard can give, in JSON. */
const LONGEST_LINE = 2 ** 26;
const NEWLINE = 10;

export interface Line {
  /** Trimmed, which also removes a byte order mark and the CR of a CRLF. It is never empty. */
  text: string;
  number: number;
  /** Whether it ends in a newline. If not, it may have been truncated in the middle of a number. */
  is_complete: boolean;
}

/** Every chunk but the last ends in a newline. The buffer is reused, so each is valid only until the next. */
function* chunks_of(file: number, start: number): Generator<Buffer, void> {
  let [buffer, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  for (let position = start, count; (count = readSync(file, buffer, filled, buffer.length - filled, position)) > 0;) {
    [position, filled] = [position + count, filled + count];
    const end = filled === LONGEST_LINE ? filled : buffer.lastIndexOf(NEWLINE, filled - 1) + 1;
    if (end > 0) yield buffer.subarray(0, end);
    filled = buffer.copy(buffer, 0, end, filled);
    if (filled === buffer.length) buffer = Buffer.concat([buffer], 2 * filled);
  }
  if (filled > 0) yield buffer.subarray(0, filled);
}

/** The lines that are not blank, from a byte offset. */
export function* lines_of(file: number, start = 0): Generator<Line, void> {
  let number = 0;
  for (const chunk of chunks_of(file, start)) {
    const texts = chunk.toString().split('\n');
    if (texts.at(-1) === '') texts.pop();
    const is_cut = chunk.at(-1) !== NEWLINE && chunk.length < LONGEST_LINE;
    for (const untrimmed of texts) {
      const text = untrimmed.trim();
      number++;
      if (text) yield { text, number, is_complete: !is_cut };
    }
  }
}

/** The complete lines that start with `word`. This is many times faster than parsing every line. */
export function* lines_starting_with(file: number, word: string): Generator<string, void> {
  for (const chunk of chunks_of(file, 0)) {
    if (chunk.at(-1) !== NEWLINE) continue;
    const text = chunk.toString('latin1');
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      let start = at;
      while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
      if (start === 0 || text[start - 1] === '\n') yield chunk.toString('utf8', at, text.indexOf('\n', at));
    }
  }
}
