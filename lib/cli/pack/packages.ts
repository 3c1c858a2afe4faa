// Builds a packed game's node_modules. Packages are copied and not bundled, so that each still finds its own data,
// workers and addons.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { PACKAGE_ROOT, PLATFORM, built_file, find_addon, manifest } from '../../base/host.js';
import { is_file, relative_path } from '../../runtime/paths.js';
import type { PackInfo } from '../packed/pack_info.js';
import { drop_foreign_addons } from './addons.js';
import { type Contents, add_under, bytes_of, copy_of, refuse, text_file } from './contents.js';
import type { GameFiles } from './game_files.js';
import { type PackageUse, find_package } from './import_graph.js';
import { is_local } from './local_package.js';
import { local_files, published_files, read_folder } from './package_files.js';
import { type PackageJson, type Project, as_text, read_package } from './project.js';
import { type FileFlags, Rules } from './rules.js';
import type { Selection } from './selection.js';
import { TARGET_NAMES, type Target } from './targets.js';

/** The dependencies of tsgame that only `tsgame run` and `tsgame pack` use. */
const TOOLING = [
  ...['esbuild', '@jridgewell/sourcemap-codec', 'acorn', 'acorn-walk'],
  ...['fflate', 'ignore', 'ini', 'npm-packlist', 'resedit'],
];

const LICENCE = /^(licen[cs]e|copying|notice)/i;

export interface Packages {
  /** Relative to the game's data folder. */
  files: Contents;
  licences: Contents;
  /** The game's direct dependencies, with their versions. */
  names: string[];
  /** The folder of each local package, by its name and version. */
  local: Map<string, string>;
  modules: PackInfo['modules'];
  selections: Selection[];
}

/** The release's self-contained addon, or else the one built in a checkout. */
export function addon_for(target: Target): string {
  const find = (name: string): string | undefined =>
    [join(PACKAGE_ROOT, 'prebuilds', name, 'tsgame.node')].find(existsSync) ??
    (name === PLATFORM ? find_addon() : undefined);
  return (
    find(target.name) ??
    refuse(
      `this copy of tsgame has no addon for ${target.name}, only for ${TARGET_NAMES.filter(find).join(', ') || 'none'}; ` +
        `install a release that has it, or in a checkout run \`npm run prebuilds -- ${target.name}\``,
    )
  );
}

/** The licence notices of the libraries inside an addon. An addon on the system's libraries has none. */
export const notices_of = (addon: string): string | undefined => [join(dirname(addon), 'NOTICES.txt')].find(existsSync);

function add_tsgame({ files, licences }: Packages, target: Target): void {
  const [addon, home] = [addon_for(target), 'node_modules/tsgame'];
  add_under(files, `${home}/dist`, new Map([...read_folder(built_file(''))].filter(([path]) => !path.startsWith('.'))));
  const { name, version, type, exports } = manifest;
  files.set(`${home}/package.json`, text_file(JSON.stringify({ name, version, type, exports, is_packed: true })));
  files.set(`${home}/prebuilds/${target.name}/tsgame.node`, copy_of(addon));
  licences.set('tsgame.txt', copy_of(join(PACKAGE_ROOT, 'LICENSE')));
  licences.set('tsgame-font.txt', copy_of(built_file('fonts/LICENSE')));
  const notices = notices_of(addon);
  if (notices) licences.set('tsgame-libraries.txt', copy_of(notices));
}

/** npm's rule for the `os` and `cpu` fields. */
function supports({ os, cpu }: PackageJson, target: Target): boolean {
  const allows = (field: string | string[] = [], value: string): boolean => {
    const list = [field].flat();
    return !list.includes(`!${value}`) && (list.includes(value) || list.every((item) => /^(!|any$)/.test(item)));
  };
  return allows(os, target.os) && allows(cpu, target.cpu);
}

/** Many native packages have one optional dependency for each platform, and npm installs only this machine's. */
function optional_dependencies_of(label: string, folder: string, own: PackageJson, target: Target): string[] {
  const names = Object.keys(own.optionalDependencies ?? {});
  const installed = names.flatMap((name) => {
    const found = find_package({ name, from: folder });
    return found ? [{ name, about: read_package(found) }] : [];
  });
  const supported = installed.filter(({ about }) => supports(about, target));
  if (names.length > 1 && supported.length < installed.length && !supported.some(({ about }) => about.os)) {
    const missing = names.find((name) => name.includes(target.os) && name.includes(target.cpu));
    const remedy = missing
      ? `run \`npm install --no-save --force ${missing}@${own.optionalDependencies?.[missing]}\``
      : 'leave that target out';
    refuse(`the package ${label} has no native part for ${target.name}; ${remedy}`);
  }
  return supported.map(({ name }) => name);
}

