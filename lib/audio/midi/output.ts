import { complaint, read_int, read_int32, read_int_in, read_list } from '../../base/check.js';
import { IndexError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { limit } from '../../math/rounding.js';
import { type Timed, pack, read_byte, read_sys_ex, read_timed } from './messages.js';
import { MAX_BUFFER_SIZE, MAX_EVENTS, Port, native } from './ports.js';

/** The keywords of `note_on` and `note_off`. */
export interface NoteKeywords {
  /** How hard the key is pressed or released, from 0 to 127. */
  velocity?: number | null;
  /** The channel, from 0 to 15. */
  channel?: number;
}

/** How hard a key is pressed or released, from 0 to 127, and the channel, from 0 to 15. */
export type NoteOptions = [velocity?: number | null | NoteKeywords, channel?: number | NoteKeywords];

const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const PROGRAM_CHANGE = 0xc0;
const PITCH_BEND = 0xe0;

/** The keywords of {@link Output.write_short}. */
export interface WriteShortKeywords {
  /** The message's second byte. */
  data1?: number | null;
  /** Its third byte. */
  data2?: number | null;
}

/** The keywords of {@link Output.pitch_bend}. */
export interface PitchBendKeywords {
  /** From -8,192 to 8,191. */
  value?: number;
  /** The channel, from 0 to 15. */
  channel?: number;
}

/** The keywords of {@link Output}. */
export interface OutputKeywords {
  /** Each message is sent this many ms after its timestamp. With 0, messages are sent immediately. */
  latency?: number;
  /** How many messages may be waiting. */
  buffer_size?: number;
}

/** A device to send messages to. */
export class Output {
  readonly #port: Port;

  /**
   * Opens a device. With a `latency` of 0 messages are sent immediately; otherwise that many ms after their timestamps.
   *
   * @throws ValueError if there is no such device, and MidiException if it is an input or already open.
   */
  constructor(device_id: number, latency?: number | OutputKeywords, buffer_size?: number | OutputKeywords);
  constructor(device_id: number, ...options: unknown[]) {
    const call = 'midi.Output';
    const [latency = 0, buffer_size = 256] = read_optionals(call, ['latency', 'buffer_size'], options);
    const latency_ms = limit(read_int(call, 'latency', latency), 0, INT_MAX);
    const size = read_int_in(call, 'buffer_size', buffer_size, 0, MAX_BUFFER_SIZE);
    this.#port = new Port(call, device_id, 'output', (id) => native.open_output(id, size, latency_ms));
  }

  /** The id that was opened. */
  get device_id(): number {
    return this.#port.id;
  }

  #send_now(call: string, bytes: number[]): void {
    this.#port.use(call, (id) => native.write(id, Int32Array.of(pack(bytes), native.time())));
  }

  #send_on_channel(call: string, status: number, channel: unknown, ...data: number[]): void {
    this.#send_now(call, [status + read_int_in(call, 'channel', channel, 0, 15), ...data]);
  }

  #send_note(call: string, status: number, note: number, options: NoteOptions): void {
    const [velocity, channel = 0] = read_optionals(call, ['velocity', 'channel'], options);
    this.#send_on_channel(
      call,
      status,
      channel,
      read_byte(call, 'note', note),
      read_byte(call, 'velocity', velocity ?? 0),
    );
  }

  /** Drops the messages that have not been sent yet, and closes the device. */
  abort(): void {
    this.#port.use('Output.abort', (id) => native.abort(id));
    this.#port.close('Output.abort');
  }

  /** Frees the device for another to open. */
  close(): void {
    this.#port.close('Output.close');
  }

  /** Ends a note. */
  note_off(note: number, ...options: NoteOptions): void {
    this.#send_note('Output.note_off', NOTE_OFF, note, options);
  }

  /** Starts a note, where 60 is middle C. With no velocity it sends 0, which instruments treat as the end of the note. */
  note_on(note: number, ...options: NoteOptions): void {
    this.#send_note('Output.note_on', NOTE_ON, note, options);
  }

  /** Chooses an instrument, from 0 to 127. */
  set_instrument(instrument_id: number, channel?: number | { channel?: number }): void;
  set_instrument(instrument_id: number, ...options: unknown[]): void {
    const call = 'Output.set_instrument';
    const [channel = 0] = read_optionals(call, ['channel'], options);
    this.#send_on_channel(call, PROGRAM_CHANGE, channel, read_int_in(call, 'instrument_id', instrument_id, 0, 127));
  }

  /** Bends a channel's pitch, from -8,192 to 8,191. */
  pitch_bend(value?: number | PitchBendKeywords, channel?: number | PitchBendKeywords): void;
  pitch_bend(...options: unknown[]): void {
    const call = 'Output.pitch_bend';
    const [value = 0, channel = 0] = read_optionals(call, ['value', 'channel'], options);
    const bend = read_int_in(call, 'value', value, -8192, 8191) + 8192;
    this.#send_on_channel(call, PITCH_BEND, channel, bend & 127, bend >> 7);
  }

  /**
   * Sends messages, each with its timestamp. If one is malformed, none is sent.
   *
   * @throws IndexError for more than 1,024.
   */
  write(data: Iterable<Timed>): void {
    const call = 'Output.write';
    const items = read_list(call, 'data', data);
    if (items.length > MAX_EVENTS)
      throw new IndexError(complaint(call, 'data', `at most ${MAX_EVENTS} items long`, items.length));
    const events = new Int32Array(2 * items.length);
    for (let i = 0; 2 * i < events.length; i++) {
      const [bytes, timestamp] = read_timed(call, `data[${i}]`, items[i]);
      events.set([pack(bytes), timestamp], 2 * i);
    }
    this.#port.use(call, (id) => native.write(id, events));
  }

  /** Sends a message of up to three bytes, stamped with the current time. */
  write_short(
    status: number,
    data1?: number | null | WriteShortKeywords,
    data2?: number | null | WriteShortKeywords,
  ): void;
  write_short(status: number, ...options: unknown[]): void {
    const call = 'Output.write_short';
    const [data1, data2] = read_optionals(call, ['data1', 'data2'], options);
    this.#send_now(call, [
      read_byte(call, 'status', status),
      read_byte(call, 'data1', data1 ?? 0),
      read_byte(call, 'data2', data2 ?? 0),
    ]);
  }

  /** Sends a system-exclusive message, from its 0xF0 to its 0xF7. In a string, each character is a byte. */
  write_sys_ex(when: number, msg: Uint8Array | readonly number[] | string): void {
    const call = 'Output.write_sys_ex';
    const [timestamp, bytes] = [read_int32(call, 'when', when), read_sys_ex(call, msg)];
    this.#port.use(call, (id) => native.write_sys_ex(id, timestamp, bytes));
  }
}
