// The lines of a recording, which docs/recordings.md describes. Each line is written as it happens, so a truncated file
// is still a valid recording.
import type { DeviceEvent } from '../../system/device_events.js';
import type { QueryName, QueryKey } from '../../system/queries.js';
import { type CarriedSaves, is_carried_saves } from './carried_saves.js';
import type { Checkpoint } from './checkpoints.js';
import { is_query_result, is_device_event } from './validation.js';

export const VERSION = 3;

export interface Header {
  seed: number;
  /** Where `Date` starts, and in which time zone. Without it, the game had the real `Date` and Node's real timers. */
  date?: { ms: number; zone: string };
}

export interface Step {
  kind: 'wait' | 'idle' | 'flip';
  microseconds: number;
}

/** A read of the clock at which time had passed. */
export interface ClockStep {
  kind: 'clock';
  /** Which read it was, counted from the last step of another kind. */
  read: number;
  microseconds: number;
}

export interface Input {
  kind: 'input';
  /** Which event pump delivered it, counted within the frame. */
  batch: number;
  event: DeviceEvent;
}

/** The result of a query about the machine. It is stored only when it differs from that query's last result. */
export interface QueryResult {
  kind: 'answer';
  /** Which use of the query it was, counted within the frame. */
  index: number;
  query: string;
  value: unknown;
}

export type Entry =
  | Step
  | ClockStep
  | Input
  | QueryResult
  | { kind: 'check'; checkpoint: Checkpoint }
  | { kind: 'saves'; saves: CarriedSaves }
  | { kind: 'end' };

export function query_id(question: QueryName, topic: QueryKey): string {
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

/** Parses a line that follows the header. Returns null if it is invalid. */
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
  if (kind !== 'answer' || !is_query_result(content)) return null;
  return { kind, index: Number(digits), query: query_id(content[0], content[1]), value: content[2] };
}

/** Counts the uses of each query within a frame, in the same way for recording and for replay. */
export class QueryCounts extends Map<string, number> {
  take(query: string): number {
    const index = this.get(query) ?? 0;
    this.set(query, index + 1);
    return index;
  }
}
