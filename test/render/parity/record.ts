// Runs the programs in pygame-ce, records the results, and prints the shortest program on which tsgame differs.
//
//   PYGAME_CE_PYTHON=… npm start -- test/render/parity/record.ts
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ce_python } from '../../../bench/peer.ts';
import { as_python } from '../../parity/program.ts';
import { digest } from '../../parity/records.ts';
import { RECORDS_FILE, play } from './play.ts';
import { SUBJECT_NAMES, programs_of } from './programs.ts';

process.env.SDL_VIDEODRIVER = 'dummy';
const script = fileURLToPath(new URL('play.py', import.meta.url));
const records: Record<string, string> = {};
for (const name of SUBJECT_NAMES) {
  const programs = programs_of(name);
  const input = programs.map((steps) => JSON.stringify(steps)).join('\n');
  const lines = execFileSync(ce_python(), [script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n');
  const theirs: unknown[][] = lines.map((line) => JSON.parse(line));
  records[name] = [programs, ...theirs].map(digest).join(' ');

  const differing = programs.filter((steps, at) => digest(play(steps)) !== digest(theirs[at]));
  console.log(`${name}: ${differing.length} of ${programs.length} differ`);
  const [shortest] = differing.sort((a, b) => a.length - b.length);
  if (!shortest) continue;
  const wrong = play(shortest).flatMap((ours, at) =>
    digest(ours) === digest(theirs[programs.indexOf(shortest)][at]) ? [] : `r${at}`,
  );
  console.log(`${as_python(shortest)}\n# These differ: ${wrong.join(', ')}`);
  process.exitCode = 1;
}
writeFileSync(RECORDS_FILE, `${JSON.stringify(records, null, 2)}\n`);
