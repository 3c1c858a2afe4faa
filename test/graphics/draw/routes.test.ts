// A shape takes one of several routes, by its size and the clip. All must give the same pixels and bounds.
import { Surface, draw } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { dice } from '../../support/surfaces.ts';

const SIDE = 420;
const bytes = (surface) => Buffer.from(surface.get_buffer());

describe('a shape that lies within the clip', () => {
  const extent = ({ roll, pick }) => roll(1, pick([4, 30, 400]));
  const frame = (random) => [9, 9, extent(random), extent(random)];
  it.each([
    ['circle', (random) => [[210, 210], extent(random) >> 1, random.roll(0, 6)]],
    ['ellipse', (random) => [frame(random), random.roll(0, 6)]],
    ['rect', (random) => [frame(random), random.roll(0, 6), random.roll(1, 20)]],
  ])('is the %s that is drawn in two halves', (name, make) => {
    for (let seed = 0; seed < 120; seed++) {
      const args = make(dice(seed));
      const [whole, halves] = [0, 1].map(() => new Surface([SIDE, SIDE], 0, 8));
      whole.set_colorkey(0);
      const bounds = draw[name](whole, 255, ...args);
      for (const clip of [
        [0, 0, SIDE, bounds.centery],
        [0, bounds.centery, SIDE, SIDE],
      ]) {
        halves.set_clip(clip);
        draw[name](halves, 255, ...args);
      }
      if (bounds.w > 0) expect([...bounds], `seed ${seed}`).toEqual([...whole.get_bounding_rect()]);
      expect(bytes(whole).equals(bytes(halves)), `seed ${seed}`).toBe(true);
    }
  });
});

describe('a thick arc', () => {
  /** The pixels that are neither drawn nor joined to one of the starts. */
  function holes(surface, starts) {
    const flooded = surface.copy();
    for (const start of starts) if (flooded.get_at_mapped(start) === 0) draw.flood_fill(flooded, 1, start);
    return bytes(flooded).filter((byte) => byte === 0).length;
  }

  it("keeps pygame's middle where it is too small for a second curve", () => {
    const surface = new Surface([8, 8], 0, 8);
    draw.arc(surface, 255, [2, 2, 4, 4], 0, 45, 3);
    expect([2, 3, 4, 5, 6].map((x) => surface.get_at_mapped([x, 4]))).toEqual([255, 0, 0, 255, 255]);
  });

  it('has no pinholes, keeps the middle of a ring, and is the same under a clip', () => {
    for (let seed = 0; seed < 80; seed++) {
      const { roll, pick } = dice(seed);
      const [w, h, start] = [roll(40, 180), roll(40, 180), roll(0, 60) / 10];
      const args = [[10, 10, w, h], start, start + pick([1, 3, 7]), roll(2, 16)];
      const middle = [10 + (w >> 1), 10 + (h >> 1)];
      const [whole, clipped] = [0, 1].map(() => new Surface([200, 200], 0, 8));
      draw.arc(whole, 255, ...args);
      expect([holes(whole, [[0, 0], middle]), whole.get_at_mapped(middle)], `seed ${seed}`).toEqual([0, 0]);

      const clip = [roll(0, 90), roll(0, 90), 100, 100];
      clipped.set_clip(clip);
      draw.arc(clipped, 255, ...args);
      expect(bytes(clipped.subsurface(clip).copy()).equals(bytes(whole.subsurface(clip).copy())), `seed ${seed}`).toBe(
        true,
      );
    }
  });
});
