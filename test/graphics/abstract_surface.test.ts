import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';

class Strip extends pygame.AbstractSurface {
  bytes = new Uint8Array([255, 0, 0, 255, 0, 0, 255, 0]);
  get_width = () => 2;
  get_height = () => 1;
  get_pixels = () => this.bytes;
}

function green_canvas(): pygame.Surface {
  const canvas = new pygame.Surface([3, 1], 0, 32);
  canvas.fill([0, 255, 0]);
  return canvas;
}

const row_of = (surface: pygame.Surface) => [0, 1, 2].map((x) => surface.get_at_mapped([x, 0]) & 0xffffff);

describe('a subclass of AbstractSurface', () => {
  it('is blitted with its alpha, as it was at the call', () => {
    const [canvas, strip] = [green_canvas(), new Strip()];

    const changed = canvas.blit(strip, [1, 0]);
    strip.bytes.fill(255);

    expect([...changed]).toEqual([1, 0, 2, 1]);
    expect(row_of(canvas)).toEqual([0x00ff00, 0xff0000, 0x00ff00]);
  });

  it('goes in blits, and blits itself with an area and flags', () => {
    const [canvas, strip] = [green_canvas(), new Strip()];

    canvas.blits([[strip, [0, 0]]]);
    strip.blit_to(canvas, [2, 0], [1, 0, 1, 1], pygame.BLEND_RGB_ADD);

    expect(row_of(canvas)).toEqual([0xff0000, 0x00ff00, 0x00ffff]);
  });

  it('has a size, and copies to a Surface', () => {
    const copy = new Strip().copy() as pygame.Surface;

    expect(new Strip().get_size()).toEqual([2, 1]);
    expect([...copy.get_at([1, 0])]).toEqual([0, 0, 255, 0]);
  });

  it.each([
    [{ bytes: new Uint8Array(7) }, 'the length of source.get_pixels() must be 8, for 2x1 RGBA pixels, got 7'],
    [{ bytes: [1, 2] }, 'source.get_pixels() must be bytes'],
    [{ get_width: () => -1 }, 'source.get_width() must be from 0 to 32768'],
    [{ get_height: undefined }, 'source.get_height must be a function'],
  ])('is refused with %o', (fault, message) => {
    expect(() => green_canvas().blit(Object.assign(new Strip(), fault), [0, 0])).toThrow(message);
  });
});
