// The types as a game's author meets them in an editor: what compiles, the errors and the hover text.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it, vi } from 'vitest';

vi.setConfig({ testTimeout: 120_000 });

const path_of = (name: string) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');
const [GAME, DRAFT] = [path_of('game.ts'), path_of('draft.ts')];

const MISSPELT = {
  border_radus: `pygame.draw.rect(screen, 'red', screen.get_rect(), { border_radus: 4 });`,
  wdth: `pygame.draw.line(screen, 'red', [0, 0], [1, 1], { wdth: 4 });`,
  flags: `screen.blit(screen, [0, 0], { flags: pygame.BLEND_ADD });`,
  hew: `pygame.transform.hsl(screen, { hew: 4 });`,
  special_flag: `new pygame.sprite.Group().draw(screen, { special_flag: 0 });`,
  treshold: `pygame.mask.from_surface(screen, { treshold: 1 });`,
  set_color: `new pygame.Mask([1, 1]).to_surface({ set_color: 'red' });`,
  exlude: `pygame.event.get({ exlude: pygame.QUIT });`,
};
const draft = [
  `import * as pygame from 'tsgame'; declare const screen: pygame.Surface;`,
  ...Object.values(MISSPELT),
].join('\n');

const read = (file: string) => (file === DRAFT ? draft : ts.sys.readFile(file));
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
  }),
  getScriptFileNames: () => [GAME, DRAFT],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

function errors_of(file: string): string[] {
  return editor.getSemanticDiagnostics(file).map(({ file, start, messageText }) => {
    return `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

it('compiles what a game may write, and nothing that it may not', () => {
  expect(errors_of(GAME)).toEqual([]);
});

it.each(Object.keys(MISSPELT).map((name, i) => [name, i]))(
  'names the misspelt keyword %s in one sentence',
  (name, i) => {
    const error = errors_of(DRAFT)[i];

    expect(error).toContain(`'${name}' does not exist in type`);
    expect(error.length).toBeLessThan(200);
  },
);

it('shows optional parameters by name', () => {
  const { displayParts } = editor.getQuickInfoAtPosition(DRAFT, draft.indexOf('from_surface'));

  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, ' ')).toContain(
    'from_surface(surface: pygame.Surface, threshold?: number | { threshold?: number; })',
  );
});
