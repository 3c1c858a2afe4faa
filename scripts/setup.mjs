// Makes a checkout ready to run: installs what is missing and builds what is stale.
// `--prebuilt`, or PREBUILDS_ONLY, leaves out the checkout's own addon, and the system's libraries that it needs.
import { parseArgs } from 'node:util';
import { build_addon, build_library, install_npm_packages } from './lib/build.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';

const { values } = parseArgs({
  options: { for: { type: 'string', multiple: true, default: [] }, prebuilt: { type: 'boolean' } },
});
const is_prebuilt = values.prebuilt || process.env.PREBUILDS_ONLY;

install_missing([...(is_prebuilt ? [] : ['build']), ...values.for].flatMap((purpose) => NEEDS[purpose]));
install_npm_packages();
if (!is_prebuilt) build_addon();
build_library();
