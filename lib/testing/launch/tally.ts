// How many frames a launched game has shown, kept in a file that both processes have open. The count outlives a crash, and
// costs the game far less than a message would, as nobody wakes to read it.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TALLY_FD } from './channel.js';

const count = new Float64Array(1);

/** The game's end. */
export function write_tally(frames: number): void {
  count[0] = frames;
  writeSync(TALLY_FD, count, 0, count.byteLength, 0);
}

/** The test's end. */
export class Tally {
  readonly fd: number;
  #last: number | null = null;

  constructor() {
    const path = join(tmpdir(), `tsgame-${randomUUID()}`);
    this.fd = openSync(path, 'wx+', 0o600);
    // An open file needs no name, so nothing is left behind however the test ends. It has no folder of its own, since
    // Windows may keep the name until the file is closed, and until then would refuse to remove the folder.
    unlinkSync(path);
  }

  read(): number {
    return this.#last ?? (readSync(this.fd, count, 0, count.byteLength, 0) === count.byteLength ? count[0] : 0);
  }

  /** `read` still works afterwards. */
  close(): void {
    this.#last = this.read();
    closeSync(this.fd);
  }
}
