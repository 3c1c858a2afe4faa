// The JavaScript half of native/include/tsgame.h. Each entry of the table calls the helper of the same name.
import { join } from 'node:path';
import { error } from '../base/errors.js';
import { PACKAGE_ROOT } from '../base/host.js';
import { ver } from '../base/version.js';
import * as classes from './classes.js';
import * as memory from './memory.js';
import { native } from './native.js';
import * as streams from './streams.js';
import * as values from './values.js';

/**
 * The folder that holds `tsgame.h`, for another addon's build.
 *
 * @example
 * // In binding.gyp: 'include_dirs': ['<!(node -e "import(\'tsgame\').then(m => console.log(m.get_include()))")']
 * pygame.get_include();
 */
export function get_include(): string {
  return join(PACKAGE_ROOT, 'native', 'include');
}

function import_table(version: number): object {
  if (version <= native.version) return native.table;
  throw new error(
    `tsgame_import: this addon was built for version ${version} of the C API, but tsgame ${ver} has version ` +
      `${native.version}. Update tsgame, or build the addon against this one.`,
  );
}

native.set_helpers({ ...classes, ...memory, ...streams, ...values });

// The global object is the only thing that another addon can reach without linking against this one.
Object.defineProperty(globalThis, '__tsgame_import__', { value: import_table, configurable: true });
