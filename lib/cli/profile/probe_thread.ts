// The thread that interrupts a profiled game. It stops when its shared number becomes 1, and then makes that 2.
import { Session } from 'node:inspector/promises';
import { parentPort, workerData } from 'node:worker_threads';

const state = workerData as Int32Array;
const session = new Session();
session.connectToMainThread();
// The thread must outlive its session: Node aborts if it ends while the main thread is still detaching that.
setInterval(() => {}, 60_000);
parentPort?.postMessage('attached');

// The interval varies, so that it cannot fall into step with the frames.
while (Atomics.wait(state, 0, 0, 0.5 + Math.random()) === 'timed-out') {
  await session.post('Runtime.evaluate', { expression: '__tsgame_probe__()', silent: true });
}
session.disconnect();
Atomics.store(state, 0, 2);
Atomics.notify(state, 0);
