// An SDL renderer on a window. Opening another on that window destroys it, with its textures and programs.
import { error } from '../base/errors.js';
import { type PixelFormat, type Surface, pixels } from '../graphics/surface/index.js';
import type { Pair } from '../system/native.js';
import { MAX_WINDOW_SIDE } from '../system/window/arguments.js';
import type { WindowState } from '../system/window/state.js';
import { type Access, type Driver, DriverFlag, native } from './native.js';

const OPENGL_DRIVERS = ['opengl', 'opengles2'];

export class Device {
  readonly window_id: number;
  readonly name: string;
  readonly max_size: Pair;
  #last_id = 0;

  /** `driver` is an index into `get_drivers()`, or -1 for the best one that has `flags`. */
  constructor(
    call: string,
    window: WindowState,
    readonly driver: number,
    readonly flags: number,
  ) {
    this.window_id = window.sdl_id;
    const [name, , , max_width, max_height]: Driver = native.open(call, this.window_id, driver, flags);
    this.name = name;
    // The software renderer reports no limit.
    this.max_size = [max_width || MAX_WINDOW_SIDE, max_height || MAX_WINDOW_SIDE];
  }

  /** A device that can run shaders. SDL_RENDER_DRIVER chooses between OpenGL and GL ES. */
  static with_opengl(call: string, window: WindowState, vsync: boolean): Device {
    const names = native.get_drivers().map(([name]) => name);
    const in_order = process.env.SDL_RENDER_DRIVER === 'opengles2' ? OPENGL_DRIVERS.toReversed() : OPENGL_DRIVERS;
    let cause: error | undefined;
    for (const name of in_order.filter((name) => names.includes(name))) {
      try {
        return new Device(name, window, names.indexOf(name), vsync ? DriverFlag.vsync : 0);
      } catch (failure) {
        if (!(failure instanceof error)) throw failure;
        cause ??= failure;
      }
    }
    const reason = cause ? ` (${cause.message})` : '';
    throw new error(`${call}: shaders need OpenGL, which is not available here${reason}`, { cause });
  }

  get has_opengl(): boolean {
    return OPENGL_DRIVERS.includes(this.name);
  }

  /** An unused id for a texture or a program. */
  new_id(): number {
    return (this.#last_id = (this.#last_id % 0x7fffffff) + 1);
  }

  check_size(call: string, [width, height]: Pair): void {
    const [max_width, max_height] = this.max_size;
    if (width <= max_width && height <= max_height) return;
    throw new error(
      `${call}: ${width}x${height} is too large; a texture on ${this.name} is at most ${max_width}x${max_height}`,
    );
  }

  /** @returns Its id. */
  create_texture(call: string, size: Pair, format: PixelFormat, access: Access, scale_mode: number): number {
    this.check_size(call, size);
    const id = this.new_id();
    native.create_texture(this.window_id, call, id, format.id, access, ...size, scale_mode);
    return id;
  }

  destroy_texture(id: number): void {
    native.destroy_texture(this.window_id, id);
  }

  /** `source` must have the texture's format, and fit on it at (x, y). */
  write(call: string, id: number, source: Surface, x = 0, y = 0): void {
    native.write(this.window_id, call, id, x, y, pixels(source, 'read'));
  }

  /** Writes only some boxes of a Surface that has the texture's size and format. Each is x, y, width and height. */
  write_boxes(call: string, id: number, source: Surface, boxes: Int32Array): void {
    const [bytes, offset, , , pitch, format] = pixels(source, 'read');
    for (let at = 0; at < boxes.length; at += 4) {
      const [x, y, width, height] = boxes.subarray(at, at + 4);
      native.write(this.window_id, call, id, x, y, [
        bytes,
        offset + y * pitch + 4 * x,
        width,
        height,
        pitch,
        format,
        null,
      ]);
    }
  }

  /** Fills `result` from a target texture. */
  read(call: string, id: number, result: Surface, x = 0, y = 0): void {
    native.read(this.window_id, call, id, x, y, pixels(result, 'write'));
  }
}
