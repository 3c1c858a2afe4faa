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

/** One action of a test's hands. A tap has two parts, so that a game that polls sees it. */
export interface Gesture {
  now: DeviceEvent[];
  next_frame?: DeviceEvent[];
  /** Whether it happens to the game's window, which must then be open. */
  needs_window?: boolean;
  /** The size to drag the window's frame to. */
  resize?: Pair;
  /** The density of the screen that the windows move to. */
  pixel_scale?: number;
  /** What is to become of the window. */
  window?: FocusState;
}

/** The display's window, or else the first Window. */
function main_window(call: string): WindowState {
  const target = find_window() ?? [...open_windows].at(0);
  if (target) return target;
  throw new error(`${call}: the game has no window yet; call step first`);
}

function drag_frame(call: string, target: WindowState, size: Pair): DeviceEvent[] {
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

/** The types of the events on the way from one state to another. A minimised window stays so without the focus. */
const CHANGES: Record<FocusState, Partial<Record<FocusState, number[]>>> = {
  focused: { behind: [c.WINDOWFOCUSLOST], minimized: [c.WINDOWFOCUSLOST, c.WINDOWMINIMIZED] },
  behind: { focused: [c.WINDOWFOCUSGAINED], minimized: [c.WINDOWMINIMIZED] },
  minimized: { focused: [c.WINDOWRESTORED, c.WINDOWFOCUSGAINED] },
};

/** Feeds gestures to the game in this process, in order. */
export class GestureFeed {
  #owed: DeviceEvent[] = [];
  #was_read = false;
  readonly #hooks = [add_hook('pump', () => (this.#was_read = true)), add_hook('flip', () => this.end_frame())];

  /** What the last gesture made of the window, which holds until the game has read it. */
  #coming_state: FocusState | null = null;

  give(call: string, { now, next_frame = [], needs_window, resize, window, pixel_scale }: Gesture): void {
    if (pixel_scale !== undefined) inject_device_events(...change_density(call, pixel_scale));
    if (this.#was_read) this.#coming_state = null;
    const target = needs_window || resize || window ? main_window(call) : undefined;
    const dragged = target && resize ? drag_frame(call, target, resize) : [];
    const own = target && window ? this.#change(target, window) : now;
    for (const event of [...this.#owed, ...dragged, ...own.map((one) => in_window(target, one))])
      inject_device_events(event);
    [this.#owed, this.#was_read] = [next_frame, false];
  }

  #change(target: WindowState, state: FocusState): DeviceEvent[] {
    const types = CHANGES[this.#coming_state ?? state_of(target)][state] ?? [];
    if (types.length > 0) this.#coming_state = state;
    return types.map((type) => ({ kind: 'window', type }));
  }

  /** Ends a tap, unless the game has yet to see it begin. */
  end_frame(): void {
    if (this.#was_read) inject_device_events(...this.#owed.splice(0));
  }

  close(): void {
    emulated_screen.density = 1;
    for (const remove of this.#hooks) remove();
  }
}
