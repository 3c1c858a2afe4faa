// The threads that decode files. A blocking game never runs its event loop, so nothing here listens for an event.
import threads, { type MessagePort } from 'node:worker_threads';
import { built_file, require_module } from '../base/host.js';
import { MAX_BYTES } from '../base/limits.js';
import { REAL_TIME } from '../system/timeline.js';
import { type Decoded, type Job, type Reply, type Request, State, type WorkerData } from './protocol.js';
import type { Work } from './task.js';

const MAX_THREADS = 4;
/** If no thread is running this long after one was started, none can. */
const START_LIMIT_MS = 10_000;
const CHECK_INTERVAL_MS = 100;
const STATES_PER_BLOCK = 1024;

const ports: MessagePort[] = [];
const running = new Int32Array(new SharedArrayBuffer(4));
/** The replies that have arrived, and whose Tasks have not been asked since. */
const uncollected = new Map<number, Decoded>();
let [request_count, thread_limit, started_ms, uncollected_bytes] = [0, 0, 0, 0];
/** Requests share a block of states, since shared memory is slow to allocate. */
let states: Int32Array = new Int32Array(0);

function core_count(): number {
  return (require_module('node:os') as typeof import('node:os')).availableParallelism();
}

function start_thread(): void {
  const { port1, port2 } = new threads.MessageChannel();
  const workerData: WorkerData = { port: port2, running };
  try {
    const options = { workerData, transferList: [port2], execArgv: [] };
    const worker = new threads.Worker(built_file('background/worker_main.js'), options);
    worker.on('error', () => {}).unref();
    ports.push(port1);
    started_ms = REAL_TIME.now_ms();
  } catch {
    // The system allows no more threads. With none at all, the game's thread does the work.
    thread_limit = -1;
  }
}

function collect(id: number): Decoded | undefined {
  const decoded = uncollected.get(id);
  uncollected.delete(id);
  uncollected_bytes -= decoded?.bytes.length ?? 0;
  return decoded;
}

/** Receives replies until this one comes. The rest wait in their ports, so that a frame pays only for what it asks about. */
function receive(id: number): Decoded | undefined {
  for (const port of ports) {
    for (let received; !uncollected.has(id) && (received = threads.receiveMessageOnPort(port));) {
      const reply = received.message as Reply;
      uncollected.set(reply.id, reply.decoded);
      uncollected_bytes += reply.decoded.bytes.length;
    }
  }
  const decoded = collect(id);
  // Nothing tells a blocking game that a Task has been dropped. If one that loses its reply is read, it loads again.
  for (const oldest of uncollected.keys()) {
    if (uncollected_bytes <= MAX_BYTES) break;
    collect(oldest);
  }
  return decoded;
}

function has_no_threads(): boolean {
  return ports.length === 0 || (Atomics.load(running, 0) === 0 && REAL_TIME.now_ms() - started_ms > START_LIMIT_MS);
}

/** Starts a job. Its result is undefined if it failed, or if no thread could take it. */
export function start_job(job: Job): Work<Decoded | undefined> {
  // One core is left for the game.
  thread_limit ||= Math.max(Math.min(core_count() - 1, MAX_THREADS), 1);
  if (ports.length < thread_limit) start_thread();

  const [id, slot] = [request_count, request_count++ % STATES_PER_BLOCK];
  if (slot === 0) states = new Int32Array(new SharedArrayBuffer(4 * STATES_PER_BLOCK));
  const request: Request = { id, job, state: states.subarray(slot, slot + 1) };
  for (const port of ports) port.postMessage(request);
  let decoded: Decoded | undefined;
  return {
    wait(timeout_ms) {
      for (let state; (state = Atomics.load(request.state, 0)) !== State.ended && !has_no_threads();) {
        if (timeout_ms === 0) return false;
        Atomics.wait(request.state, 0, state, CHECK_INTERVAL_MS);
      }
      decoded ??= receive(id);
      return true;
    },
    take: () => decoded,
  };
}
