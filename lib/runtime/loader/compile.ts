// Compiles one file with esbuild, under the tsconfig nearest to it.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { BuildOptions } from 'esbuild';
import { require_module } from '../../base/host.js';

export interface Compiled {
  code: string;
  mappings: string;
}

/** It is safe to break a line after these characters. After `return`, for example, a break would end the statement. */
const BREAKS_AFTER = /[;{}([,]$/;

export function compile(path: string, options: BuildOptions): Compiled {
  const { buildSync } = require_module('esbuild') as typeof import('esbuild');
  const { outputFiles } = buildSync({
    ...{ absWorkingDir: dirname(path), entryPoints: [`./${basename(path)}`], outfile: 'compiled.out', write: false },
    ...{ sourcemap: 'external', sourcesContent: false, keepNames: true, platform: 'node', logLevel: 'silent' },
    ...options,
  });
  const [map, code] = (outputFiles ?? []).map((file) => file.text);
  return { code, mappings: (JSON.parse(map) as Compiled).mappings };
}

/** Appends an inline source map. It names the source by `path` if that is a URL, or else relative to the module. */
export function with_map({ code, mappings }: Compiled, path: string, source?: string): string {
  const url = path.startsWith('file:') ? path : encodeURIComponent(basename(path));
  const map = { version: 3, sources: [url], names: [], mappings };
  const text = JSON.stringify(source === undefined ? map : { ...map, sourcesContent: [source] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(text).toString('base64')}\n`;
}

/** Compiles TypeScript or JSON for a version of Node. As a module, JSON needs no import attribute and has named exports. */
export function compile_for_node(path: string, node_version: string): Compiled {
  const format = path.endsWith('.json') ? 'esm' : path.endsWith('.cts') ? 'cjs' : undefined;
  // `utf8` keeps identifiers in other alphabets unescaped.
  return compile(path, { target: `node${node_version}`, charset: 'utf8', format });
}

/** The code for this Node to run, with a source map unless it is JSON. */
export function compile_to_run(path: string): string {
  const compiled = compile_for_node(path, process.versions.node);
  return path.endsWith('.json') ? compiled.code : with_map(compiled, path);
}

/**
 * Compiles to one line, and then moves each token back to its position in the source. So tools that do not read source
 * maps, such as `node inspect` and V8's profiler, still show the game's own line numbers.
 *
 * @param prelude Code to run first, which counts as part of line 1.
 */
export function compile_keeping_lines(path: string, prelude: string): string {
  const codec = require_module('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const { code, mappings } = compile(path, {
    target: `node${process.versions.node}`,
    minifyWhitespace: true,
    legalComments: 'none',
    // A template would keep its line breaks.
    supported: { 'template-literal': false },
  });
  const row = code.startsWith('#!') ? 1 : 0;
  const [text, tokens] = [code.split('\n').slice(row).join('\n'), codec.decode(mappings)[row] ?? []];

  const lines = [prelude];
  const segments: SourceMapSegment[][] = [prelude ? [[0, 0, 0, 0]] : []];
  let copied = 0;
  for (const [start, , line = 0, column = 0] of tokens) {
    const piece = text.slice(copied, start);
    lines[lines.length - 1] += piece;
    if (start === 0 || BREAKS_AFTER.test(piece)) {
      while (lines.length <= line) segments[lines.push('') - 1] = [];
    }
    const last = lines.length - 1;
    if (last === line) lines[last] = lines[last].padEnd(column);
    segments[last].push([lines[last].length, 0, line, column]);
    copied = start;
  }
  const placed = { code: lines.join('\n') + text.slice(copied), mappings: codec.encode(segments) };
  return with_map(placed, path, readFileSync(path, 'utf8'));
}
