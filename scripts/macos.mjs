// npm run check:macos [-- darwin-x64]: compiles and links native/ for macOS on Linux, with zig.
//
// SDL needs Apple's SDK, so the addon made here cannot run. It uses the headers of this machine's static libraries, and
// links against a stub. The stub lists only the symbols that the libraries and Node define, so any other fails to link.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CACHE } from './lib/cache.mjs';
import { conda_environment } from './lib/conda.mjs';
import { language_flags, library_names, sources } from './lib/plan.mjs';
import { ROOT, fail, output_of, run } from './lib/run.mjs';
import { unity_sources } from './lib/unity.mjs';
import { archives, header_flags } from './static/installs.mjs';
import { build_libraries } from './static/libraries.mjs';
import { unpack_source } from './static/sources.mjs';
import { HOST, OLDEST_MACOS, find_target } from './static/targets.mjs';

const PROCESSORS = { 'darwin-arm64': ['aarch64', 'arm64'], 'darwin-x64': ['x86_64', 'x86_64'] };

const [platform = 'darwin-arm64'] = process.argv.slice(2);
if (!Object.hasOwn(PROCESSORS, platform)) fail(`name one of: ${Object.keys(PROCESSORS).join(', ')}`);
const [for_zig, for_apple] = PROCESSORS[/** @type {keyof typeof PROCESSORS} */ (platform)];
const folder = join(ROOT, 'build', platform);
const node_api = join(ROOT, 'node_modules/node-api-headers');
const zig = join(conda_environment('zig'), 'bin/zig');
const command = ['c++', '-target', `${for_zig}-macos.${OLDEST_MACOS}`];
const env = { ...process.env, ZIG_GLOBAL_CACHE_DIR: join(CACHE, 'zig'), ZIG_LOCAL_CACHE_DIR: join(CACHE, 'zig') };
const installs = build_libraries(find_target(HOST), library_names(process.env));

/** SDL's installed configuration is Linux's, but its source has one for macOS. */
function sdl_headers() {
  const source = join(folder, 'sdl');
  unpack_source(installs.find(({ name }) => name === 'sdl2') ?? fail('the build has no SDL'), source);
  cpSync(join(source, 'include'), join(folder, 'SDL2'), { recursive: true });
  rmSync(source, { recursive: true });
  return [`-I${folder}`, `-I${join(folder, 'SDL2')}`];
}

function write_stub() {
  const listing = output_of('nm', ['--defined-only', '--extern-only', '--just-symbols', ...archives(installs)]) ?? '';
  const of_node = readFileSync(join(node_api, 'def/node_api.def'), 'utf8').match(/^(napi|node_api)_\w+/gm) ?? [];
  // Highway's functions have other names with Apple's C++ library and integer types, and are compiled below.
  const names = new Set([...listing.split('\n').filter((name) => /^(?!_Z)\w+$/.test(name)), ...of_node]);
  const targets = `targets: [ ${for_apple}-macos ]`;
  const symbols = [...names].map((name) => `_${name}`).join(', ');
  const path = join(folder, 'libstub.tbd');
  writeFileSync(
    path,
    `--- !tapi-tbd\ntbd-version: 4\n${targets}\ninstall-name: /stub\nexports:\n  - ${targets}\n    symbols: [ ${symbols} ]\n...\n`,
  );
  return path;
}

function highway_sources() {
  const highway = installs.find(({ name }) => name === 'highway') ?? fail('the build has no Highway');
  unpack_source(highway, join(folder, 'highway'));
  return (highway.files ?? []).map((file) => join(folder, 'highway', file));
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const flags = [
  ...language_flags(platform.split('-')[1]),
  // Optimising would double the time, and find nothing more.
  ...['-O0', '-g0', '-fno-sanitize=all', '-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS', '-Inative'],
  ...[join(node_api, 'include'), join(ROOT, 'node_modules/node-addon-api')].map((path) => `-I${path}`),
  ...sdl_headers(),
  ...header_flags(installs),
  // One of Highway's sources includes itself.
  `-I${join(folder, 'highway')}`,
];
const files = [...unity_sources(sources), ...highway_sources()];
const objects = files.map((_, i) => join(folder, `${i}.o`));
const queue = [...files.keys()];

async function compile() {
  for (let i; (i = queue.shift()) !== undefined;) {
    const args = [...command, ...flags, '-c', files[i], '-o', objects[i]];
    await promisify(execFile)(zig, args, { cwd: ROOT, env }).catch((failure) => {
      console.error(failure.stderr || failure.message);
      process.exitCode = 1;
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, compile));
if (process.exitCode) fail(`native/ does not compile for ${platform}`);
run(zig, [...command, '-shared', '-o', join(folder, 'tsgame.node'), ...objects, write_stub()], { env });
console.log(`${sources.length} files of native/ compile and link for ${platform}`);
