// Unicode's bidirectional and line-breaking algorithms. The build bundles this file and its libraries as CommonJS, so
// that it can be loaded synchronously when a text first needs it.
import make_bidi from 'bidi-js';
import { LineBreaker } from 'linebreak';

// The package's type declarations wrongly describe a CommonJS module.
const bidi = (make_bidi as unknown as typeof make_bidi.default)();

/** For each bidirectional class that occurs above U+FFFF, a character below U+FFFF of the same class. */
const SUBSTITUTES: Record<string, string> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u200b',
  ON: '!',
};

/** The level of each UTF-16 unit of a paragraph, and its base level. Odd levels are right to left. */
export function find_levels(text: string, base: 'ltr' | 'rtl' | 'auto'): [levels: Uint8Array, base: number] {
  // bidi-js takes each half of a surrogate pair for a Latin letter.
  const narrow = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (SUBSTITUTES[bidi.getBidiCharTypeName(character)] ?? 'a').repeat(2),
  );
  const { levels, paragraphs } = bidi.getEmbeddingLevels(narrow, base);
  return [levels, paragraphs[0]?.level ?? 0];
}

/** Where a line may end, in order. */
export function find_breaks(text: string): number[] {
  const [breaker, breaks] = [new LineBreaker(text), [] as number[]];
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) breaks.push(found.position);
  return breaks;
}
