import * as pygame from 'tsgame';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { blank, filled, rgba } from '../support/surfaces.ts';

afterEach(pygame.quit);

it('says what a convert lacks', () => {
  expect(() => blank([1, 1]).convert(32)).toThrow(/display is not initialised/);
  pygame.display.init();
  expect(() => blank([1, 1]).convert_alpha()).toThrow(/no video mode/);
});

describe('with a display', () => {
  beforeEach(() => void pygame.display.set_mode([8, 8]));

  it('convert drops alpha of both kinds for good', () => {
    const source = filled([2, 2], [10, 20, 30, 40]);
    source.set_alpha(77);
    const result = source.convert();
    expect([rgba(result), result.get_alpha(), result.copy().get_alpha()]).toEqual([[10, 20, 30, 255], null, null]);
  });

  it('convert takes a depth, masks or a Surface', () => {
    const source = filled([1, 1], [255, 0, 0, 128]);
    expect(source.convert(16, pygame.SRCALPHA).get_masks()[3]).toBe(0xf000);
    expect(source.convert([0xff, 0xff00, 0xff0000, 0]).get_bitsize()).toBe(24);
    expect(source.convert(blank([1, 1], 'abgr')).get_alpha()).toBe(255);
    expect(() => source.convert('fast')).toThrow(/a Surface, a depth or four masks/);
  });

  it('convert to 8 bits uses the default palette', () => {
    expect(rgba(filled([1, 1], 'red').convert(8))).toEqual([255, 0, 0, 255]);
  });

  it.each([
    ['rgb565', 32],
    ['xrgb', 8],
  ])('a key goes on matching from %s to %i bits', (format, depth) => {
    const source = filled([1, 1], [250, 251, 130], format);
    source.set_colorkey([250, 251, 130]);
    const canvas = filled([1, 1], 'blue');
    canvas.blit(source.convert(depth), [0, 0]);
    expect(rgba(canvas)).toEqual([0, 0, 255, 255]);
  });

  it('convert_alpha turns the key into alpha', () => {
    const source = filled([2, 1], 'red', 'rgb24');
    source.set_at([1, 0], 'blue');
    source.set_colorkey('red');
    const result = source.convert_alpha();
    expect([rgba(result), rgba(result, 1), result.get_colorkey()]).toEqual([[255, 0, 0, 0], [0, 0, 255, 255], null]);
  });

  it('copies keep the class, the clip and their own pixels', () => {
    class Tile extends pygame.Surface {}
    const tile = new Tile([3, 3]);
    tile.set_clip([1, 1, 1, 1]);
    for (const copy of [tile.copy(), tile.convert(), tile.convert_alpha()]) {
      copy.fill('red');
      expect(copy).toBeInstanceOf(Tile);
      expect([[...copy.get_clip()], rgba(tile, 1, 1)]).toEqual([
        [1, 1, 1, 1],
        [0, 0, 0, 255],
      ]);
    }
  });
});
