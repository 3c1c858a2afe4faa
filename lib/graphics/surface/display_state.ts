// What Surfaces need to know of the display, which is a layer above them.
import { error } from '../../base/errors.js';
import { type PixelFormat, XRGB } from './format.js';

type DisplayState = 'off' | 'ready' | 'open';

let state: DisplayState = 'off';
let format = XRGB;

/** 'ready' is initialised without a mode; `screen_format` is that of an open one. */
export function set_display_state(new_state: DisplayState, screen_format: PixelFormat = XRGB): void {
  state = new_state;
  format = screen_format;
}

/** The format of a new Surface that names none. */
export function display_format(): PixelFormat {
  return format;
}

export function require_display(call: string, needed: 'ready' | 'open'): void {
  if (state === 'off') throw new error(`${call}: the display is not initialised; call pygame.init() first`);
  if (state !== needed && needed === 'open')
    throw new error(`${call}: no video mode has been set; call display.set_mode() first`);
}
