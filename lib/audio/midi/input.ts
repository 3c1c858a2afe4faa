import { read_int_in } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { MAX_BUFFER_SIZE, MAX_EVENTS, Port, native } from './ports.js';

/** A message and the `midi.time()` at which it came. A system-exclusive one comes four bytes at a time. */
export type Received = [message: [status: number, data1: number, data2: number, data3: number], timestamp: number];

/** A device to read messages from. */
export class Input {
  readonly #port: Port;

  /**
   * Opens a device, with room for `buffer_size` unread messages.
   *
   * @throws ValueError if there is no such device, and MidiException if it is an output or already open.
   */
  constructor(device_id: number, buffer_size?: number | { buffer_size?: number });
  constructor(device_id: number, ...options: unknown[]) {
    const call = 'midi.Input';
    const [buffer_size = 4096] = read_optionals(call, ['buffer_size'], options);
    const size = read_int_in(call, 'buffer_size', buffer_size, 0, MAX_BUFFER_SIZE);
    this.#port = new Port(call, device_id, 'input', (id) => native.open_input(id, size));
  }

  /** The id that was opened. */
  get device_id(): number {
    return this.#port.id;
  }

  /** Frees the device for another to open. */
  close(): void {
    this.#port.close('Input.close');
  }

  /** Whether there are messages to read. */
  poll(): boolean {
    return this.#port.use('Input.poll', (id) => native.poll(id));
  }

  /**
   * Up to `num_events` messages, from 1 to 1,024, without waiting.
   *
   * @throws MidiException once after the buffer has overflowed. Input then resumes.
   */
  read(num_events: number): Received[] {
    const count = read_int_in('Input.read', 'num_events', num_events, 1, MAX_EVENTS);
    const pairs = this.#port.use('Input.read', (id) => native.read(id, count));
    return Array.from({ length: pairs.length / 2 }, (_, i) => {
      const message = pairs[2 * i];
      return [[message & 255, (message >> 8) & 255, (message >> 16) & 255, message >>> 24], pairs[2 * i + 1]];
    });
  }
}
