// Starts and stops the video subsystem, on which the event queue, keyboard and mouse all depend.
import { error } from '../base/errors.js';
import { not_initialized, require_main_thread } from '../base/lifecycle.js';
import { set_display_state } from '../graphics/surface/index.js';
import { reset_queue } from './event_queue.js';
import { run_hooks } from './hooks.js';
import { input, video } from './native.js';
import { panes } from './window/pane.js';

let is_running = false;

export function is_video_running(): boolean {
  return is_running;
}

export function require_video(call: string): void {
  if (is_running) return;
  require_main_thread(call);
  throw not_initialized(call, 'video system');
}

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
  if (is_running) return;
  require_main_thread(call);
  open_driver(call);
  input.catch_interrupts(process.listenerCount('SIGINT') > 0, process.listenerCount('SIGTERM') > 0);
  is_running = true;
  reset_queue(true);
  set_display_state('ready');
  run_hooks('video_init');
}

export function stop_video(): void {
  if (!is_running) return;
  try {
    run_hooks('video_quit');
  } finally {
    is_running = false;
    for (const pane of panes)
      pane.close('the display has quit, and its Surface with it; call display.set_mode() again');
    reset_queue(false);
    set_display_state('off');
    input.release_interrupts();
    video.quit();
  }
}
