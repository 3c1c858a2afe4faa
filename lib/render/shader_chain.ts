// Runs a window's shaders in order, each on the output of the previous one.
//
// Every pass draws on a texture, even the last, so that a frame is the same with a screen and without. Every texture
// that shaders use is RGBA in memory, because under GL ES, SDL swaps the channels of any other order.
import { error } from '../base/errors.js';
import {
  ABGR,
  DamageTracker,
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
import { INTERNAL_SIZE, explain_log, vertex_source, wrap_source } from './glsl.js';
import { Access, type Sampler, UniformKind, type Uniform, native } from './native.js';
import type { ShaderState } from './uniforms.js';

/** Unused programs are kept so that a game can switch between effects without compiling them again. */
const MAX_UNUSED_PROGRAMS = 16;

interface ScratchTexture {
  id: number;
  size: Pair;
  /** A Surface's pixels, converted for upload. */
  staging?: Surface;
  damage?: DamageTracker;
}

export class ShaderChain {
  /** The texture with the output of the last run, or 0. */
  result = 0;
  #shaders: ShaderState[] = [];
  /** Least recently used first. */
  readonly #programs = new Map<ShaderState, number>();
  /** The textures of this run and of the previous one, keyed by their role or by the Surface that they copy. */
  #used = new Map<unknown, ScratchTexture>();
  #spare = new Map<unknown, ScratchTexture>();

  constructor(private readonly device: Device) {}

  get is_empty(): boolean {
    return this.#shaders.length === 0;
  }

  /** If a shader does not compile, the chain stays as it was. */
  set(call: string, given: readonly BaseShader[]): void {
    const shaders = given.map((shader) => shader._state as ShaderState);
    try {
      shaders.forEach((shader, i) => this.#compile(call, shaders.length > 1 ? `shaders[${i}]` : 'the shader', shader));
      this.#shaders = shaders;
    } finally {
      const spare = [...this.#programs].filter(([shader]) => !this.#shaders.includes(shader));
      for (const [shader, id] of spare.slice(0, -MAX_UNUSED_PROGRAMS)) {
        native.destroy_program(this.device.window_id, id);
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
      const { text, lines_before } = wrap_source(shader.source, shader.built_ins, is_es);
      const log = native.compile(this.device.window_id, id, vertex_source(is_es), text);
      if (log !== null)
        throw new error(`${call}: ${name} does not compile:\n${explain_log(log, shader.source, lines_before)}`);
    }
    this.#programs.delete(shader);
    this.#programs.set(shader, id);
  }

  /** @returns The texture with the result. It has this size, unless there are no shaders. */
  shade_surface(call: string, surface: Surface, size: Pair): number {
    return this.#run(call, size, () => this.#upload(call, surface));
  }

  /** The same for a Renderer's frame. */
  shade_target(call: string, target: number, size: Pair): number {
    return this.#run(call, size, () => {
      const { id } = this.#scratch(call, 'original', size, ABGR, Access.target);
      native.copy(this.device.window_id, target, id);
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
        // The last texture has no alpha, which would make the window transparent.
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

  #shade(call: string, shader: ShaderState, target: number, size: Pair, inputs: Record<string, number>): void {
    const sizes = shader.uses_built_in('size', 'vec2') ? [INTERNAL_SIZE, 'size'] : [INTERNAL_SIZE];
    const uniforms = sizes.map((name): Uniform => [name, UniformKind.floats, 2, Float64Array.from(size)]);
    const samplers: Sampler[] = Object.entries(inputs).filter(([name]) => shader.uses_built_in(name, 'sampler2D'));
    for (const [name, surface] of shader.surfaces) samplers.push([name, this.#upload(call, surface)]);
    const program = this.#programs.get(shader)!;
    uniforms.push(...shader.numbers.values());
    native.shade(this.device.window_id, target, [program, shader.is_smooth, uniforms, samplers]);
  }

  #scratch(call: string, key: unknown, size: Pair, format: PixelFormat, access: Access): ScratchTexture {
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
    const damage = (scratch.damage ??= new DamageTracker()).take(scratch.staging);
    if (damage === null) this.device.write(call, scratch.id, scratch.staging);
    else this.device.write_boxes(call, scratch.id, scratch.staging, damage);
    return scratch.id;
  }
}
