import { BLEND_RGB_ADD, Surface, mask } from 'tsgame';
import { Camera, Particles } from 'tsgame/kit';
import { simulate } from 'tsgame/testing';
import { describe, expect, it } from 'vitest';
import { filled, rgba, stored } from '../support/surfaces.ts';

function drawn(particles, keywords?) {
  const screen = new Surface([200, 200], 0, 32);
  particles.draw(screen, keywords);
  return screen;
}

function boxes(screen) {
  screen.set_colorkey('black');
  return mask
    .from_surface(screen)
    .get_bounding_rects()
    .map((box) => [...box]);
}

const SQUARE = { image: filled([4, 4], 'white'), alpha: 255 };

describe('Particles', () => {
  it.each([1, 7, 60])('flies the same arc in %i steps', (steps) => {
    const plain = new Particles({
      ...SQUARE,
      speed: 100,
      angle: 90,
      velocity: [50, 0],
      gravity: [0, 80],
      lifetime: 2000,
    });
    const slowed = new Particles({ ...SQUARE, speed: 200, angle: 0, gravity: [0, 200], drag: 2, lifetime: 2000 });
    plain.burst([20, 100], 1);
    slowed.burst([20, 20], 1);

    for (let i = 0; i < steps; i++) for (const particles of [plain, slowed]) particles.update(1000 / steps);

    expect(boxes(drawn(plain))).toEqual([[68, 38, 4, 4]]);
    // 100 (1 - e^-2) across, and 100 - 50 (1 - e^-2) down.
    expect(boxes(drawn(slowed))).toEqual([[104, 75, 4, 4]]);
  });

  it('changes size, colour and alpha over its life, and then goes', () => {
    const particles = new Particles({ speed: 0, size: [10, 50], color: ['red', 'lime', 'blue'], alpha: [255, 0] });
    particles.burst([100, 100], 1);
    expect([boxes(drawn(particles)), rgba(drawn(particles), 100, 100)]).toEqual([[[95, 95, 10, 10]], [255, 0, 0, 255]]);

    particles.update(500);
    const [red, green, blue] = rgba(drawn(particles), 100, 100);
    expect(Math.max(red, Math.abs(green - 128), blue)).toBeLessThan(6);
    expect(Math.abs(boxes(drawn(particles))[0][2] - 31)).toBeLessThanOrEqual(1);

    particles.update(500);
    expect(particles.count).toBe(0);
  });

  it.each([1, 3, 50])('emits an even stream in %i steps', (steps) => {
    const stream = new Particles({ ...SQUARE, position: [10, 10], rate: 4, speed: 100, angle: 0, lifetime: 5000 });

    for (let i = 0; i < steps; i++) stream.update(1000 / steps);

    expect(boxes(drawn(stream)).map(([x]) => x)).toEqual([8, 33, 58, 83]);
  });

  it('keeps to its limit, and takes a step of a year at once', () => {
    const rain = new Particles({ rate: 1000, lifetime: 100, limit: 150 });

    rain.update(3e10);
    expect(rain.count).toBe(100);
    rain.burst([0, 0], 1e12);
    expect(rain.count).toBe(150);
    rain.clear();
    expect(rain.count).toBe(0);
  });

  it.each([20, 400])('adds light, weakened by its alpha, at a size of %i', (size) => {
    const glow = new Particles({ size, color: [100, 0, 200], alpha: 128, special_flags: BLEND_RGB_ADD });
    glow.burst([100, 100], 2);

    expect(rgba(drawn(glow), 100, 100)).toEqual([100, 0, 200, 255]);
  });

  it("draws through a camera, within the camera's viewport", () => {
    const particles = new Particles(SQUARE);
    particles.burst([1000, 1000], 1);
    particles.burst([1025, 990], 1);

    const screen = drawn(particles, { camera: new Camera([0, 0, 100, 100], { center: [1000, 1000], zoom: 2 }) });

    expect(boxes(screen)).toEqual([
      [96, 26, 4, 8],
      [46, 46, 8, 8],
    ]);
  });

  it('repeats for a seed, and stays within its spread', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => {
      const world = simulate({ seed });
      const particles = new Particles(SQUARE);
      particles.burst([100, 100], 50, { spread: [100, 0] });
      world.close();
      return drawn(particles);
    });

    expect(stored(again)).toEqual(stored(first));
    expect(boxes(other)).not.toEqual(boxes(first));
    expect(boxes(first).every(([x, y, w, h]) => x >= 48 && x + w <= 152 && y === 98 && h === 4)).toBe(true);
  });

  it('names what is wrong', () => {
    expect(() => new Particles({ speed: [1, 2, 3] })).toThrow('Particles: speed must be a number or [min, max]');
    expect(() => new Particles({ color: ['red', 'bleu'] })).toThrow("Particles: color must be a colour, got 'bleu'");
    expect(() => new Particles().update(NaN)).toThrow('Particles.update: dt must be');
  });
});
