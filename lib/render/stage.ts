// All that stands behind a Renderer: its device, the textures there, where drawing goes, and the way to the window.
import { error } from '../base/errors.js';
import { type Surface, XRGB, blank_surface } from '../graphics/surface/index.js';
import { type Pair, video } from '../system/native.js';
import type { BaseShader } from '../system/window/base_shader.js';
import type { Pane } from '../system/window/pane.js';
import { type Presenter, presenting } from '../system/window/presenter.js';
import { Commands } from './commands.js';
import { Device } from './device.js';
import { Access, DriverFlag, native } from './native.js';
import { ShaderChain } from './shader_chain.js';
import { TextureCache, TextureStore } from './texture_cache.js';
import { View } from './view.js';

const PRESENT = 'Renderer.present';

function blank_screen(call: string, [width, height]: Pair): TextureStore {
  return new TextureStore(blank_surface(call, width, height, XRGB), Access.target, 0);
}

export class Stage implements Presenter {
  readonly commands: Commands;
  device!: Device;
  cache!: TextureCache;
  #chain!: ShaderChain;
  /** What the game takes for the window. */
  #screen: TextureStore;
  readonly screen_view: View;
  target: TextureStore;
  view: View;
  /** Whether the device is known to draw on `target` through `view`. */
  #is_aimed = false;
  #is_closed = false;
  readonly #is_unseen = video.is_headless();

  constructor(
    call: string,
    private readonly pane: Pane,
    device: Device,
  ) {
    this.commands = new Commands(pane.sdl_id);
    this.#adopt(device);
    this.target = this.#screen = blank_screen(call, pane.size_in_pixels);
    this.view = this.screen_view = new View(this.#screen.size, [0, 0]);
  }

  #adopt(device: Device): void {
    this.device = device;
    this.cache = new TextureCache(device, this.commands, (store) => store === this.target || store === this.#screen);
    this.#chain = new ShaderChain(device);
    this.#is_aimed = false;
  }

  require_open(call: string): void {
    if (this.#is_closed) throw new error(`${call}: the Renderer's window has been destroyed`);
  }

  /** Readies the batch for one draw. Call it after all arguments are read, since a getter may draw too. */
  begin(call: string): Commands {
    if (!this.#is_aimed) this.#aim(call);
    this.commands.make_room();
    return this.commands;
  }

  #aim(call: string): void {
    this.require_open(call);
    this.commands.aim(this.cache.use(call, this.target), this.view);
    this.target.is_drawn_on = this.#is_aimed = true;
  }

  /** With null, the window, whose view is kept meanwhile. */
  set_target(store: TextureStore | null): void {
    if ((store ?? this.#screen) === this.target) return;
    this.target.last_tick = this.cache.tick;
    this.target = store ?? this.#screen;
    this.view = store ? new View(store.size, store.size) : this.screen_view;
    this.#is_aimed = false;
  }

  /** Call it after any change to `view`. */
  view_changed(): void {
    this.#is_aimed = false;
    const { logical_size, viewport, scale } = this.screen_view;
    this.pane.logical_space = logical_size[0] > 0 ? { corner: [viewport[0], viewport[1]], scale } : null;
  }

  /** Fills `result` from the target's pixels at (x, y). */
  read(call: string, result: Surface, x: number, y: number): void {
    this.begin(call).flush();
    this.device.read(call, this.target.id, result, x, y);
  }

  /** The texture that has the frame as the player is to see it. */
  #finish(call: string): number {
    const screen = this.cache.use(call, this.#screen);
    this.commands.flush();
    return this.#chain.is_empty ? screen : this.#chain.shade_target(call, screen, this.#screen.size);
  }

  present(): void {
    // With no screen, shaders run only for a frame that is read.
    if (this.#is_unseen || presenting.is_hidden) {
      this.commands.flush();
      native.finish(this.device.window);
    } else {
      native.show(this.device.window, this.#finish(PRESENT), this.pane.viewport());
    }
    this.cache.advance(PRESENT);
  }

  repaint(): void {
    const shown = this.#chain.result || this.#screen.id;
    if (shown && !this.#is_unseen) native.show(this.device.window, shown, this.pane.viewport());
  }

  read_frame(): Surface {
    const call = 'reading the frame';
    this.require_open(call);
    const frame = blank_surface(call, ...this.#screen.size, XRGB);
    this.device.read(call, this.#finish(call), frame);
    return frame;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    if (shaders.length > 0 && !this.device.has_opengl) this.#move_to_opengl(call);
    this.#chain.set(call, shaders);
  }

  /** On Windows, SDL's first choice is Direct3D. */
  #move_to_opengl(call: string): void {
    const { driver, flags } = this.device;
    this.cache.clear(call, false);
    try {
      this.#adopt(Device.with_opengl(call, this.pane, (flags & DriverFlag.vsync) !== 0));
    } catch (failure) {
      this.#reopen(call, driver, flags);
      throw failure;
    }
  }

  #reopen(call: string, driver: number, flags: number): void {
    this.#is_closed = true;
    this.#is_aimed = false;
    this.#adopt(new Device(call, this.pane, driver, flags));
    this.#is_closed = false;
  }

  resized(): void {
    const call = 'resizing the window';
    const size = this.pane.size_in_pixels;
    if (String(size) === String(this.#screen.size)) return;
    const screen = blank_screen(call, size);
    this.cache.drop(this.#screen);
    if (this.target === this.#screen) this.target = screen;
    this.#screen = screen;
    this.screen_view.resize(screen.size);
    this.view_changed();
  }

  device_lost(): void {
    this.cache.clear('recovering the device', true);
    this.#chain.drop_textures();
    this.#is_aimed = false;
  }

  close(): void {
    this.#is_closed = true;
    this.#is_aimed = false;
  }
}
