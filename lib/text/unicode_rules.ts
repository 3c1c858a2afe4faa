// Unicode's algorithms for direction and for line breaking. The build makes this a file of its own, with the libraries
// inside, so that it can be loaded without `await` when a text first needs it.
import make_bidi from 'bidi-js';
import { LineBreaker } from 'linebreak';

// Its declarations describe a module that it is not.
const bidi = (make_bidi as unknown as typeof make_bidi.default)();

/** Characters of the basic plane for each class that occurs beyond it. */
const STAND_INS: Record<string, string> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u200b',
  ON: '!',
};

/** The level of each unit of one paragraph, and the paragraph's own. Odd levels run from right to left. */
export function find_levels(text: string, base: 'ltr' | 'rtl' | 'auto'): [levels: Uint8Array, base: number] {
  // bidi-js takes each half of a surrogate pair for a Latin letter.
  const narrow = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[bidi.getBidiCharTypeName(character)] ?? 'a').repeat(2),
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
