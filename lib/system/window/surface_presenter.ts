import { type Surface, is_shown, pixels, set_shown } from '../../graphics/surface/index.js';
import { video } from '../native.js';
import type { Pane } from './pane.js';
import { type Presenter, presenting } from './presenter.js';

/** Shows the window's Surface as it is. */
export class SurfacePresenter implements Presenter {
  readonly #is_unseen = video.is_headless();

  constructor(private readonly pane: Pane) {}

  present(dirty: Int32Array | null): void {
    if (!this.#is_unseen && !presenting.is_hidden) this.#show(dirty);
    // A frame costs its painting even with no screen, or a game that is timed there would seem faster than it is.
    else if (!presenting.may_gather) pixels(this.pane.surface!, 'read');
  }

  #show(dirty: Int32Array | null): void {
    const { pane } = this;
    const surface = pane.surface!;
    const viewport = pane.viewport();
    if (dirty === null && is_shown(surface) && video.present_again(pane.sdl_id, viewport)) return;
    video.present(pane.sdl_id, pixels(surface, 'read'), viewport, dirty);
    set_shown(surface, dirty === null);
  }

  repaint(): void {
    video.repaint(this.pane.sdl_id, this.pane.viewport());
  }

  read_frame(): Surface {
    return this.pane.surface!;
  }
}
