// npm run test:emulated -- PLATFORM [VITEST'S ARGUMENTS…]: cross-builds linux-arm64 or win32-x64, and runs the tests
// against it under qemu or wine. With `--node` after the platform, the arguments are for that platform's Node instead.
import { join } from 'node:path';
import { emulated_node } from './lib/emulators.mjs';
import { ROOT, run } from './lib/run.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';
import { prebuild } from './static/addon.mjs';
import { find_target } from './static/targets.mjs';

const [platform, ...args] = process.argv.slice(2);
const node = emulated_node(platform);
const target = find_target(platform);
if (target.os === 'win32') install_missing(NEEDS.windows);
prebuild(target, { release: true });

const env = { ...process.env, PREBUILDS_ONLY: '1', TSGAME_EMULATED: node };
const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...args];
if (args[0] === '--node') run(node, args.slice(1), { env });
// Under qemu, only the workers need be slow. Wine's processes cannot be the workers of a Linux one.
else run(target.os === 'win32' ? node : process.execPath, vitest, { env });
