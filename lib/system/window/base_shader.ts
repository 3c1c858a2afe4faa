// All that a window knows of shaders, which are a layer above it.
import { complaint, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import type { Pane } from './pane.js';
import type { Presenter } from './presenter.js';

const MOST_SHADERS = 64;

/** What `set_shaders` takes. `Shader` is the only kind. */
export abstract class BaseShader {
  /** The GLSL that it was made from. */
  abstract readonly source: string;
  /** @internal */
  abstract readonly _state: object;
  /** A presenter that can show the pane's Surface through shaders. @internal */
  abstract _make_presenter(call: string, pane: Pane): Presenter;
}

export function read_shaders(call: string, given: unknown): BaseShader[] {
  const list = read_list(call, 'shaders', given);
  if (list.length > MOST_SHADERS)
    throw new ValueError(complaint(call, 'shaders', `at most ${MOST_SHADERS} long`, given));
  return Array.from(list, (shader) => {
    if (shader instanceof BaseShader) return shader;
    throw new TypeError(complaint(call, 'each of shaders', 'a Shader', shader));
  });
}
