import * as c from '../base/constants/index.js';
import { error } from '../base/errors.js';
import { move_to_density, resize_as_player } from '../runtime/player_resize.js';
import { type DeviceEvent, inject_device_events } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';
import { type Pair, video } from '../system/native.js';
import { emulated_screen } from '../system/window/density.js';
import { in_window } from '../system/window/headless.js';
import { type WindowState, find_window, open_windows } from '../system/window/state.js';

export type FocusState = 'focused' | 'behind' | 'minimized';

/** One input action of a test. A tap ends in the next frame, so that a game that polls the state sees it. */
export interface InputAction {
  now: DeviceEvent[];
  next_frame?: DeviceEvent[];
  /** Whether it needs the game's window to be open. */
  needs_window?: boolean;
  /** The window's new size. */
  resize?: Pair;
  /** The density of the screen that the windows move to. */
  pixel_scale?: number;
  /** The window's new state. */
  window?: FocusState;
}

/** The display's window, or else the first Window. */
function main_window(call: string): WindowState {
  const target = find_window() ?? [...open_windows].at(0);
  if (target) return target;
  throw new error(`${call}: the game has no window yet; call step first`);
}

function resize_window(call: string, target: WindowState, size: Pair): DeviceEvent[] {
  if (target.is_fullscreen) throw new error(`${call}: the window is fullscreen, so a player could not resize it`);
  if (!target.is_resizable) throw new error(`${call}: the window is not RESIZABLE, so a player could not resize it`);
  return resize_as_player(target, size);
}

function change_density(call: string, density: number): DeviceEvent[] {
  if (!video.is_headless()) throw new error(`${call}: the game is on a real screen, whose density cannot be set`);
  return move_to_density(density);
}

function state_of({ is_minimized, has_keyboard_focus }: WindowState): FocusState {
  return is_minimized ? 'minimized' : has_keyboard_focus ? 'focused' : 'behind';
}

/** The events for each change of state. A minimised window that loses the focus stays minimised. */
const CHANGES: Record<FocusState, Partial<Record<FocusState, number[]>>> = {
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
  #pending_state: FocusState | null = null;

  send_input(call: string, { now, next_frame = [], needs_window, resize, window, pixel_scale }: InputAction): void {
    if (pixel_scale !== undefined) inject_device_events(...change_density(call, pixel_scale));
    if (this.#was_read) this.#pending_state = null;
    const target = needs_window || resize || window ? main_window(call) : undefined;
    const dragged = target && resize ? resize_window(call, target, resize) : [];
    const own = target && window ? this.#change(target, window) : now;
    for (const event of [...this.#pending_release, ...dragged, ...own.map((one) => in_window(target, one))])
      inject_device_events(event);
    [this.#pending_release, this.#was_read] = [next_frame, false];
  }

  #change(target: WindowState, state: FocusState): DeviceEvent[] {
    const types = CHANGES[this.#pending_state ?? state_of(target)][state] ?? [];
    if (types.length > 0) this.#pending_state = state;
    return types.map((type) => ({ kind: 'window', type }));
  }

  /** Releases a tapped key or button, once the game has seen it pressed. */
  end_frame(): void {
    if (this.#was_read) inject_device_events(...this.#pending_release.splice(0));
  }

  close(): void {
    emulated_screen.density = 1;
    for (const remove of this.#hooks) remove();
  }
}
