import * as pygame from 'tsgame';
import { add_midi_loopback } from 'tsgame/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';

const { midi, ValueError } = pygame;
const { MidiException } = midi;

let input: pygame.midi.Input;
let output: pygame.midi.Output;

function connect(latency = 0, buffer_size = 4096): void {
  midi.init();
  const { input_id, output_id } = add_midi_loopback();
  input = new midi.Input(input_id, buffer_size);
  output = new midi.Output(output_id, { latency });
}

beforeEach(() => connect());
afterEach(() => midi.quit());

const received = (): number[][] => input.read(1024).map(([message]) => message);

describe('devices', () => {
  it('are listed with their names as strings', () => {
    expect(midi.get_device_info(input.device_id)).toEqual(['tsgame', 'Loopback input', 1, 0, 1]);
    for (const id of [-1, midi.get_count(), 2 ** 32]) expect(midi.get_device_info(id)).toBeNull();
    expect(midi.get_device_info(midi.get_default_input_id())?.[2]).toBe(1);
    expect(midi.get_device_info(midi.get_default_output_id())?.[3]).toBe(1);
  });

  it('open once, in their own direction', () => {
    expect(() => new midi.Input(input.device_id)).toThrow(/already open/);
    expect(() => new midi.Input(output.device_id)).toThrow(MidiException);
    expect(() => new midi.Output(midi.get_count())).toThrow(ValueError);
    expect(new MidiException('why')).toBeInstanceOf(pygame.error);
  });

  it('are freed by close, after which the old object is dead', () => {
    const old = output;
    old.close();
    output = new midi.Output(old.device_id);
    old.close();
    output.note_on(60, 1);

    expect(() => old.note_on(61, 1)).toThrow(MidiException);
    expect(received()).toEqual([[0x90, 60, 1, 0]]);
  });

  it('lose what is sent while the input is closed', () => {
    input.close();
    output.note_on(60, 1);
    input = new midi.Input(input.device_id);
    expect(input.poll()).toBe(false);
  });

  it('outlive pygame.quit, but not midi.quit', () => {
    pygame.quit();
    expect([midi.get_init(), midi.was_init()]).toEqual([true, true]);
    const [old, before] = [input, midi.time()];
    midi.quit();
    for (const use of [midi.get_count, midi.time, add_midi_loopback, () => old.poll()])
      expect(use).toThrow(/midi not initialized/);

    connect();
    expect(() => old.poll()).toThrow(MidiException);
    expect(midi.time()).toBeGreaterThanOrEqual(before);
  });
});

describe('messages', () => {
  it('are built by the helpers, masked to 8 bits', () => {
    output.note_on(300, 100, 2);
    output.note_off(60, { channel: 15 });
    output.set_instrument(5, 1);
    output.pitch_bend();
    output.pitch_bend(8191, 3);
    output.write_short(0xb0, 7);

    expect(input.poll()).toBe(true);
    expect(received()).toEqual([
      [0x92, 44, 100, 0],
      [0x8f, 60, 0, 0],
      [0xc1, 5, 0, 0],
      [0xe0, 0, 64, 0],
      [0xe3, 127, 127, 0],
      [0xb0, 7, 0, 0],
    ]);
  });

  it('pass the clock, but not active sensing', () => {
    output.write([
      [[0xfe], 0],
      [[0xf8], 0],
    ]);
    expect(received()).toEqual([[0xf8, 0, 0, 0]]);
  });

  it('are refused whole when out of range', () => {
    const good = [[0x90, 60, 1], 0] as const;
    for (const send of [
      () => output.note_on(60, 1, 16),
      () => output.set_instrument(128),
      () => output.pitch_bend(8192),
      () => output.write([good, [[], 0]]),
      () => output.write([good, [[1, 2, 3, 4, 5], 0]]),
      () => output.write([good, [[0x90]] as never]),
      () => output.write_sys_ex(0, [0xf0, 1, 2]),
      () => output.write_sys_ex(0, [0xf0, 0x90, 0xf7]),
      () => input.read(0),
      () => input.read(1025),
    ]) {
      expect(send).toThrow(ValueError);
    }
    expect(() => output.write(Array(1025).fill(good))).toThrow(pygame.IndexError);
    expect(() => output.write_short(5)).toThrow(MidiException);
    expect(received()).toEqual([]);
  });

  it.each([[[0xf0, 1, 2, 3, 4, 0xf7]], [Uint8Array.of(0xf0, 1, 2, 3, 4, 0xf7)], ['\xf0\x01\x02\x03\x04\xf7']])(
    'carry the sysex %o four bytes at a time',
    (message) => {
      output.write_sys_ex(0, message);
      expect(received()).toEqual([
        [0xf0, 1, 2, 3],
        [4, 0xf7, 0, 0],
      ]);
    },
  );

  it('carry a long sysex', () => {
    const message = [0xf0, ...Array.from({ length: 2998 }, (_, i) => i % 128), 0xf7];
    output.write_sys_ex(0, message);
    expect(received().flat()).toEqual(message);
  });

  it('are lost with one error when the input overflows', () => {
    connect(0, 4);
    for (let note = 0; note < 10; note++) output.note_on(note, 1);
    expect(received).toThrow(/Input.read: .*overflow/i);
    output.note_on(99, 1);
    expect(received()).toEqual([[0x90, 99, 1, 0]]);
  });

  it('become events', () => {
    expect(midi.midis2events([[[0x90, 60, 100, 0], 5]], 7)).toMatchObject([
      { type: midi.MIDIIN, status: 0x90, data1: 60, data2: 100, data3: 0, timestamp: 5, vice_id: 7 },
    ]);
  });
});

describe('timestamps', () => {
  it('are ignored without latency', () => {
    output.write([[[0x90, 60, 1], midi.time() + 600_000]]);
    expect(input.read(1)[0][1]).toBeLessThanOrEqual(midi.time());
  });

  it('delay each message until its time plus the latency', () => {
    connect(100);
    const when = midi.time() + 900;
    output.write([
      [[0x90, 1, 1], when + 600_000],
      [[0x90, 2, 1], when],
    ]);
    while (!input.poll() && midi.time() < when + 30_000) pygame.time.wait(5);

    expect(midi.time()).toBeGreaterThanOrEqual(when + 100);
    expect(input.read(9)).toEqual([[[0x90, 2, 1, 0], when + 100]]);
  });

  it('do not delay abort, which drops the waiting messages', () => {
    connect(500);
    output.note_on(60, 1);
    output.abort();
    pygame.time.wait(520);
    expect(input.poll()).toBe(false);
    expect(() => output.note_on(60, 1)).toThrow(MidiException);
  });
});

it('converts between notes, frequencies and names', () => {
  expect([60, 69, 0].map((note) => midi.midi_to_frequency(note))).toEqual([261.6, 440, 8.2]);
  expect([27.5, 450, 4186].map((frequency) => midi.frequency_to_midi(frequency))).toEqual([21, 69, 108]);
  expect([-1, 0, 21, 61, 127].map((note) => midi.midi_to_ansi_note(note))).toEqual(['B-2', 'C-1', 'A0', 'C#4', 'G9']);
  expect(() => midi.frequency_to_midi(0)).toThrow(ValueError);
});
