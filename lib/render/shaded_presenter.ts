import { type Surface, XRGB, blank_surface } from '../graphics/surface/index.js';
import { type Pair, video } from '../system/native.js';
import type { BaseShader } from '../system/window/base_shader.js';
import type { Pane } from '../system/window/pane.js';
import { type Presenter, presenting } from '../system/window/presenter.js';
import { Device } from './device.js';
import { native } from './native.js';
import { ShaderChain } from './shader_chain.js';

/** Shows the window's Surface through shaders. It stays when they end, as SDL would make the window anew to go back. */
export class ShadedPresenter implements Presenter {
  readonly #device: Device;
  readonly #chain: ShaderChain;
  /** With no screen, shaders run only for a frame that is read, and this does all else. */
  readonly #unseen: Presenter | null;

  constructor(
    call: string,
    private readonly pane: Pane,
  ) {
    this.#device = Device.with_opengl(call, pane, pane.wants_vsync);
    this.#chain = new ShaderChain(this.#device);
    this.#unseen = video.is_headless() ? pane.presenter : null;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    this.#chain.set(call, shaders);
  }

  #size(): Pair {
    return this.pane.viewport().slice(2) as Pair;
  }

  present(dirty: Int32Array | null): void {
    if (this.#unseen) return this.#unseen.present(dirty);
    if (presenting.is_hidden) return;
    this.#chain.shade_surface('flip', this.pane.surface!, this.#size());
    this.repaint();
  }

  repaint(): void {
    if (this.#chain.result && !this.#unseen) native.show(this.#device.window, this.#chain.result, this.pane.viewport());
  }

  read_frame(): Surface {
    const call = 'reading the frame';
    const surface = this.pane.surface!;
    if (this.#chain.is_empty) return surface;
    const size = this.#size();
    const frame = blank_surface(call, ...size, XRGB);
    this.#device.read(call, this.#chain.shade_surface(call, surface, size), frame);
    return frame;
  }
}
