import fc from 'fast-check';
import { IndexError, KEYDOWN, NOEVENT, ValueError, event, mixer } from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { runs, side } from './support/measure.js';
import { ENDED, count_end_events, constant_sound, pull_mix, reopen, with_offline_mixer } from './support/setup.js';

with_offline_mixer();

let channel: mixer.Channel;
beforeEach(() => {
  channel = new mixer.Channel(3);
  channel.set_endevent(ENDED);
});

const next_frame = (): number[] => [...pull_mix(10).subarray(0, 2)];

describe('Channel.play', () => {
  it('plays loops + 1 times, with one end event that names the channel', () => {
    channel.play(constant_sound(100, 10), 2);

    expect(runs(pull_mix(40))).toEqual([
      [100, 1323],
      [0, 441],
    ]);
    expect(event.get(ENDED)).toMatchObject([{ code: 3 }]);
    expect([channel.id, channel.get_busy(), channel.get_sound()]).toEqual([3, false, null]);
  });

  it('cuts an endless loop at maxtime', () => {
    channel.play(constant_sound(100, 3), { loops: -1, maxtime: 20 });

    expect(runs(pull_mix(30))).toEqual([
      [100, 882],
      [0, 441],
    ]);
    expect(count_end_events()).toBe(1);
  });

  it('adds channels together and clips the sum', () => {
    channel.play(constant_sound(20000, 20));
    constant_sound(20000, 10).play();

    expect(runs(pull_mix(20))).toEqual([
      [32767, 441],
      [20000, 441],
    ]);
  });

  it('plays nothing for an empty Sound, even in an endless loop', () => {
    channel.play(constant_sound(0, 0), -1);

    expect(channel.get_busy()).toBe(false);
    expect(runs(pull_mix(10))).toEqual([[0, 441]]);
  });

  it('keeps its position while paused, and stays busy', () => {
    channel.play(constant_sound(100, 20));
    pull_mix(10);
    channel.pause();
    expect([runs(pull_mix(50)), channel.get_busy()]).toEqual([[[0, 2205]], true]);
    channel.unpause();
    expect(runs(pull_mix(20))).toEqual([
      [100, 441],
      [0, 441],
    ]);
  });

  it('refuses what is not a Sound, and a channel that does not exist', () => {
    expect(() => channel.play(Object.create(mixer.Sound.prototype))).toThrow(/Channel.play: sound must be a Sound/);
    expect(() => new mixer.Channel(8)).toThrow(IndexError);
    expect(() => new mixer.Channel(-1)).toThrow(IndexError);
    mixer.set_num_channels(2);
    expect(() => channel.stop()).toThrow(IndexError);
  });
});

describe('Channel.queue', () => {
  it('follows without a gap, and keeps only the last queued Sound', () => {
    const [first, dropped, second] = [constant_sound(1, 10), constant_sound(2, 10), constant_sound(3, 10)];
    for (const sound of [first, dropped, second]) channel.queue(sound);
    expect(channel.get_sound()).toBe(first);
    expect(channel.get_queue()).toBe(second);

    expect(runs(pull_mix(30))).toEqual([
      [1, 441],
      [3, 441],
      [0, 441],
    ]);
    expect(count_end_events()).toBe(2);
  });

  it.each(['stop', 'play'] as const)('is dropped by %s, with one end event', (method) => {
    channel.play(constant_sound(1, 10));
    channel.queue(constant_sound(2, 10));
    channel[method](constant_sound(3, 10));

    expect([channel.get_queue(), count_end_events()]).toEqual([null, 1]);
    expect(pull_mix(30)).not.toContain(2);
  });

  it('follows a fade-out, at the volume from before it', () => {
    channel.set_volume(0.5);
    channel.play(constant_sound(1000, 500));
    channel.queue(constant_sound(2000, 10));
    channel.fadeout(20);
    pull_mix(10);
    expect(channel.get_volume()).toBe(0.25);
    pull_mix(10);

    expect([runs(pull_mix(10)), channel.get_volume()]).toEqual([[[1000, 441]], 0.5]);
  });
});

