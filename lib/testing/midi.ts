import { with_error_context } from '../audio/error_context.js';
import { native, require_midi } from '../audio/midi/ports.js';

/** The two ends of a MIDI cable. */
export interface MidiLoopback {
  /** The device that receives. */
  input_id: number;
  /** The device to send to. */
  output_id: number;
}

/**
 * Adds an output and an input to PortMidi, wired together, until `midi.quit`. Call `midi.init` first.
 *
 * @example
 * const { input_id, output_id } = add_midi_loopback();
 * const input = new pygame.midi.Input(input_id);
 * new pygame.midi.Output(output_id).note_on(60, 100);
 * input.read(1); // [[[0x90, 60, 100, 0], timestamp]]
 */
export function add_midi_loopback(): MidiLoopback {
  require_midi('add_midi_loopback');
  const [input_id, output_id] = with_error_context('add_midi_loopback', () => native.add_loopback());
  return { input_id, output_id };
}
