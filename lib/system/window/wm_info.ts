// The window system's handles for a window. They are real even in a replay, since a game passes them to native code.
import { video } from '../native.js';
import type { WindowState } from './state.js';

/** pygame's names for the fields of SDL_SysWMinfo, by video driver. */
const HANDLE_NAMES: Partial<Record<string, string[]>> = {
  x11: ['display', 'window'],
  wayland: ['display', 'surface', 'shell_surface'],
  windows: ['window', 'hdc', 'hinstance'],
  cocoa: ['window'],
};

export function wm_info_of({ sdl_id }: WindowState): Map<string, number> {
  const handles = video.get_handles(sdl_id);
  return new Map(HANDLE_NAMES[video.get_driver()]?.map((name, i) => [name, handles[i]]));
}
