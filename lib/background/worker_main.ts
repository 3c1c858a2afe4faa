// The entry point of a thread that decodes files.
import { constants, setPriority } from 'node:os';
import { workerData } from 'node:worker_threads';
import { decode } from './loading.js';
import { type Reply, type Request, State, type WorkerData } from './protocol.js';

const { port, running } = workerData as WorkerData;

/** The game's frames come first. Only Linux gives each thread a priority; elsewhere this would slow the whole process. */
function lower_priority(): void {
  try {
    if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);
  } catch {
    // A sandbox may forbid it.
  }
}

function serve({ id, job, state }: Request): void {
  if (Atomics.compareExchange(state, 0, State.waiting, State.claimed) !== State.waiting) return;
  try {
    const decoded = decode(job);
    port.postMessage({ id, decoded } satisfies Reply, [decoded.bytes.buffer as ArrayBuffer]);
  } catch {
    // The game's thread repeats the job, and so gets the same error as from an ordinary load.
  }
  Atomics.store(state, 0, State.ended);
  Atomics.notify(state, 0);
}

lower_priority();
Atomics.add(running, 0, 1);
process.on('exit', () => Atomics.sub(running, 0, 1));
port.on('message', serve);
