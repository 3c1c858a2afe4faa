import { randomUUID } from 'node:crypto';
import { openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Opens a temporary file to read and write. It has no name, so nothing is left behind however the process ends. */
export function open_anonymous_file(): number {
  // It has no folder of its own, since Windows may keep the name until the file is closed, and until then would refuse to
  // remove the folder.
  const path = join(tmpdir(), `tsgame-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
