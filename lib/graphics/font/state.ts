// Whether the font module is running.
import { has_module } from '../../base/addon.js';
import { not_initialized, register_subsystem } from '../../base/lifecycle.js';
import { close_faces } from './faces.js';
import { forget_files } from './files.js';
import { forget_installed } from './installed.js';
import { native } from './native.js';

/** Stands for the time from one `init` to the next `quit`; null outside it. */
let run: object | null = null;

export function current_run(call: string): object {
  if (!run) throw not_initialized(call, 'font');
  return run;
}

/** Starts the module, as `pygame.init` does. It is safe to repeat. */
export function init(): void {
  // In a build without fonts, this throws and says so.
  native.get_sdl_ttf_version(true);
  run ??= {};
}

/** Stops the module. Every Font made so far is then unusable, even after another `init`. */
export function quit(): void {
  run = null;
  close_faces();
  forget_files();
  forget_installed();
}

/** Whether the module is running. */
export function get_init(): boolean {
  return run !== null;
}

if (has_module('font')) register_subsystem({ name: 'font', init, quit });
