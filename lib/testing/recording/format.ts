// The recording file, which docs/testing.md describes. Each line is written as it happens, so any start of the file is
// a recording too.
import { error } from '../../base/errors.js';
import { read_file } from '../../base/files.js';
import type { DeviceEvent } from '../../system/device_events.js';
import { is_device_event } from './event_shapes.js';

export const MAGIC = 'tsgame-recording';
export const VERSION = 1;

/** All that happened up to one flip. Times are in microseconds. */
export interface Frame {
  waits: number[];
  /** `batch` counts the reads of the devices within the frame. */
  input: { batch: number; event: DeviceEvent }[];
  /** Missing from the last frame, which the game never showed. */
  flip?: number;
}

export interface Recording {
  seed: number;
  /** Never empty: the last one holds what followed the last flip. */
  frames: Frame[];
  /** Whether the file stops before the game did. */
  is_cut: boolean;
}

function parse_json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Adds a line that follows the seed; false if it makes no sense. */
function add_line(recording: Recording, line: string): boolean {
  const frame = recording.frames[recording.frames.length - 1];
  const [, word, digits, json] = /^(wait|flip|input) (\d{1,15})(?: (.+))?$/s.exec(line) ?? [];
  if (!recording.is_cut) return false;
  if (line === 'end') {
    recording.is_cut = false;
  } else if (word === 'input') {
    const event = parse_json(json);
    if (!is_device_event(event)) return false;
    frame.input.push({ batch: Number(digits), event });
  } else if (!word || json) {
    return false;
  } else if (word === 'wait') {
    frame.waits.push(Number(digits));
  } else {
    frame.flip = Number(digits);
    recording.frames.push({ waits: [], input: [] });
  }
  return true;
}

/** @param subject How errors name the file. */
export function parse_recording(subject: string, text: string): Recording {
  // Trimming also removes a byte order mark and the CR of a CRLF.
  const all = text.split('\n').map((line, index) => ({ line: line.trim(), number: index + 1 }));
  const [head, seed_line, ...body] = all.filter(({ line }) => line);
  const version = Number(new RegExp(`^${MAGIC} (\\d{1,9})$`).exec(head?.line ?? '')?.[1]);
  if (!version) throw new error(`${subject} is not a tsgame recording`);
  if (version > VERSION) {
    throw new error(
      `${subject} is a recording of version ${version}, but this tsgame reads up to ${VERSION}: update it`,
    );
  }

  // A line with no newline may have lost its end, and half a number is a wrong number.
  const is_partial = ({ line, number }: typeof head): boolean => number === all.length && line !== 'end';
  const damaged = ({ number }: typeof head): error => new error(`${subject} is damaged at line ${number}`);
  if (!seed_line || is_partial(seed_line))
    throw new error(`${subject} is cut before its seed, so there is nothing to play`);
  const seed = Number(/^seed (-?\d+)$/.exec(seed_line.line)?.[1]);
  if (!Number.isSafeInteger(seed)) throw damaged(seed_line);

  const recording: Recording = { seed, frames: [{ waits: [], input: [] }], is_cut: true };
  for (const entry of body) if (!is_partial(entry) && !add_line(recording, entry.line)) throw damaged(entry);
  return recording;
}

/** A day of play is about 100 MB. */
const MAX_BYTES = 2 ** 28;

export function read_recording(call: string, path: string): Recording {
  const [subject, bytes] = [`${call}: '${path}'`, read_file(call, 'replay', path)];
  if (bytes.length > MAX_BYTES) throw new error(`${subject} is not a tsgame recording: it is over ${MAX_BYTES} bytes`);
  return parse_recording(subject, new TextDecoder().decode(bytes));
}

/** The line that tells the user of a cut. */
export function cut_notice({ frames }: Recording): string {
  return `tsgame: the recording is cut short; it plays as far as it goes, ${frames.length - 1} frames`;
}
