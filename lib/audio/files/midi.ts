// Standard MIDI files. SDL_mixer cannot tell their length, and its parser for Windows trusts every size in a file. So the
// events are read here, and SDL_mixer gets a well-formed copy: one track, in which a tick is a millisecond.
import { error } from '../../base/errors.js';
import type { FileReader } from './file_reader.js';

const MAX_FILE_BYTES = 4 * 2 ** 20;
const MAX_MS = 24 * 3600 * 1000;
const [SYS_EX, ESCAPE, META] = [0xf0, 0xf7, 0xff];
const [END_OF_TRACK, SET_TEMPO] = [0x2f, 0x51];
/** In microseconds per quarter note. */
const DEFAULT_TEMPO = 500_000;
/** Format 0, one track, and 500 ticks per quarter note. The last four bytes are for the track's size. */
const HEADER = Buffer.from('MThd\0\0\0\x06\0\0\0\x01\x01\xf4MTrk\0\0\0\0', 'latin1');
/** Windows ends a song at its last channel message, so a controller with no meaning is set just before the end. */
const ENDING = [0xb0, 102, 0, 0, META, END_OF_TRACK, 0];

interface TrackEvent {
  tick: number;
  /** A message for the synthesizer. */
  message?: number[];
  tempo?: number;
}

/** Seven bits to a byte, with the top bit set on all but the last. */
function variable_length(value: number): number[] {
  const bytes = [value & 127];
  while ((value >>= 7) > 0) bytes.unshift((value & 127) | 128);
  return bytes;
}

/** Adds a track's events to `events`, up to the point where it is truncated or damaged. */
function read_track(track: Buffer, events: TrackEvent[]): void {
  let [at, tick, running_status] = [0, 0, 0];
  const read_number = (): number => {
    let value = 0;
    for (let count = 0, byte = 128; byte >= 128 && count < 4; count++)
      value = 128 * value + ((byte = track[at++]) & 127);
    return value;
  };
  while (at < track.length) {
    tick += read_number();
    const status = track[at] >= 128 ? track[at++] : running_status;
    if (status < 128 || (status > SYS_EX && status !== ESCAPE && status !== META)) return;
    const type = status === META ? track[at++] : null;
    // Program change and channel pressure have one data byte.
    const size = status >= SYS_EX ? read_number() : status >> 5 === 0b110 ? 1 : 2;
    const data = track.subarray(at, (at += size));
    if (at > track.length) return;
    if (status < SYS_EX) {
      running_status = status;
      events.push({ tick, message: [status, ...data.map((byte) => byte & 127)] });
    } else if (status === SYS_EX && size > 0) {
      events.push({ tick, message: [status, ...variable_length(size), ...data] });
    } else if (type === SET_TEMPO && size === 3) {
      events.push({ tick, tempo: data.readUIntBE(0, 3) });
    } else if (type === END_OF_TRACK) {
      events.push({ tick });
      return;
    }
  }
}

export function rewrite_midi_file(reader: FileReader): { bytes: Uint8Array; seconds: number } {
  if (reader.size > MAX_FILE_BYTES) throw new error('it is over the limit of 4 MiB for a MIDI file');
  const file = reader.read(0, Math.max(reader.size, 14));
  const events: TrackEvent[] = [];
  for (let at = 0; at + 8 <= file.length; at += 8 + file.readUInt32BE(at + 4)) {
    if (file.toString('latin1', at, at + 4) !== 'MTrk') continue;
    read_track(file.subarray(at + 8, at + 8 + file.readUInt32BE(at + 4)), events);
  }
  if (events.length === 0) throw new error('it has no MIDI events');
  // A negative division counts ticks per frame of film, whatever the tempo. Its 29 frames a second mean 29.97.
  const [division, film_rate] = [file.readInt16BE(12), -file.readInt8(12)];
  const film_tick_ms = 1000 / ((film_rate === 29 ? 29.97 : film_rate) * file[13]);

  const track: number[] = [];
  let [tempo, last_tick, ms, written_ms] = [DEFAULT_TEMPO, 0, 0, 0];
  const write = (message: number[]): void => {
    for (const byte of variable_length(Math.round(ms) - written_ms).concat(message)) track.push(byte);
    written_ms = Math.round(ms);
  };
  for (const event of events.sort((a, b) => a.tick - b.tick)) {
    ms += (event.tick - last_tick) * (division < 0 ? film_tick_ms : tempo / 1000 / division);
    if (!(ms <= MAX_MS)) throw new error('its timing is damaged, or it is longer than the limit of 24 hours');
    [tempo, last_tick] = [event.tempo ?? tempo, event.tick];
    if (event.message) write(event.message);
  }
  write(ENDING);
  const bytes = Buffer.concat([HEADER, Uint8Array.from(track)]);
  bytes.writeUInt32BE(track.length, HEADER.length - 4);
  return { bytes, seconds: written_ms / 1000 };
}
