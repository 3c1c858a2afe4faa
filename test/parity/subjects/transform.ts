import { ANY, DIRECT, type Program, type Subject, TRUE_COLOR, USUAL, WIDE, subject } from '../program.ts';

function source(p: Program) {
  const made = p.one_in(4) ? p.keyed_surface() : p.target(ANY);
  if (p.one_in(5)) p.method(made, 'set_alpha', p.roll(0, 254));
  return made;
}

const often = (write: Subject) => subject({ count: 150 }, write);

export const transform: Record<string, Subject> = {
  'transform.flip': often((p) => p.call('transform.flip', source(p), p.flag(), p.flag())),
  'transform.scale': often((p) => p.call('transform.scale', source(p), [p.roll(0, 70), p.roll(0, 40)])),
  'transform.scale onto a Surface': (p) => {
    const from = p.surface(DIRECT);
    const onto = p.target([from.format]);
    p.call('transform.scale', from, onto.size, onto);
  },
  'transform.scale_by': (p) =>
    p.call('transform.scale_by', source(p), p.flag() ? p.roll(1, 4) : [p.fraction(0, 3), p.fraction(0, 3)]),
  'transform.scale2x': (p) => p.call('transform.scale2x', source(p)),
  'transform.rotate': often((p) =>
    p.call('transform.rotate', source(p), p.one_in(4) ? 90 * p.roll(-5, 5) : p.fraction(-400, 400)),
  ),
  'transform.rotozoom': (p) =>
    p.call(
      'transform.rotozoom',
      p.surface(WIDE),
      p.pick([0, 90, p.fraction(-400, 400), p.fraction(-400, 400)]),
      p.roll(2, 16) / 8,
    ),
  'transform.smoothscale': subject({ count: 40, tolerance: 5 }, (p) => {
    p.call('transform.smoothscale', p.surface(TRUE_COLOR, [p.roll(2, 16), p.roll(2, 9)]), [
      p.roll(1, 11),
      p.roll(1, 6),
    ]);
  }),
  'transform.chop': (p) => {
    const from = source(p);
    p.call('transform.chop', from, p.inner_box(from.size));
  },
  'transform.grayscale': (p) => p.call('transform.grayscale', p.surface(DIRECT)),
  'transform.average_color': (p) => {
    const from = p.surface(DIRECT);
    p.call('transform.average_color', from, p.inner_box(from.size), p.flag());
  },
  'transform.average_surfaces': (p) => {
    const first = p.surface(TRUE_COLOR);
    p.call('transform.average_surfaces', [first, ...p.list(0, 4, () => p.surface(TRUE_COLOR, first.size))]);
  },
  'transform.threshold': (p) => {
    const from = p.surface(USUAL);
    const onto = p.surface([from.format], from.size);
    p.call('transform.threshold', onto, from, p.color(), p.color(), p.color(), 1, null, p.flag());
  },
};
