// The node_modules of a packed game. Packages go whole rather than bundled, so that each still finds its own data,
// workers and addons.
import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { PACKAGE_ROOT, PLATFORM, built_file, find_addon, manifest } from '../../base/host.js';
import { drop_foreign_addons } from './addons.js';
import { type Contents, add_under, copy_of, files_below, path_from, refuse, text_file } from './contents.js';
import { type PackageUse, find_package } from './graph.js';
import { type PackageJson, as_text, read_package } from './project.js';
import { TARGET_NAMES, type Target } from './targets.js';

/** What only `tsgame run` and `tsgame pack` need of tsgame's dependencies. */
const TOOLING = ['tsx', 'esbuild', '@jridgewell/sourcemap-codec', 'fflate', 'ignore', 'resedit'];

/** Types, and what is there for a package's own developers. */
const UNUSED =
  /\.d\.[cm]?ts(\.map)?$|\.[cm]?js\.map$|\.tsbuildinfo$|^(tests?|__tests__|\.github)\/|^(readme|changelog|history)(\.md)?$/i;
const LICENCE = /^(licen[cs]e|copying|notice)/i;

export interface Packages {
  /** From the game's data folder. */
  files: Contents;
  licences: Contents;
  /** The game's own, with their versions. */
  names: string[];
}

/** The released addon, with SDL inside it, or else a checkout's own. */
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

/** The notices of the libraries inside an addon. One that uses the system's libraries has none. */
export const notices_of = (addon: string): string | undefined => [join(dirname(addon), 'NOTICES.txt')].find(existsSync);

function read_folder(folder: string): Contents {
  const paths = [...files_below(folder, (path) => !['node_modules', '.git'].includes(basename(path)))];
  const used = paths.filter((path) => !UNUSED.test(path_from(folder, path)));
  return new Map(used.map((path) => [path_from(folder, path), copy_of(path)]));
}

function add_tsgame({ files, licences }: Packages, target: Target): void {
  const [addon, home] = [addon_for(target), 'node_modules/tsgame'];
  add_under(files, `${home}/dist`, new Map([...read_folder(built_file(''))].filter(([path]) => !path.startsWith('.'))));
  const { name, version, type, exports } = manifest as typeof manifest & Record<string, unknown>;
  files.set(`${home}/package.json`, text_file(JSON.stringify({ name, version, type, exports })));
  files.set(`${home}/prebuilds/${target.name}/tsgame.node`, copy_of(addon));
  licences.set('tsgame.txt', copy_of(join(PACKAGE_ROOT, 'LICENSE')));
  licences.set('tsgame-font.txt', copy_of(built_file('fonts/LICENSE')));
  const notices = notices_of(addon);
  if (notices) licences.set('tsgame-libraries.txt', copy_of(notices));
}

/** npm's rule for the `os` and `cpu` fields. */
function suits({ os, cpu }: PackageJson, target: Target): boolean {
  const allows = (field: string | string[] = [], value: string): boolean => {
    const list = [field].flat();
    return !list.includes(`!${value}`) && (list.includes(value) || list.every((item) => /^(!|any$)/.test(item)));
  };
  return allows(os, target.os) && allows(cpu, target.cpu);
}

/** Many native packages have an optional dependency for each platform, of which npm installs only this machine's. */
function optional_needs(label: string, folder: string, own: PackageJson, target: Target): string[] {
  const names = Object.keys(own.optionalDependencies ?? {});
  const installed = names.flatMap((name) => {
    const found = find_package({ name, from: folder });
    return found ? [{ name, about: read_package(found) }] : [];
  });
  const suited = installed.filter(({ about }) => suits(about, target));
  if (names.length > 1 && suited.length < installed.length && !suited.some(({ about }) => about.os)) {
    const missing = names.find((name) => name.includes(target.os) && name.includes(target.cpu));
    const remedy = missing
      ? `run \`npm install --no-save --force ${missing}@${own.optionalDependencies?.[missing]}\``
      : 'leave that target out';
    refuse(`the package ${label} has no native part for ${target.name}; ${remedy}`);
  }
  return suited.map(({ name }) => name);
}

function needs_of(label: string, folder: string, own: PackageJson, target: Target): string[] {
  const peers = Object.keys(own.peerDependencies ?? {}).filter(
    (name) =>
      !own.peerDependenciesMeta?.[name]?.optional && name !== 'typescript' && find_package({ name, from: folder }),
  );
  const required = Object.keys(own.dependencies ?? {}).filter((name) => !own.optionalDependencies?.[name]);
  return [...required, ...peers, ...optional_needs(label, folder, own, target)];
}

function licence_of(label: string, own: PackageJson, contents: Contents): Uint8Array {
  const texts = [...contents]
    .filter(([path]) => LICENCE.test(path))
    .flatMap(([, { bytes }]) => [Buffer.from('\n'), bytes]);
  return Buffer.concat([Buffer.from(`${label}, licence: ${as_text(own.license) ?? 'not stated'}\n`), ...texts]);
}

/**
 * Lays out tsgame, the packages that the game uses and all that they need. Each goes at the top, or where another version
 * is in its way, inside what needs it.
 *
 * @param root The folder that the data folder mirrors.
 */
export function gather_packages(root: string, uses: PackageUse[], target: Target): Packages {
  const packages: Packages = { files: new Map(), licences: new Map(), names: [] };
  add_tsgame(packages, target);

  const order = (use: PackageUse): string => `${use.from}\0${use.name}`;
  const sorted = uses.toSorted((a, b) => (order(a) < order(b) ? -1 : 1));
  const runtime_needs = Object.keys(manifest.dependencies).filter((name) => !TOOLING.includes(name));
  const queue = [
    ...sorted.map((use) => ({ ...use, at: path_from(root, use.from), is_direct: true })),
    ...runtime_needs.map((name) => ({ name, from: PACKAGE_ROOT, at: 'node_modules/tsgame', is_direct: false })),
  ];
  const placed = new Map<string, string>();

  for (const { name, from, at, is_direct } of queue) {
    if (name === 'tsgame' || name.startsWith('@types/')) continue;
    const folder = find_package({ name, from }) ?? refuse(`'${from}' needs the package ${name}; run \`npm install\``);
    const steps = at.split('/');
    const places = [...steps.map((_, up) => steps.slice(0, steps.length - up)), []].map((way) =>
      posix.join(...way, 'node_modules', name),
    );
    const visible = places.find((place) => placed.has(place));
    if (visible && placed.get(visible) === folder) continue;
    const place = places[visible ? 0 : places.length - 1];
    placed.set(place, folder);

    const [own, contents] = [read_package(folder), read_folder(folder)];
    const label = `${name}@${as_text(own.version) ?? '0.0.0'}`;
    if (!suits(own, target) || !drop_foreign_addons(contents, target)) {
      refuse(
        `the package ${label} has no native part for ${target.name}; use a release of it that has one, or leave that target out`,
      );
    }
    add_under(packages.files, place, contents);
    packages.licences.set(`${label.replace('/', '+')}.txt`, { bytes: licence_of(label, own, contents) });
    if (is_direct) packages.names.push(label);
    for (const need of needs_of(label, folder, own, target))
      queue.push({ name: need, from: folder, at: place, is_direct: false });
  }
  return packages;
}
