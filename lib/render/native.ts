// The types of native/render. A device is identified by its window's SDL id.
import { addon } from '../base/addon.js';
import type { Pixels } from '../graphics/surface/index.js';
import type { Box } from '../system/native.js';

/** SDL_TextureAccess. */
export const enum Access {
  static,
  streaming,
  target,
}

/** SDL_RendererFlags. */
export const enum DriverFlag {
  software = 1,
  accelerated = 2,
  vsync = 4,
}

/** How a uniform's numbers are given to OpenGL, as in native/render/programs.h. */
export const enum UniformKind {
  floats,
  integers,
  matrix,
}

export type Driver = [name: string, flags: number, formats: number, max_width: number, max_height: number];
export type Uniform = [name: string, kind: UniformKind, width: number, numbers: Float64Array];
export type Sampler = [name: string, texture: number];
export type Pass = [program: number, is_smooth: boolean, uniforms: Uniform[], samplers: Sampler[]];

export const native = addon<{
  get_drivers(): Driver[];
  compose_custom_blend_mode(...factors_and_operations: number[]): number;
  open(call: string, window: number, driver: number, flags: number): Driver;
  can_blend(window: number, mode: number): boolean;
  create_texture(
    window: number,
    call: string,
    id: number,
    format: number,
    access: Access,
    width: number,
    height: number,
    scale_mode: number,
  ): void;
  destroy_texture(window: number, id: number): void;
  write(window: number, call: string, id: number, x: number, y: number, source: Pixels): void;
  read(window: number, call: string, id: number, x: number, y: number, result: Pixels): void;
  run(window: number, commands: Float64Array): void;
  run_in_background(window: number, commands: Float64Array): void;
  finish(window: number): void;
  copy(window: number, source: number, target: number): void;
  show(window: number, source: number, viewport: Box): void;
  compile(window: number, id: number, vertex_source: string, fragment_source: string): string | null;
  destroy_program(window: number, id: number): void;
  shade(window: number, target: number, pass: Pass): void;
}>('render');
