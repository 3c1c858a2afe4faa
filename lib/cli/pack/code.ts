// Compiles each of a game's modules separately, as `tsgame run` does, and collects the files and packages that they
// use.
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { dirname, resolve } from 'node:path';
import { type Compiled, compile_for_node, with_map } from '../../runtime/loader/compile.js';
import { TYPESCRIPT, format_of } from '../../runtime/loader/modules.js';
import { ancestors, is_file, is_folder, is_within } from '../../runtime/paths.js';
import { type PackageUse, is_source, is_test, package_name, read_graph, refuse_code } from './import_graph.js';
import { was_packed } from './output.js';
import { type PathReference, find_references } from './path_references.js';
import { is_in_package } from './patterns.js';
import { package_folder, read_package } from './project.js';
import type { Reason, Rules } from './rules.js';
import { NODE_VERSION } from './targets.js';

export interface GameModule {
  format?: 'module' | 'commonjs';
  /** Missing for JavaScript, which is packed unchanged. */
  compiled?: string;
  imports: Record<string, string>;
}

export interface GameCode {
  modules: Map<string, GameModule>;
  /** The packages to copy into node_modules. */
  packages: PackageUse[];
  /** The linked packages, whose imported files are among `modules`. */
  linked: PackageUse[];
  references: PathReference[];
  /** The files that an import can reach, but that the rules leave out. */
  left_out: Map<string, Reason>;
}

/** Only these reasons leave out imported source code. Git often ignores generated sources that the game needs. */
const REASONS_FOR_SOURCES: (Reason | undefined)[] = ['excluded', 'dotfile', 'packages'];

function compile_module(path: string): Compiled | undefined {
  try {
    return TYPESCRIPT.test(path) || path.endsWith('.json') ? compile_for_node(path, NODE_VERSION) : undefined;
  } catch (failure) {
    refuse_code(failure, dirname(path));
  }
}

function source_lines(compiled?: Compiled): (line: number, column: number) => number {
  if (!compiled) return (line) => line;
  const payload = { version: 3, sources: [''], names: [], mappings: compiled.mappings };
  const map = new SourceMap(payload as unknown as SourceMapPayload);
  return (line, column) => ((map.findEntry(line - 1, column) as Partial<SourceMapping>).originalLine ?? 0) + 1;
}

function dependencies_of(folder: string): string[] {
  const { dependencies, optionalDependencies } = read_package(package_folder(folder) ?? folder);
  return Object.keys({ ...dependencies, ...optionalDependencies });
}

/**
 * Besides imports, it follows strings. A path of a source file, such as a worker's, adds that module. The name of a
 * dependency adds that package, as `createRequire` would need.
 *
 * @param within The folder of the package being read, if it is not the game itself.
 */
export async function read_code(entries: string[], rules: Rules, within?: string): Promise<GameCode> {
  const { project } = rules;
  const code: GameCode = { modules: new Map(), packages: [], linked: [], references: [], left_out: new Map() };
  const pending = new Set(entries);
  const is_ours = (path: string): boolean =>
    (!within || is_within(within, path)) && !is_in_package(within ?? project.folder, path);

  function follow_strings(module: string, strings: Set<string>, imported: string[]): void {
    const from = dirname(module);
    const dependencies = [from, project.folder].flatMap(dependencies_of);
    for (const text of strings) {
      const name = package_name(text);
      if (dependencies.includes(name) && !imported.includes(text)) code.packages.push({ name, from });
      if (!/\.[cm]?[jt]sx?$/.test(text) || text.includes('\0')) continue;
      const source = [from, project.folder].map((folder) => resolve(folder, text)).find(is_file);
      if (source && is_source(source) && !is_test(source) && is_ours(source)) pending.add(source);
    }
  }

  function add_module(path: string, imports: Record<string, string>): void {
    const is_data = !is_source(path);
    const format = is_data ? 'module' : format_of(path, path === project.script);
    const compiled = compile_module(path);
    code.modules.set(path, {
      format,
      imports,
      compiled: compiled && (is_data ? compiled.code : with_map(compiled, path)),
    });
    if (is_data) return;
    const text = compiled?.code ?? readFileSync(path, 'utf8');
    const { paths, strings } = find_references(path, text, project.folder, source_lines(compiled));
    code.references.push(...paths);
    follow_strings(path, strings, Object.keys(imports));
  }

  /** A computed import matches too many files, so a file that only such an import reaches is checked like an asset. */
  function reason_to_skip_match(path: string): Reason | undefined {
    const reason = rules.reason_to_skip(path, false);
    if (is_source(path) && !REASONS_FOR_SOURCES.includes(reason)) return undefined;
    // If the import names an ignored folder, such as one of generated levels, the game needs that folder's files.
    const is_imported_folder = ({ use, path: folder }: PathReference): boolean =>
      use === 'import' && is_within(folder, path) && is_folder(folder) && rules.reason_to_skip(folder, true) === reason;
    return reason && reason !== 'excluded' && code.references.some(is_imported_folder)
      ? rules.secret_to_skip(path)
      : reason;
  }

  const skips = (path: string): boolean =>
    ancestors(path).some((step) => !is_within(step, project.folder) && was_packed(step));

  for (let fresh; (fresh = [...pending].filter((path) => !code.modules.has(path))).length > 0;) {
    const graph = await read_graph(fresh, { within, skips });
    pending.clear();

    /** Adds these modules, and everything that they import by a fixed name. */
    const add_all = (paths: string[]): void => {
      const reached = new Set(paths);
      for (const path of reached) {
        const imports = graph.modules.get(path);
        if (!imports || code.modules.has(path) || (within && !is_ours(path))) continue;
        const secret = is_source(path) ? undefined : rules.secret_to_skip(path);
        if (secret) code.left_out.set(path, secret);
        else add_module(path, imports);
        for (const imported of Object.values(imports)) reached.add(imported);
      }
    };

    add_all(fresh);
    for (const path of graph.modules.keys()) {
      if (code.modules.has(path) || code.left_out.has(path) || (within && !is_ours(path))) continue;
      const reason = reason_to_skip_match(path);
      if (reason) code.left_out.set(path, reason);
      else add_all([path]);
    }
    for (const { name, from, importer, is_linked } of graph.packages) {
      if (code.modules.has(importer)) (is_linked ? code.linked : code.packages).push({ name, from });
    }
  }

  for (const [path, module] of code.modules) {
    code.left_out.delete(path);
    module.imports = Object.fromEntries(Object.entries(module.imports).filter(([, file]) => code.modules.has(file)));
  }
  return code;
}
