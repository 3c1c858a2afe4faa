// Unity builds. The compiler and clang-tidy spend most of their time on the system's headers, so when all of native/ is
// processed, each folder's sources are included into one file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './run.mjs';

/** GCC treats an included source as a header, and would warn about the types in its anonymous namespace. */
const PREAMBLE = '#ifndef __clang__\n#pragma GCC diagnostic ignored "-Wsubobject-linkage"\n#endif\n';

/**
 * Writes the unity files. A file of Highway kernels includes itself, so it is compiled separately.
 * @param {string[]} sources
 * @returns {string[]} The files to compile instead of `sources`, as paths from the project's root.
 */
export function unity_sources(sources) {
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
