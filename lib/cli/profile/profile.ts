// `tsgame run --profile`: times the frames, samples the stack, and reports both when the game ends.
import { readFileSync, writeFileSync } from 'node:fs';
import inspector, { type Profiler, Session } from 'node:inspector';
import { parse, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { add_hook } from '../../system/hooks.js';
import { REAL_TIME } from '../../system/timeline.js';
import { type LineCost, type Span, charge_lines } from './lines.js';
import { monotonic_ms, start_probing } from './probe.js';

const inspector_console = inspector.console as unknown as Console;

const SHOWN_LINES = 10;
const LEAST_SHARE = 0.005;
const SHOWN_CHARACTERS = 70;

/** Has every sleep on the wall clock reported. */
function time_sleeps(report: (span: Span) => void): void {
  const { sleep, sleep_async } = { ...REAL_TIME };
  REAL_TIME.sleep = (ms, exact) => {
    const start_ms = monotonic_ms();
    sleep(ms, exact);
    report([start_ms, monotonic_ms()]);
  };
  REAL_TIME.sleep_async = async (ms) => {
    const start_ms = monotonic_ms();
    await sleep_async(ms);
    report([start_ms, monotonic_ms()]);
  };
}

function describe_frames(frames_ms: number[]): string {
  if (frames_ms.length === 0) return 'tsgame: the game showed fewer than two frames, so this is its whole run';
  const sorted = frames_ms.toSorted((a, b) => a - b);
  const mean = sorted.reduce((sum, ms) => sum + ms) / sorted.length;
  const [high, worst] = [0.99, 1].map((part) => sorted[Math.ceil(part * sorted.length) - 1].toFixed(2));
  return `tsgame: ${sorted.length} frames, without their sleep: mean ${mean.toFixed(2)} ms, 99th percentile ${high} ms, worst ${worst} ms`;
}

function source_of(path: string, line: number): string {
  try {
    return readFileSync(path, 'utf8').split('\n')[line - 1].trim().slice(0, SHOWN_CHARACTERS);
  } catch {
    return '';
  }
}

function describe_lines(lines: LineCost[], frames: number, folder: string): string[] {
  const total_ms = lines.reduce((sum, { ms }) => sum + ms, 0) || 1;
  const rows = lines
    .slice(0, SHOWN_LINES)
    .filter(({ ms }) => ms / total_ms >= LEAST_SHARE)
    .map(({ url, line, ms }) => {
      const [path, share] = [fileURLToPath(url), `${Math.round((100 * ms) / total_ms)}%`];
      return [(ms / (frames || 1)).toFixed(2), share, `${relative(folder, path)}:${line}`, source_of(path, line)];
    });
  const width = Math.max(0, ...rows.map((row) => row[2].length));
  return [[frames ? 'ms/frame' : 'ms', 'share', 'line', ''], ...rows].map(([ms, share, place, source]) =>
    `${ms.padStart(10)}${share.padStart(7)}  ${place.padEnd(width)}  ${source}`.trimEnd(),
  );
}

export async function profile_game(script: string): Promise<void> {
  const [folder, file] = [process.cwd(), resolve(`${parse(script).name}.cpuprofile`)];
  const [probes, stop_probing] = await start_probing();
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');

  // Profiles that overlap share what V8 knows of the code. One begun afresh would lack the lines of what is running.
  let current: { title: string; started: Span };
  function start(title: string): void {
    const before_ms = monotonic_ms();
    inspector_console.profile(title);
    current = { title, started: [before_ms, monotonic_ms()] };
  }
  /** A session on its own thread hears at once. */
  function stop(title: string): Profiler.Profile {
    let profile: Profiler.Profile | undefined;
    session.once('Profiler.consoleProfileFinished', ({ params }) => (profile = params.profile));
    inspector_console.profileEnd(title);
    return profile as Profiler.Profile;
  }

  const sleeps: Span[] = [];
  const frames_ms: number[] = [];
  let [frame_start_ms, slept_ms] = [NaN, 0];
  time_sleeps((span) => {
    sleeps.push(span);
    slept_ms += span[1] - span[0];
  });
  add_hook('flip', () => {
    if (Number.isNaN(frame_start_ms)) {
      // Loading is no part of a frame.
      start('frames');
      stop('loading');
    } else {
      frames_ms.push(Math.max(monotonic_ms() - frame_start_ms - slept_ms, 0));
    }
    [frame_start_ms, slept_ms] = [monotonic_ms(), 0];
  });

  process.prependListener('exit', () => {
    const [profile, { started }] = [stop(current.title), current];
    stop_probing();
    // Where V8's clock is ours, it tells the start exactly.
    const start_ms = Math.min(Math.max(profile.startTime / 1000, started[0]), started[1]);
    const [lines, collecting_ms] = charge_lines(profile, start_ms, probes, sleeps);
    const frames = frames_ms.length;
    console.log([describe_frames(frames_ms), ...describe_lines(lines, frames, folder)].join('\n'));
    console.log(
      `tsgame: collecting garbage took ${(collecting_ms / (frames || 1)).toFixed(2)} ms${frames ? ' a frame' : ''}`,
    );
    try {
      writeFileSync(file, JSON.stringify(profile));
      console.log(`tsgame: saved the profile to ${file}`);
    } catch (failure) {
      console.error(`tsgame run: no profile was saved: ${(failure as Error).message}`);
      process.exitCode ||= 1;
    }
  });
  start('loading');
}
