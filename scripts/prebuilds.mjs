// Builds the self-contained addon of each platform named, or of this machine's, into prebuilds/.
// `--sources` only fetches the pinned sources, for a machine that cannot.
import { parseArgs } from 'node:util';
import { build_library, install_npm_packages } from './lib/build.mjs';
import { prebuild } from './static/addon.mjs';
import { PINS, fetch_archive } from './static/sources.mjs';
import { HOST, find_target } from './static/targets.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { sources: { type: 'boolean' } } });

if (values.sources) {
  for (const name of Object.keys(PINS)) fetch_archive(name);
} else {
  const targets = (positionals.length ? positionals : [HOST]).map(find_target);
  install_npm_packages();
  for (const target of targets) prebuild(target);
  build_library();
}
