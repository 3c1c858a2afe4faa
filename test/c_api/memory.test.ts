import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { READ, WRITE, compile_probe, load_addon } from './addons.js';
import { PATIENCE_MS } from '../support/platform.ts';

const { AbstractFont, AbstractSurface, BufferProxy, Mask, Surface, ValueError } = pygame;
const api = load_addon(compile_probe());

setFlagsFromString('--expose-gc');
const collect_garbage = runInNewContext('gc') as () => void;

type Borrowed = [layout: number[], row: Buffer, masks: number[], shifts: number[], palette: Buffer, format: number];
const borrow = (...given: unknown[]) => api.borrow_pixels<Borrowed>(...given);

function filled(color: pygame.ColorLike): pygame.Surface {
  const surface = new Surface([2, 2], pygame.SRCALPHA, 32);
  surface.fill(color);
  return surface;
}

describe('new_surface', () => {
  it.each([0, 1])('makes zeroed pixels, with has_alpha %i', (has_alpha) => {
    const surface = api.new_surface<pygame.Surface>(3, 2, has_alpha);

    expect(surface.get_size()).toEqual([3, 2]);
    expect(surface.get_masks()).toEqual([0xff0000, 0xff00, 0xff, has_alpha * 0xff000000]);
    expect(surface.get_at_mapped([2, 1])).toBe(0);
  });

  it.each([-1, 2 ** 31 - 1])('refuses a side of %i', (side) => {
    expect(() => api.new_surface(side, 1, 0)).toThrow(/size/);
  });
});

describe('borrow_pixels', () => {
  it('describes the pixels, with the queued drawing done', () => {
    const [layout, row, masks, shifts, palette, format] = borrow(filled([1, 2, 3, 4]), READ);

    expect(layout).toEqual([2, 2, 8, 4]);
    expect([...row]).toEqual([3, 2, 1, 4, 3, 2, 1, 4]);
    expect(masks).toEqual([0xff0000, 0xff00, 0xff, 0xff000000]);
    expect(shifts).toEqual([16, 8, 0, 24]);
    expect([palette.length, format]).toEqual([0, 0x16362004]);
  });

  it("gives an 8-bit Surface's palette", () => {
    const surface = new Surface([1, 1], 0, 8);
    surface.set_palette_at(1, [9, 8, 7]);

    expect([...borrow(surface, READ)[4].subarray(4, 8)]).toEqual([9, 8, 7, 255]);
  });

  it('writes only inside a subsurface', () => {
    const parent = filled('black');

    borrow(parent.subsurface([1, 0, 1, 2]), WRITE, 255);

    expect([...parent.get_at([1, 1]), ...parent.get_at([0, 1])]).toEqual([255, 255, 255, 255, 0, 0, 0, 255]);
  });

  it('does not change what an earlier blit from the Surface draws', () => {
    const [canvas, sprite] = [filled('black'), filled('red')];
    canvas.blit(sprite, [0, 0]);

    borrow(sprite, WRITE, 255);

    expect([...canvas.get_at([0, 0])]).toEqual([255, 0, 0, 255]);
  });

  it('does not change a copy or a transform that was made from the Surface', () => {
    const sprite = filled('red');
    sprite.get_at([0, 0]);
    const made = [sprite.copy(), pygame.transform.flip(sprite, true, false)];

    borrow(sprite, WRITE, 255);

    for (const surface of made) expect([...surface.get_at([0, 0])]).toEqual([255, 0, 0, 255]);
    expect([...sprite.get_at([0, 0])]).toEqual([255, 255, 255, 255]);
  });

  it('refuses another value, and an unknown access', () => {
    expect(() => borrow({}, READ)).toThrow('tsgame_api.borrow_pixels: surface must be a Surface');
    expect(() => borrow(filled('red'), 3)).toThrow(ValueError);
  });
});