function dependencies_to_pack(label: string, folder: string, own: PackageJson, target: Target): string[] {
  const peers = Object.keys(own.peerDependencies ?? {}).filter(
    (name) =>
      !own.peerDependenciesMeta?.[name]?.optional && name !== 'typescript' && find_package({ name, from: folder }),
  );
  const required = Object.keys(own.dependencies ?? {}).filter((name) => !own.optionalDependencies?.[name]);
  return [...required, ...peers, ...optional_dependencies_of(label, folder, own, target)];
}

const label_of = (name: string, folder: string): string =>
  `${name}@${as_text(read_package(folder).version) ?? '0.0.0'}`;

function add_licence({ licences }: Packages, label: string, folder: string): void {
  const paths = readdirSync(folder)
    .sort()
    .filter((name) => LICENCE.test(name))
    .map((name) => join(folder, name));
  const texts = paths.filter(is_file).flatMap((path) => [Buffer.from('\n'), bytes_of(copy_of(path))]);
  const heading = Buffer.from(`${label}, licence: ${as_text(read_package(folder).license) ?? 'not stated'}\n`);
  licences.set(`${label.replace('/', '+')}.txt`, { bytes: Buffer.concat([heading, ...texts]) });
}

/**
 * Lays out tsgame, the game's packages and their dependencies. Each goes in the top node_modules, or inside the package
 * that needs it if another version is already there.
 */
export async function collect_packages(
  project: Project,
  file_flags: FileFlags,
  game: GameFiles,
  target: Target,
): Promise<Packages> {
  const packages: Packages = {
    files: new Map(),
    licences: new Map(),
    names: [],
    local: new Map(),
    modules: {},
    selections: [],
  };
  const rules = new Rules(project, file_flags);
  add_tsgame(packages, target);
  for (const { name, folder } of game.linked) {
    packages.local.set(label_of(name, folder), folder);
    add_licence(packages, label_of(name, folder), folder);
  }

  const order = (use: PackageUse): string => `${use.is_pinned ? 0 : 1}${use.from}\0${use.name}`;
  const sorted = game.packages.toSorted((a, b) => (order(a) < order(b) ? -1 : 1));
  const runtime_dependencies = Object.keys(manifest.dependencies).filter((name) => !TOOLING.includes(name));
  const queue: (PackageUse & { at: string; is_direct: boolean })[] = [
    ...sorted.map((use) => ({ ...use, at: relative_path(game.root, use.from), is_direct: true })),
    ...runtime_dependencies.map((name) => ({ name, from: PACKAGE_ROOT, at: 'node_modules/tsgame', is_direct: false })),
  ];
  const placed = new Map<string, string>();

  for (const { name, from, at, is_direct, is_pinned } of queue) {
    if (name === 'tsgame' || name.startsWith('@types/')) continue;
    const folder = find_package({ name, from }) ?? refuse(`'${from}' needs the package ${name}; run \`npm install\``);
    const steps = at.split('/');
    const places = [...steps.map((_, up) => steps.slice(0, steps.length - up)), []].map((subpath) =>
      posix.join(...subpath, 'node_modules', name),
    );
    const visible = places.find((place) => placed.has(place));
    if (visible && placed.get(visible) === folder && (!is_pinned || visible === places[0])) continue;
    const place = places[visible || is_pinned ? 0 : places.length - 1];
    placed.set(place, folder);

    const [own, label, is_own] = [read_package(folder), label_of(name, folder), is_local(name, folder, from)];
    const { contents, modules_at, selection } = is_own
      ? await local_files(name, folder, project, file_flags)
      : published_files(folder, rules);
    if (!supports(own, target) || !drop_foreign_addons(contents, target)) {
      refuse(
        `the package ${label} has no native part for ${target.name}; use a release of it that has one, or leave that target out`,
      );
    }
    add_under(packages.files, place, contents);
    add_licence(packages, label, folder);
    Object.assign(packages.modules, modules_at(place));
    packages.selections.push(selection);
    if (is_own) packages.local.set(label, folder);
    if (is_direct) packages.names.push(label);
    for (const need of dependencies_to_pack(label, folder, own, target))
      queue.push({ name: need, from: folder, at: place, is_direct: false });
  }
  return packages;
}
