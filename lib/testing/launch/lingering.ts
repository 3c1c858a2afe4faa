// Notices a game that shows no more frames, though nothing is stuck: its script has ended, and only something that it
// left behind keeps the process alive.
import { is_video_running } from '../../system/video.js';

const CHECK_MS = 100;
/** After `pygame.quit`, timers alone get this many checks to run out. */
const CHECKS_FOR_TIMERS = 30;

export interface Lingering {
  /** What to say if it goes on, to follow the words "the game". */
  how: string;
  frame: number;
  /** Whether there is no need to wait out the timeout. */
  is_certain: boolean;
}

/** Call it when the script has ended. */
export function watch_lingering(frame_now: () => number, report: (lingering: Lingering) => void): void {
  let [frame, idle_checks] = [frame_now(), 0];
  const check = (): void => {
    [frame, idle_checks] = [frame_now(), frame === frame_now() ? idle_checks + 1 : 0];
    if (idle_checks === 0) return;
    // The pipes are the test's, and keep nothing alive.
    const holders = new Set(process.getActiveResourcesInfo?.().filter((name) => name !== 'PipeWrap'));
    const only_timers = holders.size === 1 && holders.has('Timeout');
    const how = holders.has('Timeout')
      ? 'has finished, but a timer keeps its process alive: clear it with clearInterval or clearTimeout, or unref it'
      : `has finished, but something that it opened keeps its process alive: ${[...holders].join(', ') || 'close it'}`;
    report({ how, frame, is_certain: only_timers && !is_video_running() && idle_checks >= CHECKS_FOR_TIMERS });
  };
  setInterval(check, CHECK_MS).unref();
}
