// What streaming and changes of speed cost. Run it with `npm start -- bench/audio.ts`, on Linux or macOS. It needs sox,
// oggenc, opusenc, lame and flac to make its files, and keeps them in the system's temporary folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { mixer, time } from 'tsgame';

const ROUNDS = 5;
const FOLDER = join(tmpdir(), 'tsgame-bench-audio');
const in_folder = (name: string): string => join(FOLDER, name);

function make_files(): void {
  const run = (command: string): unknown => {
    const [program, ...args] = command.split(' ');
    return execFileSync(program, args, { cwd: FOLDER, stdio: 'ignore' });
  };
  mkdirSync(FOLDER, { recursive: true });
  run('sox -R -n -r 44100 -b 16 -c 2 3-minutes.wav synth 180 pinknoise pinknoise vol 0.3');
  run('oggenc -q 5 3-minutes.wav');
  run('opusenc --comp 0 3-minutes.wav 3-minutes.opus');
  run('flac -f 3-minutes.wav');
  // With no tag that gives its length, which is the hardest case.
  run('lame -f -t -b 128 3-minutes.wav part.mp3');
  writeFileSync(in_folder('all.mp3'), Buffer.concat(Array<Buffer>(40).fill(readFileSync(in_folder('part.mp3')))));
  renameSync(in_folder('all.mp3'), in_folder('2-hours.mp3'));
}

function best_ms(work: () => unknown): string {
  const times = Array.from({ length: ROUNDS }, () => {
    const start_ms = performance.now();
    work();
    return performance.now() - start_ms;
  });
  return Math.min(...times).toFixed(1);
}

/** The memory that each playing Stream adds. Streams of earlier files keep playing, so that their memory is not reused. */
function megabytes_each(file: string): string {
  const count = 8;
  const before = process.memoryUsage.rss();
  for (let i = 0; i < count; i++) new mixer.Stream(file).play(-1);
  time.wait(1000);
  mixer.pause();
  return ((process.memoryUsage.rss() - before) / count / 1e6).toFixed(2);
}

/** Four Streams and 64 Sounds, at speeds from 0.5 to 2. */
function play_many(volume: number): void {
  const noise = new mixer.Sound(Int16Array.from({ length: 88200 }, () => 2000 * Math.random() - 1000));
  const sounds = [
    ...FILES.slice(1).map((name) => new mixer.Stream(in_folder(name))),
    ...Array<mixer.Sound>(64).fill(noise),
  ];
  sounds.forEach((sound, i) => {
    sound.set_volume(volume);
    sound.play({ loops: -1, speed: 0.51 + 1.49 * ((i * 0.618 + 0.5) % 1) });
  });
}

function open(environment: NodeJS.ProcessEnv): void {
  mixer.quit();
  Object.assign(process.env, environment);
  mixer.init();
  mixer.set_num_channels(80);
}

const FILES = ['3-minutes.wav', '3-minutes.ogg', '3-minutes.opus', '3-minutes.flac', '2-hours.mp3'];
if (!existsSync(in_folder('2-hours.mp3'))) make_files();
console.log(`On ${cpus().length} × ${cpus()[0].model}; the best of ${ROUNDS} rounds`);

open({ SDL_AUDIODRIVER: 'dummy' });
const sizes = FILES.map((name) => megabytes_each(in_folder(name)));
mixer.stop();
const rows = FILES.map(in_folder).map((file, i) => ({
  file: FILES[i],
  'Stream starts, ms': best_ms(() => new mixer.Channel(0).play(new mixer.Stream(file))),
  'music starts, ms': best_ms(() => (mixer.music.load(file), mixer.music.play())),
  'seek to the end, ms': best_ms(() => mixer.music.set_pos(mixer.music.get_length() - 5)),
  'MB held': sizes[i],
}));
console.table(rows);

// The music's position measures how much was mixed, since the dummy driver does not keep exact time.
open({ SDL_AUDIODRIVER: 'dummy' });
play_many(1);
mixer.music.load(in_folder(FILES[0]));
mixer.music.play();
const shares = Array.from({ length: ROUNDS }, () => {
  const [cpu, mixed_ms] = [process.cpuUsage(), mixer.music.get_pos()];
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  const { user, system } = process.cpuUsage(cpu);
  return (user + system) / 10 / (mixer.music.get_pos() - mixed_ms);
});
console.log(`Four Streams and 64 Sounds at changed speeds: ${Math.min(...shares).toFixed(1)}% of a core`);

// The same sounds at volume 0, mixed with a constant signal in which any gap would show.
open({ SDL_AUDIODRIVER: 'disk', SDL_DISKAUDIOFILE: in_folder('heard.raw'), SDL_DISKAUDIODELAY: '10' });
play_many(0);
new mixer.Sound([[1000, 1000]]).play(-1);
for (const end_ms = performance.now() + 1000; performance.now() < end_ms;);
mixer.quit();
const heard = new Int16Array(new Uint8Array(readFileSync(in_folder('heard.raw'))).buffer);
const during = heard.subarray(heard.indexOf(1000), heard.lastIndexOf(1000));
const gaps = during.filter((sample) => sample !== 1000).length / 2;
console.log(
  `While the game was busy for a second: ${Math.round(during.length / 88.2)} ms mixed, ${gaps} frames of gap`,
);
