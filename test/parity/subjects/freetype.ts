// Text that is not antialiased is left out, since FreeType 2.12 and 2.14 draw it differently. So are the underline and
// `invert` of `render_raw`, which pygame gets wrong.
import { HAS_DEBIAN_FONTS, dejavu } from '../../text/files.ts';
import { ANY, type Program, type Subject, subject } from '../program.ts';

const [UNDERLINE, WIDE] = [4, 8];

const text = (p: Program) => p.list(1, 6, () => p.pick([...'AVTo.gjy Wf_é1あ'])).join('');
const size = (p: Program) => (p.one_in(5) ? [p.roll(6, 30), p.roll(6, 30)] : p.fraction(6, 34));

/** A Font with random settings, and keywords for one call. Now and then the two are refused together. */
function setting(p: Program, styles = 15) {
  const font = p.call(
    'freetype.Font',
    dejavu(p.pick(['Sans', 'Serif', 'SansMono-Bold'])),
    size(p),
    0,
    p.pick([0, 0, 96]),
  );
  const rotation = p.pick([0, 0, 0, 90, p.roll(-400, 400)]);
  const [vertical, is_careless] = [p.one_in(4), p.one_in(20)];
  const barred = is_careless ? 0 : (rotation ? UNDERLINE | WIDE : 0) | (vertical ? UNDERLINE : 0);
  const style = p.pick([0, p.roll(0, 15), p.roll(0, 15)]) & styles & ~barred;
  const pad = p.one_in(4) && (is_careless || !rotation);
  for (const [name, value] of Object.entries({ vertical, pad, kerning: p.flag(), origin: p.flag() }))
    p.set(font, name, value);
  if (p.one_in(3)) p.set(font, 'strength', p.roll(0, 20) / 100);
  if (p.one_in(3)) p.set(font, 'underline_adjustment', p.fraction(-2, 2));
  if (p.flag()) return [font, { style, rotation, size: p.flag() ? size(p) : 0 }] as const;
  p.set(font, 'style', style);
  p.set(font, 'rotation', rotation);
  return [font, {}] as const;
}

const colors = (p: Program) => [p.color(), p.one_in(3) ? p.color() : null];

const subjects: Record<string, Subject> = {
  'freetype rects and sizes': subject({ count: 200 }, (p) => {
    const [font, keywords] = setting(p);
    p.method(font, 'get_rect', p.one_in(12) ? '' : text(p), keywords);
    // pygame gives the figures of a glyph that reaches below the baseline as unsigned.
    if (!('rotation' in keywords) || p.flag()) p.set(font, 'rotation', 0);
    p.method(font, 'get_metrics', 'AT あ');
    for (const name of ['ascender', 'descender', 'height', 'glyph_height'])
      p.method(font, `get_sized_${name}`, size(p));
    for (const name of ['size', 'style', 'rotation', 'name', 'height', 'fixed_width', 'resolution']) p.get(font, name);
  }),
  'freetype render': subject({ count: 200 }, (p) => {
    const [font, keywords] = setting(p);
    if (p.one_in(8)) p.set(font, 'bgcolor', p.color());
    p.method(font, 'render', p.one_in(20) ? '' : text(p), ...colors(p), keywords);
  }),
  'freetype render_to': subject({ count: 200 }, (p) => {
    const [[font, keywords], target] = [setting(p, ~UNDERLINE), p.target(ANY)];
    p.method(font, 'render_to', target, p.point(target.size), text(p), p.color(), keywords);
  }),
  // pygame moves a background or an underline that starts above or left of the Surface, where it should clip it.
  'freetype render_to, with lines and backgrounds': subject({ count: 100 }, (p) => {
    const [[font, keywords], target] = [setting(p), p.surface(ANY, [110, 120])];
    p.method(font, 'render_to', target, [p.roll(85, 99), p.roll(90, 110)], text(p).slice(0, 1), ...colors(p), keywords);
  }),
  'freetype render_raw': (p) => {
    const [font, keywords] = setting(p, ~UNDERLINE);
    p.method(font, 'render_raw', `A${text(p)}`, keywords);
  },
};

export const freetype = HAS_DEBIAN_FONTS ? subjects : {};
