/**
 * MIDI input and output, through PortMidi. `pygame.init` and `pygame.quit` leave it alone.
 *
 * @module
 */
import { complaint, read_finite, read_int, read_list } from '../../base/check.js';
import { MIDIIN, MIDIOUT } from '../../base/constants/index.js';
import { ValueError } from '../../base/errors.js';
import { Event, type MidiEvent } from '../../system/event/types.js';
import { type Timed, read_timed } from './messages.js';
import { type DeviceInfo, is_running, native, require_midi, start_midi, stop_midi } from './ports.js';

export { Input, type Received } from './input.js';
export {
  type NoteKeywords,
  type NoteOptions,
  Output,
  type OutputKeywords,
  type PitchBendKeywords,
  type WriteShortKeywords,
} from './output.js';
export { MidiException } from './ports.js';
export { type DeviceInfo, MIDIIN, MIDIOUT, type Timed };

const NOTE_NAMES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];
const A4 = { note: 69, frequency: 440 };

/** Starts PortMidi and finds the devices. To find those plugged in since, `quit` first. */
export function init(): void {
  start_midi('midi.init');
}

/** Closes every device and stops PortMidi. */
export function quit(): void {
  stop_midi();
}

/** Whether `init` has been called, and `quit` not since. */
export function get_init(): boolean {
  return is_running();
}

/** An older name of `get_init`. */
export function was_init(): boolean {
  return is_running();
}

/** How many devices there are, inputs and outputs together. Their ids count from 0. */
export function get_count(): number {
  require_midi('midi.get_count');
  return native.get_count();
}

/** The id of the default input, or -1 if there is none. */
export function get_default_input_id(): number {
  require_midi('midi.get_default_input_id');
  return native.get_default_id(true);
}

/** The id of the default output, or -1 if there is none. */
export function get_default_output_id(): number {
  require_midi('midi.get_default_output_id');
  return native.get_default_id(false);
}

/** What a device is; null if there is no such id. */
export function get_device_info(an_id: number): DeviceInfo | null {
  const id = read_int('midi.get_device_info', 'an_id', an_id);
  require_midi('midi.get_device_info');
  return id === (id | 0) ? native.get_device_info(id) : null;
}

/** The ms since the first `init`: the clock of all timestamps. */
export function time(): number {
  require_midi('midi.time');
  return native.time();
}

/** Turns what `Input.read` gave into `MIDIIN` events, ready to post. The device's id is their `vice_id`, as in pygame. */
export function midis2events(midis: Iterable<Timed>, device_id: number): MidiEvent[] {
  const call = 'midi.midis2events';
  const vice_id = read_int(call, 'device_id', device_id);
  return [...read_list(call, 'midis', midis)].map((item, i) => {
    const [[status, data1, data2, data3], timestamp] = read_timed(call, `midis[${i}]`, item);
    return new Event(MIDIIN, { status, data1, data2, data3, timestamp, vice_id }) as MidiEvent;
  });
}

/** The note nearest to a frequency in Hz. */
export function frequency_to_midi(frequency: number): number {
  const call = 'midi.frequency_to_midi';
  if (read_finite(call, 'frequency', frequency) <= 0)
    throw new ValueError(complaint(call, 'frequency', 'above 0', frequency));
  return Math.round(A4.note + 12 * Math.log2(frequency / A4.frequency)) + 0;
}

/** A note's frequency in Hz, to one decimal. */
export function midi_to_frequency(midi_note: number): number {
  const semitones = read_finite('midi.midi_to_frequency', 'midi_note', midi_note) - A4.note;
  return Math.round(10 * A4.frequency * 2 ** (semitones / 12)) / 10;
}

/** A note's name, such as 'C#4' for 61. */
export function midi_to_ansi_note(midi_note: number): string {
  const note = read_int('midi.midi_to_ansi_note', 'midi_note', midi_note);
  return `${NOTE_NAMES.at(note % 12)}${Math.floor(note / 12) - 1}`;
}
