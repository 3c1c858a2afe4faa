// npm run soak [-- --minutes N --rounds N]: whether long play, or starting and stopping again and again, uses more and
// more of anything. It reads /proc, so it needs Linux.
import { readFileSync, readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as pygame from 'tsgame';
import { add_joystick, add_midi_loopback, launch } from 'tsgame/testing';

const SAMPLES = 10;
/** The collector alone moves the figure by about this much. */
const TOLERANCE_MIB = 10;

type Usage = [mebibytes: number, threads: number, handles: number];

const in_arcade = (path: string): URL => new URL(`../examples/arcade/${path}`, import.meta.url);

function usage_of(pid: number): Usage {
  const kibibytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  return [Math.round(kibibytes / 1024), readdirSync(`/proc/${pid}/task`).length, readdirSync(`/proc/${pid}/fd`).length];
}

/** Prints a table, and fails if its second half peaks above its first. */
async function soak(unit: string, count: number, pid: number, step: () => unknown): Promise<void> {
  console.log(`\n| ${unit} | Memory, MiB | Threads | File handles |\n|--:|--:|--:|--:|`);
  const samples: Usage[] = [];
  for (let done = 0; samples.length < SAMPLES;) {
    for (; done < (count * (samples.length + 1)) / SAMPLES; done++) await step();
    samples.push(usage_of(pid));
    console.log(`| ${[done, ...samples[samples.length - 1]].join(' | ')} |`);
  }
  const peak = (half: Usage[], column: number): number => Math.max(...half.map((usage) => usage[column]));
  const [early, late] = [samples.slice(0, SAMPLES / 2), samples.slice(SAMPLES / 2)];
  const grew = [TOLERANCE_MIB, 0, 0].some((allowed, column) => peak(late, column) > peak(early, column) + allowed);
  console.log(grew ? '\nIt grew.' : '\nFlat.');
  if (grew) process.exitCode = 1;
}

async function play(minutes: number): Promise<void> {
  const game = await launch(in_arcade('game.ts'), { timeout_ms: 120_000 });
  await soak('Minutes of play', minutes, game.pid, async () => {
    for (let second = 0; second < 60; second += 2) {
      // On the title screen, this starts a round with the autopilot.
      await game.press(pygame.K_TAB);
      await game.step(120);
      // Sound that nobody collects is kept, and would count as growth.
      await game.audio();
    }
  });
  await game.close();
}

/** Opens one of everything, and leaves it to `quit` to close them. */
function start_and_stop(): void {
  pygame.init();
  const screen = pygame.display.set_mode([320, 240]);
  screen.blit(pygame.image.load(in_arcade('assets/ship.png')).convert_alpha(), [0, 0]);
  screen.blit(new pygame.font.Font(null, 24).render('Soak', true, 'white'), [0, 0]);
  new pygame.Window('Second', [64, 48]).get_surface().fill('red');
  new pygame.mixer.Sound(in_arcade('assets/shot.wav')).play(-1);
  pygame.mixer.music.load(in_arcade('assets/music.ogg'));
  pygame.mixer.music.play();
  add_joystick();
  new pygame.Joystick(0).get_axis(0);
  pygame.midi.init();
  new pygame.midi.Output(add_midi_loopback().output_id).note_on(60, 100);
  pygame.time.set_timer(pygame.USEREVENT, 1);
  pygame.display.flip();
  pygame.event.get();
  pygame.midi.quit();
  pygame.quit();
}

const { values } = parseArgs({
  options: { minutes: { type: 'string', default: '60' }, rounds: { type: 'string', default: '1000' } },
});
process.env.SDL_VIDEODRIVER ??= 'dummy';
process.env.SDL_AUDIODRIVER ??= 'dummy';
if (Number(values.minutes)) await play(Number(values.minutes));
if (Number(values.rounds)) await soak('Rounds of init and quit', Number(values.rounds), process.pid, start_and_stop);
