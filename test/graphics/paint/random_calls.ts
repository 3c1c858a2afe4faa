// Seeded random calls of `paint`, each with the calls that draw the same on a canvas.
import { createHash } from 'node:crypto';
import { BLEND_RGBA_ADD, BLEND_RGBA_MULT, BLEND_RGB_ADD, BLEND_RGB_MULT, image, paint } from 'tsgame';
import { FORMATS, blank, dice, noise } from '../../support/surfaces.ts';

export const SIZE = [96, 72];
const TURN = 2 * Math.PI;

/** `dice`, with fractions, and points that may lie a little outside the Surface. */
export function random_source(seed) {
  const random = dice(seed);
  random.roll(0, 1);
  const between = (low, high) => low + ((high - low) * random.roll(0, 99_999)) / 100_000;
  const point = () => [between(-8, SIZE[0] + 8), between(-8, SIZE[1] + 8)];
  const box = () => [between(-10, 50), between(-10, 35), between(3, 70), between(3, 50)];
  return { ...random, between, point, box, points: (count) => Array.from({ length: count }, point) };
}

function stroke_style({ between, pick }, is_dashed) {
  const width = pick([between(1.1, 3), between(2, 14)]);
  const [cap, join] = [pick(['butt', 'round', 'square']), pick(['miter', 'round', 'bevel'])];
  const dash = is_dashed ? [between(2, 20), width + between(2, 9)] : [];
  return { width, cap, join, miter_limit: pick([4, 10]), dash, dash_offset: between(-30, 30) };
}

function stroke(context, { width, cap, join, miter_limit, dash, dash_offset }, ...path) {
  Object.assign(context, { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit: miter_limit });
  context.setLineDash(dash);
  context.lineDashOffset = dash_offset;
  context.stroke(...path);
}

function trace(context, points, closed) {
  for (const [x, y] of points) context.lineTo(x, y);
  if (closed) context.closePath();
}

function add_ellipse(context, [x, y, w, h], inset, start = 0, stop = TURN, is_anticlockwise = false) {
  if (2 * inset >= Math.min(w, h)) return context.lineTo(x + w / 2, y + h / 2);
  context.ellipse(x + w / 2, y + h / 2, w / 2 - inset, h / 2 - inset, 0, start, stop, is_anticlockwise);
}

function fill_ring(context, box, width) {
  add_ellipse(context, box, 0);
  context.moveTo(box[0] + box[2] - width, box[1] + box[3] / 2);
  if (width > 0) add_ellipse(context, box, width);
  context.fill('evenodd');
}

function svg_data({ between, pick, point, roll }) {
  const at = () => point().map((value) => value.toFixed(2));
  const by = () => [between(-30, 30).toFixed(2), between(-30, 30).toFixed(2)];
  const radii = () =>
    `${between(8, 40).toFixed(2)} ${between(8, 40).toFixed(2)} ${roll(0, 359)} ${roll(0, 1)} ${roll(0, 1)}`;
  const commands = [
    ...[() => `L${at()}`, () => `h${by()[0]}`, () => `V${at()[1]}`, () => `Q${at()} ${at()}t${by()}`],
    ...[() => `C${at()} ${at()} ${at()}`, () => `c${by()} ${by()} ${by()}S${at()} ${at()}`],
    ...[() => `A${radii()} ${at()}`, () => `a${radii()} ${by()}`],
  ];
  return `M${at()} ${Array.from({ length: roll(2, 3) }, () => pick(commands)()).join(' ')}${pick(['', 'z'])}`;
}

/** Each gives `[call, arguments after the colour, keywords, draw on a canvas]`. */
export const SHAPES = {
  circle({ point, between, pick }) {
    const [[x, y], r] = [point(), pick([between(0.2, 4), between(3, 50)])];
    const width = pick([0, between(0.3, 9)]);
    return [paint.circle, [[x, y], r], { width }, (context) => fill_ring(context, [x - r, y - r, 2 * r, 2 * r], width)];
  },
  ellipse({ box, between, pick }) {
    const [rect, width] = [box(), pick([0, between(0.3, 9)])];
    return [paint.ellipse, [rect], { width }, (context) => fill_ring(context, rect, width)];
  },
  arc({ box, between, pick }) {
    const [rect, start, sweep, width] = [box(), between(-7, 7), between(0.1, 6), pick([0, between(0.5, 9)])];
    const draw = (context) => {
      add_ellipse(context, rect, 0, -start, -start - sweep, true);
      add_ellipse(context, rect, width || Infinity, -start - sweep, -start);
      context.fill();
    };
    return [paint.arc, [rect, start, start + sweep], { width }, draw];
  },
  rect({ box, between, pick }) {
    const [[x, y, w, h], width] = [box(), pick([0, between(0.3, 9)])];
    const radius = () => pick([0, between(0, Math.min(w, h) / 2), between(0, Math.min(w, h) / 2)]);
    const radii = pick([
      Array(4).fill(radius()),
      [radius(), radius(), radius(), radius()],
      [0.9 * Math.min(w, h), 0, 1, 0],
    ]);
    const names = ['top_left', 'top_right', 'bottom_right', 'bottom_left'];
    const keywords = Object.fromEntries(names.map((name, i) => [`border_${name}_radius`, radii[i]]));
    const inner = radii.map((each) => Math.max(each - width, 0));
    // A canvas would shrink an inner radius that does not fit.
    const has_hole = width > 0 && Math.min(w, h) - 2 * width > Math.max(...inner) + 1;
    const draw = (context) => {
      context.roundRect(x, y, w, h, radii);
      if (has_hole) context.roundRect(x + width, y + width, w - 2 * width, h - 2 * width, inner);
      context.fill('evenodd');
    };
    return [paint.rect, [[x, y, w, h]], { ...keywords, width: has_hole ? width : 0 }, draw];
  },
  polygon({ points, roll, pick }) {
    const [corners, fill_rule] = [points(roll(3, 7)), pick(['nonzero', 'evenodd'])];
    return [
      paint.polygon,
      [corners],
      { fill_rule },
      (context) => (trace(context, corners, true), context.fill(fill_rule)),
    ];
  },
  line(random) {
    const [ends, style] = [random.points(2), stroke_style(random, random.roll(0, 3) === 0)];
    return [paint.line, ends, style, (context) => (trace(context, ends, false), stroke(context, style))];
  },
  lines(random) {
    const [points, closed] = [random.points(random.roll(3, 6)), random.roll(0, 1) === 1];
    const style = stroke_style(random, random.roll(0, 2) === 0);
    return [
      paint.lines,
      [closed, points],
      style,
      (context) => (trace(context, points, closed), stroke(context, style)),
    ];
  },
  'filled path'(random) {
    const [data, fill_rule] = [svg_data(random), random.pick(['nonzero', 'evenodd'])];
    return [paint.path, [data], { fill_rule }, (context, Path2D) => context.fill(new Path2D(data), fill_rule)];
  },
  'stroked path'(random) {
    const [data, style] = [svg_data(random), stroke_style(random, random.roll(0, 2) === 0)];
    return [paint.path, [data], style, (context, Path2D) => stroke(context, style, new Path2D(data))];
  },
};

