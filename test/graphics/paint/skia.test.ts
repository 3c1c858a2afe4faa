// Random calls against Skia, which draws the canvas in Chrome.
//
// Skia's own edges are off by up to a third of a pixel. So the close comparison is with its picture at eight times the
// size, averaged down. Differences are in levels out of 255, over the pixels at the edges.
import { ImageData, createCanvas } from '@napi-rs/canvas';
import { BLEND_RGB_ADD, BLEND_RGB_MULT, paint, transform } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { noise } from '../../support/surfaces.ts';
import { bytes_of, painted } from './measure.ts';
import { SHAPES, SIZE, random_gradient, random_source } from './random_calls.ts';
import { differences, skia_pixels } from './skia.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => random_source(seed));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const share_above = (values, limit) => values.filter((value) => value > limit).length / values.length;

describe.each(Object.keys(SHAPES))('a random %s', (name) => {
  const compare = (zoom) =>
    seeds(40).flatMap((random) => {
      const [call, args, keywords, draw] = SHAPES[name](random);
      return differences(
        painted(SIZE, (on) => call(on, 'white', ...args, keywords)),
        skia_pixels(draw, zoom),
      );
    });

  it("is within 5 levels of Skia's enlarged picture on average, and within 32 in 99% of its edge pixels", () => {
    const found = compare(8);
    expect(mean(found)).toBeLessThan(5);
    expect(share_above(found, 32)).toBeLessThan(0.01);
  });

  it("is within 22 levels of Skia's plain picture on average, and within 80 in 95% of its edge pixels", () => {
    const found = compare(1);
    expect(mean(found)).toBeLessThan(22);
    expect(share_above(found, 80)).toBeLessThan(0.05);
  });
});

it('paints random gradients within 3 levels of Skia', () => {
  for (const random of seeds(60)) {
    const [gradient, for_canvas] = random_gradient(random);
    const theirs = skia_pixels((context) => {
      context.fillStyle = for_canvas(context);
      context.fillRect(0, 0, ...SIZE);
    });
    const ours = painted(SIZE, (on) => paint.rect(on, gradient, on.get_rect()));
    expect(Math.max(...differences(ours, theirs))).toBeLessThanOrEqual(3);
  }
});

it.each([
  ['source-over', 0],
  ['lighter', BLEND_RGB_ADD],
  ['multiply', BLEND_RGB_MULT],
])("blends within 2 levels of the canvas's %s", (operation, special_flags) => {
  for (const { color } of seeds(60)) {
    const [below, above] = [[...color().slice(0, 3), 255], color()];
    const theirs = skia_pixels((context) => {
      for (const rgba of [below, above]) {
        context.fillStyle = `#${Buffer.from(rgba).toString('hex')}`;
        context.fillRect(0, 0, ...SIZE);
        context.globalCompositeOperation = operation;
      }
    });
    const ours = painted(SIZE, (on) => (on.fill(below), paint.rect(on, above, on.get_rect(), { special_flags })));
    expect(Math.max(0, ...differences(ours, theirs))).toBeLessThanOrEqual(2);
  }
});

it('paints random turned images within 2 levels of Skia on average, and within 32 in 99% of their pixels', () => {
  const found = seeds(60).flatMap((random) => {
    const { between, point } = random;
    const source = transform.smoothscale(noise([10, 8], 'argb', random), [30, 24]);
    const [pos, angle, scale, alpha] = [point(), between(0, 360), [between(0.7, 3), between(0.7, 3)], between(99, 255)];
    const picture = createCanvas(30, 24);
    picture.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(bytes_of(source)), 30, 24), 0, 0);
    const theirs = skia_pixels((context) => {
      context.translate(...pos);
      context.rotate((-angle * Math.PI) / 180);
      context.scale(...scale);
      context.globalAlpha = alpha / 255;
      context.drawImage(picture, -7, -20);
    });
    return differences(
      painted(SIZE, (on) => paint.image(on, source, pos, { angle, scale, alpha, origin: [7, 20] })),
      theirs,
    );
  });
  expect(mean(found)).toBeLessThan(2);
  expect(share_above(found, 32)).toBeLessThan(0.01);
});