describe('fades', () => {
  it('rise and fall in straight lines', () => {
    channel.play(constant_sound(10000, 1000), { fade_ms: 100 });
    const rise = side(pull_mix(200), 'left');
    channel.fadeout(100);
    const fall = side(pull_mix(200), 'left');

    expect([0, 2205, 4410].map((frame) => rise[frame])).toEqual([0, 5000, 10000]);
    expect([0, 2205, 4410].map((frame) => fall[frame])).toEqual([10000, 5000, 0]);
    expect(count_end_events()).toBe(1);
  });

  it('end on time when they are requested repeatedly', () => {
    channel.play(constant_sound(10000, 1000));
    for (let i = 0; i < 5; i++) {
      channel.fadeout(50);
      pull_mix(10);
    }
    expect(channel.get_busy()).toBe(false);
  });
});

describe('volume and position', () => {
  it("multiplies the channel's volume by the Sound's, in steps of 1/128", () => {
    const sound = constant_sound(12800, 100);
    channel.set_volume(0.3);
    channel.set_volume(-1);
    channel.play(sound);
    sound.set_volume(0.5);

    expect([channel.get_volume(), next_frame()]).toEqual([0.296875, [1900, 1900]]);
  });

  it('pans until the Sound ends, and clamps each side', () => {
    channel.set_volume(0.1);
    channel.set_volume(7, -1);
    channel.play(constant_sound(1000, 10));
    channel.queue(constant_sound(1000, 10));

    expect([channel.get_volume(), next_frame(), next_frame()]).toEqual([1, [1000, 0], [1000, 1000]]);
  });

  it('removes a pan when given one volume', () => {
    channel.play(constant_sound(1000, 10));
    channel.set_volume(0, 1);
    channel.set_volume(0.5);
    expect(next_frame()).toEqual([500, 500]);
  });

  it.each([
    [0, 0, [1000, 2000]],
    [45, 0, [500, 2000]],
    [90, 0, [0, 2000]],
    [180, 0, [1000, 2000]],
    [-90, 0, [2000, 0]],
    [675, 0, [2000, 500]],
    [0, 51, [800, 1600]],
    [0, 255, [0, 0]],
  ])('places a source at %i degrees and a distance of %i', (angle, distance, frame) => {
    channel.play(new mixer.Sound([[1000, 2000]]));
    channel.set_source_location(angle, distance);
    expect(next_frame()).toEqual(frame);
  });

  it('refuses a distance beyond 255', () => {
    expect(() => channel.set_source_location(0, 256)).toThrow(ValueError);
  });

  it.each([
    [1, [100]],
    [4, [100, 0, 100, 0]],
    [6, [100, 0, 100, 100, 100, 0]],
  ])('pans %i speakers', (channels, frame) => {
    reopen({ channels });
    constant_sound(100, 10).play()!.set_volume(1, 0);
    expect([...pull_mix(1).subarray(0, channels)]).toEqual(frame);
  });
});

describe('end events', () => {
  it('have no code unless of a user type, and can be turned off', () => {
    channel.set_endevent(KEYDOWN);
    channel.play(constant_sound(1, 10));
    channel.fadeout(0);
    expect(event.get(KEYDOWN).map((end_event) => 'code' in end_event)).toEqual([false]);

    channel.set_endevent();
    channel.play(constant_sound(1, 10));
    channel.stop();
    expect([channel.get_endevent(), event.get([KEYDOWN, ENDED])]).toEqual([NOEVENT, []]);
  });
});

it('gives the same samples whatever the sizes of the time steps', () => {
  const render = (steps_ms: number[]): number[] => {
    reopen();
    new mixer.Sound([
      [900, -900],
      [5, 7],
      [-30000, 1],
    ]).play(-1, 70, 30);
    new mixer.Channel(0).queue(constant_sound(50, 13));
    constant_sound(8000, 200).play()!.fadeout(55);
    const total = steps_ms.reduce((sum, ms) => sum + ms, 0);
    return [...steps_ms, 100 - total].flatMap((ms) => [...pull_mix(ms)]);
  };
  const whole = render([]);
  const steps = fc.array(
    fc.integer({ min: 0, max: 80 }).map((n) => n / 8),
    { maxLength: 10 },
  );
  fc.assert(
    fc.property(steps, (steps_ms) => void expect(render(steps_ms)).toEqual(whole)),
    { seed: 1, numRuns: 15 },
  );
});
