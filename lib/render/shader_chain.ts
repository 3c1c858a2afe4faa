// Runs a window's shaders in turn, each on the picture that the one before made.
//
// Every pass draws on a texture, the last one too, so that a frame is the same on a screen and off it. The textures
// that shaders touch are all RGBA in memory, the one order that GL ES does not have SDL swap.
import { error } from '../base/errors.js';
import {
  ABGR,
  type PixelFormat,
  type Surface,
  XBGR,
  converted,
  copy_pixels,
  height_of,
  key_of,
  uninitialised_surface,
  width_of,
} from '../graphics/surface/index.js';
import type { Pair } from '../system/native.js';
import type { BaseShader } from '../system/window/base_shader.js';
import type { Device } from './device.js';
import { OWN_SIZE, explain_log, vertex_source, wrap_source } from './glsl.js';
import { Access, type Sampler, Shape, type Uniform, native } from './native.js';
import { type ShaderState, state_of } from './uniforms.js';

/** So that a game can switch between its effects without compiling them again. */
const MOST_SPARE_PROGRAMS = 16;

interface Scratch {
  id: number;
  size: Pair;
  /** A Surface's pixels on their way to the texture. */
  staging?: Surface;
}

export class ShaderChain {
  /** The texture that the last run made, or 0. */
  result = 0;
  #shaders: ShaderState[] = [];
  /** The least recently chosen come first. */
  readonly #programs = new Map<ShaderState, number>();
  /** The textures of this run and of the one before, by their role or by the Surface that they copy. */
  #used = new Map<unknown, Scratch>();
  #spare = new Map<unknown, Scratch>();

  constructor(private readonly device: Device) {}

  get is_empty(): boolean {
    return this.#shaders.length === 0;
  }

  /** If a shader does not compile, the chain stays as it was. */
  set(call: string, given: readonly BaseShader[]): void {
    const shaders = given.map(state_of);
    try {
      shaders.forEach((shader, i) => this.#compile(call, shaders.length > 1 ? `shaders[${i}]` : 'the shader', shader));
      this.#shaders = shaders;
    } finally {
      const spare = [...this.#programs].filter(([shader]) => !this.#shaders.includes(shader));
      for (const [shader, id] of spare.slice(0, -MOST_SPARE_PROGRAMS)) {
        native.destroy_program(this.device.window, id);
        this.#programs.delete(shader);
      }
    }
    if (this.is_empty) this.drop_textures();
  }

  #compile(call: string, name: string, shader: ShaderState): void {
    let id = this.#programs.get(shader);
    if (id === undefined) {
      id = this.device.new_id();
      const is_es = this.device.name === 'opengles2';
      const { text, lines_before } = wrap_source(shader.source, shader.supplied, is_es);
      const log = native.compile(this.device.window, id, vertex_source(is_es), text);
      if (log !== null)
        throw new error(`${call}: ${name} does not compile:\n${explain_log(log, shader.source, lines_before)}`);
    }
    this.#programs.delete(shader);
    this.#programs.set(shader, id);
  }

  /** @returns The texture that has the result, which is of this size unless there are no shaders. */
  shade_surface(call: string, surface: Surface, size: Pair): number {
    return this.#run(call, size, () => this.#upload(call, surface));
  }

  /** The same for a Renderer's frame. */
  shade_target(call: string, target: number, size: Pair): number {
    return this.#run(call, size, () => {
      const { id } = this.#scratch(call, 'original', size, ABGR, Access.target);
      native.copy(this.device.window, target, id);
      return id;
    });
  }

  drop_textures(): void {
    for (const { id } of this.#used.values()) this.device.destroy_texture(id);
    this.#used.clear();
    this.result = 0;
  }

  #run(call: string, size: Pair, load_original: () => number): number {
    [this.#spare, this.#used, this.result] = [this.#used, this.#spare, 0];
    try {
      const original = load_original();
      let screen = original;
      this.#shaders.forEach((shader, i) => {
        // The last picture has no alpha, which would reach the desktop.
        const [role, format] = i === this.#shaders.length - 1 ? ['last', XBGR] : [i % 2, ABGR];
        const { id } = this.#scratch(call, role, size, format, Access.target);
        this.#shade(call, shader, id, size, { screen, original });
        screen = id;
      });
      return (this.result = screen);
    } finally {
      for (const { id } of this.#spare.values()) this.device.destroy_texture(id);
      this.#spare.clear();
    }
  }

  #shade(call: string, shader: ShaderState, target: number, size: Pair, pictures: Record<string, number>): void {
    const sizes = shader.takes('size', 'vec2') ? [OWN_SIZE, 'size'] : [OWN_SIZE];
    const uniforms = sizes.map((name): Uniform => [name, Shape.floats, 2, Float64Array.from(size)]);
    const samplers: Sampler[] = Object.entries(pictures).filter(([name]) => shader.takes(name, 'sampler2D'));
    for (const [name, surface] of shader.surfaces) samplers.push([name, this.#upload(call, surface)]);
    const program = this.#programs.get(shader)!;
    native.shade(this.device.window, target, [
      program,
      shader.is_smooth,
      [...uniforms, ...shader.numbers.values()],
      samplers,
    ]);
  }

  #scratch(call: string, key: unknown, size: Pair, format: PixelFormat, access: Access): Scratch {
    let scratch = this.#used.get(key);
    if (scratch) return scratch;
    scratch = this.#spare.get(key);
    if (scratch?.size[0] === size[0] && scratch.size[1] === size[1]) this.#spare.delete(key);
    else scratch = { id: this.device.create_texture(call, size, format, access, 0), size };
    this.#used.set(key, scratch);
    return scratch;
  }

  #upload(call: string, surface: Surface): number {
    const sent = this.#used.get(surface);
    if (sent) return sent.id;
    const size: Pair = [width_of(surface), height_of(surface)];
    const scratch = this.#scratch(call, surface, size, ABGR, Access.static);
    if (key_of(surface) !== null) scratch.staging = converted(call, surface, ABGR);
    else copy_pixels((scratch.staging ??= uninitialised_surface(call, ...size, ABGR)), surface);
    this.device.write(call, scratch.id, scratch.staging);
    return scratch.id;
  }
}
