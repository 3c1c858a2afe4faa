import { inspect } from 'node:util';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { FORMATS, blank, dice, filled, grid, numbered, rgba, stored } from '../support/surfaces.ts';

const { IndexError, SRCALPHA, Surface, ValueError, error } = pygame;

describe('new Surface', () => {
  it.each([
    [8, 0, [0, 0, 0, 0], 8],
    [12, 0, [0xf00, 0xf0, 0xf, 0], 12],
    [15, 0, [0x7c00, 0x3e0, 0x1f, 0], 12],
    [16, 0, [0xf800, 0x7e0, 0x1f, 0], 12],
    [16, SRCALPHA, [0xf00, 0xf0, 0xf, 0xf000], 12],
    [24, 0, [0xff0000, 0xff00, 0xff, 0], 16],
    [32, SRCALPHA, [0xff0000, 0xff00, 0xff, 0xff000000], 20],
  ])('of %i bits and flags %i has the default masks and a padded pitch', (depth, flags, masks, pitch) => {
    const surface = new Surface([5, 2], { flags, depth });
    expect([surface.get_bitsize(), surface.get_masks(), surface.get_pitch()]).toEqual([depth, masks, pitch]);
  });

  it('describes itself', () => {
    const surface = blank([5, 2], 'rgb565');
    expect([surface.size, surface.get_size(), surface.get_width(), surface.get_height()]).toEqual([
      [5, 2],
      [5, 2],
      5,
      2,
    ]);
    expect([surface.get_bytesize(), surface.get_shifts(), surface.get_losses()]).toEqual([
      2,
      [11, 5, 0, 0],
      [3, 2, 3, 8],
    ]);
    expect([...surface.get_rect({ center: [10, 10] })]).toEqual([8, 9, 5, 2]);
    expect([...surface.get_frect({ center: [10, 10] })]).toEqual([7.5, 9, 5, 2]);
    expect(inspect(surface)).toBe('<Surface(5x2x16 SW)>');
  });

  it('takes the format of another Surface', () => {
    expect(new Surface([1, 1], 0, blank([1, 1], 'bgr24')).get_masks()).toEqual(FORMATS.bgr24[2]);
    expect(new Surface([1, 1], SRCALPHA, blank([1, 1], 'rgb24')).get_bitsize()).toBe(32);
  });

  it('is opaque black, without blending, given an alpha mask but not SRCALPHA', () => {
    const surface = new Surface([2, 2], 0, 32, FORMATS.abgr[2]);
    expect([rgba(surface), surface.get_alpha()]).toEqual([[0, 0, 0, 255], null]);
  });

  it.each([
    [[[-1, 1]], error, /size must be at least 0/],
    [[[32769, 1]], ValueError, /at most 32768 pixels a side/],
    [[[32768, 32768]], ValueError, /1073741824 bytes/],
    [[[NaN, 1]], ValueError, /size must be a finite number/],
    [['big'], TypeError, /size must be two numbers/],
    [[[1, 1], 0, 13], ValueError, /depth must be 8, 12/],
    [[[1, 1], SRCALPHA, 24], ValueError, /16 or 32 with SRCALPHA/],
    [[[1, 1], 0, 32, [1, 2, 4, 0]], ValueError, /masks must be those of a 32-bit/],
    [[[1, 1], 0, 32, [1, 2]], ValueError, /four numbers/],
    [[[1, 1], { masks: [1, 2, 4, 0] }], ValueError, /depth must be a number when masks/],
    [[[1, 1], { deep: 8 }], TypeError, /unknown option 'deep'/],
  ])('refuses %j', (args, kind, message) => {
    expect(() => new Surface(...args)).toThrow(kind);
    expect(() => new Surface(...args)).toThrow(message);
  });
});

