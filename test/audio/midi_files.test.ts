import { error, mixer } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { run_script } from '../support/scripts.ts';
import { loudness, measure_tone } from './support/measure.js';
import { HAS_FLUIDSYNTH, HAS_SYSTEM_SYNTHESIZER, MIDI_NOTE, midi_file } from './support/midi_files.js';
import {
  count_end_events,
  pull_mix,
  reopen,
  samples_of,
  temporary_files,
  with_offline_mixer,
} from './support/setup.js';

const { music } = mixer;

with_offline_mixer();
const write = temporary_files();

describe.runIf(HAS_FLUIDSYNTH || HAS_SYSTEM_SYNTHESIZER)('MIDI music', () => {
  it.each([
    ['one note', MIDI_NOTE, 1],
    ['a rest before the end', midi_file(['00 90457f  60 804500  60 ff2f00']), 1],
    ['running status, across a text event', midi_file(['00 90457f  30 4500  00 ff010141  30 477f  60 4700']), 1],
    ['a tempo change in another track', midi_file(['60 ff5103 03d090  00 ff2f00', '00 90457f  8140 804500']), 0.75],
    ['a system-exclusive message', midi_file(['00 f005 7e7f0901f7  00 90457f  60 804500']), 0.5],
    ['timing in frames of film', midi_file(['00 90457f  8374 804500'], 0xe728), 0.5],
    ['a truncated track', MIDI_NOTE.subarray(0, -2), 1],
    ['a tempo event with no tempo', midi_file(['00 ff5100  00 90457f  60 804500']), 0.5],
    ['no time between its events', midi_file(['00 ff2f00']), 0],
  ])('has the length of a file with %s', (_, file, seconds) => {
    music.load(file);
    expect(music.get_length()).toBe(seconds);
  });

  it('loops, keeps its position, and ends on time with one event', () => {
    music.load(write('note.mid', MIDI_NOTE));
    music.play(1, 0.25);
    pull_mix(1250);
    expect(music.get_position()).toBe(0.5);
    pull_mix(499);
    expect([music.get_busy(), count_end_events()]).toEqual([true, 0]);
    pull_mix(1);
    expect([music.get_busy(), count_end_events()]).toEqual([false, 1]);
  });
});

describe.runIf(HAS_FLUIDSYNTH)('with FluidSynth', () => {
  it.each([8, 16, -16, 32])('a MIDI file is heard as music and as a Sound, in size %i', (size) => {
    reopen({ size });
    music.load(MIDI_NOTE);
    music.play({ start: 0.25 });
    expect(measure_tone(pull_mix(50), 440).amplitude).toBeGreaterThan(100);
    expect(new mixer.Sound(MIDI_NOTE).get_length()).toBe(1);
  });

  it('each track is heard at its time', () => {
    const file = midi_file(['00 c049  00 90457f  60 804500', '00 c149  60 91517f  60 815100']);
    const samples = samples_of(new mixer.Sound(file));
    const amplitude = (seconds: number, hertz: number): number =>
      measure_tone(samples.subarray(88200 * seconds, 88200 * seconds + 4410), hertz).amplitude;
    expect(amplitude(0.25, 440)).toBeGreaterThan(5 * amplitude(0.85, 440));
    expect(amplitude(0.85, 880)).toBeGreaterThan(5 * amplitude(0.85, 440));
  });

  it("the system's SoundFont is the default, and another that cannot be read is named", () => {
    expect(mixer.get_soundfont()).toMatch(/\.sf[23]$/);
    for (const path of ['missing.sf2', write('text.sf2', Buffer.from('not a SoundFont'))]) {
      mixer.set_soundfont(path);
      expect(() => music.load(MIDI_NOTE)).toThrow(`'${path}' is not a SoundFont`);
    }
    mixer.set_soundfont();
    music.load(MIDI_NOTE);
  });

  const load_in_process = (env = {}): string[] =>
    Object.values(
      run_script(
        `pygame.mixer.init();
         try { pygame.mixer.music.load(Buffer.from('${MIDI_NOTE.toString('hex')}', 'hex')); }
         catch (failure) { console.log(failure.message); }`,
        { env: { SDL_MIXER_DISABLE_TIMIDITY: '1', ...env } },
      ),
    );

  it('nothing is printed', () => {
    expect(load_in_process()).toEqual(['', '']);
  });

  it('the error says what to install if it cannot be loaded', () => {
    const output = load_in_process({ SDL_MIXER_DISABLE_FLUIDSYNTH: '1' });
    expect(output).toEqual([expect.stringMatching(/Install libfluidsynth3 and timgm6mb-soundfont/), '']);
  });
});

it.runIf(HAS_SYSTEM_SYNTHESIZER)(
  "with the system's synthesizer, MIDI music is silent in tests, and a Sound is refused",
  () => {
    music.load(MIDI_NOTE);
    music.play();
    expect([loudness(pull_mix(500)), music.get_busy()]).toEqual([0, true]);
    expect(() => new mixer.Sound(MIDI_NOTE)).toThrow('can be music but not a Sound');
  },
);

it('cannot be a Stream', () => {
  expect(() => new mixer.Stream(MIDI_NOTE)).toThrow('a MIDI file can be music or a Sound, but not a Stream');
});

it.each([
  ['no track', MIDI_NOTE.subarray(0, 10), 'it has no MIDI events'],
  ['a division of 0', midi_file(['60 90457f'], 0), 'its timing is damaged'],
  ['a delay of days', midi_file(['ffffff7f 90457f']), 'limit of 24 hours'],
  ['over 4 MiB', Buffer.concat([MIDI_NOTE, Buffer.alloc(2 ** 22)]), 'limit of 4 MiB'],
])('refuses a file with %s', (_, file, message) => {
  expect(() => music.load(file)).toThrow(error);
  expect(() => music.load(file)).toThrow(message);
});
