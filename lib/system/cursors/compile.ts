import { complaint, read_list, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';

/** The keywords of {@link compile}. */
export interface CompileKeywords {
  /** The character of a black pixel; 'X' by default. */
  black?: string;
  /** The character of a white pixel; '.' by default. */
  white?: string;
  /** The character of a pixel that inverts the screen; 'o' by default. */
  xor?: string;
}

/**
 * Turns a picture made of characters into the two masks of a bitmap Cursor. By default 'X' is black, '.' is white and
 * 'o' inverts the screen where the system can; any other character is transparent.
 *
 * @throws ValueError unless the rows are equally long, and both width and height are multiples of 8.
 * @example
 * mouse.set_cursor([24, 24], [0, 0], ...cursors.compile(cursors.thickarrow_strings));
 */
export function compile(
  strings: Iterable<string>,
  black?: string | CompileKeywords,
  white?: string | CompileKeywords,
  xor?: string | CompileKeywords,
): [xormasks: number[], andmasks: number[]];
export function compile(strings: Iterable<string>, ...optionals: unknown[]): [xormasks: number[], andmasks: number[]] {
  const call = 'cursors.compile';
  const names = ['black', 'white', 'xor'];
  const given = read_optionals(call, names, optionals);
  const [black, white, xor] = ['X', '.', 'o'].map((fallback, i) => read_text(call, names[i], given[i] ?? fallback));
  const rows = Array.from(read_list(call, 'strings', strings), (row) => [...read_text(call, 'each of strings', row)]);
  const width = rows[0]?.length ?? 0;
  if (width === 0 || width % 8 !== 0 || rows.length % 8 !== 0 || rows.some((row) => row.length !== width)) {
    throw new ValueError(complaint(call, 'strings', 'equally long, with length and count multiples of 8', strings));
  }
  const characters = rows.flat();
  const mask_of = (...set: string[]): number[] =>
    Array.from({ length: characters.length / 8 }, (_, i) =>
      characters.slice(8 * i, 8 * i + 8).reduce((byte, character) => (byte << 1) | Number(set.includes(character)), 0),
    );
  return [mask_of(black, xor), mask_of(black, white)];
}
