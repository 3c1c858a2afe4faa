// The display's settings, which can be changed before its window opens and stay when `set_mode` replaces it.
import { error } from '../../base/errors.js';
import { type Surface, pixels } from '../../graphics/surface/index.js';
import { mouse } from '../mouse/state.js';
import { video } from '../native.js';
import { is_video_running, require_video } from '../video.js';
import { DEFAULT_TITLE } from '../window/arguments.js';
import { type WindowState, display_window } from '../window/state.js';

class Settings {
  title: string | null = null;
  icon: Surface | null = null;
  grabs_keyboard = false;
  allows_screensaver: boolean | null = null;
}

export let settings = new Settings();

export function reset_settings(): void {
  settings = new Settings();
}

export function require_display_window(call: string): WindowState & { surface: Surface } {
  if (display_window?.surface) return display_window as WindowState & { surface: Surface };
  require_video(call);
  throw new error(`${call}: no video mode has been set; call display.set_mode() first`);
}

/** Each of these applies one of the settings to the display's window, if that is open. */
export const apply_setting = {
  title(window = display_window): void {
    if (window) video.set_title(window.sdl_id, (window.title = settings.title ??= DEFAULT_TITLE));
  },
  icon(window = display_window): void {
    if (window && settings.icon) video.set_icon('display.set_icon', window.sdl_id, pixels(settings.icon, 'read'));
  },
  grabs(window = display_window): void {
    if (!window) return;
    video.set_mouse_grab(window.sdl_id, (window.grabs_mouse = mouse.is_grabbed));
    video.set_keyboard_grab(window.sdl_id, (window.grabs_keyboard = settings.grabs_keyboard));
  },
  screensaver(): void {
    if (!is_video_running() || settings.allows_screensaver === null) return;
    if (settings.allows_screensaver) video.enable_screensaver();
    else video.disable_screensaver();
  },
};
