import { type Zippable, zipSync } from 'fflate';
import { type Contents, check_zip_size } from './contents.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;

/** The same files give the same bytes on any machine: the order and dates are fixed, and fflate, unlike zlib, is plain code. */
export function zip(contents: Contents): Uint8Array {
  const bytes = [...contents.values()].reduce((sum, file) => sum + file.bytes.length, 0);
  check_zip_size(bytes, contents.size);
  const entries = Object.create(null) as Zippable;
  for (const [path, { bytes, is_executable }] of [...contents].sort(([a], [b]) => (a < b ? -1 : 1))) {
    entries[path] = [bytes, { os: UNIX, attrs: (REGULAR_FILE | (is_executable ? 0o755 : 0o644)) * 2 ** 16 }];
  }
  // A zip's dates are in local time.
  return zipSync(entries, { level: 6, mtime: new Date(2000, 0, 1, 12) });
}
