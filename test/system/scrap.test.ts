import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { with_window } from './setup.ts';

const { scrap, SCRAP_TEXT, SCRAP_BMP } = pygame;

describe('scrap', () => {
  with_window();

  it('handles only text without init', () => {
    expect([scrap.has_text(), scrap.get_text(), scrap.get_init()]).toEqual([false, '', false]);
    scrap.put_text('größe');
    expect([scrap.has_text(), scrap.get_text()]).toEqual([true, 'größe']);
    expect(scrap.get_types).toThrow(/not initialized/);
    expect(() => scrap.put_text('x'.repeat(2 ** 23 + 1))).toThrow(pygame.ValueError);
  });

  it('holds a copy of data of any type beside the text', () => {
    scrap.init();
    expect([scrap.get(SCRAP_TEXT), scrap.get(SCRAP_BMP), scrap.lost()]).toEqual([null, null, true]);
    const data = Uint8Array.of(1, 0, 2);
    scrap.put(SCRAP_BMP, data);
    scrap.put(SCRAP_TEXT, Buffer.from('hi\0'));
    data.fill(9);

    expect([scrap.get(SCRAP_BMP), scrap.get(SCRAP_TEXT)]).toEqual([Uint8Array.of(1, 0, 2), Uint8Array.of(104, 105)]);
    expect([scrap.contains(SCRAP_BMP), scrap.contains(pygame.SCRAP_PPM), scrap.lost()]).toEqual([true, false, false]);
  });

  it('keeps the selection apart from the clipboard', () => {
    scrap.init();
    scrap.set_mode(pygame.SCRAP_SELECTION);
    scrap.put(SCRAP_TEXT, 'selected');
    expect([scrap.contains(SCRAP_TEXT), scrap.has_text()]).toEqual([true, false]);
    expect(() => scrap.set_mode(2)).toThrow(pygame.ValueError);
  });
});
