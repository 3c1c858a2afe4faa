// Plays through ALSA's `file` plug-in, which writes what a sound card would get.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run_script } from '../support/scripts.ts';
import { temporary_files } from './support/setup.js';
import { bytes_of } from './support/wav.js';

const write = temporary_files();

/** Plays a stereo ramp on a card with this many channels. Returns the mixer's format, and what the card got. */
function play_on_card(channels: number, options = ''): [format: number[], output: Buffer] {
  const output = write('output.raw');
  const bindings = Array.from({ length: channels }, (_, i) => `bindings.${i} { slave a channel ${i} }`);
  const config = `
    pcm.nothing { type null }
    pcm.card { type multi slaves.a { pcm nothing channels ${channels} } ${bindings.join(' ')} }
    pcm.tap { type file slave.pcm card format raw file "${output}" }`;
  const { stdout, stderr } = run_script(
    `pygame.mixer.init(${options});
     pygame.sndarray.make_sound(Array.from({ length: 2000 }, (_, i) => i + 1)).play();
     while (pygame.mixer.get_busy());
     say(pygame.mixer.get_init());
     pygame.mixer.quit();`,
    { env: { SDL_AUDIODRIVER: 'alsa', AUDIODEV: 'tap', ALSA_CONFIG_PATH: write('asound.conf', Buffer.from(config)) } },
  );
  expect(stderr).toBe('');
  return [JSON.parse(stdout), readFileSync(output)];
}

describe.runIf(process.platform === 'linux')('ALSA', () => {
  it('gets the exact samples', () => {
    const [format, output] = play_on_card(2);
    expect(format).toEqual([44100, -16, 2]);
    expect(output.includes(bytes_of(Int16Array.from({ length: 4000 }, (_, i) => 1 + (i >> 1))))).toBe(true);
  });

  it('stays stereo on a surround card, unless the game allows a change', () => {
    const [format, output] = play_on_card(6);
    expect([format, output.some(Boolean)]).toEqual([[44100, -16, 2], true]);
    expect(play_on_card(6, '{ allowedchanges: pygame.AUDIO_ALLOW_CHANNELS_CHANGE }')[0]).toEqual([44100, -16, 6]);
  });
});
