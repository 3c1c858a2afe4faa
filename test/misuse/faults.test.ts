// Each fault that generated misuse has found, reduced to its cause.
import * as pygame from 'tsgame';
import { Rec } from 'tsgame/rec';
import { describe, expect, it } from 'vitest';
import { blank } from '../support/surfaces.ts';
import { resizable } from './setup.ts';

const { sprite, surfarray } = pygame;

function detach<View extends ArrayBufferView>(view: View): View {
  structuredClone(view.buffer, { transfer: [view.buffer] });
  return view;
}

describe('memory that the game has taken away', () => {
  it('is not accepted as a list', () => {
    const buffer = resizable(8);
    const shrunk = new Uint8Array(buffer, 4, 2);
    buffer.resize(2);

    for (const lost of [shrunk, detach(new Uint8Array(2))]) {
      expect(() => blank([2, 2]).get_at(lost)).toThrow(/get_at: .* must be two numbers/);
      expect(() => new sprite.Group(lost)).toThrow(/Group.add: each argument must be a Sprite/);
    }
  });

  it('has no view', () => {
    const surface = blank([2, 2]);
    const view = detach(surface.get_buffer());

    for (const use of [() => view.array, () => surface.get_view('2'), () => surfarray.pixels2d(surface)]) {
      expect(use).toThrow(/detached or shrunk/);
    }
  });

  it('is still detected by optimised code that has seen a resizable buffer', () => {
    const [lost, sound] = [blank([2, 2], 'rgb24'), pygame.image.frombuffer(resizable(12), [2, 2], 'RGB')];
    detach(lost.get_buffer());
    const plain = blank([2, 2], 'rgb24');

    for (let i = 0; i < 200_000; i++) (i % 2 ? sound : plain).get_at_mapped([0, 0]);

    expect(() => lost.get_at_mapped([0, 0])).toThrow(/detached or shrunk/);
  });
});

it('add_internal and remove_internal refuse what is not a sprite or a group', () => {
  for (const group of [new sprite.Group(), new sprite.LayeredUpdates()]) {
    for (const junk of ['7', null]) expect(() => group.add_internal(junk)).toThrow(/sprite must be a Sprite/);
    expect(() => group.remove_internal(null)).toThrow(/sprite must be a Sprite/);
    expect(group.size).toBe(0);
  }
  expect(() => new sprite.Sprite().add_internal(7)).toThrow(/group must be a group/);
});

it('refuses as a class of lines a function that `new` cannot take', () => {
  for (const given of [() => {}, { method() {} }.method, async function () {}, Math.max]) {
    expect(() => Rec.loadLine(given)).toThrow(/loadLine: line must be a class of lines/);
  }
  expect(new Rec(0, 0, 4, 4, { dir: 'tl' }).slope).toBeInstanceOf(pygame.geometry.Line);
});

it('keeps masks apart after a call on something that is not a Mask', () => {
  expect(() => pygame.Mask.prototype.connected_component.call(5)).toThrow(TypeError);
  const [full, empty] = [new pygame.Mask([8, 8], true), new pygame.Mask([8, 8])];
  expect([full.count(), empty.count()]).toEqual([64, 0]);
});
