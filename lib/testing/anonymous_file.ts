import { openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unique_name } from '../base/replace_file.js';

/** Opens a temporary file and unlinks it, so that nothing is left behind however the process ends. */
export function open_anonymous_file(): number {
  // It is not in a subfolder, because Windows may refuse to remove one until the file is closed.
  const path = join(tmpdir(), `tsgame-${unique_name()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
