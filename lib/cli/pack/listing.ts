// Tells the author what went into a download.
import { type Contents, total_size } from './contents.js';

/** A folder with more files than this gets one line. */
const MAX_LISTED = 8;

export function size_text(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function line_for(label: string, contents: Contents): string {
  return `${size_text(total_size(contents)).padStart(10)}  ${label}`;
}

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export function list_files(contents: Contents): string[] {
  const groups = new Map<string, Contents>();
  for (const [path, file] of contents) {
    const group = /^[^/]*\/([^/]*\/)?/.exec(path)?.[0] ?? path;
    groups.set(group, (groups.get(group) ?? (new Map() as Contents)).set(path, file));
  }
  return [...groups].flatMap(([group, files]) =>
    files.size > MAX_LISTED
      ? [line_for(`${group} (${count(files.size, 'file')})`, files)]
      : [...files].map((entry) => line_for(entry[0], new Map([entry]))),
  );
}
