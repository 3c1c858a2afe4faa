import { ALPHA, DIRECT, type Program, type Subject, USUAL } from '../program.ts';

function pair(p: Program) {
  const [a, b] = [p.mask(), p.mask()];
  return [a, b, [p.roll(-b.size[0], a.size[0]), p.roll(-b.size[1], a.size[1])]] as const;
}

const between =
  (...names: string[]): Subject =>
  (p) => {
    const [a, b, offset] = pair(p);
    for (const name of names) p.method(a, name, b, offset);
  };

export const mask: Record<string, Subject> = {
  'Mask.overlap': between('overlap', 'overlap_area', 'overlap_mask'),
  'Mask.draw': between('draw'),
  'Mask.erase': between('erase'),
  'Mask.scale': (p) => p.method(p.mask(), 'scale', [p.roll(0, 90), p.roll(0, 30)]),
  'Mask.invert, count, centroid and angle': (p) => {
    const made = p.mask();
    if (p.flag()) p.method(made, 'invert');
    for (const name of ['count', 'centroid', 'angle']) p.method(made, name);
  },
  'Mask.outline': (p) => p.method(p.mask(), 'outline', p.roll(1, 3)),
  'Mask.convolve': (p) => p.method(p.mask(), 'convolve', p.mask(p.size(6)), null, p.point([1, 1], 3)),
  'the pieces of a Mask': (p) => {
    const made = p.mask([p.roll(2, 70), p.roll(1, 7)]);
    p.method(made, 'get_bounding_rects');
    p.method(made, 'connected_components');
    p.method(made, 'connected_component', p.point(made.size, 0));
  },
  'Mask.to_surface': (p) => {
    const [made, color] = [p.mask(p.size()), () => (p.one_in(4) ? null : p.color())];
    const onto = p.surface(DIRECT);
    const setsurface = p.flag() ? p.surface([onto.format]) : null;
    p.method(made, 'to_surface', { setcolor: color(), unsetcolor: color() });
    p.method(made, 'to_surface', { surface: onto, setsurface, unsetcolor: color(), dest: p.point([4, 4]) });
  },
  'mask.from_surface': (p) => {
    const from = p.flag()
      ? p.target([...ALPHA, 'xrgb', 'argb4444'], p.size(140))
      : p.keyed_surface([...DIRECT, 'indexed']);
    p.call('mask.from_surface', from, ...p.list(0, 1, () => p.roll(0, 255)));
  },
  'mask.from_threshold': (p) => {
    const from = p.surface([...USUAL, 'rgb24', 'rgb565']);
    p.call(
      'mask.from_threshold',
      from,
      p.color(),
      p.color(),
      ...p.list(0, 1, () => p.surface([from.format], from.size)),
    );
  },
};
