// The presenter for a window on which the game draws with its own OpenGL calls.
import { error } from '../../base/errors.js';
import { type Surface, XBGR, blank_surface, pixels } from '../../graphics/surface/index.js';
import { type Box, type Pair, video } from '../native.js';
import type { WindowState } from './state.js';
import { type Presenter, present_options } from './presenter.js';

/** The attributes that the game has set. SDL stores these too, but its renderers overwrite them. */
export const gl_attributes = new Map<number, number>();

export function apply_gl_attributes(): void {
  video.gl_reset_attributes();
  for (const [attribute, value] of gl_attributes) video.gl_set_attribute(attribute, value);
}

export class OpenGlPresenter implements Presenter {
  readonly #is_headless = video.is_headless();
  readonly #attributes = String([...gl_attributes]);
  #has_viewport = !this.#is_headless;
  #last_frame: Surface | null = null;
  /** With no screen, the buffer cannot be resized, so native/system/display/window.cc creates it this large. */
  readonly #max_size: Pair;

  constructor(
    private readonly window: WindowState,
    [, , width, height]: Box,
  ) {
    this.#max_size = this.#is_headless ? [Math.max(width, 1920), Math.max(height, 1080)] : [Infinity, Infinity];
  }

  /** Whether the game has changed an attribute since this context was created. */
  get is_outdated(): boolean {
    return this.#attributes !== String([...gl_attributes]);
  }

  /** Sets the initial viewport, since with no screen the buffer is larger than the window. Later ones are the game's. */
  resized(): void {
    if (this.#has_viewport) return;
    video.gl_set_viewport(this.window.sdl_id, ...this.window.size_in_pixels);
    this.#has_viewport = true;
  }

  present(): void {
    // A swap loses the frame, except with no screen, where there is only one buffer.
    this.#last_frame = present_options.keeps_frames && !this.#is_headless ? this.#read() : null;
    if (!present_options.windows_are_hidden) video.gl_swap(this.window.sdl_id);
  }

  /** Only the game can draw its frame again. */
  repaint(): void {}

  read_frame(): Surface {
    return this.#last_frame ?? this.#read();
  }

  #read(): Surface {
    if (this.window.size_in_pixels.some((extent, axis) => extent > this.#max_size[axis])) {
      throw new error(
        `reading the frame: with no screen, an OPENGL window cannot grow past ${this.#max_size.join('x')}`,
      );
    }
    const frame = blank_surface('reading the frame', ...this.window.size_in_pixels, XBGR);
    video.gl_read(this.window.sdl_id, pixels(frame, 'write'));
    return frame;
  }
}
