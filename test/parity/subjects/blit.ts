import {
  ALPHA,
  ANY,
  DIRECT,
  OPAQUE,
  type SurfaceResult,
  type Program,
  type Subject,
  TRUE_COLOR,
  USUAL,
  WIDE,
  subject,
} from '../program.ts';
import { BLEND_FLAGS } from './surface.ts';

const [BLEND_PREMULTIPLIED, BLEND_ALPHA_SDL2] = [17, 18];

/** Mostly where it shows, and at times only a part. */
function place(p: Program, source: SurfaceResult, target: SurfaceResult): unknown[] {
  const [x, y] = p.point(target.size, 2);
  const position = [x - (source.size[0] >> 1), y - (source.size[1] >> 1)];
  return [source, position, p.one_in(3) ? p.box(source.size) : null];
}

function blit_onto(p: Program, source: SurfaceResult, target: SurfaceResult, flag = 0): void {
  p.method(target, 'blit', ...place(p, source, target), flag);
}

function faded(p: Program, source: SurfaceResult): SurfaceResult {
  p.method(source, 'set_alpha', p.pick([0, 128, p.roll(1, 254), p.roll(1, 254)]));
  return source;
}

const often = (write: Subject) => subject({ count: 200 }, write);

export const blit: Record<string, Subject> = {
  'blit, opaque': often((p) => blit_onto(p, p.surface([...OPAQUE, 'indexed']), p.target(ANY))),
  'blit with a colorkey': often((p) => blit_onto(p, p.keyed_surface([...OPAQUE, 'indexed']), p.target(DIRECT))),
  'blit with pixel alpha': often((p) =>
    blit_onto(p, p.surface([...ALPHA, 'argb4444']), p.target([...WIDE, 'rgb565', 'argb4444'])),
  ),
  'blit with pixel and Surface alpha': often((p) => blit_onto(p, faded(p, p.surface(ALPHA)), p.target(WIDE))),
  'blit with blending off': (p) => {
    const source = p.surface(ALPHA);
    p.method(source, 'set_alpha', null);
    blit_onto(p, source, p.target(DIRECT));
  },
  'blit with a blend flag': often((p) => {
    blit_onto(p, p.flag() ? p.surface(ANY) : p.keyed_surface(), p.target(DIRECT), p.pick(BLEND_FLAGS));
  }),
  'blit, premultiplied': (p) => {
    const source = p.surface(ALPHA);
    blit_onto(p, { ...source, ...p.method(source, 'premul_alpha') }, p.target(TRUE_COLOR), BLEND_PREMULTIPLIED);
  },
  'blit as SDL does': (p) => blit_onto(p, p.surface(['argb']), p.target(['argb']), BLEND_ALPHA_SDL2),
  'blit onto itself': (p) => {
    const target = p.surface(USUAL);
    blit_onto(p, target, target, p.pick([0, 0, ...BLEND_FLAGS]));
  },
  'blit of a subsurface': (p) => blit_onto(p, p.subsurface(p.surface()), p.target()),
  // pygame leaves these to SDL, whose rounding varies with its version and the processor.
  'blit with Surface alpha': subject({ count: 40, tolerance: 2 }, (p) => {
    const source = faded(p, p.flag() ? p.surface(['xrgb', 'rgb24'], [9, 3]) : p.keyed_surface(['xrgb'], [9, 3]));
    p.method(p.surface(USUAL, [9, 3]), 'blit', source, [0, 0]);
  }),
  blits: (p) => {
    const [sources, target] = [p.list(1, 3, () => (p.flag() ? p.surface() : p.keyed_surface())), p.target()];
    const items = p.list(0, 8, () =>
      [...place(p, p.pick(sources), target), p.pick([0, 0, 1, 3])].slice(0, p.roll(2, 4)),
    );
    p.method(target, 'blits', items);
  },
};
