// The types of native/system. A window is identified by SDL's id, and a joystick by its instance id.
import { addon } from '../base/addon.js';
import { error } from '../base/errors.js';
import { get_error } from '../base/sdl.js';
import type { Pixels } from '../graphics/surface/index.js';
import { query } from './queries.js';

export type Pair = [number, number];
export type Box = [x: number, y: number, width: number, height: number];
export type DisplayMode = [width: number, height: number, refresh_hz: number];
export type SdlRecord = [type: number, source: number, numbers: number[], text: string];

/** Negative on failure. */
type Status = number;

type WindowCalls<Names extends string, Rest extends unknown[], Result> = Record<
  Names,
  (window: number, ...rest: Rest) => Result
>;

interface Video
  extends
    WindowCalls<'close_window' | 'show' | 'show_unfocused' | 'hide', [], void>,
    WindowCalls<'raise' | 'restore' | 'maximize' | 'minimize', [], void>,
    WindowCalls<'has_vsync' | 'get_mouse_grab' | 'get_keyboard_grab', [], boolean>,
    WindowCalls<'get_flags' | 'get_display' | 'set_input_focus', [], number>,
    WindowCalls<'get_size' | 'get_size_in_pixels' | 'get_position', [], Pair>,
    WindowCalls<'set_size' | 'set_minimum_size' | 'set_maximum_size', Pair, void>,
    WindowCalls<'set_position' | 'restore_position' | 'warp_mouse', Pair, void>,
    WindowCalls<'set_resizable' | 'set_bordered' | 'set_always_on_top', [boolean], void>,
    WindowCalls<'set_mouse_grab' | 'set_keyboard_grab', [boolean], void>,
    WindowCalls<'set_fullscreen' | 'set_opacity' | 'set_modal_for' | 'flash', [number], Status> {
  init(call: string): void;
  quit(): void;
  is_headless(): boolean;
  get_driver(): string;
  get_num_displays(): number;
  desktop_mode(call: string, display: number): DisplayMode;
  fullscreen_modes(call: string, display: number): DisplayMode[];
  desktop_scale(call: string, display: number): number;
  usable_bounds(call: string, display: number): Box;
  message_box(...box: [string, string, kind: number, parent: number, string[], enter: number, escape: number]): number;
  get_allow_screensaver(): boolean;
  enable_screensaver(): void;
  disable_screensaver(): void;
  get_clipboard(selection: boolean): string;
  set_clipboard(selection: boolean, text: string): Status;
  start_text_input(): void;
  stop_text_input(): void;
  set_text_input_rect(box: Box): void;

  open_window(call: string, title: string, box: Box, flags: number, is_opengl: boolean, vsync: boolean): number;
  present(window: number, frame: Pixels, viewport: Box, dirty: Int32Array | null): void;
  holds_frame(window: number): boolean;
  repaint(window: number, viewport: Box): void;
  use_texture(call: string, window: number, vsync: boolean): void;
  get_handles(window: number): number[];
  set_title(window: number, title: string): void;
  set_icon(call: string, window: number, icon: Pixels): void;
  set_gamma_ramp(window: number, ramps: Uint16Array): Status;
  set_mouse_rect(window: number, box: Box | null): Status;

  gl_reset_attributes(): void;
  gl_set_attribute(attribute: number, value: number): Status;
  gl_get_attribute(call: string, attribute: number): number;
  gl_get_proc_address(name: string): [high: number, low: number];
  gl_set_viewport(window: number, width: number, height: number): void;
  gl_swap(window: number): void;
  gl_read(window: number, frame: Pixels): void;

  get_desktop_mouse(): [x: number, y: number, buttons: number];
  set_relative_mode(enable: boolean): Status;
  show_cursor(shown: number): void;
  set_system_cursor(call: string, shape: number): void;
  set_bitmap_cursor(call: string, ...cursor: [...size: Pair, ...hotspot: Pair, Uint8Array, Uint8Array]): void;
  set_color_cursor(call: string, hot_x: number, hot_y: number, image: Pixels): void;
}

interface Input {
  pump(): SdlRecord[] | null;
  reset_events(): void;
  take_joystick_events(): SdlRecord[];
  catch_interrupts(sigint_has_listeners: boolean, sigterm_has_listeners: boolean, sighup_has_listeners: boolean): void;
  release_interrupts(): void;
  list_touch_devices(): number[];

  key_name(key: number): string;
  key_from_name(name: string): number;
  scancode_from_key(key: number): number;
  get_mods(): number;
  set_mods(mods: number): void;

  init_joysticks(call: string): void;
  quit_joysticks(): void;
  init_controllers(call: string): void;
  quit_controllers(): void;
  update_joysticks(): void;
  list_joysticks(): number[];
  describe_joystick(id: number): [name: string, guid: string, controller_name: string | null] | null;
  open_joystick(id: number): [axes: number[], buttons: number[], hats: number[], balls: number] | null;
  close_joystick(id: number): void;
  open_controller(id: number): [axes: number[], buttons: number[]] | null;
  close_controller(id: number): void;
  rumble(id: number, low: number, high: number, duration_ms: number): boolean;
  set_led(id: number, color: number): boolean;
  get_power_level(id: number): number;
  get_mapping(id: number): string | null;
  add_mapping(line: string): Status;
  attach_virtual(name: string, is_controller: boolean, axes: number, buttons: number, hats: number): number;
  detach_virtual(id: number): void;
  set_virtual(id: number, control: number, index: number, value: number): void;
}

export const video = addon<Video>('display');
export const input = addon<Input>('input');

/** Returns the result of an SDL function, or throws SDL's error if that is negative. */
export function check_status(call: string, status: Status): number {
  const failure = query('failure', call, () => (status < 0 ? get_error() : null));
  if (failure !== null) throw new error(`${call}: ${failure}`);
  return status;
}
