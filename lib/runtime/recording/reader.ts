import { closeSync, openSync } from 'node:fs';
import { error } from '../../base/errors.js';
import { check_regular_file } from '../../base/files.js';
import { type DeviceEvent, is_quit } from '../../system/device_events.js';
import type { CarriedSaves } from './carried_saves.js';
import { MAGIC } from './detect.js';
import { type Entry, type Header, VERSION, parse_entry } from './format.js';
import { type Line, lines_of, lines_starting_with } from './lines.js';

/** Damage within this many lines is found before the game starts. */
const CHECKED_LINES = 5000;
const HEADER_LINES = 3;
const TAIL_BYTES = 2 ** 16;

/** After the key or click that ends a game, it may still show the current frame and this many more. */
const FRAMES_TO_END = 1;

function is_press(event: DeviceEvent): boolean {
  if (event.kind === 'key') return event.down;
  // Mouse releases count too, since an on-screen button usually acts on release.
  return event.kind === 'mouse_button' || (event.kind.endsWith('_button') && 'value' in event && event.value !== 0);
}

/** An open recording file. It is read as it plays. */
export class Recording {
  readonly version: number;
  readonly header: Header;
  /** Whether the file was truncated, as by a crash. */
  readonly is_cut: boolean;

  readonly #error_prefix: string;
  readonly #file: number;

  /** @throws error if the file is not a recording, or if its start is damaged. */
  constructor(call: string, path: string) {
    this.#error_prefix = `${call}: '${path}'`;
    const { size } = check_regular_file(call, path);
    this.#file = openSync(path, 'r');
    try {
      [this.version, this.header] = this.#read_header(lines_of(this.#file));
      const entries = this.entries();
      for (let count = 0; count < CHECKED_LINES && !entries.next().done;) count++;
      this.is_cut = [...lines_of(this.#file, Math.max(size - TAIL_BYTES, 0))].at(-1)?.text !== 'end';
    } catch (failure) {
      this.close();
      throw failure;
    }
  }

  #damage_at({ number }: Line): error {
    return new error(`${this.#error_prefix} is damaged at line ${number}`);
  }

  #read_header(lines: Iterator<Line, void>): [version: number, Header] {
    const version = Number(new RegExp(`^${MAGIC} (\\d{1,9})$`).exec(lines.next().value?.text ?? '')?.[1]);
    if (!version) throw new error(`${this.#error_prefix} is not a tsgame recording`);
    if (version > VERSION) {
      throw new error(
        `${this.#error_prefix} is a recording of version ${version}, but this tsgame reads up to ${VERSION}: update it`,
      );
    }
    const read_field = (name: string, pattern: RegExp): string[] => {
      const line = lines.next().value;
      if (!line?.is_complete)
        throw new error(`${this.#error_prefix} is cut before its ${name}, so there is nothing to play`);
      const [whole, number = '0', ...rest] = pattern.exec(line.text) ?? [];
      if (!whole || !Number.isSafeInteger(Number(number))) throw this.#damage_at(line);
      return [number, ...rest];
    };
    const seed = Number(read_field('seed', /^seed (-?\d+)$/)[0]);
    const [ms, zone] = version < 3 ? [] : read_field('date', /^date (?:real|(-?\d{1,15}) ([\w+:-]+(?:\/[\w+-]+)*))$/);
    return [version, zone === undefined ? { seed } : { seed, date: { ms: Number(ms), zone } }];
  }

  /** Every entry after the header. It throws on reaching a damaged line. */
  *entries(): Generator<Exclude<Entry, { kind: 'end' }>, void> {
    const lines = lines_of(this.#file);
    this.#read_header(lines);
    let has_ended = false;
    for (const line of lines) {
      if (!line.is_complete && line.text !== 'end') return;
      const entry: Entry | null = has_ended ? null : parse_entry(line.text);
      if (!entry) throw this.#damage_at(line);
      if (entry.kind === 'end') has_ended = true;
      else yield entry;
    }
  }

  count_frames(): number {
    let count = 0;
    for (const _ of lines_starting_with(this.#file, 'flip ')) count++;
    return count;
  }

  /** Scans the whole file, since an edited game may ask for its saves earlier than the recorded one did. */
  find_saves(): CarriedSaves[] {
    if (this.version < 3) return [];
    return [...lines_starting_with(this.#file, 'saves ')].map((text) => {
      const entry = parse_entry(text.trim());
      if (entry?.kind !== 'saves') throw new error(`${this.#error_prefix} has damaged saves`);
      return entry.saves;
    });
  }

  /** How many frames can be played without reaching the input that ended the game. */
  count_frames_to_resume(): number {
    let [frames, last_press, last_quit] = [0, -Infinity, Infinity];
    for (const entry of this.entries()) {
      if (entry.kind === 'flip') frames++;
      if (entry.kind !== 'input') continue;
      if (is_quit(entry.event)) last_quit = Math.min(frames, last_quit);
      if (!is_press(entry.event)) continue;
      last_press = frames;
      // The game went on after that QUIT, perhaps to ask whether the player was sure.
      if (frames > last_quit) last_quit = Infinity;
    }
    if (last_quit < Infinity) return last_quit;
    return !this.is_cut && frames - last_press <= FRAMES_TO_END + 1 ? last_press : frames;
  }

  /** The bytes that the header and the first `frames` frames take, in a file that tsgame wrote. */
  size_through(frames: number): number {
    let [shown, size] = [0, 0];
    for (const { text, number } of lines_of(this.#file)) {
      if (number > HEADER_LINES && shown === frames) break;
      size += Buffer.byteLength(text) + 1;
      if (text.startsWith('flip ')) shown++;
    }
    return size;
  }

  warn_if_truncated(): void {
    if (!this.is_cut) return;
    console.error(`tsgame: the recording is cut short; it plays as far as it goes, ${this.count_frames()} frames`);
  }

  close(): void {
    closeSync(this.#file);
  }
}
