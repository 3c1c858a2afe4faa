// npm's `prepare`: builds tsgame when a game installs it from git or from a folder. It installs no system package.
import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build_addon, build_library, install_npm_packages } from './lib/build.mjs';
import { ROOT } from './lib/run.mjs';
import { NEEDS, is_present } from './lib/system_packages.mjs';
import { place_addon, prebuild } from './static/addon.mjs';
import { HOST, find_target } from './static/targets.mjs';

const { INIT_CWD = ROOT, npm_command } = process.env;

// npm also runs this for a checkout's own `npm install`, and after `prepack`. Neither needs this build.
const is_own_install = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(ROOT) + sep);
if (!is_own_install && npm_command !== 'pack' && npm_command !== 'publish') {
  // npm has installed these for a git dependency, but not for a folder.
  if (!existsSync(join(ROOT, 'node_modules/typescript'))) install_npm_packages();
  if (process.env.PREBUILDS_ONLY && existsSync(join(ROOT, 'prebuilds', HOST))) {
    console.log(`tsgame: PREBUILDS_ONLY is set, so the addon in prebuilds/${HOST} is kept`);
  } else if (NEEDS.build.every((need) => need.or_pinned || is_present(need))) {
    build_addon();
    place_addon(HOST, join(ROOT, 'build/Release/tsgame.node'));
  } else {
    console.log('tsgame: this machine lacks SDL or another library, so they are built from source, once');
    prebuild(find_target(HOST));
  }
  build_library();
}
