import { complaint, read_flag, read_text } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import type { Surface } from '../graphics/surface/index.js';
import type { Point } from '../math/point.js';
import { BaseShader } from '../system/window/base_shader.js';
import type { WindowState } from '../system/window/state.js';
import type { Presenter } from '../system/window/presenter.js';
import { without_comments } from './glsl.js';
import { ShaderPresenter } from './shader_presenter.js';
import { ShaderState } from './uniforms.js';

const MAX_SOURCE_LENGTH = 2 ** 18;

/** One GLSL value: a number, a boolean, a vector or any list of numbers, or a Color or a colour's name. */
export type UniformItem = number | boolean | string | Point | Iterable<number | boolean>;

/** What {@link Shader.set} takes: one value, a list of them for an array, or a Surface for a `sampler2D`. */
export type UniformValue = UniformItem | Iterable<UniformItem> | Surface;

/**
 * An effect that the graphics card applies to a whole window, once it is given to `display.set_shaders`.
 *
 * Its source, in GLSL, defines `vec4 effect(vec2 uv)`, which gives the colour of each pixel. `uv` runs from (0, 0) at
 * the top left to (1, 1). It can use `texture`, and these uniforms:
 *
 * - `screen`: the game's frame, or the output of the previous shader.
 * - `original`: the game's frame.
 * - `size`: the frame's width and height, in the window's pixels.
 *
 * @example
 * const fade = new Shader('uniform float light; vec4 effect(vec2 uv) { return texture(screen, uv) * light; }');
 * fade.set('light', 0.5);
 */
export class Shader extends BaseShader {
  /** @internal */
  readonly _state: ShaderState;

  /**
   * Stores the source. `set_shaders` compiles it, so this needs neither a window nor OpenGL.
   *
   * @param smooth - Whether `texture` blends the four nearest pixels. If not, it takes the nearest.
   */
  constructor(source: string, smooth?: boolean | { smooth?: boolean });
  constructor(source: string, ...rest: unknown[]) {
    super();
    const call = 'Shader';
    if (read_text(call, 'source', source).length > MAX_SOURCE_LENGTH) {
      throw new ValueError(complaint(call, 'source', `at most ${MAX_SOURCE_LENGTH} characters long`, source));
    }
    if (/^[ \t]*#[ \t]*version\b/m.test(without_comments(source))) {
      throw new ValueError(`${call}: leave out the #version line, which is supplied to suit the player's driver`);
    }
    const [smooth = false] = read_optionals(call, ['smooth'], rest);
    this._state = new ShaderState(source, read_flag(call, 'smooth', smooth));
  }

  /** The GLSL that it was made from. */
  get source(): string {
    return this._state.source;
  }

  /**
   * Sets a uniform for all later frames; each is 0 by default. A Color's channels become 0 to 1, and a matrix is given
   * column by column. A Surface is read again for every frame. `name` may be a path, such as `'lights[2].color'`.
   *
   * @throws ValueError if the source declares no such uniform, or the value is not of its size.
   */
  set(name: string, value: UniformValue): void {
    this._state.set(read_text('Shader.set', 'name', name), value);
  }

  /** @internal */
  _make_presenter(call: string, window: WindowState): Presenter {
    return new ShaderPresenter(call, window);
  }
}
