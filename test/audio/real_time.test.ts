// Tests of the mixer on the audio thread, which check what SDL's disk driver wrote.
import { closeSync, openSync, readFileSync, statSync, truncateSync, writeSync } from 'node:fs';
import * as pygame from 'tsgame';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { expect_hums, expect_notes, loudness, measure_tone, runs, without_outer_silence } from './support/measure.js';
import { HAS_FLUIDSYNTH, HAS_SYSTEM_SYNTHESIZER, MIDI_NOTE } from './support/midi_files.js';
import { ENDED, count_end_events, constant_sound, temporary_files } from './support/setup.js';
import { HUMS, TUNES, test_file, tone, tune_samples } from './support/tunes.js';
import { wait_until } from './support/waiting.js';
import { bytes_of, constant, wav } from './support/wav.js';

const { mixer } = pygame;
const { music } = mixer;

const write = temporary_files();
const output = write('output.raw');

// The driver prints to stderr whenever it opens. Redirect that: a new file gets the lowest free descriptor.
const log = write('stderr.txt');
beforeAll(() => {
  // Node on Windows does not close its standard descriptors.
  if (process.platform === 'win32') return;
  closeSync(2);
  expect(openSync(log, 'a')).toBe(2);
});
afterAll(() =>
  expect(readFileSync(log, 'utf8').replace(/^CRITICAL: .*(disk i\/o|Writing to file).*\n/gm, '')).toBe(''),
);

/** The driver waits `delay_ms` after each buffer of 11.6 ms. */
function open(delay_ms: number): void {
  mixer.quit();
  Object.assign(process.env, { SDL_AUDIODRIVER: 'disk', SDL_DISKAUDIOFILE: output });
  // On Windows, SDL reads both variables into one buffer, and would take the delay for the file's name.
  if (process.platform !== 'win32') process.env.SDL_DISKAUDIODELAY = String(delay_ms);
  mixer.init();
  music.set_volume(1);
  music.set_endevent(ENDED);
}

beforeEach(() => {
  pygame.display.init();
  open(1);
});
afterEach(() => pygame.quit());

function finish_capture(): Int16Array {
  wait_until(() => !mixer.get_busy() && !music.get_busy());
  mixer.quit();
  return without_outer_silence(new Int16Array(new Uint8Array(readFileSync(output)).buffer));
}

describe('channels', () => {
  it('play a tone', () => {
    new mixer.Sound(tune_samples()).play();
    expect(mixer.get_driver()).toBe('disk');
    expect_notes(finish_capture(), [440, 880]);
  });

  it('pan, loop, limit and queue to the frame', () => {
    open(12);
    const [first, second] = [constant_sound(1000, 10), constant_sound(2000, 100)];
    const channel = new mixer.Channel(0);
    channel.set_volume(0, 1);
    channel.play(first, -1, 1000);
    channel.queue(second);
    const samples = finish_capture();

    expect(runs(samples, 'right')).toEqual([
      [1000, 44100],
      [2000, 4410],
    ]);
    expect(runs(samples, 'left')).toEqual([
      [0, 44100],
      [2000, 4410],
    ]);
  });

  it('wake event.wait with their end event', () => {
    const channel = new mixer.Channel(5);
    channel.set_endevent(ENDED);
    pygame.event.set_blocked(null);
    pygame.event.set_allowed(ENDED);
    pygame.event.clear();
    channel.play(constant_sound(1, 200));
    expect(pygame.event.wait(30_000)).toMatchObject({ type: ENDED, code: 5 });
  });
});

describe.each(TUNES)('music from $name', ({ name, bytes, half_way }) => {
  it('plays from disk', () => {
    music.load(write(name, bytes));
    music.play();
    expect_notes(finish_capture(), [440, 880]);
  });

  it('starts half way and loops, from bytes that the game then overwrites', () => {
    const copy = Buffer.from(bytes);
    music.load(copy);
    copy.fill(0);
    music.play(1, half_way);
    wait_until(() => count_end_events() > 0);
    expect_notes(finish_capture(), [880, 440, 880]);
  });
});

describe('Streams and speed', () => {
  it.each(HUMS)('loop %s without a gap', (name, bytes) => {
    new mixer.Stream(write(name, bytes)).play(2);
    expect_hums(finish_capture(), 3);
  });

  it('play a tone at another speed with nothing else, through a bus and the master volume', () => {
    const stream = new mixer.Stream(wav(tone(10_000, 44100)));
    stream.bus = new mixer.Bus();
    stream.bus.set_volume(0.5);
    mixer.set_volume(0.5);
    stream.play({ speed: 1.5 });
    const { amplitude, rest_db } = measure_tone(finish_capture().subarray(2000, 2000 + 44100), 15_000);
    expect(amplitude).toBeCloseTo(4096, -2);
    expect(rest_db).toBeLessThan(-50);
  });

  it('play on while a long Sound is decoded', () => {
    const long = test_file('../../../examples/arcade/assets/music.ogg');
    constant_sound(1000, 10).play(-1);
    // The driver does not wait, so a decoder that locked it out would leave it no time to write in.
    let grew = 0;
    for (let tries = 0; tries < 100 && grew <= 5 * 2048; tries++) {
      const before = statSync(output).size;
      new mixer.Sound(long);
      grew = statSync(output).size - before;
    }
    mixer.stop();
    expect(grew).toBeGreaterThan(5 * 2048);
    expect(runs(finish_capture())).toEqual([[1000, expect.any(Number)]]);
  });
});