describe('held pixels', () => {
  it('see each later drawing at once, and are seen by it', () => {
    const [surface, canvas] = [filled('black'), filled('black')];
    api.hold(surface);

    surface.fill([0, 0, 77]);
    canvas.blit(surface, [0, 0]);

    expect(api.swap_held(255)).toBe(77);
    expect([...surface.get_at([1, 1]), ...canvas.get_at([1, 1])]).toEqual([255, 255, 255, 255, 0, 0, 77, 255]);
    expect(api.release_pixels()).toBe(true);
  });

  it("stay the Surface's own when copies are made of it, before and after", () => {
    const surface = filled([0, 0, 1]);
    const before = surface.copy();
    api.hold(surface);
    surface.fill([0, 0, 2]);
    const after = surface.copy();
    surface.fill([0, 0, 3]);

    expect(api.swap_held(255)).toBe(3);
    expect([before, after, surface].map((each) => each.get_at([0, 0]).b)).toEqual([1, 2, 255]);
    api.release_pixels();
  });

  it('stay valid, but are no longer shown, once the window has changed size', () => {
    const screen = pygame.display.set_mode([2, 2]);
    screen.fill([0, 0, 7]);
    api.hold(screen);

    const resized = pygame.display.set_mode([3, 3]);

    expect(api.swap_held(255)).toBe(7);
    expect(resized.get_at([0, 0]).r).toBe(0);
    pygame.display.quit();
    expect(api.swap_held(0)).toBe(255);
    api.release_pixels();
  });

  it('cannot be transferred away', () => {
    const surface = filled([0, 0, 5]);
    const buffer = surface.get_buffer().buffer as ArrayBuffer;
    api.hold(surface);

    // Node 20 copies such a buffer, and later versions throw.
    try {
      structuredClone(buffer, { transfer: [buffer] });
    } catch (failure) {
      expect(failure).toHaveProperty('name', 'DataCloneError');
    }

    expect(buffer.byteLength).toBe(16);
    api.release_pixels();
  });

  it('outlive their Surface until they are released', async () => {
    const memory = ((surface) => api.hold(surface) && new WeakRef(surface.get_buffer().buffer))(filled('red'));
    const is_alive = async () => {
      await setImmediate();
      collect_garbage();
      return (memory as WeakRef<object>).deref() !== undefined;
    };

    expect(await is_alive()).toBe(true);
    api.release_pixels();
    // The draw queue may remember its latest target.
    filled('red').get_at([0, 0]);
    expect(await is_alive()).toBe(false);
  });
});

describe('masks', () => {
  it('cross in both directions, row by row', () => {
    const mask = api.new_mask<pygame.Mask>(3, 2, new Uint8Array([0, 0, 9, 1, 0, 0]));

    expect([mask.count(), mask.get_at([2, 0]), mask.get_at([0, 1])]).toEqual([2, 1, 1]);
    expect(api.read_mask(mask)).toEqual([3, 2, Buffer.from([0, 0, 1, 1, 0, 0])]);
  });

  it('start empty without bits', () => {
    expect(api.new_mask(70, 2)).toEqual(new Mask([70, 2]));
  });

  it('refuse a negative size, and another value', () => {
    expect(() => api.new_mask(-1, 2, new Uint8Array(1))).toThrow(ValueError);
    expect(() => api.read_mask([])).toThrow('mask must be a Mask');
  });
});

describe('buffer proxies', () => {
  it("share the addon's memory, and know their parent", () => {
    const parent = {};
    const proxy = api.new_buffer_proxy<pygame.BufferProxy>(parent);

    expect(api.borrow_buffer(proxy)).toBe(3);

    expect(proxy).toBeInstanceOf(BufferProxy);
    expect(proxy.parent).toBe(parent);
    expect(Buffer.from(proxy.raw).toString()).toBe('bcd');
  });

  it('unlock that memory once they are gone', async () => {
    const unlocks = () => (collect_garbage(), api.unlocks<number>());
    const before = api.unlocks<number>();

    api.new_buffer_proxy({});

    await expect.poll(unlocks, { timeout: PATIENCE_MS }).toBeGreaterThan(before);
  });

  it('may have memory of their own, up to the limit', () => {
    expect([...api.new_buffer_proxy<pygame.BufferProxy>(null, 2)]).toEqual([0, 0]);
    expect(() => api.new_buffer_proxy(null, 2 ** 40)).toThrow(ValueError);
  });

  it('are all that borrow_buffer takes', () => {
    expect(() => api.borrow_buffer(new Uint8Array(1))).toThrow('proxy must be a BufferProxy');
  });
});

describe('abstract classes implemented in C', () => {
  const [NONE, REQUIRED, ALL] = [0, 1, 2];

  it('give a surface that blits, copies and lends its pixels for reading', () => {
    const [orange, canvas] = [api.new_abstract_surface<pygame.AbstractSurface>(REQUIRED), filled('black')];

    canvas.blit(orange, [1, 1]);

    expect(orange).toBeInstanceOf(AbstractSurface);
    expect([...canvas.get_at([1, 1])]).toEqual([255, 128, 0, 255]);
    expect(orange.copy().get_size()).toEqual([1, 1]);
    expect([...borrow(orange, READ)[1]]).toEqual([255, 128, 0, 255]);
    expect(() => borrow(orange, WRITE)).toThrow(TypeError);
  });

  it('put each callback under its own name', () => {
    const surface = api.new_abstract_surface<Record<string, () => string>>(ALL);
    const font = api.new_abstract_font<Record<string, () => string>>(1);

    expect(font).toBeInstanceOf(AbstractFont);
    for (const name of ['get_size', 'blit_to', 'copy']) expect(surface[name]()).toBe(name);
    for (const name of ['get_height', 'get_name', 'get_style', 'set_style', 'size', 'render', 'copy']) {
      expect(font[name]()).toBe(name);
    }
  });

  it('say which method is missing', () => {
    expect(() => filled('red').blit(api.new_abstract_surface(NONE), [0, 0])).toThrow('get_width: the addon does not');
    expect(() => api.new_abstract_font<pygame.AbstractFont>(NONE).get_name()).toThrow('AbstractFont.get_name');
  });
});
