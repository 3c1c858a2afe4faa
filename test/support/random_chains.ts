// Seeded random making of Surfaces from one another: results are kept, read, held, drawn on, chained and used twice,
// while their sources change.
import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
import { FORMATS, blank, dice, noise } from './surfaces.ts';

const { draw, gfxdraw, transform } = pygame;
const FLAGS = [0, 0, 0, 0, 0, 1, 2, 3, 6, 8, 9, 16];

/** A digest of every result and of all pixels at the end. */
export function random_chains(seed, { steps = 250 } = {}) {
  const random = dice(seed);
  const { roll, pick, color } = random;
  const digest = createHash('sha256');
  const formats = [...Object.keys(FORMATS), ...Array(8).fill(['xrgb', 'argb']).flat()];
  const size = () =>
    pick([
      [roll(1, 9), roll(1, 9)],
      [roll(1, 60), roll(1, 60)],
      [roll(1, 200), roll(1, 200)],
    ]);
  const screen = blank([roll(200, 400), roll(200, 300)], pick(['xrgb', 'xrgb', 'argb']));
  const live = [screen, ...[40, 40, 12].map((max) => noise([roll(1, max), roll(1, max)], pick(formats), random))];
  const kept = [];
  let newest = live[1];
  const any = () => pick([newest, newest, pick(live)]);
  const point = (on) => [roll(-5, on.width), roll(-5, on.height)];
  const rect = (on) => [...point(on), roll(0, on.width), roll(0, on.height)];
  const inside = (on) => [roll(0, on.width - 1), roll(0, on.height - 1)];

  const makers = [
    () => blank(size(), pick(formats)),
    () => blank(size(), pick(formats)),
    () => pygame.mask.from_surface(pick(live.slice(1, 4))).to_surface({ setcolor: color(), unsetcolor: color() }),
    (from) => from.copy(),
    (from) => from.copy(),
    (from) => from.subsurface(from.width >> 2, from.height >> 2, (from.width + 1) >> 1, (from.height + 1) >> 1),
    (from) => transform.flip(from, roll(0, 1), roll(0, 1)),
    (from) => transform.scale(from, size()),
    (from) => (from.get_bytesize() < 3 ? from : transform.smoothscale(from, size())),
    (from) => transform.chop(from, [...inside(from), from.width >> 1, from.height >> 1]),
    (from) => (from.width + from.height > 200 ? from : transform.scale2x(from)),
    (from) => (from.width + from.height > 300 ? from : transform.rotate(from, pick([90, roll(0, 360)]))),
    (from) => (from.width + from.height > 300 ? from : transform.rotozoom(from, pick([0, roll(0, 360)]), 1.1)),
    (from) => (from.get_masks()[3] ? from.premul_alpha() : transform.grayscale(from)),
  ];
  const changes = [
    (on) => on.blit(any(), point(on), null, pick(FLAGS)),
    (on) => on.blit(pick(live), point(on), pick([null, rect(on)]), pick(FLAGS)),
    (on) => on.fill(color(), pick([null, rect(on)]), pick(FLAGS)),
    (on) => draw.circle(on, color(), point(on), roll(0, 50), roll(0, 3)),
    (on) => draw.polygon(on, color(), [point(on), point(on), point(on), point(on)]),
    (on) => draw.aaline(on, color(), point(on), point(on)),
    (on) => draw.aacircle(on, color(), point(on), roll(0, 30)),
    (on) => gfxdraw.filled_circle(on, ...point(on), roll(0, 30), color()),
    (on) => on.set_at(inside(on), color()),
    (on) => on.set_alpha(pick([null, 255, roll(0, 255)])),
    (on) => on.set_colorkey(pick([null, 0, color()])),
    (on) => on.get_bitsize() === 8 && on.set_palette_at(0, color()),
    (on, from = any()) => from.get_bytesize() === on.get_bytesize() && void transform.scale(from, on.size, on),
  ];
  const make = () => void (live[roll(4, Math.min(live.length, 11))] = newest = pick(makers)(any()));
  const actions = [
    ...Array(8).fill(make),
    ...Array(7).fill(() => pick(changes)(any())),
    ...Array(5).fill(() => screen.blit(any(), point(screen), null, pick(FLAGS))),
    () => kept.push(newest),
    // One seed in three reads nothing until the end, so that batches and chains grow long.
    (on) => seed % 3 > 0 && on.get_at(inside(on)),
    (on) => seed % 3 > 0 && roll(0, 3) === 0 && on.scroll(roll(-3, 3), roll(-3, 3)),
    (on) => seed % 3 > 1 && roll(0, 3) === 0 && void (on.get_buffer()[0] ^= 0x55),
  ];
  for (let i = 0; i < steps; i++) digest.update(JSON.stringify(pick(actions)(any())) ?? '');
  for (const surface of [...kept, ...live]) digest.update(surface.get_buffer());
  return digest.digest('hex');
}
