// Programs that Debian lacks come from conda-forge, each into a folder of its own in the cache.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, with_lock } from './cache.mjs';
import { fail, on_path, run } from './run.mjs';
import { when_stale } from './stale.mjs';

/** @type {Record<string, string[]>} */
const ENVIRONMENTS = {
  // With a later SDL, conda-forge gives sdl2-compat, whose blits differ.
  pygame: ['pygame=2.6.1', 'sdl2<2.31', 'python=3.12', 'numpy'],
  'gcc-linux-x64': ['gxx_impl_linux-64=14.3', 'sysroot_linux-64=2.28'],
  'gcc-linux-arm64': ['gxx_impl_linux-aarch64=14.3', 'sysroot_linux-aarch64=2.28'],
  'sdl2-compat': ['sdl2>=2.32.50'],
  zig: ['zig=0.15'],
  actionlint: ['actionlint'],
  'node-22': ['nodejs=22'],
  'node-24': ['nodejs=24'],
  'node-26': ['nodejs=26'],
  bun: ['bun'],
  deno: ['deno'],
  'node-win32-x64': ['--platform=win-64', '--no-deps', 'nodejs=22'],
};

/** The program that installs from conda-forge, if this machine has one. */
export const conda_client = () => ['micromamba', 'mamba', 'conda'].find(on_path);

/** @param {string} name */
export const environment_folder = (name) => join(CACHE, 'conda', name);

/**
 * Installs an environment, unless it is already installed.
 * @param {string} name
 * @returns Its folder.
 */
export function conda_environment(name) {
  if (!Object.hasOwn(ENVIRONMENTS, name)) fail(`'${name}' is none of: ${Object.keys(ENVIRONMENTS).join(', ')}`);
  const [folder, packages] = [environment_folder(name), ENVIRONMENTS[name]];
  const install = () => {
    const client = conda_client() ?? fail(`${name} comes from conda-forge: install micromamba, then try again.`);
    console.error(`tsgame: installing ${packages.join(' ')} from conda-forge`);
    rmSync(folder, { recursive: true, force: true });
    const options = ['--quiet', '--yes', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
    run(client, ['create', ...options, ...packages], { stdio: ['ignore', 2, 2] });
  };
  with_lock(folder, () =>
    when_stale({ inputs: [], stamp: join(folder, '.stamp'), settings: packages.join() }, install),
  );
  return folder;
}
