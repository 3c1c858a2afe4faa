// Turns what V8 and gcov recorded into the lines of each source file that did and did not run.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import convert from 'ast-v8-to-istanbul';
import { parseAstAsync } from 'vitest/node';
import { ROOT, fail, output_of } from './run.mjs';
import { files_in } from './stale.mjs';

// This package has no type declarations, so `import` would fail the type check.
const { mergeScriptCovs } = createRequire(import.meta.url)('@bcoe/v8-coverage');

/** @typedef {Map<string, Map<number, boolean>>} Lines By file and line number, whether a line of code ran. */

/**
 * @param {Lines} lines
 * @param {string} path
 * @param {number} line
 * @param {number} count
 */
function mark(lines, path, line, count) {
  const file = relative(ROOT, path);
  const ran = lines.get(file) ?? new Map();
  lines.set(file, ran.set(line, ran.get(line) || count > 0));
}

/**
 * A line counts if a statement starts on it. A file that no test loaded counts too.
 * @param {string} folder The value of NODE_V8_COVERAGE.
 */
export async function typescript_lines(folder) {
  const scripts = files_in('dist').flatMap((file) => /^.*\.js(?=\.map$)/.exec(file) ?? []);
  /** @type {Map<string, import('node:inspector').Profiler.ScriptCoverage>} */
  const merged = new Map();
  for (const file of files_in(folder)) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    // A process that was killed as it wrote leaves half a file.
    for (const script of text.trimEnd().endsWith('}') ? JSON.parse(text).result : []) {
      const earlier = merged.get(script.url);
      if (script.url.includes('/dist/')) merged.set(script.url, earlier ? mergeScriptCovs([earlier, script]) : script);
    }
  }
  /** @type {Lines} */
  const lines = new Map();
  for (const path of scripts.map((file) => join(ROOT, file))) {
    const [code, url] = [readFileSync(path, 'utf8'), pathToFileURL(path).href];
    const sourceMap = JSON.parse(readFileSync(`${path}.map`, 'utf8'));
    sourceMap.sources = sourceMap.sources.map((/** @type {string} */ source) => new URL(source, url).href);
    const coverage = merged.get(url) ?? { url, functions: [] };
    for (const file of Object.values(await convert({ code, sourceMap, coverage, ast: parseAstAsync(code) }))) {
      // The chunks include a few npm packages.
      if (!file.path.startsWith(join(ROOT, 'lib'))) continue;
      for (const [id, { start }] of Object.entries(file.statementMap)) mark(lines, file.path, start.line, file.s[id]);
    }
  }
  return lines;
}

/** @param {string} folder A build with `--coverage`. */
export function native_lines(folder) {
  /** @type {Lines} */
  const lines = new Map();
  for (const notes of files_in(folder).filter((file) => file.endsWith('.cc.gcno'))) {
    const report = output_of('gcov', ['--json-format', '--stdout', notes]) ?? fail(`gcov cannot read ${notes}`);
    const { files, current_working_directory } = JSON.parse(report);
    for (const { file, lines: counts } of files) {
      const path = resolve(current_working_directory, file);
      if (!path.startsWith(join(ROOT, 'native'))) continue;
      for (const { line_number, count } of counts) mark(lines, path, line_number, count);
    }
  }
  return lines;
}
