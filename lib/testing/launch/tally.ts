// How many frames a launched game has shown, kept in a file that both processes have open. The count outlives a crash, and
// costs the game far less than a message would, as nobody wakes to read it.
import { closeSync, readSync, writeSync } from 'node:fs';
import { open_nameless_file } from '../nameless_file.js';
import { TALLY_FD } from './channel.js';

const count = new Float64Array(1);

/** The game's end. */
export function write_tally(frames: number): void {
  count[0] = frames;
  writeSync(TALLY_FD, count, 0, count.byteLength, 0);
}

/** The test's end. */
export class Tally {
  readonly fd = open_nameless_file();
  #last: number | null = null;

  read(): number {
    return this.#last ?? (readSync(this.fd, count, 0, count.byteLength, 0) === count.byteLength ? count[0] : 0);
  }

  /** `read` still works afterwards. */
  close(): void {
    this.#last = this.read();
    closeSync(this.fd);
  }
}
