/**
 * The game's window, and the monitors.
 *
 * @module
 */
import { read_optionals } from '../../base/keywords.js';
import { register_subsystem } from '../../base/lifecycle.js';
import type { Surface } from '../../graphics/surface/index.js';
import type { Point } from '../../math/point.js';
import { query } from '../queries.js';
import { video } from '../native.js';
import { start_video, stop_video } from '../startup.js';
import { is_video_running, require_video } from '../video.js';
import { read_icon, read_optional_flag, read_position, read_title } from '../window/arguments.js';
import { type BaseShader, read_shaders } from '../window/base_shader.js';
import { display_window } from '../window/state.js';
import { wm_info_of } from '../window/wm_info.js';
import { apply_setting, require_display_window, reset_settings, settings } from './settings.js';

export { type GammaKeywords, set_gamma, set_gamma_ramp, set_palette } from './gamma.js';
export { type MessageBoxKeywords, message_box } from './message_box.js';
export * from './monitors.js';
export { gl_get_attribute, gl_get_proc_address, gl_set_attribute } from './opengl.js';
export { type SetModeKeywords, set_mode, toggle_fullscreen } from './set_mode.js';
export { flip, update } from './update.js';

/**
 * Starts the display, and with it the event queue, keyboard and mouse. From now on Ctrl-C arrives as QUIT.
 *
 * @throws pygame.error where there is no display, unless SDL_VIDEODRIVER is `dummy`.
 */
export function init(): void {
  start_video('display.init');
}

/** Closes every window and stops the display. Their surfaces can no longer be used. */
export function quit(): void {
  stop_video();
  reset_settings();
}

/** Whether the display is running. */
export function get_init(): boolean {
  return is_video_running();
}

/** The surface that `set_mode` returned, or null. */
export function get_surface(): Surface | null {
  return display_window?.surface ?? null;
}

/**
 * Shows every frame through a chain of Shaders, at the window's resolution; `[]` removes the chain. The Surface is not
 * changed, and the chain stays through `set_mode`.
 *
 * @throws pygame.error if a shader does not compile, or there is no OpenGL. The game can then continue as before.
 * @example
 * const negative = new Shader('vec4 effect(vec2 uv) { return 1.0 - texture(screen, uv); }');
 * display.set_shaders([negative]);
 */
export function set_shaders(shaders: Iterable<BaseShader>): void {
  const chain = read_shaders('display.set_shaders', shaders);
  require_display_window('display.set_shaders').set_shaders('display.set_shaders', chain);
}

/** The name of SDL's video driver, such as 'x11' or 'dummy'. */
export function get_driver(): string {
  require_video('display.get_driver');
  return query('driver', 0, () => video.get_driver());
}

/**
 * The window system's handles for the window, to pass to native code. The keys are `window` and `display` under X11;
 * `display`, `surface` and `shell_surface` under Wayland; `window`, `hdc` and `hinstance` on Windows; and `window` on
 * macOS. With no window or no screen, the Map is empty.
 */
export function get_wm_info(): Map<string, number> {
  require_video('display.get_wm_info');
  return display_window ? wm_info_of(display_window) : new Map();
}

/** Whether the window is open, shown and not minimised. */
export function get_active(): boolean {
  const window = display_window;
  return window !== undefined && !window.is_minimized && !window.has_flag('hidden') && !window.has_flag('minimized');
}

/**
 * Asks the system to minimise the window.
 *
 * @returns True, as pygame does.
 */
export function iconify(): boolean {
  video.minimize(require_display_window('display.iconify').sdl_id);
  return true;
}

/** Whether the window fills the desktop. */
export function is_fullscreen(): boolean {
  return require_display_window('display.is_fullscreen').is_fullscreen;
}

/** Whether `flip` waits for the monitor's refresh. */
export function is_vsync(): boolean {
  const { sdl_id, wants_vsync } = require_display_window('display.is_vsync');
  return query('has_vsync', 0, () => (video.is_headless() ? wants_vsync : video.has_vsync(sdl_id)));
}

/** Sets the window's icon, now or when it opens. */
export function set_icon(surface: Surface): void {
  settings.icon = read_icon('display.set_icon', 'surface', surface);
  apply_setting.icon();
}

/** Sets the window's title, now or when it opens. `icontitle` is ignored, as in pygame 2. */
export function set_caption(title: string, icontitle?: string | { icontitle?: string }): void;
export function set_caption(title: string, ...optionals: unknown[]): void {
  const call = 'display.set_caption';
  const [icontitle = ''] = read_optionals(call, ['icontitle'], optionals);
  read_title(call, 'icontitle', icontitle);
  settings.title = read_title(call, 'title', title);
  apply_setting.title();
}

/** The title, twice, or an empty array if none has been set. */
export function get_caption(): [title: string, icontitle: string] | [] {
  return settings.title === null ? [] : [settings.title, settings.title];
}

/** The window's size, in points. With SCALED or `allow_high_dpi`, this differs from the surface's size. */
export function get_window_size(): [width: number, height: number] {
  return [...require_display_window('display.get_window_size').game_size()];
}

/**
 * The surface's pixels for each point of the size that `set_mode` was given: 2 on a Retina screen, or 1.5 on Windows at
 * 150%. It is 1 without `allow_high_dpi`. It changes, with a VIDEORESIZE, when the window moves to another screen.
 *
 * @example
 * display.set_mode([640, 480], { allow_high_dpi: true });
 * const font = new Font(null, 24 * display.get_pixel_scale());
 */
export function get_pixel_scale(): number {
  return require_display_window('display.get_pixel_scale').pixel_scale;
}

/** Where the window's top left corner is on the desktop. */
export function get_window_position(): [x: number, y: number] {
  return require_display_window('display.get_window_position').position();
}

/** Moves the window on the desktop. With no window, it does nothing. */
export function set_window_position(position: Point): void {
  const corner = read_position('display.set_window_position', 'position', position);
  if (display_window) video.set_position(display_window.sdl_id, ...corner);
}

/** Whether the screensaver may start while the game runs. By default it may not. */
export function get_allow_screensaver(): boolean {
  return is_video_running() ? video.get_allow_screensaver() : (settings.allows_screensaver ?? false);
}

/** Lets the screensaver start while the game runs, or with false keeps it off. */
export function set_allow_screensaver(value?: boolean | { value?: boolean }): void;
export function set_allow_screensaver(...optionals: unknown[]): void {
  settings.allows_screensaver = read_optional_flag('display.set_allow_screensaver', 'value', optionals, true);
  apply_setting.screensaver();
}

register_subsystem({ name: 'video system', init, quit });
