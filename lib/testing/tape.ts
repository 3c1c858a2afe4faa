import { mixer } from '../audio/index.js';
import { LONGEST_MIX_MS } from './stepped_time.js';

/** Holds the mix until a test asks for it. A test may never ask, so only the latest minutes are kept. */
export class Tape {
  #samples = new Int16Array(0);
  #length = 0;
  #capacity = 0;

  add(chunk: Int16Array): void {
    if (this.#length + chunk.length > this.#samples.length) this.#make_room(chunk.length);
    this.#samples.set(chunk, this.#length);
    this.#length += chunk.length;
  }

  take(): Int16Array {
    const taken = this.#latest().slice();
    this.#length = 0;
    return taken;
  }

  #latest(): Int16Array {
    return this.#samples.subarray(Math.max(this.#length - this.#capacity, 0), this.#length);
  }

  #make_room(extra: number): void {
    const [rate, , channels] = mixer.get_init() ?? [0, 0, 0];
    this.#capacity = (LONGEST_MIX_MS / 1000) * rate * channels;
    const kept = this.#latest();
    this.#samples = new Int16Array(Math.ceil(1.5 * (kept.length + extra)));
    this.#samples.set(kept);
    this.#length = kept.length;
  }
}
