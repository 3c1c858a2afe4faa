// The relative links and images of a Markdown page.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { prose_of } from './pages.ts';

/** Each link as a path from the root, and its anchor if it has one. */
export function links_of(root: string, page: string): [path: string, anchor?: string][] {
  const prose = prose_of(root, page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|<img src=")(?![a-z]+:)([^)"#]*)(?:#([^)"]*))?/g)].map(([, path, anchor]) => [
    path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  ]);
}

/** The anchors that GitHub makes from the page's headings. */
function anchors_of(root: string, page: string): string[] {
  return [...prose_of(root, page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

export function dead_links(root: string, page: string): string[] {
  return links_of(root, page)
    .filter(([path, anchor]) => !existsSync(join(root, path)) || (anchor && !anchors_of(root, path).includes(anchor)))
    .map(([path, anchor]) => `${page}: ${anchor ? `${path}#${anchor}` : path}`);
}
