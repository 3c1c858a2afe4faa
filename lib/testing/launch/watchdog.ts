// A thread in a launched game. When the test closes the watchdog pipe, or dies, this prints the game's stack and kills
// the game, even if it is stuck in a loop. `workerData` is the folder of temporary saves, which it removes.
import { rmSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { workerData } from 'node:worker_threads';
import { WATCHDOG_FD } from './channel.js';
import { kill_game } from './kill.js';

/** A game that is blocked outside JavaScript cannot report its stack. */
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
