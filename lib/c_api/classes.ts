// The entries that name one of tsgame's classes.
import { read_int_in } from '../base/check.js';
import { IndexError, ValueError, error } from '../base/errors.js';
import { AbstractFont } from '../text/abstract_font.js';
import { AbstractSurface, BufferProxy, Surface } from '../graphics/surface/index.js';
import { Mask } from '../graphics/mask/mask.js';
import { Color } from '../math/color/index.js';
import { FRect, Rect } from '../math/rect/index.js';

const ERRORS = [error, ValueError, IndexError];

/** In the order of `tsgame_class`. */
const CLASSES = [...ERRORS, Color, Rect, FRect, Surface, Mask, BufferProxy, AbstractSurface, AbstractFont];

function pick<Class>(call: string, classes: Class[], type: number): Class {
  return classes[read_int_in(`tsgame_api.${call}`, 'type', type, 0, classes.length - 1)];
}

export const get_class = (type: number): unknown => pick('get_class', CLASSES, type);

export const is_instance = (value: unknown, type: number): boolean =>
  value instanceof pick('is_instance', CLASSES, type);

export function throw_error(type: number, message: string): never {
  throw new (pick('throw_error', ERRORS, type))(message);
}

/** An instance with the addon's methods. A required method that the addon did not supply throws when called. */
function implement(base: typeof AbstractSurface | typeof AbstractFont, required: string[], methods: object): object {
  const refusals = required.map((name) => [
    name,
    (): never => {
      throw new error(`${base.name}.${name}: the addon does not implement it`);
    },
  ]);
  return Object.assign(Object.create(base.prototype) as object, Object.fromEntries(refusals) as object, methods);
}

export const new_abstract_surface = (methods: object): object =>
  implement(AbstractSurface, ['get_width', 'get_height', 'get_pixels'], methods);

export const new_abstract_font = (methods: object): object =>
  implement(AbstractFont, ['get_height', 'get_name', 'get_style', 'set_style', 'size', 'render', 'copy'], methods);
