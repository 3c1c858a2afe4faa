// A thread of a watched game. If the watcher is killed, this ends the game, even one that is stuck in a loop.
import { rmSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { workerData } from 'node:worker_threads';
import { GRACE_MS, WATCHDOG_FD, watch_files } from './protocol.js';

const { folder, is_orphan } = workerData as { folder: string; is_orphan: Int32Array };

function end_game(): void {
  Atomics.store(is_orphan, 0, 1);
  setTimeout(() => {
    rmSync(folder, { recursive: true, force: true });
    process.kill(process.pid, 'SIGKILL');
  }, GRACE_MS);
  // The game gets QUIT, so it can save.
  if (process.platform === 'win32') writeFileSync(watch_files(folder).quit_request, '');
  else process.kill(process.pid, 'SIGTERM');
}

new Socket({ fd: WATCHDOG_FD })
  .on('error', () => {})
  .once('close', end_game)
  .resume();
