import { Buffer } from 'node:buffer';
import { readSync, writeSync } from 'node:fs';
import { mixer } from '../audio/index.js';
import { LONGEST_MIX_MS } from '../runtime/virtual_time.js';
import { open_anonymous_file } from './anonymous_file.js';

const BLOCK_SAMPLES = 2 ** 15;
const BLOCK_BYTES = 2 * BLOCK_SAMPLES;
const SILENCE = new Int16Array(BLOCK_SAMPLES);

/** Blocks after this many go to a file. It is 24 seconds in the default format. */
const BLOCKS_BEFORE_FILE = 64;

/** Samples, or their position in the file. */
type Block = Int16Array | number;

/** Stores the mixer's output until a test asks for it. A test may never ask, so only the last ten minutes are kept. */
export class AudioCapture {
  /** The full blocks. All silent ones are the same array. */
  #blocks: Block[] = [];
  readonly #last = new Int16Array(BLOCK_SAMPLES);
  #length = 0;
  #capacity = Infinity;
  readonly #uses_file: boolean;
  #file: number | undefined;
  #file_bytes = 0;
  #free_positions: number[] = [];

  /** @param uses_file Whether to keep the audio, up to about 100 MB, in a temporary file that stays open until exit. */
  constructor(uses_file = false) {
    this.#uses_file = uses_file;
  }

  add(chunk: Int16Array): void {
    for (let rest = chunk; rest.length > 0;) {
      const part = rest.subarray(0, BLOCK_SAMPLES - this.#length);
      this.#last.set(part, this.#length);
      this.#length += part.length;
      if (this.#length === BLOCK_SAMPLES) this.#store_last_block();
      rest = rest.subarray(part.length);
    }
  }

  take(): Int16Array {
    const all = new Int16Array(this.#blocks.length * BLOCK_SAMPLES + this.#length);
    [...this.#blocks, this.#last.subarray(0, this.#length)].forEach((block, i) => {
      if (typeof block === 'number') readSync(this.#file as number, all, i * BLOCK_BYTES, BLOCK_BYTES, block);
      else all.set(block, i * BLOCK_SAMPLES);
    });
    [this.#blocks, this.#length, this.#file_bytes, this.#free_positions] = [[], 0, 0, []];
    return all.length > this.#capacity ? all.slice(-this.#capacity) : all;
  }

  #store_last_block(): void {
    const [rate, , channels] = mixer.get_init() ?? [Infinity, 0, 1];
    this.#capacity = (LONGEST_MIX_MS / 1000) * rate * channels;
    const oldest = this.#blocks.length * BLOCK_SAMPLES >= this.#capacity ? this.#blocks.shift() : undefined;
    if (typeof oldest === 'number') this.#free_positions.push(oldest);
    const is_silent = Buffer.from(this.#last.buffer).equals(Buffer.from(SILENCE.buffer));
    this.#blocks.push(is_silent ? SILENCE : (this.#write_last_block() ?? this.#last.slice()));
    this.#length = 0;
  }

  /** Returns the block's position in the file, or undefined if it has to stay in memory. */
  #write_last_block(): number | undefined {
    if (!this.#uses_file || this.#blocks.length < BLOCKS_BEFORE_FILE) return undefined;
    const position = this.#free_positions.pop() ?? this.#file_bytes;
    try {
      this.#file ??= open_anonymous_file();
      if (writeSync(this.#file, this.#last, 0, BLOCK_BYTES, position) < BLOCK_BYTES) return undefined;
    } catch {
      // There is no temporary folder, or its disk is full.
      return undefined;
    }
    this.#file_bytes = Math.max(this.#file_bytes, position + BLOCK_BYTES);
    return position;
  }
}
