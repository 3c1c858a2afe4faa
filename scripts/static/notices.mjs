// The licences of everything that is linked into a prebuilt addon, as one text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { PINS, patches_of } from './sources.mjs';

/**
 * @import { Install } from './installs.mjs'
 * @import { Target } from './targets.mjs'
 */

/** The sentences that two of the licences ask for. */
const CREDITS = {
  jpeg: 'This software is based in part on the work of the Independent JPEG Group.',
  freetype: 'Portions of this software are copyright © 2026 The FreeType Project (freetype.org). All rights reserved.',
};

/** mingw's run-time libraries are linked in too, since Windows has none of them. */
const MINGW_NOTICE = '/usr/share/doc/mingw-w64-common/copyright';
const GCC_NOTICE =
  'Under the GCC Runtime Library Exception 3.1, which sets no terms on the programs that GCC compiles with them.';

/** @param {string} path A licence, or a header that opens with one. */
function licence_text(path) {
  const text = readFileSync(path, 'utf8');
  return (path.endsWith('.h') ? text.slice(0, text.indexOf('*/') + 2) : text).trim();
}

/**
 * @param {Target} target
 * @param {Install[]} libraries
 */
export function notices(target, libraries) {
  const sections = [
    ...libraries.map(({ name, debian, licence, notices, prefix }) => [
      `${name}, from ${PINS[debian].archive}: ${licence}`,
      ...notices.map((file) => licence_text(join(prefix, 'notices', file))),
    ]),
    ['node-addon-api: MIT', licence_text(join(ROOT, 'node_modules/node-addon-api/LICENSE.md'))],
  ];
  if (target.os === 'win32') sections.push(['The mingw-w64 runtime', licence_text(MINGW_NOTICE)]);
  if (target.os !== 'darwin') sections.push(['libgcc and libstdc++', GCC_NOTICE]);
  const credits = Object.entries(CREDITS).filter(([library]) => libraries.some(({ name }) => name === library));
  const altered = libraries.filter(({ name, edits }) => edits || patches_of(name).length).map(({ name }) => name);
  return [
    `tsgame.node for ${target.name} contains the software below. Slightly altered: ${altered.join(', ')}.`,
    ...credits.map(([, sentence]) => sentence),
    ...sections.flatMap(([title, ...texts]) => [`${'='.repeat(80)}\n${title}\n${'='.repeat(80)}`, ...texts]),
    '',
  ].join('\n\n');
}
