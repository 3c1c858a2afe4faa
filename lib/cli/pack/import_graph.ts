// Follows a game's imports with esbuild's resolver. Installed packages are listed, but their imports are not followed.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type BuildFailure, type Message, type Metafile, type Plugin, build } from 'esbuild';
import { ancestors, is_within } from '../../runtime/paths.js';
import { refuse } from './contents.js';

/** A package, and the folder that imports it. */
export interface PackageUse {
  name: string;
  from: string;
  /** Whether it must be packed in the node_modules of `from` itself. */
  is_pinned?: boolean;
}

export interface Graph {
  /** Each of the game's own files, with the file that each of its import specifiers resolves to. */
  modules: Map<string, Record<string, string>>;
  /** The packages that each file imports. The files of a linked package are also in `modules`. */
  packages: (PackageUse & { importer: string; is_linked: boolean })[];
}

export interface TraceOptions {
  /** Follows only the imports that stay in this package's folder. */
  within?: string;
  /** The files that a computed import must not match. */
  skips?: (path: string) => boolean;
}

export const is_installed = (path: string): boolean => path.includes(`${sep}node_modules${sep}`);

export const is_test = (path: string): boolean => /\.(test|spec)\.[^.]+$|^vite(st)?\.config\./.test(basename(path));

/** Tiled's tilesets end in `.tsx` too. */
export function is_source(path: string): boolean {
  // A tileset may be saved as UTF-16, which has a zero beside each ASCII character.
  if (path.endsWith('.tsx'))
    return !/^[\s\ufffd]*<(\?xml|tileset)\s/.test(readFileSync(path, 'utf8').replaceAll('\0', ''));
  return /\.([cm]?[jt]s|jsx)$/.test(path);
}

export const package_name = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;

/** Where Node would find a package, with links followed. */
export function find_package({ name, from }: PackageUse): string | undefined {
  const found = ancestors(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find(existsSync);
  return found && realpathSync(found);
}

async function trace(
  entries: string[],
  files: Set<string>,
  packages: Graph['packages'],
  { within, skips }: TraceOptions = {},
): Promise<Metafile> {
  const plugin: Plugin = {
    name: 'tsgame',
    setup(builder) {
      builder.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (kind === 'entry-point' || pluginData) return undefined;
        const use = { name: package_name(path), from: resolveDir };
        if (isBuiltin(path) || use.name === 'tsgame') return { external: true };
        // A tsconfig path alias, or a linked package, counts as the game's own code.
        const found = await builder.resolve(path, { kind, resolveDir, importer, pluginData: true });
        if (within) {
          const is_own = found.path && is_within(within, found.path) && !is_installed(found.path.slice(within.length));
          return is_own ? undefined : { external: true };
        }
        const folder = find_package(use);
        const is_linked = !is_installed(found.path || folder || '');
        if (!is_linked || (folder && found.path && is_within(folder, found.path)))
          packages.push({ ...use, importer, is_linked });
        return is_linked ? undefined : { external: true };
      });
      builder.onLoad({ filter: /./ }, ({ path }) => {
        // A computed import, such as `./${name}.ts`, also matches files that are not game code.
        if (!entries.includes(path) && (is_test(path) || skips?.(path) || !(is_source(path) || path.endsWith('.json'))))
          return { contents: '' };
        files.add(path);
        // JSON has no imports, so it is not parsed. A computed import could match a tsconfig, which has comments.
        return path.endsWith('.json') ? { contents: '{}', loader: 'js' } : undefined;
      });
    },
  };
  const { metafile } = await build({
    entryPoints: entries.map((path, index) => ({ in: path, out: String(index) })),
    ...{ absWorkingDir: dirname(entries[0]), outdir: 'unwritten', write: false, metafile: true, logLevel: 'silent' },
    ...{ bundle: true, platform: 'node', format: 'esm', conditions: [], plugins: [plugin] },
  });
  return metafile;
}

const is_missing_import = ({ text }: Message): boolean => text.startsWith('Could not resolve');

function one_line({ location, text }: Message, folder: string): string {
  return location ? `${resolve(folder, location.file)}:${location.line}: ${text}` : text;
}

export function refuse_code(failure: unknown, folder: string): never {
  const first = (failure as Partial<BuildFailure>).errors?.[0];
  if (!first) throw failure;
  const remedy = is_missing_import(first) ? 'fix the import, or run `npm install`' : 'fix that first';
  refuse(`${one_line(first, folder)}; ${remedy}`);
}

export async function read_graph(entries: string[], options?: TraceOptions): Promise<Graph> {
  const [files, folder] = [new Set<string>(), dirname(entries[0])];
  const graph: Graph = { modules: new Map(), packages: [] };
  const { inputs } = await trace(entries, files, graph.packages, options).catch((failure) =>
    refuse_code(failure, folder),
  );
  // esbuild adds an import's query or attributes to the name of its file.
  const file_of = (input: string): string | undefined =>
    [input, input.replace(/ with \{.*\}$|[?#][^/]*$/, '')]
      .map((name) => resolve(folder, name))
      .find((path) => files.has(path));

  for (const input of Object.keys(inputs).sort()) {
    const imports = inputs[input].imports.flatMap(({ original, path, external }) => {
      const file = external ? undefined : file_of(path);
      return original && file ? [[original, file] as const] : [];
    });
    const path = file_of(input);
    if (path) graph.modules.set(path, Object.fromEntries(imports));
  }
  return graph;
}

/** The game's own files, as far as errors allow them to be found, and the first syntax error in them. */
export async function scan_modules(entries: string[]): Promise<{ files: Set<string>; syntax_error?: string }> {
  const files = new Set<string>();
  const errors = await trace(entries, files, []).then(
    () => [],
    (failure: Partial<BuildFailure>) => failure.errors ?? [],
  );
  const first = errors.find((message) => !is_missing_import(message));
  return { files, syntax_error: first && one_line(first, dirname(entries[0])) };
}
