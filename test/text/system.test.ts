import { readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { font, freetype } from 'tsgame';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { survive_damage } from '../support/damage.ts';
import { folder_with } from '../support/games.ts';
import { stored } from '../support/surfaces.ts';
import { BLOCKS, HAS_DEBIAN_FONTS, VARIABLE, arimo, sample_font } from './files.ts';

describe.runIf(process.platform === 'linux')('the system fonts', () => {
  beforeEach(() => {
    const sources = {
      'blocks.OTF': BLOCKS,
      'bold.ttf': arimo('700Bold'),
      'medium.ttf': arimo('500Medium'),
      'regular.ttf': arimo(),
      'bars.ttc': sample_font('bars.ttc'),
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

  it('include every face of a collection', () => {
    const path = font.match_font('Bar Second');
    freetype.init();
    const faces = [font.SysFont('Bar Second', 50), new font.Font(path, 50), freetype.SysFont('Bar Second', 50)];
    expect(faces.map((face) => face.name)).toEqual(['Bar Second', 'Bar Second', 'Bar Second']);
    expect([basename(path), readFileSync(path).length, new font.Font(path, 50, 0).name]).toEqual([
      'bars.ttc',
      1344,
      'Bar First',
    ]);
  });

  it.runIf(HAS_DEBIAN_FONTS)('include the Regular and Bold instances of a variable font', () => {
    const [regular, bold] = [font.SysFont('inter', 40), font.SysFont('inter', 40, true)];
    const ink = (face) => face.render('l', true, 'red').get_bounding_rect().width;
    expect([regular.style_name, bold.style_name, regular.bold, bold.bold]).toEqual(['Regular', 'Bold', false, true]);
    expect([ink(regular), ink(bold) > ink(regular)]).toEqual([ink(new font.Font(VARIABLE, 40)), true]);
  });

  it.runIf(HAS_DEBIAN_FONTS)('are fallbacks for a SysFont, and never for a Font from a file', () => {
    const [system, file] = [font.SysFont('arimo', 20), new font.Font(arimo(), 20)];
    const has = (face) => [...'aあ한نक😀\u{10FFF0}'].map((character) => Number(face.has_glyph(character))).join('');
    expect([has(system), has(file), system.get_fallbacks()]).toEqual(['1111110', '1000000', []]);
    expect(system.render('😀', true, 'blue').get_at([12, 12]).r).toBeGreaterThan(200);
  });

  it.runIf(HAS_DEBIAN_FONTS)('give a text the same pixels, whatever was drawn before', () => {
    const draw = (text) => stored(font.SysFont('testblocks', 20).render(text, true, 'red'));
    const first = draw('Ax。');
    draw('ก☃ن。x');
    expect(draw('Ax。')).toEqual(first);
  });

  it('are listed and searched whatever the damage to one of them', () => {
    const files = [BLOCKS, sample_font('bars.ttc'), sample_font('emoji.ttf')].map((path) => readFileSync(path));
    vi.stubEnv('XDG_DATA_HOME', folder_with({ 'fonts/a.ttf': '' }));
    survive_damage(files, 12, (pygame, file) => {
      pygame.system.write_file(`${process.env.XDG_DATA_HOME}/fonts/a.ttf`, file);
      pygame.font.quit();
      pygame.font.init();
      pygame.font.SysFont('testblocks, barsecond', 12).render('A\u{1F7E5}', true, 'red');
      new pygame.font.Font(file, 12);
    });
  });

  it('fall back on the default font, at its scale', () => {
    expect([font.SysFont('no such', 32).point_size, font.SysFont(null, 32).name]).toEqual([22, 'Arimo']);
  });
});
