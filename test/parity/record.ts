// `npm run parity:record [SUBJECT…]` runs the programs in pygame, records the results, and says where tsgame differs.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { display } from 'tsgame';
import { peer_python } from '../../bench/peer.ts';
import { play } from './play.ts';
import { type Step, as_python } from './program.ts';
import { RECORDS_FILE, type Records, SUBJECTS, agree, comparable, digest, programs_of, record_of } from './records.ts';

function play_in_pygame(programs: Step[][]): unknown[][] {
  const input = programs.map((steps) => JSON.stringify(steps)).join('\n');
  const script = fileURLToPath(new URL('play.py', import.meta.url));
  const output = execFileSync(peer_python(), [script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function content_difference(key: string, width: number, ours: string, theirs: string): string {
  const [a, b] = [ours, theirs].map((text) => {
    const bytes = Uint8Array.from(Buffer.from(text, 'base64'));
    return key === 'pixels' ? new Uint32Array(bytes.buffer) : bytes;
  });
  const places = [...a.keys()].filter((at) => a[at] !== b[at]);
  const [at] = places;
  const first = `(${at % width}, ${Math.floor(at / width)}): ${a[at].toString(16)} for pygame's ${b[at].toString(16)}`;
  return `${places.length} ${key} differ, first at ${first}`;
}

function difference(ours, theirs): string {
  const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
  if (!ours?.size || !theirs?.size)
    return `${JSON.stringify(ours).slice(0, 200)} for pygame's ${JSON.stringify(theirs).slice(0, 200)}`;
  const key = Object.keys(ours).find((field) => differs(ours[field], theirs[field]));
  if (key === 'pixels' || key === 'bits') return content_difference(key, ours.size[0], ours[key], theirs[key]);
  return `${key}: ${difference(ours[key], theirs[key])}`;
}

function report(steps: Step[], ...both: unknown[][]): void {
  const [ours, theirs] = both.map((results) => comparable(steps, results));
  console.log(as_python(steps));
  ours.forEach((result, at) => {
    if (digest(result) !== digest(theirs[at])) console.log(`# r${at}: ${difference(result, theirs[at])}`);
  });
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SUBJECTS));
if (unknown) throw new Error(`there is no subject '${unknown}', only: ${Object.keys(SUBJECTS).join(', ')}`);

process.env.SDL_VIDEODRIVER = 'dummy';
display.init();
display.set_mode([1, 1]);
const records: Records = existsSync(RECORDS_FILE) ? JSON.parse(readFileSync(RECORDS_FILE, 'utf8')) : {};
for (const name of asked.length > 0 ? asked : Object.keys(SUBJECTS)) {
  const [subject, programs] = [SUBJECTS[name], programs_of(name)];
  const results = play_in_pygame(programs);
  const theirs = programs.map((steps, at) => record_of(subject, steps, results[at]));
  records[name] = [digest(programs), ...theirs].join(' ');

  const differing = programs.filter((steps, at) => !agree(subject, record_of(subject, steps, play(steps)), theirs[at]));
  const refusals = results.filter((all) => all.includes('refused')).length;
  console.log(`${name}: ${programs.length} programs, ${refusals} with a refused call; ${differing.length} differ`);
  const [shortest] = differing.sort((a, b) => a.length - b.length);
  if (!shortest) continue;
  report(shortest, play(shortest), results[programs.indexOf(shortest)]);
  process.exitCode = 1;
}
const current = Object.keys(SUBJECTS).map((name) => [name, records[name]]);
writeFileSync(RECORDS_FILE, `${JSON.stringify(Object.fromEntries(current), null, 2)}\n`);
