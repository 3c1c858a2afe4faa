// Tests that need a process of their own, to check its memory, threads, stderr and exit.
import { get_simd_targets } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { MEMORY_TIMES } from '../support/platform.ts';
import { run_script } from '../support/scripts.ts';
import { mod } from './support/modules.js';
import { run_program } from './support/programs.js';
import { constant, wav } from './support/wav.js';

const HEADER = wav(constant(1, 1000)).toString('hex', 0, 44);
const on_linux = it.runIf(process.platform === 'linux');

describe('4,000 dropped one-second Sounds in a blocking loop', () => {
  it.each([
    ['decoded and played', `new pygame.mixer.Sound(wav).play()`],
    ['replacing one another on a channel', `channel.play(new pygame.mixer.Sound({ buffer }))`],
    ['queued', `channel.queue(new pygame.mixer.Sound({ buffer }))`],
    ['opened with sndarray.samples', `pygame.sndarray.samples(new pygame.mixer.Sound({ buffer }))`],
  ])('peak under 250 MB when %s', (_, statement) => {
    const { stdout } = run_script(`
      pygame.mixer.init();
      const [channel, buffer] = [new pygame.mixer.Channel(0), new Int16Array(88200).fill(1)];
      const wav = Buffer.concat([Buffer.from('${HEADER}', 'hex'), new Uint8Array(buffer.buffer)]);
      for (let i = 0; i < 4000; i++) ${statement};
      console.log(process.resourceUsage().maxRSS * 1024);`);
    expect(Number(stdout)).toBeLessThan(250e6 * MEMORY_TIMES);
  });
});

on_linux('frees the memory and files of dropped Streams in a blocking loop', () => {
  const { stdout } = run_script(`
    import { readdirSync } from 'node:fs';
    pygame.mixer.init();
    const channel = new pygame.mixer.Channel(0);
    function run(rounds) {
      for (let i = 0; i < rounds; i++) {
        const stream = new pygame.mixer.Stream('test/audio/files/tune.' + ['ogg', 'mp3', 'flac', 'opus'][i % 4]);
        if (i % 3) channel[i % 3 === 1 ? 'play' : 'queue'](stream);
      }
      channel.stop();
      return [process.memoryUsage.rss() / 1e6, readdirSync('/proc/self/fd').length];
    }
    const before = run(500);
    say(run(1500).map((count, i) => count - before[i]));`);
  const [megabytes, handles] = JSON.parse(stdout);
  expect(megabytes).toBeLessThan(30);
  expect(handles).toBe(0);
});

it('bounds the memory of an endless module, whatever is decoded in between', () => {
  const { stdout } = run_script(
    `pygame.init();
     const file = Buffer.from('${mod({ endless: true }).toString('base64')}', 'base64');
     for (const text of ['one', 'two']) {
       new pygame.font.Font(null, 20).render(text, true, 'white');
       say(Number(new pygame.mixer.Sound({ file }).get_length().toFixed(3)));
     }`,
    { timeout_ms: 15_000 },
  );
  expect(stdout).toBe('1\n1\n');
});

on_linux(
  'leaves memory, threads and file handles flat over 1,000 rounds of init and quit',
  { timeout: 300_000 },
  () => {
    const growth = run_program('init_and_quit');
    expect(growth).toMatchObject({ threads: 0, handles: 0 });
    expect(growth.megabytes).toBeLessThan(10);
  },
);

on_linux('names the cause when there is no audio device, without noise from ALSA', () => {
  const { stdout, stderr } = run_script(
    `console.log(pygame.init()[1], pygame.mixer.get_init());
     try { pygame.mixer.init(); } catch (failure) { console.log(String(failure)); }
     pygame.midi.init();`,
    { env: { SDL_AUDIODRIVER: 'alsa', AUDIODEV: 'no-such-card' } },
  );
  expect(stdout).toMatch(
    /^1 null\npygame.error: mixer.init: no audio device could be opened \(.+\).*SDL_AUDIODRIVER=dummy/,
  );
  expect(stderr).toBe('');
});

it('exits cleanly with sound playing and MIDI open', () => {
  const { stderr } = run_script(`
    pygame.init();
    pygame.midi.init();
    new pygame.mixer.Sound('test/audio/files/tune.ogg').play(-1);
    pygame.mixer.music.load('test/audio/files/tune.mp3');
    pygame.mixer.music.play(-1);`);
  expect(stderr).toBe('');
});

it("refuses a worker, which leaves the main thread's mixer alone", () => {
  const worker = `import('tsgame').then(({ midi, mixer }) => {
    for (const module of [mixer, midi]) try { module.init(); } catch (failure) { console.log(failure.message); }
    mixer.quit();
  })`;
  const { stdout } = run_script(`
    import { Worker } from 'node:worker_threads';
    pygame.mixer.init();
    new pygame.mixer.Sound([[1, 1]]).play(-1);
    new Worker(${JSON.stringify(worker)}, { eval: true }).on('exit', () => console.log(pygame.mixer.get_busy()));`);
  expect(stdout).toMatch(/mixer.init: only the main thread.*\nmidi.init: only the main thread.*\ntrue/);
});

it('resamples to the same floats with every instruction set', () => {
  const code = `
    import { createHash } from 'node:crypto';
    pygame.mixer.init({ frequency: 8000, size: 32, allowedchanges: 0 });
    say(createHash('sha1').update(new pygame.mixer.Sound('test/audio/files/tune.flac').get_raw()).digest('hex'));`;
  const digests = get_simd_targets().map((target) => run_script(code, { env: { TSGAME_SIMD: target } }).stdout);
  expect([...new Set(digests)]).toEqual([expect.stringMatching(/^"\w{40}"/)]);
});
