// Fetches sources and headers from Debian's archive, with a private apt state: no root, and nothing installed.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, output_of, run } from '../lib/run.mjs';
import { CACHE } from './targets.mjs';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const SOURCE_SUITES = ['bookworm', 'trixie'];
const PACKAGE_SUITE = 'bookworm';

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
 * Runs apt-get in a new folder, and hands that to `use`.
 * @param {string} index 'source', or an architecture.
 * @param {string[]} args
 * @param {(folder: string) => void} use
 */
function download(index, args, use) {
  const state = join(CACHE, 'apt', index);
  const settings = {
    'Dir::Etc::SourceList': join(state, 'sources.list'),
    'Dir::Etc::SourceParts': '/dev/null',
    'Dir::State::Lists': join(state, 'lists'),
    'Dir::State::Status': '/dev/null',
    'Dir::Cache': state,
    'Acquire::Languages': 'none',
    'APT::Sandbox::User': 'root',
    ...(index !== 'source' && { 'APT::Architecture': index }),
  };
  const options = ['-qq', ...Object.entries(settings).flatMap(([key, value]) => ['-o', `${key}=${value}`])];
  if (!updated.has(index)) {
    const mirror = find_mirror();
    const lines =
      index === 'source'
        ? SOURCE_SUITES.map((suite) => `deb-src [signed-by=${KEYRING}] ${mirror} ${suite} main\n`)
        : [`deb [arch=${index} signed-by=${KEYRING}] ${mirror} ${PACKAGE_SUITE} main\n`];
    mkdirSync(join(state, 'lists/partial'), { recursive: true });
    writeFileSync(join(state, 'sources.list'), lines.join(''));
    run('apt-get', [...options, 'update']);
    updated.add(index);
  }
  const folder = mkdtempSync(join(state, 'download-'));
  run('apt-get', [...options, ...args], { cwd: folder });
  use(folder);
  rmSync(folder, { recursive: true });
}

/**
 * @param {string} name A source package and its suite, such as 'zlib/trixie'.
 * @param {(folder: string) => void} use Given a folder that holds the package's archives.
 */
export function download_source(name, use) {
  download('source', ['source', '--tar-only', '--only-source', name], use);
}

/**
 * @param {string} architecture
 * @param {string[]} names
 * @param {string} destination
 */
export function unpack_packages(architecture, names, destination) {
  mkdirSync(destination, { recursive: true });
  download(architecture, ['download', ...names], (folder) => {
    for (const file of readdirSync(folder)) run('dpkg', ['-x', join(folder, file), destination]);
  });
}
