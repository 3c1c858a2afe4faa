// Fetches sources and packages from Debian's archive, with a private apt state. It needs no root, and installs nothing.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, with_lock } from '../lib/cache.mjs';
import { fail, output_of, run } from '../lib/run.mjs';
import { when_stale } from '../lib/stale.mjs';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** @typedef {{ suites: string[], architecture?: string }} Index Without an architecture, it lists sources. */

/** @type {Index} */
const SOURCES = { suites: ['trixie', 'trixie-security', 'forky', 'sid'] };

/** The mirror that this machine already uses. */
function find_mirror() {
  const listing = output_of('apt-get', ['indextargets', '--no-release-info', '--format', '$(RELEASE) $(REPO_URI)']);
  const own = /^(?:bookworm|trixie|forky|sid|(?:old|un)?stable|testing) (\S+\/debian\/?)$/m.exec(listing ?? '')?.[1];
  const mirror = process.env.TSGAME_DEBIAN_MIRROR || own;
  if (listing !== null && mirror && existsSync(KEYRING)) return mirror;
  return fail(
    `the pinned sources come from Debian's archive, which this machine is not set up for. With apt, install ` +
      `debian-archive-keyring and set TSGAME_DEBIAN_MIRROR to a mirror's address. Without it, run ` +
      `\`npm run prebuilds -- --sources\` on Debian and copy its sources folder to ${join(CACHE, 'sources')}.`,
  );
}

/** @type {Set<string>} */
const updated = new Set();

/**
 * The options that make apt use an index. Each index is updated once per run.
 * @param {Index} index
 */
function apt_options({ suites, architecture }) {
  const state = join(CACHE, 'apt', architecture ? `${suites[0]}-${architecture}` : 'sources');
  const settings = {
    'Dir::Etc::SourceList': join(state, 'sources.list'),
    'Dir::Etc::SourceParts': '/dev/null',
    'Dir::State::Lists': join(state, 'lists'),
    'Dir::State::Status': '/dev/null',
    'Dir::Cache': state,
    'Dir::Cache::pkgcache': 'packages.bin',
    'Acquire::Languages': 'none',
    'APT::Sandbox::User': 'root',
    // Sources are checked against their pins, so a dated snapshot of the archive works too.
    ...(architecture ? { 'APT::Architecture': architecture } : { 'Acquire::Check-Valid-Until': 'false' }),
  };
  const options = Object.entries(settings).flatMap(([key, value]) => ['-o', `${key}=${value}`]);
  if (updated.has(state)) return options;
  const mirror = find_mirror();
  const lines = suites.map((suite) => {
    const address = suite.endsWith('-security') ? mirror.replace(/\/debian(?!.*\/debian)/, '$&-security') : mirror;
    const kind = architecture ? `deb [arch=${architecture} ` : 'deb-src [';
    return `${kind}signed-by=${KEYRING}] ${address} ${suite} main\n`;
  });
  with_lock(state, () => {
    mkdirSync(join(state, 'lists/partial'), { recursive: true });
    writeFileSync(join(state, 'sources.list'), lines.join(''));
    run('apt-get', ['-qq', ...options, 'update']);
  });
  updated.add(state);
  return options;
}

/**
 * @template T
 * @param {(folder: string) => T} use
 */
function in_new_folder(use) {
  const folder = mkdtempSync(join(CACHE, 'apt/download-'));
  const result = use(folder);
  rmSync(folder, { recursive: true });
  return result;
}

/**
 * Every version of some source packages that a suite lists, with the names of its files.
 * @param {string[]} names
 */
export function source_versions(names) {
  const listing = output_of('apt-cache', [...apt_options(SOURCES), 'showsrc', '--only-source', ...names]) ?? '';
  return listing.split('\n\n').map((record) => ({
    name: /^Package: (.*)/m.exec(record)?.[1] ?? '',
    version: /^Version: (.*)/m.exec(record)?.[1] ?? '',
    files: [...record.matchAll(/^ [0-9a-f]{64} \d+ (\S+)$/gm)].map((match) => match[1]),
  }));
}

/**
 * Fetches an upstream archive, through any version of the package that is made from it.
 * @param {string} name A source package.
 * @param {string} archive
 * @param {(path: string) => void} use
 * @returns Whether Debian serves it.
 */
export function download_archive(name, archive, use) {
  const versions = source_versions([name]).filter(({ files }) => files.includes(archive));
  return versions.some(({ version }) =>
    in_new_folder((cwd) => {
      const args = ['-qq', ...apt_options(SOURCES), 'source', '--tar-only', '--only-source', `${name}=${version}`];
      // apt may fail on a signature or a manual that belongs with the archive, and that does not matter.
      const { stderr } = spawnSync('apt-get', args, { cwd, encoding: 'utf8' });
      const has_arrived = existsSync(join(cwd, archive));
      if (has_arrived) use(join(cwd, archive));
      else console.error(stderr.trim());
      return has_arrived;
    }),
  );
}

/**
 * @typedef {{ architecture: string, names: string[], suite?: string, with_dependencies?: boolean }} Packages
 * @param {Packages} packages
 * @param {string} destination
 */
export function unpack_packages({ architecture, names, suite = 'bookworm', with_dependencies }, destination) {
  const options = apt_options({ suites: [suite], architecture });
  mkdirSync(destination, { recursive: true });
  in_new_folder((cwd) => {
    const closure = ['-o', `Dir::Cache::archives=${cwd}`, 'install', '--download-only', '--no-install-recommends'];
    run('apt-get', ['-qq', ...options, ...(with_dependencies ? closure : ['download']), ...names], { cwd });
    const files = readdirSync(cwd).filter((file) => file.endsWith('.deb'));
    for (const file of files) run('dpkg', ['-x', join(cwd, file), destination]);
  });
}

/**
 * Unpacks some packages into a folder of the cache, unless they are there, and returns the folder.
 * @param {string} name
 * @param {Packages} packages
 * @param {(folder: string) => void} [adjust] Runs once, after they are unpacked.
 */
export function unpacked(name, packages, adjust) {
  const folder = join(CACHE, 'debian', name);
  const unpack = () => {
    console.error(`tsgame: unpacking Debian's packages into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    unpack_packages(packages, folder);
    adjust?.(folder);
  };
  const step = { inputs: [], stamp: join(folder, '.stamp'), settings: JSON.stringify(packages) };
  with_lock(folder, () => when_stale(step, unpack));
  return folder;
}