describe('single pixels', () => {
  it.each(Object.keys(FORMATS))('read back as set, in %s', (format) => {
    const surface = blank([3, 2], format);
    for (const place of [
      [2, 1],
      [0.9, 0],
    ]) {
      surface.set_at(place, 'yellow');
      expect([...surface.get_at(place)]).toEqual([255, 255, 0, 255]);
      expect(surface.get_at_mapped(place)).toBe(surface.map_rgb('yellow'));
    }
    expect([...surface.unmap_rgb(surface.map_rgb('cyan'))]).toEqual([0, 255, 255, 255]);
  });

  it('are set only within the clip, and read only within the Surface', () => {
    const surface = blank([3, 1], 'xrgb');
    surface.set_clip(1, 0, 1, 1);
    for (const x of [-1, 0, 1, 2, 2 ** 32 + 1]) surface.set_at([x, 0], 7);
    expect(stored(surface)).toEqual([[0, 7, 0]]);
    for (const x of [-1, 3, 2 ** 32]) expect(() => surface.get_at([x, 0])).toThrow(IndexError);
  });
});

describe('state', () => {
  it('keeps alpha, key and their flags', () => {
    const surface = blank([1, 1], 'xrgb');
    expect([surface.get_alpha(), surface.get_colorkey(), surface.get_flags()]).toEqual([null, null, 0]);
    surface.set_alpha(300.5);
    surface.set_colorkey('red', pygame.RLEACCEL);
    expect([surface.get_alpha(), surface.get_colorkey(), surface.get_flags()]).toEqual([
      255,
      [255, 0, 0, 255],
      0x13000,
    ]);
    surface.set_alpha(null);
    surface.set_colorkey(null);
    expect(surface.get_flags()).toBe(0);
  });

  it.each([[[-5, -5, 2, 2]], [[9, 9, 2, 2]], [[1, 1, -1, 2]]])('has an empty clip after set_clip(%j)', (rect) => {
    const surface = blank([4, 4]);
    surface.set_clip(rect);
    const clip = surface.get_clip();
    expect([clip.w * clip.h, Math.min(clip.w, clip.h)]).toEqual([0, 0]);
    surface.set_clip(null);
    expect([...surface.get_clip()]).toEqual([0, 0, 4, 4]);
  });

  it('counts locks, and refuses blits while it has one', () => {
    const [surface, other] = [blank([1, 1]), blank([1, 1])];
    surface.lock();
    surface.lock();
    surface.unlock();
    expect([surface.get_locked(), surface.get_locks(), surface.mustlock()]).toEqual([true, [surface], false]);
    expect(() => other.blit(surface, [0, 0])).toThrow(/locked/);
    surface.unlock();
    expect(other.blit(surface, [0, 0]).w).toBe(1);
  });

  it('has a palette of its own at 8 bits', () => {
    const surface = blank([1, 1], 'indexed');
    const child = surface.subsurface([0, 0, 1, 1]);
    surface.set_palette(['red', [1, 2, 3]]);
    surface.set_palette_at(2, 'blue');
    expect(
      surface
        .get_palette()
        .slice(0, 4)
        .map((color) => [...color]),
    ).toEqual([
      [255, 0, 0],
      [1, 2, 3],
      [0, 0, 255],
      [0, 0, 255],
    ]);
    expect([...child.get_palette_at(0)]).toEqual([0, 0, 0]);
    expect(() => surface.get_palette_at(256)).toThrow(IndexError);
    expect(() => surface.set_palette([[1, 2, 3, 4]])).toThrow(/opaque/);
    expect(() => blank([1, 1]).get_palette()).toThrow(error);
  });
});

describe('subsurface', () => {
  it('shares pixels, and knows where it lies', () => {
    const root = blank([5, 5], 'xrgb');
    const child = root.subsurface([1, 1], [4, 4]);
    const grandchild = child.subsurface(2, 1, 1, 1);
    grandchild.fill(9);
    expect(root.get_at_mapped([3, 2])).toBe(9);
    expect([grandchild.get_offset(), grandchild.get_abs_offset(), root.get_offset()]).toEqual([
      [2, 1],
      [3, 2],
      [0, 0],
    ]);
    expect(grandchild.get_parent()).toBe(child);
    expect(grandchild.get_abs_parent()).toBe(root);
    expect(root.get_parent()).toBeNull();
  });

  it('inherits blending', () => {
    const root = blank([2, 2], 'xrgb');
    root.set_alpha(77);
    expect(root.subsurface([0, 0, 1, 1]).get_alpha()).toBe(77);
  });

  it('must lie inside', () => {
    expect(() => blank([2, 2]).subsurface([1, 1, 2, 1])).toThrow(ValueError);
    expect(() => blank([2, 2]).subsurface([1, 1, -1, 1])).toThrow(error);
  });
});

