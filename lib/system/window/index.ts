/**
 * Several windows at once.
 *
 * @module
 */
import { panes } from './pane.js';
import { Window } from './window.js';

export type { WindowArguments, WindowFlag, WindowOptions } from './opening.js';
export { Window };

/** The Window that holds a grab of the mouse or keyboard, or null. */
export function get_grabbed_window(): Window | null {
  return [...panes].find(({ owner }) => owner?.mouse_grabbed || owner?.keyboard_grabbed)?.owner ?? null;
}
