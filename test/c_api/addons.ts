// Compiles the addons that the tests load, against nothing but the header that the package ships.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { get_include } from 'tsgame';
import { afterAll } from 'vitest';

const require = createRequire(import.meta.url);
const { include_dir } = require('node-api-headers') as { include_dir: string };

export const SCRATCH = mkdtempSync(join(tmpdir(), 'tsgame-addon-'));
afterAll(() => rmSync(SCRATCH, { recursive: true }));

/** The values of `tsgame_class` and `tsgame_access`, by their place. */
export const CLASS_NAMES = [
  ...['error', 'ValueError', 'IndexError', 'Color', 'Rect', 'FRect', 'Surface', 'Mask', 'BufferProxy'],
  ...['AbstractSurface', 'AbstractFont'],
];
export const [READ, WRITE] = [0, 1];

export function compile(sources: string[], output: string, header_folder = get_include()): string {
  const strict = ['-std=c11', '-pedantic', '-Wall', '-Werror'];
  const link = [
    '-shared',
    '-fPIC',
    '-pthread',
    ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : []),
  ];
  mkdirSync(dirname(output), { recursive: true });
  execFileSync(process.env.CC || 'cc', [
    ...strict,
    ...link,
    '-I',
    header_folder,
    '-I',
    include_dir,
    ...sources,
    '-o',
    output,
  ]);
  return output;
}

export function compile_probe(name = 'probe', header_folder?: string): string {
  const folder = fileURLToPath(new URL('probe', import.meta.url));
  const sources = readdirSync(folder).flatMap((file) => (file.endsWith('.c') ? join(folder, file) : []));
  return compile(sources, join(SCRATCH, `${name}.node`), header_folder);
}

/** The functions of test/c_api/probe. */
export type Probe = Record<string, <Result = unknown>(...given: unknown[]) => Result>;

export function load_addon(path: string): Probe {
  return require(path) as Probe;
}