it('lists the outputs, open or closed, by names that init takes', () => {
  const names = mixer.get_device_names();
  mixer.quit();
  expect(names).not.toEqual([]);
  expect(mixer.get_device_names()).toEqual(names);
  mixer.init({ devicename: names[0] });
  expect(mixer.get_driver()).toBe('disk');
});

describe('music', () => {
  it.each(HUMS)('follows %s with a queued track, to the frame', (_, bytes) => {
    music.load(bytes);
    music.queue(bytes, { loops: 1 });
    music.play();
    expect_hums(finish_capture(), 3);
  });

  it.runIf(HAS_FLUIDSYNTH || HAS_SYSTEM_SYNTHESIZER)('plays a MIDI file, and then the queued track', () => {
    music.load(MIDI_NOTE);
    expect(music.get_length()).toBe(1);
    music.queue(wav(constant(20_000, 10)));
    music.play();
    wait_until(() => !music.get_busy());
    expect(count_end_events()).toBe(2);
    const samples = finish_capture();
    if (HAS_FLUIDSYNTH) expect(measure_tone(samples.subarray(22050, 22050 + 4410), 440).amplitude).toBeGreaterThan(100);
    expect(runs(samples).at(-1)).toEqual([20_000, 441]);
  });

  it('cross-fades', () => {
    music.load(wav(tone(440, 44100)));
    music.play(-1);
    music.crossfade(wav(tone(880, 44100)), 500);
    const second = finish_capture().subarray(-88200);
    const amplitudes = (seconds: number): number[] =>
      [440, 880].map(
        (hertz) =>
          measure_tone(second.subarray(88200 * seconds - 4410, 88200 * seconds + 4410), hertz).amplitude / 16384,
      );
    expect(amplitudes(0.25)).toEqual([expect.closeTo(0.707, 1), expect.closeTo(0.707, 1)]);
    expect(amplitudes(0.75)).toEqual([expect.closeTo(0, 2), expect.closeTo(1, 2)]);
  });

  it.each([
    ['tune.ogg', 'tune-ima-adpcm.wav'],
    ['tune-ms-adpcm.wav', 'tune.flac'],
    ['tune.flac', 'tune.ogg'],
  ])('goes on from %s to the queued %s', (first, second) => {
    music.load(test_file(first));
    music.queue(test_file(second));
    music.play();
    wait_until(() => !music.get_busy());
    expect(count_end_events()).toBe(2);
    expect_notes(finish_capture(), [440, 880, 440, 880]);
  });

  it('pauses, and fades an endless stream out', () => {
    music.load(test_file('tune.ogg'));
    music.play(-1);
    music.pause();
    const [paused_at, written] = [music.get_pos(), statSync(output).size];
    wait_until(() => statSync(output).size > written + 50_000);
    expect(music.get_pos()).toBe(paused_at);
    music.fadeout(1000);
    music.unpause();
    const samples = finish_capture();

    const level_before_end = (seconds: number): number =>
      loudness(samples.subarray(-88200 * seconds - 4410, -88200 * seconds + 4410));
    const full = loudness(tune_samples());
    expect(level_before_end(0.5) / full).toBeCloseTo(0.5, 1);
    expect(level_before_end(0.25) / full).toBeCloseTo(0.25, 1);
  });

  it('streams a ten-minute WAV file in little memory, and without a gap while the game is busy', () => {
    const [header, size] = [wav(constant(0, 0)), 600 * 176400];
    header.writeUInt32LE(size, 40);
    const path = write('long.wav', header);
    truncateSync(path, header.length + size);
    const file = openSync(path, 'r+');
    writeSync(file, bytes_of(constant(1000, 60_000)), 0, 60 * 176400, header.length + 540 * 176400);
    closeSync(file);
    open(12);

    const before = process.memoryUsage.rss();
    music.load(path);
    music.play({ start: 540 });
    // The game's thread spins, and calls nothing of ours, until a second of music has been written.
    const written = statSync(output).size;
    for (const deadline = Date.now() + 40_000; statSync(output).size < written + 200_000 && Date.now() < deadline;) {
      for (const until = Date.now() + 200; Date.now() < until;);
    }
    expect(process.memoryUsage.rss() - before).toBeLessThan(20e6);
    music.stop();

    const [[value, frames], ...others] = runs(finish_capture());
    expect([value, frames > 44100, others]).toEqual([1000, true, []]);
  });
});
