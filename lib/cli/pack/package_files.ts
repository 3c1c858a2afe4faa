// Chooses the files of one package for a packed game's node_modules.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { TYPESCRIPT } from '../../runtime/loader/modules.js';
import { is_file, is_folder, is_within, real_path, relative_path } from '../../runtime/paths.js';
import { COMPILED_SUFFIX, type PackInfo } from '../packed/pack_info.js';
import { read_code } from './code.js';
import { type Contents, copy_of, text_file } from './contents.js';
import { is_source } from './import_graph.js';
import { lay_out_assets, lay_out_code, describe_modules } from './layout.js';
import { read_local_package } from './local_package.js';
import { type Project, read_package } from './project.js';
import { type FileFlags, type Reason, Rules } from './rules.js';
import { type Selection, select_files } from './selection.js';

export interface PackageFiles {
  /** Relative to the package's folder. */
  contents: Contents;
  /** The loader's information about its modules, if the package is packed at `place`. */
  modules_at(place: string): PackInfo['modules'];
  /** For the listing. It has `files` only for a local package. */
  selection: Selection;
}

/** Type declarations, source maps, tests and documentation. */
const DEVELOPMENT_FILES =
  /\.d\.[cm]?ts(\.map)?$|\.[cm]?js\.map$|\.tsbuildinfo$|\.test\.[cm]?js$|^(tests?|__tests__|\.github)\/|^(readme|changelog|history)(\.md)?$/i;

/** A published package may need its certificates or a `credentials.json`, so only these secrets are removed. */
const SECRETS_IN_PACKAGES: Reason[] = ['environment', 'key', 'recording'];

/** Follows symbolic links, unless they are broken or form a cycle. */
function all_files(folder: string, above: string[] = []): string[] {
  const real = real_path(folder);
  if (above.some((ancestor) => is_within(real, ancestor))) return [];
  const names = readdirSync(folder).filter((name) => name !== 'node_modules' && name !== '.git');
  const paths = names.sort().map((name) => join(folder, name));
  return paths.flatMap((path) => (is_folder(path) ? all_files(path, [...above, real]) : is_file(path) ? path : []));
}

export function read_folder(folder: string): Contents {
  const used = all_files(folder).filter((path) => !DEVELOPMENT_FILES.test(relative_path(folder, path)));
  return new Map(used.map((path) => [relative_path(folder, path), copy_of(path)]));
}

/** A package from a registry is copied whole. */
export function published_files(folder: string, rules: Rules): PackageFiles {
  const [contents, left_out] = [read_folder(folder), new Map<string, Reason>()];
  for (const name of contents.keys()) {
    const path = join(folder, name);
    const secret = is_source(path) || name === 'package.json' ? undefined : rules.secret_to_skip(path);
    if (!secret || !SECRETS_IN_PACKAGES.includes(secret)) continue;
    contents.delete(name);
    left_out.set(path, secret);
  }
  return {
    contents,
    modules_at: () => ({}),
    selection: { files: new Set(), folders: new Set(), left_out, notes: [], map_references: [] },
  };
}

/** Changes each path in a field such as `exports`. */
function map_targets(field: unknown, change: (target: string) => string): unknown {
  if (typeof field === 'string') return change(field);
  if (Array.isArray(field)) return field.map((item) => map_targets(item, change));
  if (typeof field !== 'object' || field === null) return field;
  return Object.fromEntries(Object.entries(field).map(([key, item]) => [key, map_targets(item, change)]));
}

/** The package's entry points, from `main` or `exports`. */
function entries_of(folder: string): string[] {
  const { main = 'index.js', exports = main } = read_package(folder);
  const targets: string[] = [];
  map_targets(exports, (target) => (targets.push(target), target));
  const paths = targets.flatMap((target) => {
    const [start, end] = join(folder, target).split('*');
    if (end === undefined) return [start, `${start}.js`, join(start, 'index.js')].find(is_file) ?? [];
    return all_files(folder).filter((path) => path.startsWith(start) && path.endsWith(end));
  });
  return paths.filter(
    (path) => is_source(path) && !DEVELOPMENT_FILES.test(relative_path(folder, path)) && is_within(folder, path),
  );
}

/** Node resolves a package's entry points itself, so they must name the compiled files. */
const compiled_name = (name: string): string => (TYPESCRIPT.test(name) ? name + COMPILED_SUFFIX : name);

/** A local package is packed like the game itself: compiled, and filtered by the rules. */
export async function local_files(
  name: string,
  folder: string,
  project: Project,
  file_flags: FileFlags,
): Promise<PackageFiles> {
  const local_package = await read_local_package(name, folder);
  const code = await read_code(entries_of(folder), new Rules(project, file_flags, [local_package]), folder);
  const references = code.references.filter(({ path }) => is_within(folder, path));
  const selection = select_files(project, file_flags, { ...code, references }, [local_package], true);
  const contents = new Map([
    ...lay_out_assets(folder, selection, code.modules.keys()),
    ...lay_out_code(folder, code.modules),
  ]);

  const manifest = read_package(folder);
  const [main, exports] = [manifest.main, manifest.exports].map((field) => map_targets(field, compiled_name));
  contents.set('package.json', text_file(JSON.stringify({ ...manifest, main, exports }, null, 2)));
  const modules_at = (place: string): PackInfo['modules'] =>
    describe_modules(code.modules, (path) => posix.join(place, compiled_name(relative_path(folder, path))));
  return { contents, modules_at, selection };
}
