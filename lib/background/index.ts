/**
 * Work on other threads, which a game checks on from its loop. It finishes in the same frame in a test or a replay.
 *
 * @module
 */
export { load_image, load_sound } from './loading.js';
export { Task, type TaskKeywords, type Work } from './task.js';
