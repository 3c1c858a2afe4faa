// Notices a game that shows no more frames, though nothing is stuck: its script has ended, and only something that it
// left behind keeps the process alive.
import { is_video_running } from '../../system/video.js';

// Virtual time replaces it for the game.
const real_interval = setInterval;

const CHECK_MS = 100;
/** After `pygame.quit`, timers alone get this long to run out, by the wall's clock or by the game's. */
const GRACE_MS = 3000;

export interface Lingering {
  /** What to say if it goes on, to follow the words "the game". */
  description: string;
  frame: number;
  /** Whether there is no need to wait out the timeout. */
  is_certain: boolean;
}

/** Call it when the script has ended. */
export function watch_lingering(
  frame_now: () => number,
  game_ms: () => number,
  report: (lingering: Lingering) => void,
): void {
  let [frame, idle_checks, idle_since_ms] = [frame_now(), 0, game_ms()];
  let last_ms = idle_since_ms;
  const check = (): void => {
    // With nothing else going on, only a virtual timer moves the game's clock.
    const has_virtual_timer = game_ms() > last_ms;
    [frame, idle_checks, last_ms] = [frame_now(), frame === frame_now() ? idle_checks + 1 : 0, game_ms()];
    if (idle_checks === 0) return void (idle_since_ms = last_ms);
    // The pipes are the test's, and keep nothing alive.
    const resources = new Set(
      process.getActiveResourcesInfo?.().filter((name) => name !== 'PipeWrap' && name !== 'Immediate'),
    );
    if (has_virtual_timer) resources.add('Timeout');
    const only_timers = resources.size === 1 && resources.has('Timeout');
    const description = resources.has('Timeout')
      ? 'has finished, but a timer keeps its process alive: clear it with clearInterval or clearTimeout, or unref it'
      : `has finished, but something that it opened keeps its process alive: ${[...resources].join(', ') || 'close it'}`;
    const has_waited = Math.max(idle_checks * CHECK_MS, last_ms - idle_since_ms) >= GRACE_MS;
    report({ description, frame, is_certain: only_timers && !is_video_running() && has_waited });
  };
  real_interval(check, CHECK_MS).unref();
}
