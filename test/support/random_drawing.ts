// Seeded random use of a few Surfaces, for comparing one way of drawing with another.
import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
import { FORMATS, dice, noise } from './surfaces.ts';

const { draw, transform } = pygame;
const FILL_FLAGS = [0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16];
const BLIT_FLAGS = [...FILL_FLAGS, 0, 0, 0, 0, 17, 18, 18];

/** A digest of every result and of all pixels at the end. */
export function random_drawing(seed, { steps = 150 } = {}) {
  const random = dice(seed);
  const { roll, pick, color } = random;
  const digest = createHash('sha256');
  const formats = [...Object.keys(FORMATS), ...Array(4).fill(['xrgb', 'argb']).flat()];
  const make = (max) => noise([roll(1, max), roll(1, max)], pick(formats), random);
  // One is large enough to be painted in bands.
  const surfaces = [transform.scale(make(30), [roll(200, 300), roll(200, 300)]), make(70), make(70), make(20), make(5)];
  const background = transform.scale(make(30), [300, 300]);

  let target = surfaces[0];
  const point = () => [roll(-10, target.width), roll(-10, target.height)];
  const rect = () => [...point(), roll(0, target.width), roll(0, target.height)];
  const blit = () => target.blit(pick(surfaces), point(), pick([null, null, rect()]), pick(BLIT_FLAGS));
  const keep = (surface) => {
    surfaces[roll(5, Math.min(surfaces.length, 8))] = surface;
  };
  const actions = [
    ...Array(14).fill(blit),
    () => target.fill(color(), rect(), pick(FILL_FLAGS)),
    () => target.fill(color(), rect(), pick(FILL_FLAGS)),
    () => target.fill(color(), [0, roll(-99, 99), target.width, target.height], pick(FILL_FLAGS)),
    () => target.blit(background, [0, roll(-150, 50)], null, pick([0, pick(BLIT_FLAGS)])),
    () => void background.set_colorkey(pick([null, background.get_at([0, 0])])),
    () => draw.circle(target, color(), point(), roll(0, 50), roll(0, 3)),
    () => draw.line(target, color(), point(), point(), roll(1, 5)),
    () => draw.polygon(target, color(), [point(), point(), point(), point()]),
    () => draw.aaline(target, color(), point(), point()),
    () => void (target = pick([surfaces[0], pick(surfaces)])),
    (any) => any.get_at([roll(0, any.width - 1), roll(0, any.height - 1)]),
    (any) => any.set_at([roll(0, 4), roll(0, 4)], color()),
    (any) => any.set_alpha(pick([null, 255, roll(0, 255)])),
    (any) => any.set_colorkey(pick([null, any.get_at([0, 0])])),
    (any) => any.set_clip(pick([null, null, rect()])),
    (any) => any.get_bitsize() === 8 && any.set_palette_at(any.get_at_mapped([0, 0]), color()),
    (any) => any.scroll(roll(-3, 3), roll(-3, 3)),
    (any) => keep(any.subsurface(any.width >> 2, any.height >> 2, (any.width + 1) >> 1, (any.height + 1) >> 1)),
    (any) =>
      keep(
        pick([transform.scale, transform.smoothscale].slice(0, any.get_bytesize() < 3 ? 1 : 2))(any, [
          roll(1, 90),
          roll(1, 90),
        ]),
      ),
    (any) => any.width + any.height < 150 && keep(pick([transform.rotate, transform.rotozoom])(any, roll(0, 360), 1.1)),
    (any) => keep(transform.flip(any, roll(0, 1), roll(0, 1))),
    (any) => roll(0, 5) === 0 && void (any.get_buffer()[0] ^= 0x55),
  ];
  for (let i = 0; i < steps; i++) digest.update(JSON.stringify(pick(actions)(pick(surfaces))) ?? '');
  for (const surface of surfaces) digest.update(surface.get_buffer());
  return digest.digest('hex');
}
