// Builds the self-contained addon of each platform named, or of this machine's, into prebuilds/.
// `--sources` only fetches the pinned sources, for a machine that cannot. `--library` builds all but the addons.
import { parseArgs } from 'node:util';
import { build_library, install_npm_packages } from './lib/build.mjs';
import { build_static_addon } from './static/addon.mjs';
import { recipes } from './static/recipes.mjs';
import { fetch_archive } from './static/sources.mjs';
import { HOST, find_target } from './static/targets.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sources: { type: 'boolean' }, library: { type: 'boolean' } },
});

if (values.sources) {
  for (const recipe of Object.values(recipes('linux'))) fetch_archive(recipe);
} else {
  const targets = values.library ? [] : (positionals.length ? positionals : [HOST]).map(find_target);
  install_npm_packages();
  for (const target of targets) build_static_addon(target, { release: true });
  build_library();
}
