// Plays the files named on the command line, or a tune from the checkout. Shows streamed music, seeking and the end event.
//   npm start -- examples/music_player.ts one.ogg two.mp3
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as pygame from 'tsgame';

const HELP = 'Space: pause    Left, Right: seek    Up, Down: volume    N: next';
const named = process.argv.slice(2);
const playlist = named.length ? named : [fileURLToPath(new URL('../test/audio/files/tune.ogg', import.meta.url))];

pygame.init();
pygame.mixer.init(); // Unlike pygame.init, this says why if there is no audio device.
const { music } = pygame.mixer;
const screen = pygame.display.set_mode([640, 200]);
const font = new pygame.font.Font(null, 26);
const clock = new pygame.time.Clock();
const TRACK_ENDED = pygame.event.custom_type();
music.set_endevent(TRACK_ENDED);

let track = -1;
let title = '';
// get_pos counts the time played, so the position in the file is that plus whatever was skipped.
let skipped_seconds = 0;
const seconds = (): number => Math.max(music.get_pos() / 1000 + skipped_seconds, 0);

function play_next(): void {
  track = (track + 1) % playlist.length;
  music.load(playlist[track]);
  music.play({ fade_ms: 300 });
  title = music.get_metadata().title || basename(playlist[track]);
  skipped_seconds = 0;
}

function skip(change: number): void {
  const target = Math.max(seconds() + change, 0);
  try {
    music.set_pos(target);
    skipped_seconds = target - music.get_pos() / 1000;
  } catch {
    music.stop(); // It was past the end.
  }
}

const keys: Record<number, (() => void) | undefined> = {
  [pygame.K_SPACE]: () => (music.get_busy() ? music.pause() : music.unpause()),
  [pygame.K_LEFT]: () => skip(-5),
  [pygame.K_RIGHT]: () => skip(5),
  [pygame.K_UP]: () => music.set_volume(music.get_volume() + 0.125),
  [pygame.K_DOWN]: () => music.set_volume(Math.max(music.get_volume() - 0.125, 0)),
  [pygame.K_n]: () => music.fadeout(500),
};

play_next();
for (let running = true; running; clock.tick(30)) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    else if (event.type === pygame.KEYDOWN) keys[event.key]?.();
    else if (event.type === TRACK_ENDED) play_next();
  }
  screen.fill('midnightblue');
  screen.blit(font.render(`${title}    ${seconds().toFixed(1)} s`, true, 'white'), [20, 30]);
  screen.fill('gold', [20, 90, 600 * music.get_volume(), 12]);
  screen.blit(font.render(HELP, true, 'lightsteelblue'), [20, 150]);
  pygame.display.flip();
}
pygame.quit();
