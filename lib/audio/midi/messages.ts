// Readers for MIDI messages.
import { complaint, is_bytes, read_bytes, read_int, read_int32, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';

/** From one to four bytes, and a time on the clock of `midi.time()`. */
export type Timed = readonly [message: readonly number[] | Uint8Array, timestamp: number];

const SYS_EX_START = 0xf0;
const SYS_EX_END = 0xf7;

/** pygame masks without checking the range, so note 300 is sent as 44. */
export function read_byte(call: string, name: string, given: unknown): number {
  return read_int(call, name, given) & 255;
}

export function read_timed(call: string, name: string, given: unknown): [bytes: number[], timestamp: number] {
  const pair = read_list(call, name, given);
  if (pair.length !== 2) throw new ValueError(complaint(call, name, 'a message and a timestamp', given));
  const message = read_list(call, `${name}[0]`, pair[0]);
  const { length } = message;
  if (length < 1 || length > 4) throw new ValueError(complaint(call, `${name}[0]`, 'from 1 to 4 bytes', message));
  const bytes = [0, 1, 2, 3].map((i) => (i < length ? read_byte(call, `${name}[0][${i}]`, message[i]) : 0));
  return [bytes, read_int32(call, `${name}[1]`, pair[1])];
}

export function pack(bytes: readonly number[]): number {
  return bytes.reduce((packed, byte, i) => packed | (byte << (8 * i)), 0);
}

function read_any_bytes(call: string, given: unknown): Uint8Array {
  if (typeof given === 'string') return Buffer.from(given, 'latin1');
  if (is_bytes(given)) return read_bytes(call, 'msg', given).slice();
  const items = read_list(call, 'msg', given);
  return Uint8Array.from({ length: items.length }, (_, i) => read_byte(call, 'each byte of msg', items[i]));
}

export function read_sys_ex(call: string, given: unknown): Uint8Array {
  const bytes = read_any_bytes(call, given);
  if (bytes[0] === SYS_EX_START && bytes.at(-1) === SYS_EX_END && bytes.subarray(1, -1).every((byte) => byte < 0x80)) {
    return bytes;
  }
  throw new ValueError(complaint(call, 'msg', '0xF0, then bytes below 0x80, then 0xF7', given));
}
