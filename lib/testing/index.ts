/**
 * Tools for testing a game with no screen, sound card or player.
 *
 * @module tsgame/testing
 */
export { type ButtonKeywords, type ButtonOptions, Controls, type KeyLike, type WheelKeywords } from './controls.js';
export * from './joystick.js';
export { Game, type ReplayInfo, type StepUntilOptions } from './launch/game.js';
export { type LaunchOptions, launch } from './launch/launch.js';
export { RemoteJoystick } from './launch/remote_joystick.js';
export * from './midi.js';
export { type SimulateOptions, Simulation, simulate } from './simulation.js';
