/**
 * Several windows at once.
 *
 * @module
 */
import { open_windows } from './state.js';
import { Window } from './window.js';

export type { WindowFlag, WindowOptions } from './options.js';
export { Window };

/** The Window that has grabbed the mouse or keyboard, or null. */
export function get_grabbed_window(): Window | null {
  return [...open_windows].find(({ owner }) => owner?.mouse_grabbed || owner?.keyboard_grabbed)?.owner ?? null;
}
