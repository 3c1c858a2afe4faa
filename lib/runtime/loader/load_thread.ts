// The outer hook, for a Node that runs hooks on a thread.
export { initialize, load } from './hooks.js';
