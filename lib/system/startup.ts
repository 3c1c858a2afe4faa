// Starts and stops the video subsystem, and the state that depends on it.
import { error } from '../base/errors.js';
import { require_main_thread } from '../base/lifecycle.js';
import { share_environment } from '../base/sdl.js';
import { set_display_state } from '../graphics/surface/index.js';
import { apply_setting } from './display/settings.js';
import { reset_queue } from './event_queue.js';
import { catch_interrupts, release_interrupts } from './interrupts.js';
import { post_added_devices } from './joystick/state.js';
import { reset_keyboard } from './key/state.js';
import { reset_mouse } from './mouse/state.js';
import { input, video } from './native.js';
import { dispatch_events } from './pump.js';
import { reset_scrap } from './scrap/state.js';
import { read_desktop } from './sdl_events.js';
import { touch_devices } from './touch/state.js';
import { is_video_running, set_video_running } from './video.js';
import { emulated_events } from './window/headless.js';
import { gl_attributes } from './window/opengl_presenter.js';
import { open_windows } from './window/state.js';

function open_driver(call: string): void {
  const no_display = `${call}: no display was found; to run without one, set SDL_VIDEODRIVER=dummy`;
  try {
    video.init(call);
  } catch (cause) {
    // SDL's message is useful only for a driver that was requested by name.
    const no_driver = `${(cause as Error).message}, so there is no display; check SDL_VIDEODRIVER`;
    throw new error(process.env.SDL_VIDEODRIVER ? no_driver : no_display, { cause });
  }
  // SDL falls back to a driver with no screen, where a game would be invisible and never end.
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
  catch_interrupts();
  set_video_running(true);
  reset_queue(true);
  set_display_state('ready');
  apply_setting.screensaver();
  post_added_devices();
  dispatch_events([read_desktop()]);
}

export function stop_video(): void {
  if (!is_video_running()) return;
  set_video_running(false);
  reset_mouse();
  reset_keyboard();
  reset_scrap();
  touch_devices.clear();
  gl_attributes.clear();
  emulated_events.length = 0;
  input.reset_events();
  for (const window of open_windows)
    window.close('the display has quit, so its Surface is gone; call display.set_mode() again');
  reset_queue(false);
  set_display_state('off');
  release_interrupts();
  video.quit();
}
