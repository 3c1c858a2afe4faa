// The thread that interrupts a profiled game. The main thread sets `state` to 1 to stop it, and it replies with 2.
import { Session } from 'node:inspector/promises';
import { parentPort, workerData } from 'node:worker_threads';

const state = workerData as Int32Array;
const session = new Session();
session.connectToMainThread();
// Keep the thread alive: Node aborts if it ends while the main thread is still detaching its inspector.
setInterval(() => {}, 60_000);
parentPort?.postMessage('attached');

// The interval varies, so that it cannot fall into step with the frames.
while (Atomics.wait(state, 0, 0, 0.5 + Math.random()) === 'timed-out') {
  await session.post('Runtime.evaluate', { expression: '__tsgame_probe__()', silent: true });
}
session.disconnect();
Atomics.store(state, 0, 2);
Atomics.notify(state, 0);
