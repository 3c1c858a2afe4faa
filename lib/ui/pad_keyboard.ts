// The keyboard on the screen with which a pad types into a text field.
import { Button } from './button.js';
import { Column } from './column.js';
import { Row } from './container.js';

export const DEFAULT_PAD_KEYS = ['1234567890', 'qwertyuiop', "asdfghjkl'", 'zxcvbnm,.-'];

export interface Typist {
  type(text: string): void;
  erase(): void;
  finish(): void;
}

/** Each of `rows` is the keys of one row, a grapheme to a key. */
export function pad_keyboard(rows: readonly string[], typist: Typist): Column {
  let is_shifted = false;
  const key = ({ segment }: Intl.SegmentData): Button => {
    const text = (): string => (is_shifted ? segment.toUpperCase() : segment);
    const type = (): void => {
      typist.type(text());
      is_shifted = false;
    };
    return new Button(text, type, { width: 32 });
  };
  const graphemes = new Intl.Segmenter('en');
  const letters = rows.map((row) => new Row(Array.from(graphemes.segment(row), key)));
  const commands = new Row([
    new Button('Shift', () => (is_shifted = !is_shifted), { highlighted: () => is_shifted }),
    new Button('Space', () => typist.type(' ')),
    new Button('Delete', () => typist.erase()),
    new Button('Done', () => typist.finish(), { highlighted: true }),
  ]);
  return new Column([...letters, commands], {
    panel: true,
    margin: 4,
    theme: { gap: 5, padding: 10, control_height: 32 },
  });
}
