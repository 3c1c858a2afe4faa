// What is kept of pygame's results: a digest for each program, and the pixels themselves where there is a tolerance.
import { createHash } from 'node:crypto';
import { Program, type Step, type Subject } from './program.ts';
import { blit } from './subjects/blit.ts';
import { draw } from './subjects/draw.ts';
import { frames } from './subjects/frames.ts';
import { freetype } from './subjects/freetype.ts';
import { gfxdraw } from './subjects/gfxdraw.ts';
import { mask } from './subjects/mask.ts';
import { surface } from './subjects/surface.ts';
import { transform } from './subjects/transform.ts';
import { values } from './subjects/values.ts';

export const SUBJECTS: Record<string, Subject> = {
  ...surface,
  ...blit,
  ...draw,
  ...transform,
  ...frames,
  ...gfxdraw,
  ...mask,
  ...values,
  ...freetype,
};

export const RECORDS_FILE = new URL('records.json', import.meta.url);

/** By subject: the digest of its programs, and then one record for each. */
export type Records = Record<string, string>;

const DEFAULT_COUNT = 60;

export function digest(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('base64url').slice(0, 6);
}

/** Seeded by the subject's name, so that a new subject changes no other. */
export function programs_of(name: string): Step[][] {
  const subject = SUBJECTS[name];
  const seed = Buffer.from(digest(name)).readUIntBE(0, 3);
  return Array.from({ length: subject.count ?? DEFAULT_COUNT }, (_, index) => {
    const program = new Program(seed + 104729 * index);
    subject(program);
    return program.steps;
  });
}

/** Removes what may differ: a float's last digits, and the position of the empty Rect of a blit or fill. */
export function comparable(steps: Step[], results: unknown[]) {
  const simplify = (is_loose: boolean) => (key: string, value) => {
    if (typeof value === 'number') return Number(value.toFixed(7));
    return key === 'rect' && is_loose && value[2] * value[3] === 0 ? 'empty' : value;
  };
  return results.map((result, at) => JSON.parse(JSON.stringify(result, simplify(/^(blit|fill)/.test(steps[at].name)))));
}

export function record_of({ tolerance }: Subject, steps: Step[], given: unknown[]): string {
  const results = comparable(steps, given);
  if (!tolerance) return digest(results);
  const last = results.findLast((result) => result?.pixels !== undefined);
  const { pixels } = last;
  last.pixels = null;
  return `${digest(results)}:${pixels}`;
}

export function agree({ tolerance = 0 }: Subject, ours: string, theirs: string): boolean {
  const [[our_digest, our_pixels = ''], [their_digest, their_pixels = '']] = [ours.split(':'), theirs.split(':')];
  const expected = Buffer.from(their_pixels, 'base64');
  const is_near = (channel: number, at: number) => Math.abs(channel - expected[at]) <= tolerance;
  return our_digest === their_digest && Buffer.from(our_pixels, 'base64').every(is_near);
}
