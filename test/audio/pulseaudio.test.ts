// Runs a private PulseAudio server whose sinks have no hardware, and records what reaches each one.
import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { MIDI_NOTE } from './support/midi_files.js';
import { ENDED, constant_sound, count_end_events } from './support/setup.js';
import { wait_until } from './support/waiting.js';
import { bytes_of, constant, wav } from './support/wav.js';

const { mixer } = pygame;

let folder: string;
/** The server is first. */
let children: ChildProcess[];

const pactl = (...args: string[]): string => execFileSync('pactl', args, { encoding: 'utf8' }).trim();

interface Sink {
  /** Whether 100 ms of this constant value has arrived. */
  has_played(value: number): boolean;
  has_played_anything(): boolean;
  remove(): void;
}

function add_sink(name: string): Sink {
  const format = ['format=s16le', 'rate=44100', 'channels=2'];
  const id = pactl(
    'load-module',
    'module-null-sink',
    `sink_name=${name}`,
    `sink_properties=device.description=${name}`,
    ...format,
  );
  const path = join(folder, `${name}.raw`);
  const file = openSync(path, 'w');
  const options = [`device=${name}.monitor`, 'latency-msec=20', ...format].map((option) => `--${option}`);
  children.push(spawn('parec', options, { stdio: ['ignore', file, 'ignore'] }));
  closeSync(file);
  return {
    has_played: (value) => readFileSync(path).includes(bytes_of(constant(value, 100))),
    has_played_anything: () => readFileSync(path).some(Boolean),
    remove: () => void pactl('unload-module', id),
  };
}

/** Waits as a game would, reading its events. */
function play_until(is_done: () => boolean): void {
  wait_until(() => (pygame.event.pump(), is_done()));
}

describe.runIf(process.platform === 'linux' && !process.env.TSGAME_EMULATED)('PulseAudio', () => {
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'tsgame-pulse-'));
    const socket = join(folder, 'socket');
    Object.assign(process.env, {
      SDL_AUDIODRIVER: 'pulseaudio',
      PULSE_SERVER: `unix:${socket}`,
      PULSE_COOKIE: join(folder, 'cookie'),
      PULSE_RUNTIME_PATH: folder,
      PULSE_STATE_PATH: folder,
    });
    const args = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--realtime=no', '--high-priority=no'];
    const protocol = `module-native-protocol-unix socket=${socket} auth-anonymous=1 auth-cookie-enabled=0`;
    const no_bus = `unix:path=${join(folder, 'no-bus')}`;
    const env = { ...process.env, HOME: folder, DBUS_SESSION_BUS_ADDRESS: no_bus, DBUS_SYSTEM_BUS_ADDRESS: no_bus };
    children = [spawn('pulseaudio', [...args, '-L', protocol], { env, stdio: 'ignore' })];
    wait_until(() => spawnSync('pactl', ['info']).status === 0);
    pygame.display.init();
  });

  afterEach(async () => {
    pygame.quit();
    await Promise.all(children.map((child) => child.kill('SIGKILL') && once(child, 'exit')));
    rmSync(folder, { recursive: true });
  });

  it('lists its sinks, and plays the exact samples on the one that is named', () => {
    const [speakers, headset] = ['Speakers', 'Headset'].map(add_sink);
    expect(mixer.get_device_names()).toEqual(['Speakers', 'Headset']);
    mixer.init({ devicename: 'Headset' });
    constant_sound(1234, 10).play(-1);
    play_until(() => headset.has_played(1234));
    expect([mixer.get_driver(), speakers.has_played_anything()]).toEqual(['pulseaudio', false]);
  });

  it.each(['Headset', null])('moves to the default sink when the one in use, %s, is removed', (devicename) => {
    const [headset, speakers] = ['Headset', 'Speakers'].map(add_sink);
    mixer.init({ devicename });
    mixer.set_soundfont('chosen.sf2');
    mixer.music.set_volume(1);
    mixer.music.load(wav(constant(200, 1000)));
    mixer.music.play(-1);
    const channel = constant_sound(1000, 10).play(-1)!;
    play_until(() => headset.has_played(1200));

    headset.remove();

    play_until(() => speakers.has_played(1200));
    expect([channel.get_busy(), mixer.get_init(), mixer.get_soundfont()]).toEqual([
      true,
      [44100, -16, 2],
      'chosen.sf2',
    ]);
  });

  it('keeps playing MIDI music after the move', () => {
    const [headset, speakers] = ['Headset', 'Speakers'].map(add_sink);
    mixer.init({ devicename: 'Headset' });
    mixer.music.load(MIDI_NOTE);
    mixer.music.play(-1);
    play_until(() => headset.has_played_anything());
    headset.remove();
    play_until(() => speakers.has_played_anything());
  });

  it('keeps time when its only sink is removed, and is heard again when one is added', () => {
    const headset = add_sink('Headset');
    mixer.init({ devicename: 'Headset' });
    constant_sound(1000, 10).play(-1);
    play_until(() => headset.has_played(1000));
    headset.remove();
    constant_sound(1, 500).play()!.set_endevent(ENDED);
    play_until(() => count_end_events() > 0);

    const speakers = add_sink('Speakers');
    play_until(() => speakers.has_played(1000));
  });

  it('keeps time when the server dies, and then names the cause at init', () => {
    const speakers = add_sink('Speakers');
    mixer.init();
    constant_sound(1000, 10).play(-1);
    play_until(() => speakers.has_played(1000));
    children[0].kill('SIGKILL');
    constant_sound(1, 1500).play()!.set_endevent(ENDED);
    play_until(() => count_end_events() > 0);

    mixer.quit();
    expect(() => mixer.init()).toThrow(/no audio device could be opened/);
  });
});
