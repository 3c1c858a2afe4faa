import * as c from '../base/constants/index.js';
import { error } from '../base/errors.js';
import { resize_as_player } from '../runtime/player_resize.js';
import { type DeviceEvent, inject_device_events } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';
import type { Pair } from '../system/native.js';
import { in_pane } from '../system/window/headless.js';
import { type Pane, find_pane, panes } from '../system/window/pane.js';

export type WindowState = 'focused' | 'behind' | 'minimized';

/** One input action of a test. A tap ends in the next frame, so that a game that polls the state sees it. */
export interface InputAction {
  now: DeviceEvent[];
  next_frame?: DeviceEvent[];
  /** Whether it needs the game's window to be open. */
  needs_window?: boolean;
  /** The window's new size. */
  resize?: Pair;
  /** The window's new state. */
  window?: WindowState;
}

/** The display's window, or else the first Window. */
function main_pane(call: string): Pane {
  const pane = find_pane() ?? [...panes].at(0);
  if (pane) return pane;
  throw new error(`${call}: the game has no window yet; call step first`);
}

function resize_window(call: string, pane: Pane, size: Pair): DeviceEvent[] {
  if (pane.is_fullscreen) throw new error(`${call}: the window is fullscreen, so a player could not resize it`);
  if (!pane.is_resizable) throw new error(`${call}: the window is not RESIZABLE, so a player could not resize it`);
  return resize_as_player(pane, size);
}

function state_of({ is_minimized, has_keyboard }: Pane): WindowState {
  return is_minimized ? 'minimized' : has_keyboard ? 'focused' : 'behind';
}

/** The events for each change of state. A minimised window that loses the focus stays minimised. */
const CHANGES: Record<WindowState, Partial<Record<WindowState, number[]>>> = {
  focused: { behind: [c.WINDOWFOCUSLOST], minimized: [c.WINDOWFOCUSLOST, c.WINDOWMINIMIZED] },
  behind: { focused: [c.WINDOWFOCUSGAINED], minimized: [c.WINDOWMINIMIZED] },
  minimized: { focused: [c.WINDOWRESTORED, c.WINDOWFOCUSGAINED] },
};

/** Sends input actions to the game in this process, in order. */
export class InputFeed {
  #pending_release: DeviceEvent[] = [];
  #was_read = false;
  readonly #hooks = [add_hook('pump', () => (this.#was_read = true)), add_hook('flip', () => this.end_frame())];

  /** The window's state after the last action, until the game reads the events. */
  #pending_state: WindowState | null = null;

  send_input(call: string, { now, next_frame = [], needs_window, resize, window }: InputAction): void {
    if (this.#was_read) this.#pending_state = null;
    const pane = needs_window || resize || window ? main_pane(call) : undefined;
    const dragged = pane && resize ? resize_window(call, pane, resize) : [];
    const own = pane && window ? this.#change(pane, window) : now;
    for (const event of [...this.#pending_release, ...dragged, ...own.map((one) => in_pane(pane, one))])
      inject_device_events(event);
    [this.#pending_release, this.#was_read] = [next_frame, false];
  }

  #change(pane: Pane, state: WindowState): DeviceEvent[] {
    const types = CHANGES[this.#pending_state ?? state_of(pane)][state] ?? [];
    if (types.length > 0) this.#pending_state = state;
    return types.map((type) => ({ kind: 'window', type }));
  }

  /** Releases a tapped key or button, once the game has seen it pressed. */
  end_frame(): void {
    if (this.#was_read) inject_device_events(...this.#pending_release.splice(0));
  }

  close(): void {
    for (const remove of this.#hooks) remove();
  }
}