/** Gives the gradient, and a function that makes the same one for a canvas. */
export function random_gradient({ point, between, roll, pick, color }) {
  const count = pick([2, 2, 3, 5, 12]);
  const stops = Array.from({ length: count }, (_, i) => [(i + between(0.2, 0.8)) / count, color()]);
  const [start, radius, angle] = [point(), between(40, 90), between(0, TURN)];
  const end = [start[0] + radius * Math.cos(angle), start[1] + radius * Math.sin(angle)];
  const is_radial = roll(0, 1) === 1;
  const for_canvas = (context) => {
    const gradient = is_radial
      ? context.createRadialGradient(...start, 0, ...start, radius)
      : context.createLinearGradient(...start, ...end);
    for (const [offset, rgba] of stops) gradient.addColorStop(offset, `#${Buffer.from(rgba).toString('hex')}`);
    return gradient;
  };
  return [
    is_radial ? new paint.RadialGradient(start, radius, stops) : new paint.LinearGradient(start, end, stops),
    for_canvas,
  ];
}

function random_image(random) {
  const { between, pick, roll, color } = random;
  const source = noise(
    pick([
      [1, 5],
      [7, 3],
      [24, 20],
      [40, 33],
    ]),
    pick(['argb', 'argb', 'xrgb', ...Object.keys(FORMATS)]),
    random,
  );
  if (roll(0, 4) === 0) source.set_colorkey(source.get_at([0, 0]));
  if (roll(0, 4) === 0) source.set_alpha(pick([null, 100]));
  const keywords = {
    angle: pick([undefined, undefined, 90, 180, between(0, 360), between(0, 360)]),
    scale: pick([1, 1, between(0.1, 1), between(1, 6), [between(-3, 3), between(0.2, 3)]]),
    origin: pick([undefined, 'center', [3, 2]]),
    area: pick([null, [roll(-2, 4), roll(-2, 2), roll(3, 30), roll(3, 30)]]),
    ...pick([
      {},
      {},
      { alpha: roll(0, 255) },
      { tint: color() },
      { flip_x: true },
      { flip_y: true },
      { antialias: false },
    ]),
    smooth: roll(0, 3) > 0,
  };
  const pos = random.point().map(pick([Math.round, Number]));
  if (roll(0, 9) > 0 || source.width < 24)
    return (target, rest) => paint.image(target, source, pos, { ...keywords, ...rest });
  const rect = random.box();
  return (target, rest) => paint.nine_slice(target, source, rect, 5, rest);
}

/** A function that makes one call of any kind, with any colour and blend mode, on the Surface that it is given. */
export function random_call(random) {
  const special_flags = random.pick([0, 0, 0, 0, BLEND_RGB_ADD, BLEND_RGB_MULT, BLEND_RGBA_ADD, BLEND_RGBA_MULT]);
  if (random.roll(0, 2) === 0) {
    const paint_image = random_image(random);
    return (target) => paint_image(target, { special_flags });
  }
  const [call, args, keywords] = random.pick(Object.values(SHAPES))(random);
  const color = random.roll(0, 2) === 0 ? random_gradient(random)[0] : random.color();
  return (target) => call(target, color, ...args, { ...keywords, special_flags });
}

/** A hash of the pixels that some random calls leave. */
export function random_painting(seed) {
  const random = random_source(seed);
  const target = blank(SIZE, random.pick(['xrgb', 'argb', ...Object.keys(FORMATS)]));
  target.fill(random.color());
  for (let i = 0; i < 12; i++) random_call(random)(target);
  return createHash('md5').update(image.tobytes(target, 'RGBA')).digest('hex');
}
