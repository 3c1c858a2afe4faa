// Text direction, line breaks and graphemes. Simple Latin text is handled here, without loading the Unicode libraries.
import { built_file, require_module } from '../base/host.js';
import type * as Rules from './unicode_rules.js';

let loaded: typeof Rules | undefined;

function rules(): typeof Rules {
  return (loaded ??= require_module(built_file('text/unicode_rules.cjs')) as typeof Rules);
}

/** The libraries take more than linear time on some texts, so a long text is passed to them in parts. */
const PART_LENGTH = 4096;

function* parts_of(text: string): Generator<[part: string, start: number]> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PART_LENGTH;
    if (end < text.length) {
      const space = text.slice(start, end).lastIndexOf(' ');
      if (space > PART_LENGTH / 2) end = start + space + 1;
      else if ((text.codePointAt(end - 1) as number) > 0xffff) end++;
    }
    yield [text.slice(start, end), start];
  }
}

/** The same as `may_be_right_to_left` in native/text/characters.cc. */
const MAY_BE_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

export const NO_LEVELS = new Uint8Array(0);

export type BaseDirection = 'ltr' | 'rtl' | 'auto';

/** The bidirectional level of each UTF-16 unit (empty if all are left to right), and the paragraph's base level. */
export function levels_of(text: string, direction: BaseDirection): [levels: Uint8Array, base: number] {
  if (direction !== 'rtl' && !MAY_BE_RIGHT_TO_LEFT.test(text)) return [NO_LEVELS, 0];
  if (text.length <= PART_LENGTH) return rules().find_levels(text, direction);
  const levels = new Uint8Array(text.length);
  for (const [part, start] of parts_of(text)) {
    const [own, base] = rules().find_levels(part, direction);
    levels.set(own, start);
    direction = base ? 'rtl' : 'ltr';
  }
  return [levels, direction === 'rtl' ? 1 : 0];
}

/** For a text that does not match this, Unicode's rules allow a break only after each run of spaces. */
const NEEDS_BREAK_RULES = /[^ \w\xc0-\xff'",.:;!?]| [,.:;!?]|[!?][\w\xc0-\xff]/;

/** These scripts put no spaces between words, which only a dictionary can find. */
const SCRIPTS_WITHOUT_SPACES = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{2,}/g;

let words: Intl.Segmenter | undefined;
let graphemes: Intl.Segmenter | undefined;

function word_breaks(text: string): number[] {
  return [...text.matchAll(SCRIPTS_WITHOUT_SPACES)].flatMap((run) =>
    [...(words ??= new Intl.Segmenter('th', { granularity: 'word' })).segment(run[0])]
      .filter((word) => word.index > 0 && word.isWordLike)
      .map((word) => run.index + word.index),
  );
}

/** The offsets at which a line may end, in order. The last is the end of the text. */
export function breaks_in(text: string): number[] {
  const breaks: number[] = [];
  if (NEEDS_BREAK_RULES.test(text)) {
    for (const [part, start] of parts_of(text)) {
      const [found, more] = [rules().find_breaks(part), word_breaks(part)];
      for (const at of more.length ? [...new Set([...found, ...more])].sort((a, b) => a - b) : found) {
        breaks.push(start + at);
      }
    }
  } else {
    for (let at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
      if (text[at + 1] !== ' ') breaks.push(at + 1);
    }
  }
  if (breaks.at(-1) !== text.length) breaks.push(text.length);
  return breaks;
}

/** The offset at which each grapheme ends. A grapheme is a letter with its marks, or an emoji sequence. */
export function grapheme_ends(text: string): number[] {
  if (!/[^ -\u02ff]/.test(text)) return Array.from({ length: text.length }, (_, at) => at + 1);
  graphemes ??= new Intl.Segmenter('en');
  const ends: number[] = [];
  // Node copies the whole text for each segment, so pass short parts. A part's last boundaries may be wrong, and are
  // found again with the next part.
  for (let start = 0; start < text.length; start = ends[ends.length - 1]) {
    const part = text.slice(start, start + 256);
    const found = Array.from(graphemes.segment(part), ({ index, segment }) => start + index + segment.length);
    const unsure = start + part.length === text.length ? 0 : Math.min(2, found.length - 1);
    ends.push(...found.slice(0, found.length - unsure));
  }
  return ends;
}
