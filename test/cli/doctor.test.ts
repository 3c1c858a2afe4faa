import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { finished, start_tsgame } from '../support/games.ts';

async function doctor(env?: NodeJS.ProcessEnv): Promise<Record<string, string>> {
  const { code, output } = await finished(start_tsgame('.', ['doctor'], env));
  expect(code).toBe(0);
  return Object.fromEntries(output.split('\n').map((line) => [line.slice(0, 15).trim(), line.slice(15)]));
}

describe('tsgame doctor', () => {
  it('reports the platform, libraries, SIMD target, drivers, codecs and devices', async () => {
    expect(await doctor()).toMatchObject({
      Platform: expect.stringContaining(`${process.platform}-${process.arch}`),
      SDL: pygame.get_sdl_version().join('.'),
      'SIMD target': expect.stringContaining(pygame.get_simd_target()),
      'Video in use': 'dummy',
      'Audio in use': 'dummy, 44100 Hz',
      'Image codecs': 'PNG, JPEG, BMP, TGA, GIF, WebP, QOI, PCX, PNM, SVG, TIFF, ICO, XPM',
      'Audio codecs': expect.stringContaining('OGG'),
      Displays: expect.stringMatching(/^\d+x\d+/),
    });
  });

  it('says why a device cannot start, and goes on', async () => {
    expect(await doctor({ SDL_VIDEODRIVER: 'missing', SDL_AUDIODRIVER: 'missing' })).toMatchObject({
      'Video in use': expect.stringContaining('no display'),
      'Audio in use': expect.stringContaining('no audio device'),
      'Audio codecs': expect.stringContaining('OGG'),
    });
  });
});
