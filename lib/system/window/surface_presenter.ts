import { DamageTracker, type Surface, bring_up_to_date, pixels } from '../../graphics/surface/index.js';
import { type Box, video } from '../native.js';
import { type Presenter, event_reads, present_options } from './presenter.js';
import type { WindowState } from './state.js';

/** Shows the window's Surface as it is, sending only what has changed. native/system/display/present.cc does the copying. */
export class SurfacePresenter implements Presenter {
  readonly #is_headless = video.is_headless();
  readonly #damage = new DamageTracker();
  #last_viewport: Box | null = null;
  #last_event_reads = -1;
  #has_texture = false;

  constructor(
    call: string,
    private readonly window: WindowState,
  ) {
    if (window.backend === 'texture' && !this.#is_headless) this.#use_texture(call);
  }

  #use_texture(call: string): void {
    video.use_texture(call, this.window.sdl_id, this.window.wants_vsync);
    this.#has_texture = true;
    this.#damage.reset();
  }

  present(dirty: Int32Array | null): void {
    const { sdl_id, viewport, density } = this.window;
    const surface = this.window.surface!;
    if (this.#is_headless || present_options.windows_are_hidden) {
      // Paint the frame even with no screen, or a game that is timed there would seem faster than it is.
      if (!present_options.may_defer_painting) bring_up_to_date(surface);
      return;
    }
    // On a high-DPI screen, Windows leaves the enlarging to us, and SDL 2.26's framebuffer lacks the real pixels.
    if (density !== 1 && !this.#has_texture) this.#use_texture('display.flip');
    if (dirty !== null && !this.#has_texture) {
      this.#damage.reset();
      return video.present(sdl_id, pixels(surface, 'read'), viewport, dirty);
    }
    if (viewport !== this.#last_viewport || !video.holds_frame(sdl_id)) this.#damage.reset();
    this.#last_viewport = viewport;
    const damage = this.#damage.take(surface);
    video.present(sdl_id, pixels(surface, 'read'), viewport, damage);
    // A game that reads no events would never learn that its window has been uncovered.
    const may_be_exposed = this.#last_event_reads === event_reads.count;
    if (may_be_exposed && damage !== null && !this.#has_texture) this.repaint();
    this.#last_event_reads = event_reads.count;
  }

  device_lost(): void {
    this.#damage.reset();
  }

  repaint(): void {
    if (!this.#is_headless) video.repaint(this.window.sdl_id, this.window.viewport);
  }

  read_frame(): Surface {
    return this.window.surface!;
  }
}
