export * as display from './display/index.js';
export * as event from './event/index.js';
export * as time from './time/index.js';
export * as joystick from './joystick/index.js';
export * as controller from './controller/index.js';
export * as cursors from './cursors/index.js';
export * as key from './key/index.js';
export * as mouse from './mouse/index.js';
export * as scrap from './scrap/index.js';
export * as system from './system.js';
export * as touch from './touch/index.js';
export * as window from './window/index.js';

export { Cursor } from './cursors/cursor.js';
export { Event } from './event/types.js';
export { Joystick } from './joystick/joystick.js';
export { Clock } from './time/clock.js';
export type { BaseShader } from './window/base_shader.js';
export { Window } from './window/window.js';
