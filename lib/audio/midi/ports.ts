// Whether PortMidi is running, and which of its devices are open.
import { addon } from '../../base/addon.js';
import { complaint, read_int } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { require_main_thread } from '../../base/lifecycle.js';
import { with_error_context } from '../error_context.js';

/** What `get_device_info` gives. The last three are 0 or 1. */
export type DeviceInfo = [interf: string, name: string, input: number, output: number, opened: number];

/** A failure of a MIDI device, or its use in the wrong direction or after `close`. */
export class MidiException extends error {
  static {
    this.prototype.name = 'MidiException';
  }
}

export const native = addon<{
  init(): void;
  quit(): void;
  time(): number;
  get_count(): number;
  get_device_info(id: number): DeviceInfo | null;
  get_default_id(input: boolean): number;
  open_input(id: number, buffer_size: number): void;
  open_output(id: number, buffer_size: number, latency_ms: number): void;
  close(id: number): void;
  abort(id: number): void;
  poll(id: number): boolean;
  /** Events are pairs of a packed message and a timestamp. */
  read(id: number, count: number): number[];
  write(id: number, events: Int32Array): void;
  write_sys_ex(id: number, when: number, message: Uint8Array): void;
  add_loopback(): [input_id: number, output_id: number];
}>('midi');

/** The most events in one read or write. */
export const MAX_EVENTS = 1024;
export const MAX_BUFFER_SIZE = 2 ** 17;

let open_ports: Set<Port> | null = null;

export function is_running(): boolean {
  return open_ports !== null;
}

export function require_midi(call: string): Set<Port> {
  if (!open_ports) throw new error(`${call}: midi not initialized`);
  return open_ports;
}

export function start_midi(call: string): void {
  if (open_ports) return;
  require_main_thread(call);
  with_error_context(call, () => native.init());
  open_ports = new Set();
  process.on('exit', stop_midi);
}

export function stop_midi(): void {
  if (!open_ports) return;
  native.quit();
  open_ports = null;
  process.off('exit', stop_midi);
}

/** An open device. After `close` or `midi.quit` this object is unusable, even if the same device is opened again. */
export class Port {
  readonly id: number;

  constructor(call: string, device_id: unknown, direction: 'input' | 'output', open: (id: number) => void) {
    const ports = require_midi(call);
    this.id = read_int(call, 'device_id', device_id);
    const count = native.get_count();
    if (this.id < 0 || this.id >= count) {
      throw new ValueError(complaint(call, 'device_id', `the id of one of the ${count} devices`, device_id));
    }
    const [, name, input, output, opened] = native.get_device_info(this.id)!;
    const device = `${call}: device ${this.id}, '${name}',`;
    if (!{ input, output }[direction]) throw new MidiException(`${device} is not an ${direction}`);
    if (opened) throw new MidiException(`${device} is already open`);
    with_error_context(call, () => open(this.id), MidiException);
    ports.add(this);
  }

  use<Result>(call: string, work: (id: number) => Result): Result {
    if (!open_ports) throw new MidiException(`${call}: midi not initialized`);
    if (!open_ports.has(this)) throw new MidiException(`${call}: the device is closed`);
    return with_error_context(call, () => work(this.id), MidiException);
  }

  close(call: string): void {
    if (require_midi(call).delete(this)) native.close(this.id);
  }
}
