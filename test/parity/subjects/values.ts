import type { Program, Subject } from '../program.ts';

const NUMBERS = ['x', 'y', 'w', 'h', 'left', 'right', 'top', 'bottom', 'centerx', 'centery'];
const POINTS = [
  'topleft',
  'topright',
  'bottomleft',
  'bottomright',
  'midtop',
  'midleft',
  'midright',
  'midbottom',
  'center',
  'size',
];

const number = (p: Program) => (p.one_in(4) ? p.fraction(-20, 20) : p.roll(-20, 20));
const point = (p: Program) => [number(p), number(p)];
const box = (p: Program, min = -8) => [...point(p), p.roll(min, 30), p.roll(min, 30)];
const rect = (p: Program, min?: number) => p.call('Rect', box(p, min));

/** Ten rounds in each program, since these are cheap. */
const tenfold =
  (write: Subject): Subject =>
  (p) =>
    p.list(10, 10, () => write(p));

/** A method and its in-place twin. */
const twins = (names: string[], args: (p: Program) => unknown[], min?: number) =>
  tenfold((p) => p.method(rect(p, min), p.pick(names) + p.pick(['', '_ip']), ...args(p)));

function vectors(axes: number): Subject {
  return tenfold((p) => {
    const numbers = () => p.list(axes, axes, () => p.roll(1, 20_000) / p.pick([-700, 700]));
    const [a, b] = p.list(2, 2, () => p.call(`Vector${axes}`, numbers()));
    const about = axes === 3 ? [b] : [];
    const [name, ...args] = p.pick<[string, ...unknown[]]>([
      [
        p.pick([
          'length',
          'length_squared',
          'normalize',
          'normalize_ip',
          'neg',
          axes === 2 ? 'as_polar' : 'as_spherical',
        ]),
      ],
      [
        p.pick(['add', 'sub', 'dot', 'cross', 'distance_to', 'angle_to', 'reflect', 'project', 'equals']),
        p.flag() ? b : numbers(),
      ],
      [p.pick(['mul', 'div', 'scale_to_length', 'clamp_magnitude']), p.fraction(-2, 30)],
      [p.pick(['lerp', 'slerp']), b, p.roll(0, 9) / 8],
      ['move_towards', b, p.fraction(-5, 50)],
      [p.pick(['rotate', 'rotate_ip', 'rotate_rad']), p.pick([90 * p.roll(-4, 4), p.fraction(-400, 400)]), ...about],
    ]);
    p.method(a, name, ...args);
  });
}

export const values: Record<string, Subject> = {
  "a Rect's attributes": tenfold((p) => {
    const made = rect(p);
    if (p.flag()) p.set(made, p.pick(NUMBERS), number(p));
    else p.set(made, p.pick(POINTS), point(p));
    p.list(3, 3, () => p.get(made, p.pick([...NUMBERS, ...POINTS])));
  }),
  'Rect.move and inflate': twins(['move', 'inflate'], (p) => (p.flag() ? point(p) : [point(p)])),
  'Rect.union and clamp': twins(['union', 'clamp'], (p) => [p.flag() ? rect(p) : box(p)]),
  'Rect.unionall': twins(['unionall'], (p) => [p.list(0, 4, () => box(p))]),
  'Rect.scale_by': twins(['scale_by'], (p) => p.list(1, 2, () => p.fraction(-3, 3))),
  'Rect.clip, fit and normalize': tenfold((p) => {
    p.method(rect(p), 'clip', box(p));
    p.method(rect(p, 1), 'fit', box(p, 1));
    p.method(rect(p), 'normalize');
  }),
  'Rect.clipline': tenfold((p) => {
    // A miss is null in one and an empty tuple in the other, so each line ends inside.
    const made = rect(p, 1);
    p.method(made, 'clipline', p.point([1, 1], 90), p.get(made, p.pick(['center', 'topleft', 'midleft'])));
  }),
  'the collisions of Rects': tenfold((p) => {
    const made = rect(p);
    p.method(made, 'collidepoint', point(p));
    p.method(made, p.pick(['colliderect', 'contains']), box(p));
    p.method(
      made,
      p.pick(['collidelist', 'collidelistall']),
      p.list(0, 6, () => box(p)),
    );
  }),
  Color: tenfold((p) => {
    const digits = p.color().map((channel) => channel.toString(16).padStart(2, '0'));
    const texts = [`#${digits.join('')}`, `0x${digits.slice(1).join('')}`, 'Dark Sea Green', 'gray37', '#fff', 'bleu'];
    p.call(
      'Color',
      p.pick([p.pick(texts), p.roll(0, 2 ** 31 - 2), [p.roll(0, 300), p.roll(0, 255), p.roll(-40, 255)]]),
    );
  }),
  "a Color's arithmetic": tenfold((p) => {
    const [a, b] = p.list(2, 2, () => p.call('Color', p.color()));
    p.method(a, p.pick(['add', 'sub', 'mul', 'floordiv', 'mod', 'equals']), b);
    p.method(a, 'lerp', b, p.roll(0, 100) / 100);
    p.method(a, 'correct_gamma', p.fraction(0, 3));
    p.method(a, p.pick(['premul_alpha', 'grayscale', 'normalize']));
  }),
  "a Color's other spaces": tenfold((p) => {
    const made = p.call('Color', p.color());
    p.get(made, p.pick(['hsva', 'hsla', 'cmy', 'i1i2i3']));
    p.set(made, p.pick(['hsva', 'hsla']), [p.fraction(0, 360), ...p.list(3, 3, () => p.fraction(0, 100))]);
  }),
  Vector2: vectors(2),
  Vector3: vectors(3),
};
