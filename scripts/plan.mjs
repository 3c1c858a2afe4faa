// Prints one list of the build plan, a line an item, for CMakeLists.txt and binding.gyp.
import { compile_flags, link_flags, sources } from './lib/plan.mjs';
import { joined_units } from './lib/units.mjs';

/** @type {Record<string, () => string[]>} */
const LISTS = {
  sources: () => (process.env.TSGAME_STATIC ? joined_units(sources) : sources),
  compile_flags,
  link_flags,
};

/** gyp splits the output as a shell does, and pastes the pieces into a Makefile: a space needs quoting for both. */
const quoted = (/** @type {string} */ item) => (item.includes(' ') ? `"'${item}'"` : item);

const items = LISTS[process.argv[2]]();
console.log((process.argv[3] === '--quoted' ? items.map(quoted) : items).join('\n'));
