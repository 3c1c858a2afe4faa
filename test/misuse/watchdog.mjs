// A thread that ends its process when a call hangs or memory runs away. It measures processor time, so that a busy
// machine does not trigger it.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

/** Filling the largest Surface is expected to be slow, and is several times slower under a sanitizer. */
const MAX_BUSY_S = process.env.ASAN_OPTIONS ? 150 : 30;
const MAX_BLOCKED_S = 240;
/** One result may take a gibibyte, and the collector may not yet have freed the last few. */
const MAX_BYTES = 6 * 2 ** 30;

/** @param {string} reason */
function kill_process(reason) {
  writeSync(2, `watchdog: ${reason}\n`);
  process.kill(process.pid, 'SIGKILL');
}

function sample() {
  const { user, system } = process.cpuUsage();
  return { calls: Atomics.load(workerData, 0), busy_s: (user + system) / 1e6, wall_s: process.uptime() };
}

let began = sample();
setInterval(() => {
  const now = sample();
  if (now.calls !== began.calls) began = now;
  if (now.busy_s - began.busy_s > MAX_BUSY_S) kill_process(`the call has worked for ${MAX_BUSY_S} s`);
  if (now.wall_s - began.wall_s > MAX_BLOCKED_S) kill_process(`the call has blocked for ${MAX_BLOCKED_S} s`);
  if (process.memoryUsage.rss() > MAX_BYTES) kill_process(`the process is larger than ${MAX_BYTES} bytes`);
}, 100);
