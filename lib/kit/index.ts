/**
 * A camera, animations, tweens, particles and background loading.
 *
 * @module tsgame/kit
 */
export {};
