import { type Surface, XRGB, blank_surface } from '../graphics/surface/index.js';
import { type Pair, video } from '../system/native.js';
import type { BaseShader } from '../system/window/base_shader.js';
import type { WindowState } from '../system/window/state.js';
import { type Presenter, present_options } from '../system/window/presenter.js';
import { SurfacePresenter } from '../system/window/surface_presenter.js';
import { Device } from './device.js';
import { native } from './native.js';
import { ShaderChain } from './shader_chain.js';

/** Shows the window's Surface through shaders. It stays after `set_shaders([])`, to avoid recreating the window. */
export class ShaderPresenter implements Presenter {
  readonly #device: Device;
  readonly #chain: ShaderChain;
  /** With no screen, shaders run only when a frame is read, and the previous presenter does the rest. */
  readonly #headless_presenter: Presenter | null;

  constructor(
    call: string,
    private readonly window: WindowState,
  ) {
    try {
      this.#device = Device.with_opengl(call, window, window.wants_vsync);
    } catch (failure) {
      // The attempt has destroyed whatever the old presenter drew with.
      window.presenter = new SurfacePresenter(call, window);
      throw failure;
    }
    this.#chain = new ShaderChain(this.#device);
    this.#headless_presenter = video.is_headless() ? window.presenter : null;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    this.#chain.set(call, shaders);
  }

  #size(): Pair {
    return this.window.viewport.slice(2) as Pair;
  }

  present(dirty: Int32Array | null): void {
    if (this.#headless_presenter) return this.#headless_presenter.present(dirty);
    if (present_options.windows_are_hidden) return;
    this.#chain.shade_surface('flip', this.window.surface!, this.#size());
    this.repaint();
  }

  repaint(): void {
    if (this.#chain.result && !this.#headless_presenter)
      native.show(this.#device.window_id, this.#chain.result, this.window.viewport);
  }

  device_lost(): void {
    this.#chain.drop_textures();
  }

  read_frame(): Surface {
    const call = 'reading the frame';
    const surface = this.window.surface!;
    if (this.#chain.is_empty) return surface;
    const size = this.#size();
    const frame = blank_surface(call, ...size, XRGB);
    this.#device.read(call, this.#chain.shade_surface(call, surface, size), frame);
    return frame;
  }
}
