// Feeds cut and damaged copies of every tune to Sound, Stream and music, and prints how it went.
// Arguments: the seed, the number of copies of each tune, and 'midi' to damage a MIDI file instead.
import fc from 'fast-check';
import * as pygame from 'tsgame';
import { pull_mix, use_offline_mixer } from '../../../dist/audio/offline.js';
import { MIDI_NOTE } from '../support/midi_files.js';
import { fix_checksums } from '../support/ogg.js';
import { COVERED, CUT, TUNES, test_file } from '../support/tunes.js';

const [seed, copies] = process.argv.slice(2).map(Number);
const { mixer } = pygame;

function damaged(bytes: Buffer): fc.Arbitrary<Buffer> {
  const near = (end: number): fc.Arbitrary<number> => fc.noBias(fc.nat(Math.min(end, bytes.length - 1)));
  const offset = fc.oneof(near(64), near(1200), near(Infinity));
  const value = fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.noBias(fc.nat(255)));
  const length = fc.oneof(offset, fc.constant(bytes.length), fc.constant(bytes.length));
  return fc.tuple(length, fc.array(fc.tuple(offset, value), { maxLength: 6 })).map(([kept, changes]) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of changes) copy[at] = byte;
    return copy.subarray(0, kept);
  });
}

const report = { played: 0, refused: 0, max_cpu_seconds: 0 };

function attempt(use: () => void): void {
  const before = process.cpuUsage();
  try {
    use();
    report.played++;
  } catch (failure) {
    if (!(failure instanceof pygame.error)) throw failure;
    report.refused++;
  }
  report.max_cpu_seconds = Math.max(report.max_cpu_seconds, process.cpuUsage(before).user / 1e6);
}

use_offline_mixer();
mixer.init(22050);
const repaired = [...COVERED, ...CUT].map((name) => ({ bytes: test_file(name), half_way: 0.1 }));
const originals = process.argv[4] === 'midi' ? [{ bytes: MIDI_NOTE, half_way: 0.5 }] : [...TUNES, ...repaired];
for (const { bytes, half_way } of originals) {
  for (const file of fc.sample(damaged(bytes), { seed, numRuns: copies }).map(fix_checksums)) {
    attempt(() => new mixer.Sound({ file }).play());
    attempt(() => {
      mixer.music.load(file);
      mixer.music.play(-1, half_way);
      pull_mix(1200);
    });
    attempt(() => {
      const stream = new mixer.Stream(file);
      stream.set_position(stream.get_length() / 2);
      stream.play({ loops: 2, speed: 7 });
      pull_mix(200);
      mixer.stop();
    });
  }
}
console.log(JSON.stringify({ ...report, peak_mb: process.resourceUsage().maxRSS / 1024 }));
