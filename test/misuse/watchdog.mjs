// A thread that ends its process when a call hangs or memory runs away. It counts the processor's time, so that a busy
// machine does not alarm it.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

/** Filling the largest Surface is slow by right, and several times slower under a sanitizer. */
const MOST_BUSY_S = process.env.ASAN_OPTIONS ? 150 : 30;
const MOST_BLOCKED_S = 240;
/** One result may take a gibibyte, and the collector may not yet have freed the last few. */
const MOST_BYTES = 6 * 2 ** 30;

/** @param {string} reason */
function bite(reason) {
  writeSync(2, `watchdog: ${reason}\n`);
  process.kill(process.pid, 'SIGKILL');
}

function look() {
  const { user, system } = process.cpuUsage();
  return { calls: Atomics.load(workerData, 0), busy_s: (user + system) / 1e6, wall_s: process.uptime() };
}

let began = look();
setInterval(() => {
  const now = look();
  if (now.calls !== began.calls) began = now;
  if (now.busy_s - began.busy_s > MOST_BUSY_S) bite(`the call has worked for ${MOST_BUSY_S} s`);
  if (now.wall_s - began.wall_s > MOST_BLOCKED_S) bite(`the call has blocked for ${MOST_BLOCKED_S} s`);
  if (process.memoryUsage.rss() > MOST_BYTES) bite(`the process is larger than ${MOST_BYTES} bytes`);
}, 100);
