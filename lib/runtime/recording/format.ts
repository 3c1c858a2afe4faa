// The lines of a recording, which docs/testing.md describes. Each is written as it happens, so any start of the file is
// a recording too.
import type { Question, Topic } from '../../system/answers.js';
import type { DeviceEvent } from '../../system/device_events.js';
import { is_answer, is_device_event } from './shapes.js';

export const MAGIC = 'tsgame-recording';
export const VERSION = 2;

export interface Step {
  kind: 'wait' | 'flip';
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

export type Entry = Step | Input | Answer | { kind: 'end' };

export function subject_of(question: Question, topic: Topic): string {
  return `${question} ${topic}`;
}

function parse_json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a line that follows the seed; null if it makes no sense. */
export function parse_entry(line: string): Entry | null {
  if (line === 'end') return { kind: 'end' };
  const [, kind, digits, json] = /^(wait|flip|input|answer) (\d{1,15})(?: (.+))?$/s.exec(line) ?? [];
  if (kind === 'wait' || kind === 'flip') return json ? null : { kind, microseconds: Number(digits) };
  const content = parse_json(json);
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
