// Every layer reads points through one function, but some calls must first tell a point from a rect or from keywords.
import { inspect } from 'node:util';
import * as pygame from 'tsgame';
import { Rec } from 'tsgame/rec';
import { expect, it } from 'vitest';
import { with_window } from '../system/setup.ts';

const { Mask, Rect, Surface, Vector2, display, draw, geometry, image, mouse, transform } = pygame;
const canvas = () => new Surface([20, 20]);
const full = () => new Mask([9, 9], true);

function size_of_window(...given) {
  const window = new pygame.Window(...given);
  const { size } = window;
  window.destroy();
  return size;
}

with_window();

it.each(
  [
    (p) => new Vector2(p),
    (p) => new Vector2(1, 1).add(p).equals([5, 7]),
    (p) => new Vector2(4, 6).equals(p),
    (p) => new Vector2(2, 2).elementwise().mul(p),
    (p) => new Rect(p, p).scale_by(p),
    (p) => new Rect(0, 0, 9, 9).clipline(p, [20, 20]),
    (p) => new Rec(0, 0, 9, 9).topleft.concat(Object.assign(new Rec(0, 0, 9, 9), { center: p }).topleft),
    (p) => new geometry.Circle(p, 3).collideswith(p),
    (p) => new geometry.Line(p, [0, 0]).project(p),
    (p) => new Surface(p).get_size(),
    (p) => canvas().blit(canvas(), p),
    (p) => canvas().blit(canvas(), p, [p, p]),
    (p) => canvas().blits([[canvas(), p]]),
    (p) => canvas().get_at(p),
    (p) => canvas().subsurface(p, p).get_offset(),
    (p) => canvas().get_rect({ center: p }),
    (p) => draw.circle(canvas(), 'red', p, 2),
    (p) => draw.lines(canvas(), 'red', false, [p, [0, 0]]),
    (p) => transform.scale(canvas(), p).get_size(),
    (p) => transform.scale_by(canvas(), p).get_size(),
    (p) => image.frombytes(new Uint8Array(72), p, 'RGB').get_size(),
    (p) => new Mask(p).size,
    (p) => full().overlap(full(), p),
    (p) => full().connected_component(p).count(),
    (p) => full().convolve(full(), null, p).count(),
    (p) => full().to_surface(canvas(), null, null, 'red', 'red', p).get_at([4, 5]),
    (p) => display.set_mode(p).get_size(),
    (p) => (mouse.set_cursor(p, canvas()), mouse.get_cursor().data[0]),
    (p) => size_of_window('', p),
    (p) => size_of_window({ size: p }),
  ].map((call) => [String(call).replace(/__vi_import_\d+__\./g, ''), call]),
)('takes { x, y } for [x, y] in %s', (_source, call) => {
  expect(inspect(call({ name: 'door', x: 4, y: 6 }))).toBe(inspect(call([4, 6])));
  expect(inspect(call({ x: 4, y: 6 }))).toBe(inspect(call([4, 6])));
});
