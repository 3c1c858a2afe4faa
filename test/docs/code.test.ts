// Every `ts` block of the docs compiles and runs. One compiler checks them all, and plain Node runs its output.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Block, PAGES, ROOT, blocks_of } from './pages.ts';

const PATIENCE_MS = 300_000;

/** A fragment may use names and files that it does not define, whose types are then unknown. The rest must be right. */
const UNDEFINED_NAME_CODES = [2304, 2307, 2552, 7006, 7031, 18004];

const VITEST_CONFIG = "export default { test: { include: ['block.js'], server: { deps: { external: [/dist/] } } } };";

const blocks = PAGES.flatMap(blocks_of).filter(({ kind }) => /^(ts|typescript)\b/.test(kind));
const is_fragment = ({ kind }: Block) => kind.endsWith(' fragment');
const titled = (some: Block[]) => some.map((block) => [`${block.page}:${block.line}`, block] as const);

let workspace: string;
let program: ts.Program;

const folder_of = (block: Block) => join(workspace, String(blocks.indexOf(block)));
const file_of = (block: Block) => join(folder_of(block), 'block.ts');

function write_block(block: Block, before?: Block): void {
  const needs_pygame = is_fragment(block) && !/^import .*\bpygame\b/m.test(block.code);
  mkdirSync(folder_of(block));
  writeFileSync(file_of(block), `${block.code}${needs_pygame ? "import * as pygame from 'tsgame';" : ''}`);
  // So that a page can show a game, and then a test of it.
  if (before?.page === block.page) writeFileSync(join(folder_of(block), 'game.ts'), before.code);
}

function errors_of(block: Block): string[] {
  const source = program.getSourceFile(file_of(block))!;
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .filter(({ code }) => !(is_fragment(block) && UNDEFINED_NAME_CODES.includes(code)))
    .map(({ start = 0, code, messageText }) => {
      const line = block.line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${block.page}:${line}: TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}

/** Node's arguments to run a compiled block in its folder: as a program, or as a test if it is one. */
function command_for(block: Block): string[] {
  if (!block.code.includes("from 'vitest'")) return [join(ROOT, 'test/docs/run_block.mjs'), 'block.js'];
  writeFileSync(join(folder_of(block), 'vitest.config.js'), VITEST_CONFIG);
  return [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'];
}

beforeAll(() => {
  // Inside the project, 'tsgame' resolves to this package.
  workspace = mkdtempSync(join(ROOT, 'build', 'docs-'));
  blocks.forEach((block, i) => write_block(block, blocks[i - 1]));
  const { compilerOptions } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  program = ts.createProgram(blocks.map(file_of), { ...options, noEmit: false });
}, PATIENCE_MS);

afterAll(() => rmSync(workspace, { recursive: true }));

it.each(titled(blocks))('%s type-checks', (_title, block) => {
  expect(errors_of(block)).toEqual([]);
});

it.each(titled(blocks.filter((block) => !is_fragment(block))))(
  '%s runs to its end',
  async (_title, block) => {
    program.emit(program.getSourceFile(file_of(block)));

    // SIGTERM would reach the game as QUIT, and a stuck game would then pass.
    const options = { cwd: folder_of(block), timeout: PATIENCE_MS / 2, killSignal: 'SIGKILL' } as const;
    const { stderr } = await promisify(execFile)(process.execPath, command_for(block), options);

    expect(stderr).not.toMatch(/Error/);
  },
  PATIENCE_MS,
);
