// Whether the font and freetype modules are running.
import { has_module } from '../base/addon.js';
import { error } from '../base/errors.js';
import { not_initialized, register_subsystem } from '../base/lifecycle.js';
import { close_faces } from './faces.js';
import { clear_installed_fonts } from './installed.js';
import { native } from './native.js';

export class ModuleState {
  /** A token for the period from one `start` to the next `stop`. Null while the module is stopped. */
  session: object | null = null;

  constructor(private readonly name: string) {}

  start(): void {
    // In a build without the font module, this call throws the error that explains it.
    native.get_freetype_version(false);
    this.session ??= {};
  }

  stop(): void {
    this.session = null;
    // The two modules share these caches. The one that is still running reopens what it needs.
    close_faces();
    clear_installed_fonts();
  }

  current(call: string): object {
    if (!this.session) throw not_initialized(call, this.name);
    return this.session;
  }

  /** Throws unless a Font was made in the current session. */
  check(call: string, session: object): void {
    if (session !== this.current(call))
      throw new error(`${call}: this Font was made before the last ${this.name}.quit()`);
  }
}

export const font_state = new ModuleState('font');

export const freetype_state = new ModuleState('freetype');

/** In dots per inch. At this resolution, one point is one pixel. */
export const DEFAULT_RESOLUTION = 72;

export const freetype_settings = { cache_size: 0, resolution: DEFAULT_RESOLUTION };

/** An argument of 0 selects the default. */
export function start_freetype(cache_size: number, resolution: number): void {
  if (freetype_state.session) return;
  freetype_state.start();
  Object.assign(freetype_settings, { cache_size: cache_size || 64, resolution: resolution || DEFAULT_RESOLUTION });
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
