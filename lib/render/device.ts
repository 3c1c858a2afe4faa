// One of SDL's renderers on a window. Opening another ends it, and all of its textures and programs with it.
import { error } from '../base/errors.js';
import { type PixelFormat, type Surface, pixels } from '../graphics/surface/index.js';
import type { Pair } from '../system/native.js';
import { MAX_WINDOW_SIDE } from '../system/window/arguments.js';
import type { Pane } from '../system/window/pane.js';
import { type Access, type Driver, DriverFlag, native } from './native.js';

const OPENGL_DRIVERS = ['opengl', 'opengles2'];

export class Device {
  readonly window: number;
  readonly name: string;
  readonly max_size: Pair;
  #last_id = 0;

  /** `driver` is an index into `get_drivers()`, or -1 for the best one that has `flags`. */
  constructor(
    call: string,
    pane: Pane,
    readonly driver: number,
    readonly flags: number,
  ) {
    this.window = pane.sdl_id;
    const [name, , , max_width, max_height]: Driver = native.open(call, this.window, driver, flags);
    this.name = name;
    // The software renderer names no limit.
    this.max_size = [max_width || MAX_WINDOW_SIDE, max_height || MAX_WINDOW_SIDE];
  }

  /** A device that can run shaders. SDL_RENDER_DRIVER chooses between OpenGL and GL ES. */
  static with_opengl(call: string, pane: Pane, vsync: boolean): Device {
    const names = native.get_drivers().map(([name]) => name);
    const in_order = process.env.SDL_RENDER_DRIVER === 'opengles2' ? OPENGL_DRIVERS.toReversed() : OPENGL_DRIVERS;
    let cause: error | undefined;
    for (const name of in_order.filter((name) => names.includes(name))) {
      try {
        return new Device(name, pane, names.indexOf(name), vsync ? DriverFlag.vsync : 0);
      } catch (failure) {
        if (!(failure instanceof error)) throw failure;
        cause ??= failure;
      }
    }
    throw new error(`${call}: shaders need OpenGL, and there is none here${cause ? ` (${cause.message})` : ''}`, {
      cause,
    });
  }

  get has_opengl(): boolean {
    return OPENGL_DRIVERS.includes(this.name);
  }

  /** A number that nothing on this device has now. */
  new_id(): number {
    return (this.#last_id = (this.#last_id % 0x7fffffff) + 1);
  }

  check_size(call: string, [width, height]: Pair): void {
    const [max_width, max_height] = this.max_size;
    if (width <= max_width && height <= max_height) return;
    throw new error(
      `${call}: ${width}x${height} is too large; a texture of ${this.name} is at most ${max_width}x${max_height}`,
    );
  }

  /** @returns Its id. */
  create_texture(call: string, size: Pair, format: PixelFormat, access: Access, scale_mode: number): number {
    this.check_size(call, size);
    const id = this.new_id();
    native.create_texture(call, this.window, id, format.id, access, ...size, scale_mode);
    return id;
  }

  destroy_texture(id: number): void {
    native.destroy_texture(this.window, id);
  }

  /** `source` is of the texture's format, and fits on it at (x, y). */
  write(call: string, id: number, source: Surface, x = 0, y = 0): void {
    native.write(call, this.window, id, x, y, pixels(source, 'read'));
  }

  /** Fills `result` from a target. */
  read(call: string, id: number, result: Surface, x = 0, y = 0): void {
    native.read(call, this.window, id, x, y, pixels(result, 'write'));
  }
}
