// One line of text with a caret, a selection and a history. It knows nothing of fonts or keys.
// Indices are in UTF-16 units, and always lie between graphemes.

interface Snapshot {
  text: string;
  caret: number;
  /** The other end of the selection. */
  anchor: number;
}

/** Edits of one kind that follow one another are undone together, except for `other`. */
export type EditKind = 'typing' | 'deleting' | 'other';

const MAX_HISTORY = 200;
/** The length of a text is limited in units too, because one grapheme can have any number of marks. */
const MAX_UNITS_TO_A_GRAPHEME = 16;

let segmenters: Record<'grapheme' | 'word', Intl.Segmenter> | undefined;

function segments_of(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  // The locale is fixed, so that every machine agrees.
  segmenters ??= { grapheme: new Intl.Segmenter('en'), word: new Intl.Segmenter('en', { granularity: 'word' }) };
  return segmenters[granularity].segment(text);
}

/** Line breaks and tabs become spaces. Other control characters, and a byte order mark, are dropped. */
export function single_line(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\ufeff]/gu, '');
}

export class TextEditor {
  text = '';
  caret = 0;
  anchor = 0;
  #undone: Snapshot[] = [];
  #done: Snapshot[] = [];
  #last_edit: EditKind = 'other';

  /** @param max_length In graphemes. */
  constructor(private readonly max_length: number) {}

  get selection(): [start: number, end: number] {
    return [Math.min(this.caret, this.anchor), Math.max(this.caret, this.anchor)];
  }

  get selected_text(): string {
    return this.text.slice(...this.selection);
  }

  /** Replaces the whole text, and forgets the history. */
  reset(text: string): void {
    this.text = this.#fitting('', text, '');
    this.move(this.text.length, false);
    [this.#done, this.#undone] = [[], []];
  }

  move(index: number, extends_selection: boolean): void {
    this.caret = index;
    if (!extends_selection) this.anchor = index;
    this.#last_edit = 'other';
  }

  select(anchor: number, caret: number): void {
    this.move(anchor, false);
    this.move(caret, true);
  }

  /** The word, or the space between two, that holds the grapheme at an index. */
  word_at(index: number): [start: number, end: number] {
    const word = segments_of(this.text, 'word').containing(Math.min(index, this.text.length - 1));
    return word ? [word.index, word.index + word.segment.length] : [0, 0];
  }

  /** The index one grapheme or one word from the caret. `step` is 1 toward the end of the text, or -1. */
  neighbour(step: number, unit: 'grapheme' | 'word'): number {
    const segments = segments_of(this.text, unit);
    for (let at = this.caret; ;) {
      const next = segments.containing(step > 0 ? at : at - 1);
      if (!next) return at;
      at = step > 0 ? next.index + next.segment.length : next.index;
      if (unit === 'grapheme' || /[^\s\p{P}]/u.test(next.segment)) return this.#boundary_from(at);
    }
  }

  /** Replaces the selection with as much of a text as fits. */
  insert(text: string, kind: EditKind): void {
    this.#replace(...this.selection, text, kind);
    // Each word is undone by itself.
    if (text === ' ') this.#last_edit = 'other';
  }

  /** Deletes the selection, or else as far as the {@link neighbour}. */
  delete(step: number, unit: 'grapheme' | 'word'): void {
    const other = this.caret === this.anchor ? this.neighbour(step, unit) : this.anchor;
    this.#replace(Math.min(this.caret, other), Math.max(this.caret, other), '', 'deleting');
  }

  undo(): void {
    this.#restore(this.#done, this.#undone);
  }

  redo(): void {
    this.#restore(this.#undone, this.#done);
  }

  #restore(from: Snapshot[], to: Snapshot[]): void {
    const snapshot = from.pop();
    if (!snapshot) return;
    to.push(this.#snapshot());
    this.text = snapshot.text;
    this.select(snapshot.anchor, snapshot.caret);
  }

  #snapshot(): Snapshot {
    return { text: this.text, caret: this.caret, anchor: this.anchor };
  }

  /** The first boundary between graphemes from an index on. */
  #boundary_from(index: number): number {
    const grapheme = segments_of(this.text, 'grapheme').containing(index);
    return grapheme && grapheme.index < index ? grapheme.index + grapheme.segment.length : index;
  }

  /** The start of `text` that fits between two others. A mark that joins the letter before it takes no room. */
  #fitting(before: string, text: string, after: string): string {
    const max_units = MAX_UNITS_TO_A_GRAPHEME * this.max_length;
    const whole = before + single_line(text.slice(0, 2 * max_units));
    let room = this.max_length - [...segments_of(after, 'grapheme')].length;
    let end = before.length;
    for (const { index, segment } of segments_of(whole, 'grapheme')) {
      if (room-- <= 0 || index + segment.length + after.length > max_units) break;
      end = index + segment.length;
    }
    return whole.slice(before.length, end);
  }

  #replace(start: number, end: number, text: string, kind: EditKind): void {
    const [before, after] = [this.text.slice(0, start), this.text.slice(end)];
    const added = text === '' ? '' : this.#fitting(before, text, after);
    if (start === end && added === '') return;
    if (kind === 'other' || kind !== this.#last_edit)
      this.#done = [...this.#done.slice(1 - MAX_HISTORY), this.#snapshot()];
    this.#undone = [];
    this.text = before + added + after;
    // The edit may have joined the graphemes on each side of the caret.
    this.move(this.#boundary_from(start + added.length), false);
    this.#last_edit = kind;
  }
}
