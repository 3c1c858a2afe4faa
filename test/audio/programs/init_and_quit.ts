// Opens, uses and closes the mixer and midi 1,000 times, and prints how much the process grew.
import { readdirSync } from 'node:fs';
import { midi, mixer } from 'tsgame';
import { add_midi_loopback } from 'tsgame/testing';
import { TUNES } from '../support/tunes.js';

function run(rounds: number): number[] {
  for (let round = 0; round < rounds; round++) {
    // Closing waits for three buffers, which at this rate are short.
    mixer.init(192_000, -16, 2, 256);
    new mixer.Sound([[1, 1]]).play(-1);
    mixer.music.load(
      round % 2 ? TUNES[(round >> 1) % TUNES.length].bytes : new URL('../files/tune.ogg', import.meta.url),
    );
    mixer.music.queue(new URL('../files/tune-ms-adpcm.wav', import.meta.url));
    mixer.music.play();
    midi.init();
    const { input_id, output_id } = add_midi_loopback();
    new midi.Input(input_id).poll();
    new midi.Output(output_id, 1000).note_on(60, 100);
    midi.quit();
    mixer.quit();
    // Garbage that is left to pile up would count as growth.
    if (round % 20 === 0) gc!();
  }
  gc!();
  return [process.memoryUsage.rss() / 1e6, readdirSync('/proc/self/task').length, readdirSync('/proc/self/fd').length];
}

const before = run(150);
const [megabytes, threads, handles] = run(1000).map((count, i) => count - before[i]);
console.log(JSON.stringify({ megabytes, threads, handles }));
