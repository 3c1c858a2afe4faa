/**
 * Version numbers.
 *
 * @module
 */
import { manifest } from './host.js';
import { type Version, get_sdl_version } from './sdl.js';

/** tsgame's version, such as '0.1.0'. */
export const ver = manifest.version;

/** tsgame's version as numbers. */
export const vernum = ver.split('.').map((part) => parseInt(part)) as Version;

/** The version of the SDL in use. */
export const SDL = get_sdl_version();
