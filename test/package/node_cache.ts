import { get_node } from '../../lib/cli/pack/node_download.ts';
import { find_target } from '../../lib/cli/pack/targets.ts';
import { CACHE } from '../../scripts/lib/cache.mjs';
import { HOST } from '../../scripts/static/targets.mjs';

/** Downloads the players' Node in advance, since a test's own home folder lacks npm's settings. Returns the cache. */
export async function cache_node(): Promise<string> {
  // The registry works even where nodejs.org cannot be reached.
  process.env.TSGAME_NODE_MIRROR ??= 'npm';
  await get_node(find_target(HOST));
  return CACHE;
}
