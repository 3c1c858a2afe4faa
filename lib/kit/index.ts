/**
 * A camera, animations, tweens, particles and background loading.
 *
 * @module tsgame/kit
 */
export { Animation, type AnimationKeywords } from './animation.js';
export { Camera, type CameraKeywords, type CameraTarget, type FollowKeywords } from './camera.js';
export { type Easing, type EasingName, ease } from './ease.js';
export { type AssetFile, type Loaded, type LoadingJob, type SoundExtension, load_in_background } from './loading.js';
export type { BurstKeywords, ParticleKeywords, Range } from './particle_options.js';
export { Particles } from './particles.js';
export { type SheetKeywords, load_sheet } from './load_sheet.js';
export type { Sheet } from './sheet.js';
export { type Tween, type TweenKeywords, type TweenValue, Tweens } from './tweens.js';
