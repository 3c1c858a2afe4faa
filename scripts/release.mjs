// npm run release: one tarball with every addon that a Debian machine can build.
// `--prebuilt` builds no addon, and packs those that are in prebuilds/.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build_library, install_npm_packages } from './lib/build.mjs';
import { conda_environment } from './lib/conda.mjs';
import { ROOT, fail } from './lib/run.mjs';
import { pack_release } from './lib/stage.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';
import { prebuild } from './static/addon.mjs';
import { find_target } from './static/targets.mjs';

const PLATFORMS = ['linux-x64', 'linux-arm64', 'win32-x64'];

const { values } = parseArgs({ options: { prebuilt: { type: 'boolean' } } });

install_npm_packages();
if (!values.prebuilt) {
  install_missing([...NEEDS.package, ...NEEDS.windows]);
  // Without this compiler, the machine's own would be used, and the addon would need a newer glibc.
  conda_environment('gcc-linux-x64');
  rmSync(join(ROOT, 'prebuilds'), { recursive: true, force: true });
  for (const name of PLATFORMS) prebuild(find_target(name));
}
const missing = PLATFORMS.filter((name) => !existsSync(join(ROOT, 'prebuilds', name, 'tsgame.node')));
if (missing.length) fail(`prebuilds/ lacks ${missing.join(', ')}`);
build_library();
pack_release(ROOT);
