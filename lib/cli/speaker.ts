// Lets a player hear a game that is being recorded or replayed. Its mixer is offline, so that sounds end at the same
// moment on every run, and a process has only one mixer. So another process plays what this one mixes.
import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { mixer } from '../audio/index.js';
import { start_helper } from '../base/host.js';

/** More than this waiting means that the other process has stopped reading. */
const MAX_BACKLOG_BYTES = 2 ** 16;

/** Gives the function that plays each stretch of the mix. If the other process fails, the game is only silent. */
export function open_speaker(): (samples: Int16Array) => void {
  let player: ChildProcess | undefined;
  let player_format = '';

  function start_player(format: string): void {
    player?.kill();
    player_format = format;
    player = start_helper('cli/speaker_main.js', format.split(' '), { stdio: ['pipe', 'ignore', 'ignore'] });
    player.on('error', () => {}).unref();
    (player.stdin as Socket).on('error', () => {}).unref();
  }

  return (samples) => {
    const [rate, , channels] = mixer.get_init() ?? [];
    if (samples.length === 0) return;
    if (player_format !== `${rate} ${channels}`) start_player(`${rate} ${channels}`);
    const pipe = player?.stdin;
    if (pipe?.writable && pipe.writableLength < MAX_BACKLOG_BYTES) pipe.write(new Uint8Array(samples.buffer));
  };
}
