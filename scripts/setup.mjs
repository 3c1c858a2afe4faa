// Makes a checkout ready to run: installs what is missing and builds what is stale.
import { parseArgs } from 'node:util';
import { build_addon, build_library, install_npm_packages } from './lib/build.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';

const { values } = parseArgs({ options: { for: { type: 'string', multiple: true, default: [] } } });

install_missing(['build', ...values.for].flatMap((purpose) => NEEDS[purpose]));
install_npm_packages();
build_addon();
build_library();
