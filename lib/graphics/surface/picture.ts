// A rectangle of pixels, or the means to make it.
import { Buffer } from 'node:buffer';
import type { PixelFormat } from './format.js';

/** What can write a Surface's pixels on demand. */
export interface Painter {
  /** Writes every pixel, the same each time. It must neither throw nor touch a Surface. */
  paint(bytes: Uint8Array, offset: number, pitch: number): void;
}

export const NO_WORDS = new Int32Array(0);

/**
 * Either memory, or a recipe that has no memory: a painter, or the commands that make the pixels from a clear start.
 * recipe.ts says when a Surface has which.
 */
export class Picture {
  declare readonly width: number;
  declare readonly height: number;
  declare readonly pitch: number;
  declare readonly format: PixelFormat;
  /** Null for a recipe. */
  declare readonly bytes: Uint8Array | null;
  /** The bytes as four-byte pixels. Empty until single pixels are used, which most never are. */
  declare words: Int32Array;

  declare painter: Painter | null;
  /** A recipe's records, as in the command list, or null before the first. They name pictures by their place in `inputs`. */
  declare records: number[] | null;
  declare record_count: number;
  declare inputs: Picture[] | null;
  declare source_count: number;

  /** The words that it takes in the command list, with its inputs. */
  declare list_words: number;
  /** About how many pixels are written in making it, with its inputs. */
  declare cost: number;
  /** The bytes that it keeps alive and must answer for. */
  declare kept_bytes: number;
  /** The length of the longest chain of recipes that ends with it. */
  declare depth: number;

  /** Whether a recipe is made from it, so that it must never change again. */
  declare is_frozen: boolean;
  /** Whether any number of recipes may keep it alive. */
  declare is_paid_for: boolean;

  /** The last batch that named it, its number there, and the last batch that drew on it. */
  declare listed_in: number;
  declare id: number;
  declare written_in: number;

  constructor(width: number, height: number, pitch: number, format: PixelFormat, bytes: Uint8Array | null) {
    this.width = width;
    this.height = height;
    this.pitch = pitch;
    this.format = format;
    this.bytes = bytes;
    this.words = NO_WORDS;
    this.painter = null;
    this.records = null;
    this.record_count = 0;
    this.inputs = null;
    this.source_count = 0;
    this.list_words = 8;
    this.cost = bytes === null ? width * height : 0;
    this.kept_bytes = 0;
    this.depth = 0;
    this.is_frozen = false;
    this.is_paid_for = false;
    this.listed_in = 0;
    this.id = 0;
    this.written_in = 0;
  }
}

/** Memory that may hold anything. */
export function uninitialised_bytes(length: number): Uint8Array {
  return Buffer.allocUnsafeSlow(length);
}

/** New memory of another picture's shape. */
export function memory_like({ width, height, pitch, format }: Picture, zeroed: boolean): Picture {
  // Nothing overwrites a row's padding, and a game can read it.
  const is_padded = pitch > width * format.bytes;
  const bytes = zeroed || is_padded ? new Uint8Array(pitch * height) : uninitialised_bytes(pitch * height);
  return new Picture(width, height, pitch, format, bytes);
}
