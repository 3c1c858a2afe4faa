import { closeSync, openSync } from 'node:fs';
import { error } from '../../base/errors.js';
import { check_regular_file } from '../../base/files.js';
import { type Entry, MAGIC, VERSION, parse_entry } from './format.js';
import { type Line, count_lines, lines_of } from './lines.js';

/** Damage within this many lines is found before the game starts. */
const CHECKED_LINES = 5000;
const TAIL_BYTES = 2 ** 16;

/** A recording that is open, and is read as it plays. */
export class Recording {
  readonly seed: number;
  /** Whether the file stops before the game did. */
  readonly is_cut: boolean;

  readonly #subject: string;
  readonly #file: number;

  /** @throws error if the file is no recording, or if its start is damaged. */
  constructor(call: string, path: string) {
    this.#subject = `${call}: '${path}'`;
    const { size } = check_regular_file(call, path);
    this.#file = openSync(path, 'r');
    try {
      this.seed = this.#read_head(lines_of(this.#file));
      const entries = this.entries();
      for (let count = 0; count < CHECKED_LINES && !entries.next().done;) count++;
      this.is_cut = [...lines_of(this.#file, Math.max(size - TAIL_BYTES, 0))].at(-1)?.text !== 'end';
    } catch (failure) {
      this.close();
      throw failure;
    }
  }

  #damage_at({ number }: Line): error {
    return new error(`${this.#subject} is damaged at line ${number}`);
  }

  /** Gives the seed. */
  #read_head(lines: Iterator<Line, void>): number {
    const version = Number(new RegExp(`^${MAGIC} (\\d{1,9})$`).exec(lines.next().value?.text ?? '')?.[1]);
    if (!version) throw new error(`${this.#subject} is not a tsgame recording`);
    if (version > VERSION) {
      throw new error(
        `${this.#subject} is a recording of version ${version}, but this tsgame reads up to ${VERSION}: update it`,
      );
    }
    const line = lines.next().value;
    if (!line?.is_whole) throw new error(`${this.#subject} is cut before its seed, so there is nothing to play`);
    const seed = Number(/^seed (-?\d+)$/.exec(line.text)?.[1]);
    if (!Number.isSafeInteger(seed)) throw this.#damage_at(line);
    return seed;
  }

  /** All that happened, from the start. It throws on reaching a damaged line. */
  *entries(): Generator<Exclude<Entry, { kind: 'end' }>, void> {
    const lines = lines_of(this.#file);
    this.#read_head(lines);
    let has_ended = false;
    for (const line of lines) {
      if (!line.is_whole && line.text !== 'end') return;
      const entry: Entry | null = has_ended ? null : parse_entry(line.text);
      if (!entry) throw this.#damage_at(line);
      if (entry.kind === 'end') has_ended = true;
      else yield entry;
    }
  }

  /** Looks through the whole file. */
  count_frames(): number {
    return count_lines(this.#file, 'flip ');
  }

  /** Tells the user if the file is cut. */
  warn_of_cut(): void {
    if (!this.is_cut) return;
    console.error(`tsgame: the recording is cut short; it plays as far as it goes, ${this.count_frames()} frames`);
  }

  close(): void {
    closeSync(this.#file);
  }
}
