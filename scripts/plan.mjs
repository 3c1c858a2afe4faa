// Prints one list of the build plan, a line an item, for CMakeLists.txt and binding.gyp.
import { compile_flags, link_flags, sources } from './lib/plan.mjs';

/** @type {Record<string, () => string[]>} */
const LISTS = { sources: () => sources, compile_flags, link_flags };

console.log(LISTS[process.argv[2]]().join('\n'));
