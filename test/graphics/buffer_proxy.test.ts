import { BufferProxy, IndexError, ValueError } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, filled, rgba } from '../support/surfaces.ts';

describe('get_buffer', () => {
  it('is live in both directions, with each row padded', () => {
    const surface = blank([1, 2], 'rgb24');
    const buffer = surface.get_buffer();
    surface.fill([1, 2, 3]);
    expect([...buffer]).toEqual([3, 2, 1, 0, 3, 2, 1, 0]);
    const copy = buffer.raw;
    buffer.write(new Uint8Array([9, 8, 7]), { offset: 4 });
    expect([rgba(surface, 0, 1), copy[4], buffer.parent]).toEqual([[7, 8, 9, 255], 3, surface]);
  });

  it('refuses to write past its end', () => {
    const buffer = blank([1, 1]).get_buffer();
    expect(() => buffer.write(new Uint8Array(5))).toThrow(ValueError);
    expect(() => buffer.write(new Uint8Array(2), 3)).toThrow(IndexError);
  });

  it('leaves a Surface that says so once its memory is transferred away', () => {
    const surface = blank([64, 64]);
    const { buffer } = surface.get_buffer();
    structuredClone(buffer, { transfer: [buffer] });
    for (const use of [
      () => surface.fill('red'),
      () => surface.get_at([0, 0]),
      () => blank([4, 4]).blit(surface, [0, 0]),
    ]) {
      expect(use).toThrow(/detached/);
    }
  });
});

describe('get_view', () => {
  it.each(['argb', 'abgr', 'bgra'])('finds the channels of %s', (format) => {
    const surface = filled([3, 2], [1, 2, 3, 4], format).subsurface([1, 0, 2, 2]);
    expect(['r', 'G', 'b', 'a'].map((kind) => surface.get_view(kind).array.get(1, 1))).toEqual([1, 2, 3, 4]);
    const view = surface.get_view('3');
    view.array.set(1, 1, 2, 99);
    expect([rgba(surface, 1, 1), view.shape, view.length]).toEqual([[1, 2, 99, 4], [2, 2, 3], 12]);
    expect(() => view.raw).toThrow(/gaps/);
  });

  it('shows whole pixels and bytes', () => {
    const surface = filled([2, 3], 0x1234, 'rgb565');
    expect([surface.get_view().array.get(1, 2), surface.get_view().strides]).toEqual([0x1234, [2, 4]]);
    expect([surface.get_view('1').shape, surface.get_view('0').shape]).toEqual([[6], [12]]);
  });

  it.each([
    ['0', 'rgb24'],
    ['3', 'rgb565'],
    ['a', 'xrgb'],
    ['z', 'argb'],
  ])("has no view '%s' of %s", (kind, format) => {
    expect(() => blank([1, 1], format).get_view(kind)).toThrow(ValueError);
  });
});

it('new BufferProxy shows any bytes', () => {
  const words = new Uint16Array([1, 2]);
  new BufferProxy(words).write(new Uint8Array([7]), 2);
  expect([...words]).toEqual([1, 7]);
});
