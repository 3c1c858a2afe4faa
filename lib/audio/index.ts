export * as midi from './midi/index.js';
export { Channel, Sound, music as mixer_music } from './mixer.js';
export * as mixer from './mixer.js';
export * as sndarray from './sndarray.js';
