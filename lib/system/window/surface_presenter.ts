import { type Surface, is_shown, pixels, set_shown } from '../../graphics/surface/index.js';
import { type Box, video } from '../native.js';
import { type Presenter, present_options } from './presenter.js';
import type { WindowState } from './state.js';

/** Shows the window's Surface as it is. native/system/display/present.cc does the copying. */
export class SurfacePresenter implements Presenter {
  readonly #is_headless = video.is_headless();
  /** Where the last frame lies in the framebuffer. It is null with a texture, whose pixels a lost device discards. */
  #framebuffer_viewport: Box | null = null;
  #has_texture = false;

  constructor(
    call: string,
    private readonly window: WindowState,
  ) {
    if (window.backend === 'texture' && !this.#is_headless) this.#use_texture(call);
  }

  #use_texture(call: string): void {
    video.use_texture(call, this.window.sdl_id, this.window.wants_vsync);
    [this.#has_texture, this.#framebuffer_viewport] = [true, null];
  }

  present(dirty: Int32Array | null): void {
    const { sdl_id, viewport, density } = this.window;
    const surface = this.window.surface!;
    if (this.#is_headless || present_options.windows_are_hidden) {
      // Paint the frame even with no screen, or a game that is timed there would seem faster than it is.
      if (!present_options.may_defer_painting) pixels(surface, 'read');
      return;
    }
    // On a high-DPI screen, Windows leaves the enlarging to us, and SDL 2.26's framebuffer lacks the real pixels.
    if (density !== 1 && !this.#has_texture) this.#use_texture('display.flip');
    const is_unchanged = dirty === null && viewport === this.#framebuffer_viewport && is_shown(surface);
    if (is_unchanged && video.repaint(sdl_id, viewport)) return;
    video.present(sdl_id, pixels(surface, 'read'), viewport, dirty);
    set_shown(surface, dirty === null);
    if (!this.#has_texture) this.#framebuffer_viewport = viewport;
  }

  repaint(): void {
    if (!this.#is_headless) video.repaint(this.window.sdl_id, this.window.viewport);
  }

  read_frame(): Surface {
    return this.window.surface!;
  }
}
