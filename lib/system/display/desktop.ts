import { complaint, read_int } from '../../base/check.js';
import { error } from '../../base/errors.js';
import type { DisplayMode } from '../native.js';

/** Each monitor's mode. It comes from device events, so a replayed game sees the desktop that it was recorded on. */
export const desktop = { modes: [] as DisplayMode[], scales: [] as number[] };

/** The size of a monitor's mode divided by its size in points. It is more than 1 only on Windows. */
export function desktop_scale(display: number): number {
  return desktop.scales[display] ?? 1;
}

export function read_display(call: string, given: unknown): number {
  const display = read_int(call, 'display', given);
  if (display in desktop.modes) return display;
  throw new error(complaint(call, 'display', `from 0 to ${desktop.modes.length - 1}`, given));
}
