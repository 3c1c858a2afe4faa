// Cuts a paragraph into lines that fit a width.
import { breaks_in, grapheme_ends } from './unicode.js';

/**
 * The last index from `first` on whose end fits, or one before `first`. The search widens from `guess`, so its cost
 * follows the length of a line, however much text comes after.
 */
function last_fitting(ends: readonly number[], first: number, guess: number, fits: (end: number) => boolean): number {
  let [good, bad] = [first - 1, ends.length];
  let probe = first;
  while (probe < bad - 1 && ends[probe + 1] <= guess) probe++;
  for (let step = 1; bad - good > 1; step *= 2) {
    const does_fit = fits(ends[probe]);
    if (does_fit) good = probe;
    else bad = probe;
    probe += does_fit ? step : -step;
    if (probe <= good || probe >= bad) probe = (good + bad) >> 1;
  }
  return good;
}

/**
 * Where each line ends. As in pygame, the space after a line's last word stays on that line and must fit too. A word
 * too long for any line is cut between characters, of which each line gets at least one.
 *
 * @param length About how many units of text fill a line.
 */
export function* line_ends(
  text: string,
  length: number,
  fits: (start: number, end: number) => boolean,
): Generator<number> {
  const breaks = breaks_in(text);
  for (let start = 0, next = 0; start < text.length;) {
    const last = last_fitting(breaks, next, start + length, (end) => fits(start, end));
    if (last >= next) {
      length = breaks[last] - start;
      yield (start = breaks[last]);
      next = last + 1;
      continue;
    }
    const [word_start, word_end] = [start, breaks[next]];
    const cuts = grapheme_ends(text.slice(word_start, word_end).trimEnd()).map((end) => word_start + end);
    // What fits of the word's end may share its line with the words after it.
    for (let cut = 0; start < word_end;) {
      const found = Math.max(
        last_fitting(cuts, cut, start + length, (end) => fits(start, end)),
        cut,
      );
      const is_rest = found >= cuts.length - 1;
      if (is_rest && cut > 0 && fits(start, word_end)) break;
      // Spaces hang past the edge rather than start a line.
      const end = is_rest ? word_end : cuts[found];
      [length, cut] = [end - start, found + 1];
      yield (start = end);
    }
    if (start === word_end) next++;
  }
}
