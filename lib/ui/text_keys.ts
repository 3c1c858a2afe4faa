// What the keys do in a text field. The shortcuts of macOS and of other systems both work everywhere, so that a
// recording replays on any machine.
import * as pygame from '../pygame.js';
import type { Keystroke } from './input.js';
import type { TextEditor } from './text_editor.js';

/** Whether a line runs from right to left, by where its carets stand. */
export function is_right_to_left(carets: readonly pygame.font.Caret[]): boolean {
  return carets[0].x > carets[carets.length - 1].x;
}

/** Moves the caret to the next place on the screen, whichever way the text runs there. `side` is 1 for right, or -1. */
export function move_sideways(
  editor: TextEditor,
  carets: readonly pygame.font.Caret[],
  side: number,
  extends_selection: boolean,
): void {
  const forward = is_right_to_left(carets) ? -1 : 1;
  const order = carets.toSorted((a, b) => a.x - b.x || forward * (a.index - b.index)).map(({ index }) => index);
  const [caret, anchor] = [order.indexOf(editor.caret), order.indexOf(editor.anchor)];
  const collapses = caret !== anchor && !extends_selection;
  const place = collapses ? (side > 0 ? Math.max : Math.min)(caret, anchor) : caret + side;
  editor.move(order[place] ?? editor.caret, extends_selection);
}

/** Whether a key types something, as a letter does and F11 does not. */
export function has_character({ key }: Keystroke): boolean {
  const is_on_keypad = key >= pygame.K_KP_DIVIDE && key <= pygame.K_KP_PERIOD && key !== pygame.K_KP_ENTER;
  // Other keys have codes beyond Unicode. A dead key has none.
  return is_on_keypad || (key <= 0x10ffff && key !== pygame.K_RETURN && key !== pygame.K_TAB);
}

/** In a layout without Latin letters, a shortcut goes by the key's place on a US keyboard. */
function letter_of({ key, scancode }: Keystroke): string {
  if (key > 0 && key < 128) return String.fromCharCode(key);
  return scancode >= pygame.KSCAN_A && scancode <= pygame.KSCAN_Z
    ? String.fromCharCode(97 + scancode - pygame.KSCAN_A)
    : '';
}

/** The letter of the shortcut that a keystroke is, or ''. */
function shortcut_of(keystroke: Keystroke): string {
  const { key, mod } = keystroke;
  if (key === pygame.K_INSERT) return mod & pygame.KMOD_SHIFT ? 'v' : mod & pygame.KMOD_CTRL ? 'c' : '';
  if (key === pygame.K_DELETE && mod & pygame.KMOD_SHIFT) return 'x';
  // Windows reports AltGr, which types characters, as Ctrl and Alt.
  if (!(mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)) || mod & pygame.KMOD_ALT) return '';
  const letter = letter_of(keystroke);
  return letter === 'z' && mod & pygame.KMOD_SHIFT ? 'y' : letter;
}

function run_shortcut(editor: TextEditor, letter: string): boolean {
  if (letter === 'a') editor.select(0, editor.text.length);
  else if (letter === 'z') editor.undo();
  else if (letter === 'y') editor.redo();
  else if (letter === 'v') {
    // A line that is copied from a terminal or a spreadsheet ends in a line break.
    const text = pygame.scrap.get_text();
    const pasted = text.endsWith('\n') ? text.trimEnd() : text;
    if (pasted !== '') editor.insert(pasted, 'other');
  } else if (letter === 'c' || letter === 'x') {
    if (editor.selected_text !== '') pygame.scrap.put_text(editor.selected_text);
    if (letter === 'x') editor.insert('', 'other');
  } else return false;
  return true;
}

/** Returns whether the key edits text. `carets` gives those of the editor's text. */
export function apply_keystroke(
  editor: TextEditor,
  keystroke: Keystroke,
  carets: () => readonly pygame.font.Caret[],
): boolean {
  if (run_shortcut(editor, shortcut_of(keystroke))) return true;
  const { key, mod } = keystroke;
  const extends_selection = (mod & pygame.KMOD_SHIFT) !== 0;
  const unit = mod & (pygame.KMOD_CTRL | pygame.KMOD_ALT) ? 'word' : 'grapheme';
  const move_to_end = (step: number): void => editor.move(step > 0 ? editor.text.length : 0, extends_selection);
  if (key === pygame.K_BACKSPACE || key === pygame.K_DELETE) editor.delete(key === pygame.K_DELETE ? 1 : -1, unit);
  else if (key === pygame.K_HOME || key === pygame.K_END) move_to_end(key === pygame.K_END ? 1 : -1);
  else if (key === pygame.K_LEFT || key === pygame.K_RIGHT) {
    const side = key === pygame.K_RIGHT ? 1 : -1;
    const step = is_right_to_left(carets()) ? -side : side;
    if (mod & pygame.KMOD_GUI) move_to_end(step);
    else if (unit === 'word') editor.move(editor.neighbour(step, 'word'), extends_selection);
    else move_sideways(editor, carets(), side, extends_selection);
  } else return false;
  return true;
}
