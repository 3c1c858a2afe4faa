// `tsgame run --profile`: times the frames, samples the stack, and reports both when the game ends.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, relative, resolve } from 'node:path';
import { type Histogram, createHistogram } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';
import { without_journal } from '../../runtime/loader/journal.js';
import { add_hook } from '../../system/hooks.js';
import { REAL_TIME } from '../../system/timeline.js';
import type { Span } from './line_costs.js';
import { monotonic_ms, start_probing } from './probe.js';
import { Sampler, Totals } from './sampler.js';

const SHOWN_LINES = 10;
const MIN_SHARE = 0.005;
const SHOWN_CHARACTERS = 70;

/** Calls `report` after every real sleep. */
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

/** @param frames Their times, in microseconds. */
function describe_frames(frames: Histogram): string {
  if (frames.count === 0) return 'tsgame: the game showed fewer than two frames, so this is its whole run';
  const [mean, high, worst] = [frames.mean, frames.percentile(99), frames.max].map((time) => (time / 1000).toFixed(2));
  return `tsgame: ${frames.count} frames, without their sleep: mean ${mean} ms, 99th percentile ${high} ms, worst ${worst} ms`;
}

function source_lines(url: string): string[] {
  try {
    return readFileSync(new URL(url), 'utf8').split('\n');
  } catch {
    return [];
  }
}

function describe_lines(costs: Totals['lines'], frames: number, folder: string): string[] {
  const all = [...costs].map(([key, ms]) => ({ line: parseInt(key), url: key.slice(key.indexOf(' ') + 1), ms }));
  const sources = new Map([...new Set(all.map(({ url }) => url))].map((url) => [url, source_lines(url)]));
  const lines = all
    .map((cost) => ({ ...cost, source: sources.get(cost.url)?.[cost.line - 1]?.trim().slice(0, SHOWN_CHARACTERS) }))
    // V8 sometimes gives a game's function the line numbers of a library function that it has inlined.
    .filter(({ source }) => source)
    .sort((a, b) => b.ms - a.ms);
  const total_ms = lines.reduce((sum, { ms }) => sum + ms, 0) || 1;
  const rows = lines
    .slice(0, SHOWN_LINES)
    .filter(({ ms }) => ms / total_ms >= MIN_SHARE)
    .map(({ url, line, ms, source = '' }) => {
      const [path, share] = [fileURLToPath(url), `${Math.round((100 * ms) / total_ms)}%`];
      return [(ms / (frames || 1)).toFixed(2), share, `${relative(folder, path)}:${line}`, source];
    });
  const width = Math.max(0, ...rows.map((row) => row[2].length));
  return [[frames ? 'ms/frame' : 'ms', 'share', 'line', ''], ...rows].map(([ms, share, place, source]) =>
    `${ms.padStart(10)}${share.padStart(7)}  ${place.padEnd(width)}  ${source}`.trimEnd(),
  );
}

export async function profile_game(script: string): Promise<void> {
  const [folder, file] = [process.cwd(), resolve(`${parse(script).name}.cpuprofile`)];
  const [probes, stop_probing] = await start_probing();
  const [sampler, frame_times] = [new Sampler(probes), createHistogram()];
  let [frame_start_ms, slept_ms] = [NaN, 0];

  function exclude_time(span: Span): void {
    sampler.sleeps.push(span);
    slept_ms += span[1] - span[0];
  }
  function collect(): void {
    const start_ms = monotonic_ms();
    sampler.collect(true);
    exclude_time([start_ms, monotonic_ms()]);
  }
  const collect_if_due = (): void => (sampler.is_due ? collect() : undefined);

  time_sleeps((span) => {
    exclude_time(span);
    collect_if_due();
  });
  add_hook('pump', collect_if_due);
  add_hook('flip', () => {
    if (Number.isNaN(frame_start_ms)) {
      // Discard the samples from the game's loading.
      collect();
      sampler.totals = new Totals();
    } else {
      frame_times.record(Math.max(Math.round(1000 * (monotonic_ms() - frame_start_ms - slept_ms)), 1));
      collect_if_due();
    }
    [frame_start_ms, slept_ms] = [monotonic_ms(), 0];
  });

  process.prependListener('exit', () => {
    sampler.collect(false);
    stop_probing();
    const [{ lines, gc_ms, profile }, frames] = [sampler.totals, frame_times.count];
    console.log([describe_frames(frame_times), ...describe_lines(lines, frames, folder)].join('\n'));
    console.log(`tsgame: collecting garbage took ${(gc_ms / (frames || 1)).toFixed(2)} ms${frames ? ' a frame' : ''}`);
    try {
      without_journal(() => writeFileSync(file, JSON.stringify(profile)));
      console.log(`tsgame: saved the profile to ${file}`);
    } catch (failure) {
      console.error(`tsgame run: no profile was saved: ${(failure as Error).message}`);
      process.exitCode ||= 1;
    }
  });
}
