import { openSync, writeFileSync } from 'node:fs';
import { set_answerer } from '../../system/answers.js';
import { add_device_listener } from '../../system/device_events.js';
import type { VirtualTime } from '../virtual_time.js';
import { MAGIC, Turns, VERSION, subject_of } from './format.js';

/**
 * Writes each step of time, input and answer before the game sees it, so that no crash can lose its own cause.
 *
 * @param is_held Whether a test has the game held. The test's own reads and questions will not happen on replay.
 */
export function record(path: string, seed: number, time: VirtualTime, is_held = () => false): void {
  let file: number | null = openSync(path, 'w');
  const write = (line: string): void => {
    try {
      if (file !== null) writeFileSync(file, `${line}\n`);
    } catch (failure) {
      // A full disk should not end the game.
      console.error(`tsgame: the recording stops here: ${(failure as Error).message}`);
      file = null;
    }
  };
  write(`${MAGIC} ${VERSION}\nseed ${seed}`);

  let batch = 0;
  add_device_listener((events) => {
    for (const event of events) write(`input ${batch} ${JSON.stringify(event)}`);
    if (!is_held()) batch++;
  });

  const [turns, known] = [new Turns(), new Map<string, string>()];
  set_answerer((question, topic, read) => {
    if (is_held()) return read();
    const subject = subject_of(question, topic);
    const [turn, value] = [turns.take(subject), read()];
    const json = JSON.stringify([question, topic, value]);
    if (known.get(subject) !== json) write(`answer ${turn} ${json}`);
    known.set(subject, json);
    return value;
  });

  time.pace = (cause, wanted_ms) => {
    const microseconds = Math.ceil(1000 * Math.max(wanted_ms, time.lag_ms()));
    write(`${cause} ${microseconds}`);
    if (cause === 'flip') {
      batch = 0;
      turns.clear();
    }
    return microseconds / 1000;
  };
  process.on('exit', () => {
    write('end');
    // The game's own listeners come after this one, and a line after the end would be damage.
    file = null;
  });
}
