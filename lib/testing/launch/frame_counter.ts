// How many frames a launched game has shown, kept in a file that both processes have open. The count outlives a crash, and
// costs the game far less than a message would, as nobody wakes to read it.
import { closeSync, readSync, writeSync } from 'node:fs';
import { open_anonymous_file } from '../anonymous_file.js';
import { FRAME_COUNTER_FD } from './channel.js';

const count = new Float64Array(1);

/** The game's end. */
export function write_frame_count(frames: number): void {
  count[0] = frames;
  writeSync(FRAME_COUNTER_FD, count, 0, count.byteLength, 0);
}

/** The test's end. */
export class FrameCounter {
  readonly fd = open_anonymous_file();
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
