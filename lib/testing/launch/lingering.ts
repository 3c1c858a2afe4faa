// Detects a game whose script has ended, but whose process is kept alive by a timer or an open handle.
import { is_video_running } from '../../system/video.js';

// Virtual time replaces the global one.
const real_interval = setInterval;

const CHECK_MS = 100;
/** After `pygame.quit`, timers get this long to finish, in real time or game time. */
const GRACE_MS = 3000;

export interface Lingering {
  /** The error's text if the game does not exit. It completes the sentence "the game …". */
  description: string;
  frame: number;
  /** Whether to fail at once, without waiting for the timeout. */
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
    // The pipes belong to the test, and do not keep the process alive.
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
