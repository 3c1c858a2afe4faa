// Explains a missing file whose path would work on Windows or macOS: it differs from a real one only in letter case, or
// in having backslashes.
import fs from 'node:fs';
import { parse } from 'node:path';

/** Symbolic links can make the number of matching paths grow exponentially with their length. */
const MAX_FOLDERS_READ = 256;

const folded = (name: string): string => name.normalize().toLowerCase();

function entries_like(folder: string, name: string): string[] {
  if (name === '.' || name === '..') return [name];
  try {
    return fs.readdirSync(folder || '.').filter((entry) => folded(entry) === folded(name));
  } catch {
    // It is a file, or it may not be listed.
    return [];
  }
}

export function find_near_match(path: string): string | undefined {
  const slashed = path.replaceAll('\\', '/');
  const { root } = parse(slashed);
  const names = slashed.slice(root.length).split('/').filter(Boolean);
  let budget = MAX_FOLDERS_READ;
  const search = (folder: string, depth: number): string | undefined => {
    for (const entry of depth < names.length && budget-- > 0 ? entries_like(folder, names[depth]) : []) {
      const found = depth + 1 < names.length ? search(`${folder}${entry}/`, depth + 1) : folder + entry;
      if (found !== undefined && found !== path && fs.existsSync(found)) return found;
    }
    return undefined;
  };
  return search(root, 0);
}

/** Runs `use`. If that throws Node's `ENOENT`, any near match of `path` is added to the error's message. */
export function with_near_match<Result>(path: string, use: () => Result): Result {
  try {
    return use();
  } catch (thrown) {
    const failure = thrown as NodeJS.ErrnoException;
    const match = failure.code === 'ENOENT' && !fs.existsSync(path) && find_near_match(path);
    if (match) {
      const message = `${failure.message}; did you mean '${match}'?`;
      Object.assign(failure, { stack: failure.stack?.replace(failure.message, () => message), message });
    }
    throw failure;
  }
}
