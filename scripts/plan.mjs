// Prints one list of the build plan, one item per line, for CMakeLists.txt and binding.gyp.
import { compile_flags, link_flags, sources } from './lib/plan.mjs';
import { unity_sources } from './lib/unity.mjs';

/** @type {Record<string, () => string[]>} */
const LISTS = {
  sources: () => (process.env.TSGAME_STATIC ? unity_sources(sources) : sources),
  compile_flags,
  link_flags,
};

/** gyp splits the output as a shell does, and pastes the words into a Makefile, so a space needs quoting twice. */
const quoted = (/** @type {string} */ item) => (item.includes(' ') ? `"'${item}'"` : item);

const items = LISTS[process.argv[2]]();
console.log((process.argv[3] === '--quoted' ? items.map(quoted) : items).join('\n'));
