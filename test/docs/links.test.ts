import { expect, it } from 'vitest';
import { dead_links, links_of } from './links.ts';
import { PAGES, ROOT } from './pages.ts';

it.each(PAGES)('%s has no dead link', (page) => {
  expect(dead_links(ROOT, page)).toEqual([]);
});

it('the index lists every page of the manual', () => {
  const listed = ['docs/README.md', ...links_of(ROOT, 'docs/README.md').map(([path]) => path)];

  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});
