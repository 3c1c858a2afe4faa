// The display's own window, and the settings that outlast it.
import { error } from '../../base/errors.js';
import { type Surface, pixels } from '../../graphics/surface/index.js';
import { mouse } from '../mouse/state.js';
import { video } from '../native.js';
import { is_video_running, require_video } from '../video.js';
import { DEFAULT_TITLE } from '../window/arguments.js';
import { type Pane, find_pane } from '../window/pane.js';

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

export function require_screen(call: string): Pane & { surface: Surface } {
  require_video(call);
  const pane = find_pane();
  if (!pane?.surface) throw new error(`${call}: no video mode has been set; call display.set_mode() first`);
  return pane as Pane & { surface: Surface };
}

/** Brings the window, if there is one, into line with one of the settings. */
export const apply_setting = {
  title(): void {
    const pane = find_pane();
    if (pane) video.set_title(pane.sdl_id, (settings.title ??= DEFAULT_TITLE));
  },
  icon(): void {
    const pane = find_pane();
    if (pane && settings.icon) video.set_icon('display.set_icon', pane.sdl_id, pixels(settings.icon, 'read'));
  },
  grabs(): void {
    const pane = find_pane();
    if (!pane) return;
    video.set_mouse_grab(pane.sdl_id, mouse.is_grabbed);
    video.set_keyboard_grab(pane.sdl_id, settings.grabs_keyboard);
  },
  screensaver(): void {
    if (!is_video_running() || settings.allows_screensaver === null) return;
    if (settings.allows_screensaver) video.enable_screensaver();
    else video.disable_screensaver();
  },
};
