// Whether the font and freetype modules are running.
import { has_module } from '../base/addon.js';
import { error } from '../base/errors.js';
import { not_initialized, register_subsystem } from '../base/lifecycle.js';
import { close_faces } from './faces.js';
import { forget_installed } from './installed.js';
import { native } from './native.js';

export class ModuleState {
  /** Stands for the time from one `start` to the next `stop`; null outside it. */
  run: object | null = null;

  constructor(private readonly name: string) {}

  start(): void {
    // In a build without fonts, this throws and says so.
    native.get_freetype_version(false);
    this.run ??= {};
  }

  stop(): void {
    this.run = null;
    // The other module opens again what it still needs.
    close_faces();
    forget_installed();
  }

  current(call: string): object {
    if (!this.run) throw not_initialized(call, this.name);
    return this.run;
  }

  /** Throws unless a Font was made in the current run. */
  check(call: string, run: object): void {
    if (run !== this.current(call)) throw new error(`${call}: this Font was made before the last ${this.name}.quit()`);
  }
}

export const font_state = new ModuleState('font');

export const freetype_state = new ModuleState('freetype');

/** In dots per inch. At this a point is a pixel. */
export const USUAL_RESOLUTION = 72;

export const freetype_settings = { cache_size: 0, resolution: USUAL_RESOLUTION };

/** 0 stands for the usual value. */
export function start_freetype(cache_size: number, resolution: number): void {
  if (freetype_state.run) return;
  freetype_state.start();
  Object.assign(freetype_settings, { cache_size: cache_size || 64, resolution: resolution || USUAL_RESOLUTION });
}

if (has_module('font')) {
  register_subsystem({
    name: 'font',
    init() {
      font_state.start();
      start_freetype(0, 0);
    },
    quit() {
      font_state.stop();
      freetype_state.stop();
    },
  });
}
