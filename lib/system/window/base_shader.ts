// The interface through which a window uses shaders, which belong to a later layer.
import { complaint, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import type { WindowState } from './state.js';
import type { Presenter } from './presenter.js';

const MAX_SHADERS = 64;

/** The type that `set_shaders` takes. `Shader` is its only subclass. */
export abstract class BaseShader {
  /** The GLSL that it was made from. */
  abstract readonly source: string;
  /** @internal */
  abstract readonly _state: object;
  /** Creates a presenter that shows the window's Surface through shaders. @internal */
  abstract _make_presenter(call: string, window: WindowState): Presenter;
}

export function read_shaders(call: string, given: unknown): BaseShader[] {
  const list = read_list(call, 'shaders', given);
  if (list.length > MAX_SHADERS) throw new ValueError(complaint(call, 'shaders', `at most ${MAX_SHADERS} long`, given));
  return Array.from(list, (shader) => {
    if (shader instanceof BaseShader) return shader;
    throw new TypeError(complaint(call, 'each of shaders', 'a Shader', shader));
  });
}
