// Whether the video subsystem is running. The event queue, keyboard and mouse need it, and startup.ts starts it.
import { not_initialized, require_main_thread } from '../base/lifecycle.js';

let is_running = false;

export function is_video_running(): boolean {
  return is_running;
}

export function set_video_running(running: boolean): void {
  is_running = running;
}

export function require_video(call: string): void {
  if (is_running) return;
  require_main_thread(call);
  throw not_initialized(call, 'video system');
}
