// Most of a compiler's time, and of clang-tidy's, goes on the system's headers. Where all of native/ is read at once,
// each folder's sources are therefore read as one file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './run.mjs';

/** GCC takes an included source for a header, whose private types would be a mistake. */
const PREAMBLE = '#ifndef __clang__\n#pragma GCC diagnostic ignored "-Wsubobject-linkage"\n#endif\n';

/**
 * Writes those files. A file of Highway kernels includes itself, and goes alone.
 * @param {string[]} sources
 * @returns {string[]} What to compile in their place, from the project's root.
 */
export function joined_units(sources) {
  const alone = sources.filter((file) => readFileSync(join(ROOT, file), 'utf8').includes('foreach_target.h'));
  const together = sources.filter((file) => !alone.includes(file));
  mkdirSync(join(ROOT, 'build/units'), { recursive: true });
  const units = [...new Set(together.map(dirname))].map((folder) => {
    const unit = `build/units/${relative('native', folder).replaceAll('/', '_')}.cc`;
    const members = together.filter((file) => dirname(file) === folder);
    writeFileSync(
      join(ROOT, unit),
      PREAMBLE + members.map((file) => `#include "${relative('native', file)}"\n`).join(''),
    );
    return unit;
  });
  return [...alone, ...units];
}
