import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { PAGES, ROOT, prose_of } from './pages.ts';

/** The relative links of a page, each as a path from the root and an anchor, if it has one. */
function links_of(page: string): [path: string, anchor?: string][] {
  const prose = prose_of(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => [
    path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  ]);
}

/** As GitHub makes them from headings. */
function anchors_of(page: string): string[] {
  return [...prose_of(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

it.each(PAGES)('every relative link of %s leads somewhere', (page) => {
  const broken = links_of(page).filter(
    ([path, anchor]) => !existsSync(join(ROOT, path)) || (anchor && !anchors_of(path).includes(anchor)),
  );

  expect(broken).toEqual([]);
});

it('the index lists every page of the manual', () => {
  const listed = ['docs/README.md', ...links_of('docs/README.md').map(([path]) => path)];

  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});
