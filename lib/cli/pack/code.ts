// A game's code: each module compiled by itself, as `tsgame run` would, and what the modules name besides their imports.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile, with_map } from '../../runtime/loader/compile.js';
import { TYPESCRIPT, format_of } from '../../runtime/loader/modules.js';
import { is_file } from './contents.js';
import { type PackageUse, is_source, is_test, package_name, read_graph, refuse_code } from './graph.js';
import type { Project } from './project.js';
import { NODE_VERSION } from './targets.js';

export interface GameModule {
  format?: 'module' | 'commonjs';
  /** Missing for JavaScript, which goes as it is. */
  compiled?: string;
  imports: Record<string, string>;
}

export interface GameCode {
  modules: Map<string, GameModule>;
  packages: PackageUse[];
  /** The files and folders named in a `new URL(…, import.meta.url)`. */
  named: Set<string>;
}

/** A string that may be a path or a package's name. Every quote is tried, since one that closes looks like one that opens. */
const LITERAL = /(["'`])(?=(.{1,1024}?)\1)/g;
/** Of a template, only the part before the first `${` is known. */
const OWN_URL = /new URL\(\s*(["'`])((?:(?!\1|\$\{).){0,1024})(\$\{[^`]*)?\1,\s*import\.meta\.url/g;

function compile_module(path: string, is_entry: boolean): Omit<GameModule, 'imports'> {
  // Names in other scripts must stay as they are written, to be found in the result.
  const options = { target: `node${NODE_VERSION}`, charset: 'utf8' } as const;
  try {
    // As a module, JSON needs no import attribute and has named exports.
    if (path.endsWith('.json'))
      return { format: 'module', compiled: compile(path, { ...options, format: 'esm' }).code };
    const format = format_of(path, is_entry);
    if (!TYPESCRIPT.test(path)) return { format };
    const compiled = compile(path, { ...options, ...(format === 'commonjs' && { format: 'cjs' }) });
    return { format, compiled: with_map(compiled, path) };
  } catch (failure) {
    refuse_code(failure, dirname(path));
  }
}

/**
 * A string that is the path of a source, such as a worker's, makes that a module too. One that is the name of a dependency
 * brings in the package, as `createRequire` would need.
 *
 * @param included Further modules.
 */
export async function read_code(project: Project, included: string[]): Promise<GameCode> {
  const code: GameCode = { modules: new Map(), packages: [], named: new Set() };
  const entries = new Set([project.script, ...included.filter((path) => is_source(path) && !is_test(path))]);

  function note_names(path: string, text: string): void {
    const from = dirname(path);
    for (const [, , literal] of text.matchAll(LITERAL)) {
      if (project.dependencies.includes(package_name(literal)))
        code.packages.push({ name: package_name(literal), from });
      if (!/\.[cm]?[jt]sx?$/.test(literal)) continue;
      const source = [from, project.folder].map((folder) => resolve(folder, literal)).find(is_file);
      if (source && is_source(source) && !is_test(source) && !/[\\/]node_modules[\\/]/.test(source))
        entries.add(source);
    }
    for (const [, , literal, computed] of text.matchAll(OWN_URL)) {
      if (/^(\w+:|\/)/.test(literal)) continue;
      code.named.add(
        resolve(fileURLToPath(new URL(computed ? literal.replace(/[^/]*$/, './') : literal, pathToFileURL(path)))),
      );
    }
  }

  for (let fresh; (fresh = [...entries].filter((path) => !code.modules.has(path))).length > 0;) {
    const graph = await read_graph(fresh);
    entries.clear();
    code.packages.push(...graph.packages);
    for (const [path, imports] of graph.modules) {
      if (code.modules.has(path)) continue;
      const module = { ...compile_module(path, path === project.script), imports };
      code.modules.set(path, module);
      if (is_source(path)) note_names(path, module.compiled ?? readFileSync(path, 'utf8'));
    }
  }
  return code;
}
