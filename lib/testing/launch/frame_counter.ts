// A launched game's frame count, kept in a file that both processes have open. The count survives a crash, and costs
// much less than a message, since it does not wake the test's process.
import { closeSync, readSync, writeSync } from 'node:fs';
import { open_anonymous_file } from '../anonymous_file.js';
import { FRAME_COUNTER_FD } from './channel.js';

const count = new Float64Array(1);

/** For the game's side. */
export function write_frame_count(frames: number): void {
  count[0] = frames;
  writeSync(FRAME_COUNTER_FD, count, 0, count.byteLength, 0);
}

/** For the test's side. */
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
