// Each subject avoids the differences that the docs list.
import { ALPHA, ANY, DIRECT, OPAQUE, type Subject, TRUE_COLOR, USUAL } from '../program.ts';

export const BLEND_FLAGS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 16];

export const surface: Record<string, Subject> = {
  Surface: (p) => {
    const depth = p.pick([[], [8], [12], [15], [16], [24], [32], [7]]);
    const made = p.call('Surface', [p.roll(0, 9), p.roll(0, 9)], p.pick([0, 0x10000]), ...depth);
    if (depth.length > 0) return;
    for (const name of ['get_bitsize', 'get_bytesize', 'get_pitch', 'get_shifts', 'get_losses']) p.method(made, name);
    p.method(made, 'get_rect', { [p.pick(['center', 'midtop', 'bottomright'])]: p.point([50, 50]) });
  },
  'Surface.get_at and set_at': (p) => {
    const target = p.target(ANY);
    p.list(4, 8, () =>
      p.method(target, 'set_at', p.point(target.size, 2), p.pick([p.color(), p.roll(0, 255), 'tomato'])),
    );
    p.list(4, 8, () => p.method(target, 'get_at', p.point(target.size, p.pick([0, 0, 1]))));
  },
  'Surface.map_rgb and unmap_rgb': (p) => {
    const target = p.blank(ANY, [1, 1]);
    p.list(8, 8, () => p.method(target, 'unmap_rgb', p.method(target, 'map_rgb', p.color())));
  },
  'Surface.fill': (p) => {
    const target = p.target(ANY);
    if (p.one_in(4)) p.method(target, 'fill', p.color());
    p.list(1, 4, () => p.method(target, 'fill', p.color(), [...p.point(target.size, 0), p.roll(0, 50), p.roll(0, 30)]));
  },
  'Surface.fill with a blend flag': (p) => {
    const target = p.surface(ANY);
    p.list(1, 3, () =>
      p.method(target, 'fill', p.color(), p.flag() ? null : p.inner_box(target.size), p.pick(BLEND_FLAGS)),
    );
  },
  'Surface.scroll': (p) => p.method(p.target(ANY), 'scroll', p.roll(-9, 9), p.roll(-9, 9)),
  'Surface.copy': (p) => {
    const source = p.flag() ? p.target(ANY) : p.keyed_surface(ANY);
    if (p.flag()) p.method(source, 'set_alpha', p.roll(0, 254));
    const copy = p.method(source, 'copy');
    p.method(p.pick([source, copy]), 'fill', p.color(), p.inner_box(source.size));
  },
  'Surface.subsurface': (p) => {
    const parent = p.flag() ? p.surface(ANY) : p.keyed_surface();
    const inner = p.subsurface(p.subsurface(parent));
    p.method(p.pick([parent, inner]), 'fill', p.color(), p.inner_box(inner.size));
    for (const name of ['get_offset', 'get_abs_offset', 'get_pitch']) p.method(inner, name);
    if (p.one_in(4)) p.method(parent, 'subsurface', p.box(parent.size));
  },
  'Surface.convert': (p) => {
    const source = p.flag() ? p.target(ANY) : p.keyed_surface([...TRUE_COLOR, 'indexed']);
    p.method(source, 'convert');
    p.method(source, 'convert', p.pick([15, 16, 24, 32]));
    p.method(source, 'convert', p.blank(DIRECT, [1, 1]));
  },
  'Surface.convert_alpha': (p) => {
    const source = p.flag() ? p.target(ANY) : p.keyed_surface([...TRUE_COLOR, 'indexed']);
    if (p.one_in(3)) p.method(source, 'set_alpha', p.roll(0, 254));
    p.method(source, 'convert_alpha');
  },
  'Surface.premul_alpha': (p) => p.method(p.surface([...ALPHA, 'xrgb']), 'premul_alpha'),
  'Surface.get_bounding_rect': (p) => {
    const target = p.blank([...USUAL, ...ALPHA, 'rgb24', 'argb4444']);
    if (p.one_in(3)) p.method(target, 'set_colorkey', [0, 0, 0]);
    p.list(0, 4, () => p.method(target, 'set_at', p.point(target.size, 0), p.color()));
    p.method(target, 'get_bounding_rect', ...p.list(0, 1, () => p.roll(1, 255)));
  },
  'Surface.set_palette': (p) => {
    const [source, target] = [p.blank(['indexed']), p.surface(OPAQUE)];
    const colors = p.list(1, 20, () => p.color().slice(0, 3));
    p.method(source, 'set_palette', colors);
    p.speckle(source, colors);
    p.method(source, 'set_palette_at', p.roll(0, colors.length), p.color().slice(0, 3));
    p.method(target, 'blit', source, p.point(target.size));
  },
  'image.tobytes': (p) => {
    const source = p.target(ANY);
    const has_spare_byte = source.format === 'xrgb' || source.format === 'xbgr';
    const names = has_spare_byte
      ? ['RGB', 'BGRA']
      : ['P', 'RGB', 'RGBA', 'RGBX', 'ARGB', 'BGRA', 'RGBA_PREMULT', 'ARGB_PREMULT'];
    p.list(3, 3, () => p.call('image.tobytes', source, p.pick(names), p.flag()));
  },
  'image.frombytes': (p) => {
    const source = p.surface(ALPHA);
    const name = p.pick(['RGB', 'RGBA', 'RGBX', 'ARGB', 'BGRA']);
    p.call('image.frombytes', p.call('image.tobytes', source, name), source.size, name, p.flag());
  },
};
