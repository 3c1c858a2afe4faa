// A thread of a launched game. When the test drops its end of the line, on purpose or by dying, this says where the
// game is and ends it, even if it is stuck in a loop. It is given the folder of the game's temporary saves, to remove.
import { rmSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { workerData } from 'node:worker_threads';
import { WATCHDOG_FD } from './channel.js';
import { kill_game } from './kill.js';

/** A game that is blocked outside JavaScript cannot answer. */
const STACK_TIMEOUT_MS = 1000;

async function report_stack(): Promise<void> {
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  session.connectToMainThread();
  // The inspector interrupts the game to evaluate this, so the stack is the game's own.
  const { result } = await session.post('Runtime.evaluate', {
    expression: 'Error.stackTraceLimit = 30, new Error().stack',
  });
  const frames = String(result.value).split('\n').slice(2);
  if (frames.length > 0) writeSync(2, `The game was here:\n${frames.join('\n')}\n`);
}

function end_game(): void {
  const die = (): void => {
    try {
      rmSync(workerData as string, { recursive: true, force: true });
    } finally {
      kill_game(process.pid);
    }
  };
  setTimeout(die, STACK_TIMEOUT_MS);
  report_stack().then(die, die);
}

new Socket({ fd: WATCHDOG_FD }).on('error', end_game).on('end', end_game).resume();
