// Windows that a game draws on with OpenGL of its own.
import { error } from '../../base/errors.js';
import { type Surface, XBGR, blank_surface, pixels } from '../../graphics/surface/index.js';
import { type Box, type Pair, video } from '../native.js';
import type { Pane } from './pane.js';
import { type Presenter, presenting } from './presenter.js';

/** What the game has asked of its next context. SDL keeps these too, but its own renderers overwrite them. */
export const gl_attributes = new Map<number, number>();

export class OpenGlPresenter implements Presenter {
  readonly #is_unseen = video.is_headless();
  readonly #attributes = String([...gl_attributes]);
  #kept: Surface | null = null;

  /** With no screen, the buffer keeps the size that it was made with. native/system/display/window.cc leaves it room to grow. */
  readonly #room: Pair;

  constructor(
    private readonly pane: Pane,
    [, , width, height]: Box,
  ) {
    this.#room = this.#is_unseen ? [Math.max(width, 1920), Math.max(height, 1080)] : [Infinity, Infinity];
  }

  /** Whether the game has since asked for another kind of context. */
  get is_outdated(): boolean {
    return this.#attributes !== String([...gl_attributes]);
  }

  present(): void {
    // With no screen there is one buffer, which a swap leaves as it is.
    this.#kept = presenting.keeps_frames && !this.#is_unseen ? this.#read() : null;
    if (!presenting.is_hidden) video.gl_swap(this.pane.sdl_id);
  }

  /** Only the game can draw its frame again. */
  repaint(): void {}

  read_frame(): Surface {
    return this.#kept ?? this.#read();
  }

  #read(): Surface {
    if (this.pane.size_in_pixels.some((extent, axis) => extent > this.#room[axis])) {
      throw new error(`reading the frame: with no screen, an OPENGL window cannot grow past ${this.#room.join('x')}`);
    }
    const frame = blank_surface('reading the frame', ...this.pane.size_in_pixels, XBGR);
    video.gl_read(this.pane.sdl_id, pixels(frame, 'write'));
    return frame;
  }
}
