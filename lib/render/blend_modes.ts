import { complaint, read_int_in, read_list } from '../base/check.js';
import { ValueError, error } from '../base/errors.js';
import { INT_MAX } from '../base/limits.js';
import { native } from './native.js';
import type { RendererState } from './renderer_state.js';

/** SDL_BLENDMODE_NONE, BLEND, ADD, MOD and MUL, which every driver has. */
const STANDARD_MODES = [0, 1, 2, 4, 8];
const LAST_FACTOR = 10;
const LAST_OPERATION = 5;

/** Reads a blend mode and checks that the device supports it, since the drawing itself runs later. */
export function read_blend_mode(call: string, state: RendererState, given: unknown): number {
  const mode = read_int_in(call, 'the blend mode', given, 0, INT_MAX);
  state.require_open(call);
  if (STANDARD_MODES.includes(mode) || native.can_blend(state.device.window_id, mode)) return mode;
  throw new error(`${call}: the ${state.device.name} renderer has no blend mode ${mode}`);
}

export function compose_blend_mode(color_mode: unknown, alpha_mode: unknown): number {
  const call = 'Renderer.compose_custom_blend_mode';
  const read = (name: string, given: unknown): number[] => {
    const parts = read_list(call, name, given);
    if (parts.length !== 3) throw new ValueError(complaint(call, name, 'two factors and an operation', given));
    return [LAST_FACTOR, LAST_FACTOR, LAST_OPERATION].map((last, i) =>
      read_int_in(call, `${name}[${i}]`, parts[i], 1, last),
    );
  };
  return native.compose_custom_blend_mode(...read('color_mode', color_mode), ...read('alpha_mode', alpha_mode));
}
