import { get_node } from '../../lib/cli/pack/node_download.ts';
import { find_target } from '../../lib/cli/pack/targets.ts';
import { CACHE } from '../../scripts/lib/cache.mjs';
import { HOST } from '../../scripts/static/targets.mjs';

/** Gets the players' Node beforehand, since a pack with a home folder of its own lacks npm's settings. Gives the cache. */
export async function cache_node(): Promise<string> {
  // The registry serves where the Node project's own site cannot be reached.
  process.env.TSGAME_NODE_MIRROR ??= 'npm';
  await get_node(find_target(HOST));
  return CACHE;
}
