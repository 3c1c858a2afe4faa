import { Buffer } from 'node:buffer';
import { mixer } from '../audio/index.js';
import { LONGEST_MIX_MS } from './stepped_time.js';

const BLOCK_SAMPLES = 2 ** 15;
const SILENCE = new Int16Array(BLOCK_SAMPLES);

/** Holds the mix until a test asks for it. A test may never ask, so only the latest minutes are kept. */
export class Tape {
  /** The full blocks, of which the silent ones share their memory. */
  #blocks: Int16Array[] = [];
  #last: Int16Array = new Int16Array(BLOCK_SAMPLES);
  #length = 0;
  #capacity = Infinity;

  add(chunk: Int16Array): void {
    for (let rest = chunk; rest.length > 0;) {
      const part = rest.subarray(0, BLOCK_SAMPLES - this.#length);
      this.#last.set(part, this.#length);
      this.#length += part.length;
      if (this.#length === BLOCK_SAMPLES) this.#keep_last();
      rest = rest.subarray(part.length);
    }
  }

  take(): Int16Array {
    const all = new Int16Array(this.#blocks.length * BLOCK_SAMPLES + this.#length);
    const blocks = [...this.#blocks, this.#last.subarray(0, this.#length)];
    blocks.forEach((block, i) => all.set(block, i * BLOCK_SAMPLES));
    [this.#blocks, this.#length] = [[], 0];
    return all.length > this.#capacity ? all.slice(-this.#capacity) : all;
  }

  #keep_last(): void {
    const [rate, , channels] = mixer.get_init() ?? [Infinity, 0, 1];
    this.#capacity = (LONGEST_MIX_MS / 1000) * rate * channels;
    const is_silent = Buffer.from(this.#last.buffer).equals(Buffer.from(SILENCE.buffer));
    const oldest = this.#blocks.length * BLOCK_SAMPLES >= this.#capacity ? this.#blocks.shift() : undefined;
    this.#blocks.push(is_silent ? SILENCE : this.#last);
    if (!is_silent) this.#last = oldest && oldest !== SILENCE ? oldest : new Int16Array(BLOCK_SAMPLES);
    this.#length = 0;
  }
}
