import { has_module } from './addon.js';

/** Which of the modules that a build may leave out are in this one. */
export interface OptionalModules {
  /** `mixer`, `mixer.music` and `sndarray`. */
  mixer: boolean;
  /** `font`. */
  font: boolean;
  /** The extended formats of `image`, such as PNG and JPEG. */
  image: boolean;
  /** `gfxdraw`. */
  gfxdraw: boolean;
  /** `midi`. */
  midi: boolean;
}

/**
 * Which optional modules this build has. The published package has them all; a call into a missing one throws
 * `pygame.error`.
 *
 * @example
 * if (pygame.get_modules().mixer) pygame.mixer.init();
 */
export function get_modules(): OptionalModules {
  return {
    mixer: has_module('mixer'),
    font: has_module('font'),
    image: has_module('image'),
    gfxdraw: has_module('gfxdraw'),
    midi: has_module('midi'),
  };
}
