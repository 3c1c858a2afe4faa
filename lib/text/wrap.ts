// Wraps a paragraph into lines that fit a width.
import { breaks_in, grapheme_ends } from './unicode.js';

/**
 * The last index of `ends`, from `first` on, that fits, or `first - 1` if none does. This is a galloping search from
 * `guess`, so its cost depends on the length of the line and not of the whole text.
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
 * The offset at which each line ends. As in pygame, the space after a line's last word stays on that line and must fit
 * too. A word too long for any line is split between graphemes, with at least one on each line.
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
    // The last part of the word may share its line with the following words.
    for (let cut = 0; start < word_end;) {
      const found = Math.max(
        last_fitting(cuts, cut, start + length, (end) => fits(start, end)),
        cut,
      );
      const is_rest = found >= cuts.length - 1;
      if (is_rest && cut > 0 && fits(start, word_end)) break;
      // Trailing spaces overflow the line, so that they do not start the next one.
      const end = is_rest ? word_end : cuts[found];
      [length, cut] = [end - start, found + 1];
      yield (start = end);
    }
    if (start === word_end) next++;
  }
}
