// Starts and stops the video subsystem and all that lives only while it runs, each in its turn.
import { error } from '../base/errors.js';
import { require_main_thread } from '../base/lifecycle.js';
import { share_environment } from '../base/sdl.js';
import { set_display_state } from '../graphics/surface/index.js';
import { apply_setting } from './display/screen.js';
import { reset_queue } from './event_queue.js';
import { announce_devices } from './joystick/state.js';
import { reset_keyboard } from './key/state.js';
import { reset_mouse } from './mouse/state.js';
import { input, video } from './native.js';
import { receive } from './pump.js';
import { reset_scrap } from './scrap/state.js';
import { read_desktop, reset_sdl_events } from './sdl_events.js';
import { touch_devices } from './touch/state.js';
import { is_video_running, set_video_running } from './video.js';
import { gl_attributes } from './window/opengl.js';
import { panes } from './window/pane.js';

function open_driver(call: string): void {
  const no_display = `${call}: no display was found; to run without one, set SDL_VIDEODRIVER=dummy`;
  try {
    video.init(call);
  } catch (cause) {
    // SDL's own words help only with a driver that was asked for by name.
    const asked = process.env.SDL_VIDEODRIVER;
    throw new error(asked ? `${(cause as Error).message}, so there is no display; check SDL_VIDEODRIVER` : no_display, {
      cause,
    });
  }
  // SDL falls back on a driver with no screen, where a game would run unseen and never end.
  if (video.is_headless() && !process.env.SDL_VIDEODRIVER) {
    video.quit();
    throw new error(no_display);
  }
}

export function start_video(call: string): void {
  if (is_video_running()) return;
  require_main_thread(call);
  share_environment();
  open_driver(call);
  const has_listeners = (signal: string): boolean => process.listenerCount(signal) > 0;
  input.catch_interrupts(has_listeners('SIGINT'), has_listeners('SIGTERM'), has_listeners('SIGHUP'));
  set_video_running(true);
  reset_queue(true);
  set_display_state('ready');
  apply_setting.screensaver();
  announce_devices();
  receive([read_desktop()]);
}

export function stop_video(): void {
  if (!is_video_running()) return;
  set_video_running(false);
  reset_mouse();
  reset_keyboard();
  reset_scrap();
  touch_devices.clear();
  gl_attributes.clear();
  reset_sdl_events();
  for (const pane of panes) pane.close('the display has quit, and its Surface with it; call display.set_mode() again');
  reset_queue(false);
  set_display_state('off');
  input.release_interrupts();
  video.quit();
}
