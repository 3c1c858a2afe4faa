import { complaint, read_int, read_list, read_text } from '../../base/check.js';
import { IndexError, ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { require_main_thread } from '../../base/lifecycle.js';
import { query } from '../queries.js';
import { video } from '../native.js';
import { read_title } from '../window/arguments.js';
import { type Window, read_window } from '../window/window.js';

const CALL = 'display.message_box';
const NAMES = ['message', 'message_type', 'parent_window', 'buttons', 'return_button', 'escape_button'] as const;
const SDL_KINDS = new Map([
  ['error', 0x10],
  ['warn', 0x20],
  ['info', 0x40],
]);
/** X11's limit. */
const MAX_BUTTONS = 8;

function read_labels(given: unknown): string[] {
  const labels = read_list(CALL, 'buttons', given);
  const expected = `from 1 to ${MAX_BUTTONS} strings`;
  if (labels.length === 0) throw new TypeError(complaint(CALL, 'buttons', expected, given));
  if (labels.length > MAX_BUTTONS) throw new ValueError(complaint(CALL, 'buttons', expected, given));
  return Array.from({ length: labels.length }, (_, i) => read_title(CALL, 'each of buttons', labels[i]));
}

function read_button(name: string, given: unknown, count: number): number {
  const index = read_int(CALL, name, given);
  if (index < -count || index >= count) throw new IndexError(complaint(CALL, name, 'an index into buttons', given));
  return index < 0 ? index + count : index;
}

/** The keywords of {@link message_box}. */
export interface MessageBoxKeywords {
  /** The text; by default the title. */
  message?: string | null;
  /** Which icon it shows; 'info' by default. */
  message_type?: 'info' | 'warn' | 'error';
  /** The Window that it belongs to. */
  parent_window?: Window | null;
  /** The buttons' labels; by default just 'OK'. */
  buttons?: Iterable<string>;
  /** The index of the button that Return chooses. */
  return_button?: number;
  /** The index of the button that Escape chooses. */
  escape_button?: number | null;
}

/**
 * Shows the system's message box, and blocks until it is answered. It works without `init`. `return_button` and
 * `escape_button` are the indices of the buttons that those keys choose; a negative index counts from the end.
 *
 * @returns The index of the chosen button, or -1 if the box was closed.
 * @example
 * display.message_box('Quit?', { buttons: ['Yes', 'No'], escape_button: 1 });
 */
export function message_box(
  title: string,
  message?: string | null | MessageBoxKeywords,
  message_type?: 'info' | 'warn' | 'error' | MessageBoxKeywords,
  parent_window?: Window | null | MessageBoxKeywords,
  buttons?: Iterable<string> | MessageBoxKeywords,
  return_button?: number | MessageBoxKeywords,
  escape_button?: number | null | MessageBoxKeywords,
): number;
export function message_box(title: string, ...optionals: unknown[]): number {
  const [message, type = 'info', parent, buttons = ['OK'], enter = 0, escape] = read_optionals(CALL, NAMES, optionals);
  const texts = [read_title(CALL, 'title', title), read_title(CALL, 'message', message ?? title)] as const;
  const kind = SDL_KINDS.get(read_text(CALL, 'message_type', type));
  if (!kind) throw new ValueError(complaint(CALL, 'message_type', "'info', 'warn' or 'error'", type));
  const labels = read_labels(buttons);
  const enter_index = read_button('return_button', enter, labels.length);
  const escape_index = escape == null ? -1 : read_button('escape_button', escape, labels.length);
  require_main_thread(CALL);
  const parent_id = parent == null ? 0 : read_window(CALL, 'parent_window', parent).sdl_id;
  return query('message_box', 0, () => video.message_box(...texts, kind, parent_id, labels, enter_index, escape_index));
}
