import { readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { font } from 'tsgame';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { folder_with } from '../support/games.ts';
import { BLOCKS, arimo } from './files.ts';

describe.runIf(process.platform === 'linux')('the system fonts', () => {
  beforeEach(() => {
    const sources = {
      'blocks.OTF': BLOCKS,
      'bold.ttf': arimo('700Bold'),
      'medium.ttf': arimo('500Medium'),
      'regular.ttf': arimo(),
    };
    const files = Object.entries(sources).map(([name, path]) => [name, readFileSync(path)]);
    const fonts = folder_with({ ...Object.fromEntries(files), 'broken.ttf': readFileSync(BLOCKS).subarray(0, 230) });
    symlinkSync(fonts, join(fonts, 'loop'));
    const data = folder_with();
    symlinkSync(fonts, join(data, 'fonts'));
    vi.stubEnv('XDG_DATA_HOME', data);
    font.quit();
    font.init();
    return vi.unstubAllEnvs;
  });

  it('are listed by family, past broken files and looping links', () => {
    expect(font.get_fonts()).toEqual(expect.arrayContaining(['arimo', 'testblocks']));
  });

  it.each([
    ['Test-Blocks', {}, 'blocks.OTF'],
    ['no such, ARIMO, testblocks', {}, 'regular.ttf'],
    [['no such', 'arimo'], { bold: true }, 'bold.ttf'],
    ['arimo', { italic: true }, 'regular.ttf'],
  ])('match %j with %j', (name, style, file) => expect(basename(font.match_font(name, style))).toBe(file));

  it('match whole names only, and common names by their kind', () => {
    expect([font.match_font('arim'), font.match_font(''), font.match_font(null)]).toEqual([null, null, null]);
    expect(font.match_font('sans-serif')).not.toBeNull();
    expect(() => font.match_font(7)).toThrow(TypeError);
  });

  it('synthesise only the styles that the file lacks', () => {
    const [path, ...rest] = font.SysFont('arimo', 20, true, true, (...given) => given);
    expect([basename(path), ...rest]).toEqual(['bold.ttf', 20, false, true]);
    const face = font.SysFont('testblocks', 20, { bold: true });
    expect([face.name, face.point_size, face.bold, face.italic]).toEqual(['Test Blocks', 20, true, false]);
    expect(() => font.SysFont('arimo', 20, { constructor: 1 })).toThrow(TypeError);
  });

  it('fall back on the default font, at its scale', () => {
    expect([font.SysFont('no such', 32).point_size, font.SysFont(null, 32).name]).toEqual([22, 'Arimo']);
  });
});
