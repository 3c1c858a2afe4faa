export * as midi from './midi/index.js';
export * as mixer from './mixer.js';
export * as sndarray from './sndarray.js';
