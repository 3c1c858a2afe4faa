// The lines of a recording, which docs/recordings.md describes. Each is written as it happens, so any start of the file is
// a recording too.
import type { DeviceEvent } from '../../system/device_events.js';
import type { QueryName, QueryKey } from '../../system/queries.js';
import { type CarriedSaves, is_carried_saves } from './carried_saves.js';
import type { Checkpoint } from './checkpoints.js';
import { is_answer, is_device_event } from './shapes.js';

export const VERSION = 3;

/** What a recording says before the game starts. */
export interface Header {
  seed: number;
  /** Where `Date` starts, and in which time zone. Without it, the game had the real `Date` and Node's real timers. */
  date?: { ms: number; zone: string };
}

export interface Step {
  kind: 'wait' | 'idle' | 'flip';
  microseconds: number;
}

/** A read of the clock that found it moved. */
export interface ClockStep {
  kind: 'clock';
  /** Counts the reads since the last other step. */
  read: number;
  microseconds: number;
}

export interface Input {
  kind: 'input';
  /** Counts the reads of the devices within the frame. */
  batch: number;
  event: DeviceEvent;
}

/** An answer that differs from the last one on its subject. */
export interface Answer {
  kind: 'answer';
  /** Counts the times that this was asked within the frame. */
  turn: number;
  subject: string;
  value: unknown;
}

export type Entry =
  | Step
  | ClockStep
  | Input
  | Answer
  | { kind: 'check'; checkpoint: Checkpoint }
  | { kind: 'saves'; saves: CarriedSaves }
  | { kind: 'end' };

export function subject_of(question: QueryName, topic: QueryKey): string {
  return `${question} ${topic}`;
}

function parse_json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const checkpoint_line = ({ portable, drawing, setup }: Checkpoint): string =>
  `check ${portable} ${drawing} ${setup}`;

function parse_checkpoint(line: string): Entry | null {
  const [, portable, drawing, setup] = (/^check (\d{1,10}) (\d{1,10}) (\d{1,10})$/.exec(line) ?? []).map(Number);
  return setup === undefined ? null : { kind: 'check', checkpoint: { portable, drawing, setup } };
}

/** Reads a line that follows the header; null if it makes no sense. */
export function parse_entry(line: string): Entry | null {
  if (line === 'end') return { kind: 'end' };
  if (line.startsWith('check ')) return parse_checkpoint(line);
  if (line.startsWith('saves ')) {
    const saves = parse_json(line.slice('saves '.length));
    return is_carried_saves(saves) ? { kind: 'saves', saves } : null;
  }
  const [, kind, digits, rest] = /^(wait|idle|flip|clock|input|answer) (\d{1,15})(?: (.+))?$/s.exec(line) ?? [];
  if (kind === 'wait' || kind === 'idle' || kind === 'flip')
    return rest ? null : { kind, microseconds: Number(digits) };
  if (kind === 'clock')
    return /^\d{1,15}$/.test(rest) ? { kind, read: Number(digits), microseconds: Number(rest) } : null;
  const content = parse_json(rest);
  if (kind === 'input') return is_device_event(content) ? { kind, batch: Number(digits), event: content } : null;
  if (kind !== 'answer' || !is_answer(content)) return null;
  return { kind, turn: Number(digits), subject: subject_of(content[0], content[1]), value: content[2] };
}

/** Counts how often each subject comes up within a frame, alike for recording and for replay. */
export class Turns extends Map<string, number> {
  take(subject: string): number {
    const turn = this.get(subject) ?? 0;
    this.set(subject, turn + 1);
    return turn;
  }
}
