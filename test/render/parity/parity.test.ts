import { readFileSync } from 'node:fs';
import { get_sdl_version } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { as_python } from '../../parity/program.ts';
import { digest } from '../../parity/records.ts';
import { IS_SDL2_COMPAT } from '../../support/platform.ts';
import { RECORDS_FILE, play } from './play.ts';
import { SUBJECT_NAMES, programs_of } from './programs.ts';

const records: Record<string, string> = JSON.parse(readFileSync(RECORDS_FILE, 'utf8'));

// The records are from SDL 2.30 on x64. The package's addon must match them all, but another SDL may draw differently.
const IS_OLDER = get_sdl_version()[1] < 30;
/** In these programs, SDL 2.26 blends differently on a target with alpha. */
const CHANGED_SINCE_2_26: Record<string, number[]> = IS_OLDER ? { targets: [2, 6] } : {};
/** These use SDL's alpha blit, which rounds differently in SDL3, and on processors other than x86. */
const BLITTED = ['filled triangles', 'copies', 'turned copies', 'images', 'updates', 'targets', 'views'];
const SKIPPED = [
  // SDL 2.26 does not clip a line before it traces it, and SDL3 has another way to trace.
  ...(IS_OLDER || IS_SDL2_COMPAT ? ['lines', 'outlines'] : []),
  ...(process.arch !== 'x64' || IS_SDL2_COMPAT ? BLITTED : []),
  ...(IS_SDL2_COMPAT ? ['textured triangles'] : []),
];

describe('random calls to the software renderer give the results of pygame-ce', () => {
  it.for(SUBJECT_NAMES)('%s', (name, { skip }) => {
    skip(SKIPPED.includes(name));
    const programs = programs_of(name);
    const [of_programs, ...theirs] = records[name].split(' ');
    expect(digest(programs), 'the programs have changed: run record.ts').toBe(of_programs);

    const differing = programs.flatMap((steps, at) => (digest(play(steps)) === theirs[at] ? [] : at));

    const unexpected = differing.filter((at) => !CHANGED_SINCE_2_26[name]?.includes(at));
    expect(unexpected, as_python(programs[unexpected[0]] ?? [])).toEqual([]);
  });
});
