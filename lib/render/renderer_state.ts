// The state behind a Renderer: its device, its textures and its current target. It is also the window's presenter.
import { error } from '../base/errors.js';
import { type Surface, XRGB, blank_surface } from '../graphics/surface/index.js';
import { type Pair, video } from '../system/native.js';
import type { BaseShader } from '../system/window/base_shader.js';
import type { WindowState } from '../system/window/state.js';
import { type Presenter, present_options } from '../system/window/presenter.js';
import { Commands } from './commands.js';
import { Device } from './device.js';
import { Access, DriverFlag, native } from './native.js';
import { ShaderChain } from './shader_chain.js';
import { TextureCache, TextureState } from './texture_cache.js';
import { View } from './view.js';

const PRESENT = 'Renderer.present';

function blank_back_buffer(call: string, [width, height]: Pair): TextureState {
  return new TextureState(blank_surface(call, width, height, XRGB), Access.target, 0);
}

export class RendererState implements Presenter {
  readonly commands: Commands;
  device!: Device;
  cache!: TextureCache;
  #chain!: ShaderChain;
  /** The texture that receives the drawing when the target is the window. */
  #back_buffer: TextureState;
  readonly window_view: View;
  target: TextureState;
  view: View;
  /** Whether the device has been sent the current `target` and `view`. */
  #is_target_set = false;
  #is_closed = false;
  readonly #is_headless = video.is_headless();

  constructor(
    call: string,
    private readonly window: WindowState,
    device: Device,
  ) {
    this.commands = new Commands(window.sdl_id);
    this.#adopt(device);
    this.target = this.#back_buffer = blank_back_buffer(call, window.drawable_size());
    this.view = this.window_view = new View(this.#back_buffer.size, [0, 0]);
  }

  #adopt(device: Device): void {
    this.device = device;
    this.cache = new TextureCache(device, this.commands, {
      is_using: (texture) => texture === this.target || texture === this.#back_buffer,
      targets_freed: () => (this.#is_target_set = false),
    });
    this.#chain = new ShaderChain(device);
    this.#is_target_set = false;
  }

  require_open(call: string): void {
    if (this.#is_closed) throw new error(`${call}: the Renderer's window has been destroyed`);
  }

  /** Prepares the batch for one draw. Call it after reading all arguments, since a getter may draw too. */
  begin(call: string): Commands {
    if (!this.#is_target_set) this.#send_target(call);
    this.commands.make_room();
    return this.commands;
  }

  #send_target(call: string): void {
    this.require_open(call);
    this.commands.set_target(this.cache.use(call, this.target), this.view);
    this.target.is_drawn_on = this.#is_target_set = true;
  }

  /** Null means the window, which keeps its view while another target is in use. */
  set_target(texture: TextureState | null): void {
    if ((texture ?? this.#back_buffer) === this.target) return;
    this.target.last_tick = this.cache.tick;
    this.target = texture ?? this.#back_buffer;
    this.view = texture ? new View(texture.size, texture.size) : this.window_view;
    this.#is_target_set = false;
  }

  /** Call it after any change to `view`. */
  view_changed(): void {
    this.#is_target_set = false;
    const { logical_size, viewport, scale } = this.window_view;
    this.window.logical_view = logical_size[0] > 0 ? { corner: [viewport[0], viewport[1]], scale } : null;
  }

  /** Fills `result` from the target's pixels at (x, y). */
  read(call: string, result: Surface, x: number, y: number): void {
    this.begin(call).flush();
    this.device.read(call, this.target.id, result, x, y);
  }

  /** Finishes drawing, runs the shaders, and returns the texture with the final frame. */
  #finish(call: string): number {
    const back_buffer = this.cache.use(call, this.#back_buffer);
    this.commands.flush();
    return this.#chain.is_empty ? back_buffer : this.#chain.shade_target(call, back_buffer, this.#back_buffer.size);
  }

  present(): void {
    // With no screen, shaders run only for a frame that is read.
    if (this.#is_headless || present_options.windows_are_hidden) {
      this.commands.flush();
      native.finish(this.device.window_id);
    } else {
      native.show(this.device.window_id, this.#finish(PRESENT), this.window.viewport);
    }
    this.cache.advance(PRESENT);
  }

  repaint(): void {
    if (this.#is_headless) return;
    const shown = this.#chain.result || this.cache.use('repainting the window', this.#back_buffer);
    native.show(this.device.window_id, shown, this.window.viewport);
  }

  read_frame(): Surface {
    const call = 'reading the frame';
    this.require_open(call);
    const frame = blank_surface(call, ...this.#back_buffer.size, XRGB);
    this.device.read(call, this.#finish(call), frame);
    return frame;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    if (shaders.length > 0 && !this.device.has_opengl) this.#move_to_opengl(call);
    this.#chain.set(call, shaders);
  }

  /** Shaders need OpenGL, but the device may be Direct3D, Metal or the software renderer. */
  #move_to_opengl(call: string): void {
    const { driver, flags } = this.device;
    this.cache.clear(call, false);
    try {
      this.#adopt(Device.with_opengl(call, this.window, (flags & DriverFlag.vsync) !== 0));
    } catch (failure) {
      this.#reopen(call, driver, flags);
      throw failure;
    }
  }

  #reopen(call: string, driver: number, flags: number): void {
    this.#is_closed = true;
    this.#is_target_set = false;
    this.#adopt(new Device(call, this.window, driver, flags));
    this.#is_closed = false;
  }

  resized(): void {
    const call = 'resizing the window';
    const size = this.window.drawable_size();
    if (String(size) === String(this.#back_buffer.size)) return;
    const back_buffer = blank_back_buffer(call, size);
    this.cache.drop(this.#back_buffer);
    if (this.target === this.#back_buffer) this.target = back_buffer;
    this.#back_buffer = back_buffer;
    this.window_view.resize(back_buffer.size);
    this.view_changed();
  }

  device_lost(): void {
    this.cache.clear('recovering the device', true);
    this.#chain.drop_textures();
    this.#is_target_set = false;
  }

  targets_lost(): void {
    this.cache.drop_unchanged_targets();
    this.#is_target_set = false;
  }

  close(): void {
    this.#is_closed = true;
    this.#is_target_set = false;
  }
}