describe('scroll', () => {
  it.each([
    [
      [1, 0],
      [
        [1, 1, 2],
        [4, 4, 5],
      ],
    ],
    [
      [-1, 1],
      [
        [1, 2, 3],
        [2, 3, 6],
      ],
    ],
    [
      [2 ** 32, 0],
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      [1, -1, pygame.SCROLL_ERASE],
      [
        [0, 4, 5],
        [0, 0, 0],
      ],
    ],
    [
      [0, 9, pygame.SCROLL_ERASE],
      [
        [0, 0, 0],
        [0, 0, 0],
      ],
    ],
    [
      [-4, 1, pygame.SCROLL_REPEAT],
      [
        [5, 6, 4],
        [2, 3, 1],
      ],
    ],
  ])('by %j', (args, expected) => {
    const surface = numbered(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      'rgb24',
    );
    surface.scroll(...args);
    expect(stored(surface)).toEqual(expected);
  });

  it('refuses an unknown flag', () => {
    expect(() => blank([1, 1]).scroll({ scroll_flag: 2 })).toThrow(ValueError);
  });
});

describe('get_bounding_rect', () => {
  it('goes by alpha, or by the key if there is one', () => {
    const surface = blank([6, 5]);
    expect([...surface.get_bounding_rect()]).toEqual([0, 0, 0, 0]);
    surface.set_at([4, 1], [0, 0, 0, 200]);
    surface.set_at([1, 3], [9, 0, 0, 10]);
    expect([...surface.get_bounding_rect()]).toEqual([1, 1, 4, 3]);
    expect([...surface.get_bounding_rect({ min_alpha: 11 })]).toEqual([4, 1, 1, 1]);
    surface.set_colorkey('black');
    expect([...surface.get_bounding_rect()]).toEqual([1, 3, 1, 1]);
  });

  it.each(Object.keys(FORMATS))('is the smallest rect around what get_at shows of %s', (format) => {
    const { roll, pick, color } = dice(3);
    for (let round = 0; round < 100; round++) {
      const surface = blank([roll(1, 40), roll(1, 6)], format);
      for (let i = roll(0, 4); i > 0; i--) surface.set_at([roll(0, surface.width), roll(0, surface.height)], color());
      const key = pick([null, rgba(surface)]);
      const min_alpha = pick([0, 1, roll(0, 255), rgba(surface, surface.width - 1)[3], 255, 256]);
      surface.set_colorkey(key);
      const shows = (pixel) => (key ? [0, 1, 2].some((i) => pixel[i] !== key[i]) : pixel[3] >= min_alpha);
      const shown = grid(surface, (x, y) => shows(rgba(surface, x, y)) && new pygame.Rect(x, y, 1, 1))
        .flat()
        .filter(Boolean);
      expect([...surface.get_bounding_rect(min_alpha)]).toEqual([...(shown[0]?.unionall(shown) ?? [0, 0, 0, 0])]);
    }
  });
});

describe('premul_alpha', () => {
  it.each(['argb', 'bgra'])('honours the masks of %s, and a pitch wider than the row', (format) => {
    const part = filled([4, 4], 'blue', format).subsurface([1, 1, 2, 2]);
    part.fill([200, 100, 0, 128]);
    expect(rgba(part.premul_alpha(), 1, 1)).toEqual([100, 50, 0, 128]);
    expect(rgba(part.premul_alpha_ip(), 1, 1)).toEqual([100, 50, 0, 128]);
    expect(rgba(part.get_parent(), 3, 1)).toEqual([0, 0, 255, 255]);
  });

  it('needs pixel alpha', () => {
    expect(() => blank([1, 1], 'xrgb').premul_alpha()).toThrow(ValueError);
  });
});
