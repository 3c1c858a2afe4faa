import { readFileSync } from 'node:fs';
import { display } from 'tsgame';
import { beforeAll, describe, expect, it } from 'vitest';
import { play } from './play.ts';
import { as_python } from './program.ts';
import { RECORDS_FILE, type Records, SUBJECTS, agree, digest, programs_of, record_of } from './records.ts';

const records: Records = JSON.parse(readFileSync(RECORDS_FILE, 'utf8'));

beforeAll(() => {
  display.init();
  display.set_mode([1, 1]);
});

describe('random calls give the results of pygame 2.6.1', () => {
  it.each(Object.keys(SUBJECTS))('%s', (name) => {
    const [subject, programs] = [SUBJECTS[name], programs_of(name)];
    const [of_programs, ...theirs] = (records[name] ?? '').split(' ');
    expect(digest(programs), 'the programs have changed: run `npm run parity:record`').toBe(of_programs);

    const differing = programs.filter(
      (steps, at) => !agree(subject, record_of(subject, steps, play(steps)), theirs[at]),
    );

    const [shortest = []] = differing.sort((a, b) => a.length - b.length);
    const advice = `\`npm run parity:record -- '${name}'\` says how. The shortest:\n${as_python(shortest)}\n`;
    expect(differing.length, `programs differ. ${advice}`).toBe(0);
  });
});
