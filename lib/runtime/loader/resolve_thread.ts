// The inner hook, for a Node that runs hooks on a thread.
export { initialize, resolve } from './hooks.js';
