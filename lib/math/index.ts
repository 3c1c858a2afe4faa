// `tsgame/math`: the value classes, which need no addon.
export { IndexError, ValueError } from '../base/errors.js';
export * from './math_module.js';
export * from './top_level.js';
