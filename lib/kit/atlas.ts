// What a sheet's data file says, whichever program wrote it, and the checks that both of its formats use.
import { inspect } from 'node:util';
import type { Clip } from './sheet.js';

export interface AtlasFrame {
  name: string;
  /** Where the file describes it, for errors. */
  place: string;
  /** An index into `pictures`. */
  page: number;
  /** Its pixels in the picture, as they lie there. */
  area: [x: number, y: number, width: number, height: number];
  /** Whether they were turned a quarter clockwise to pack them. */
  is_rotated: boolean;
  /** If transparent edges were cut off: where the rest belongs, and the size that the frame had. */
  trim?: { offset: [number, number]; size: [number, number] };
  ms?: number;
}

export interface Atlas {
  /** The pictures' paths, as the file has them. One that is undefined is the PNG with the file's own name. */
  pictures: (string | undefined)[];
  frames: AtlasFrame[];
  clips: Map<string, Clip>;
}

/** A fault in a data file. The message has the place and the cause, and the loader adds the file. */
export class AtlasError extends Error {}

/** The longest side of a Surface. */
export const MAX_SIDE = 32768;

export function refuse(place: string, expected: string, given: unknown): never {
  const shown =
    given === undefined
      ? 'nothing'
      : inspect(given, { depth: 0, maxArrayLength: 4, maxStringLength: 60, breakLength: Infinity });
  throw new AtlasError(`${place} must be ${expected}, got ${shown}`);
}

/** A whole number, which XML and some of Aseprite's fields write as text. */
export function read_whole(place: string, given: unknown, min = 0, max = MAX_SIDE): number {
  const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(place, `a whole number from ${min} to ${max}`, given);
}
