// The project's Markdown files, split into prose and blocks of code.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Block {
  /** The page, from the project's root, and the line of the opening fence. */
  page: string;
  line: number;
  /** What follows the fence, such as 'ts' or 'ts fragment'. */
  kind: string;
  code: string;
}

const FENCED = /^( *)```(.*)\n([^]*?)^\1```$/gm;

/** The pages of a checkout or an installed package, as paths from its root. */
export function pages_in(root: string): string[] {
  const examples = readdirSync(join(root, 'examples'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return ['', 'docs/', ...examples.map(({ name }) => `examples/${name}/`)].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((name) => (name.endsWith('.md') ? folder + name : [])),
  );
}

export const PAGES = pages_in(ROOT);

function text_of(root: string, page: string): string {
  return readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
}

export function prose_of(root: string, page: string): string {
  return text_of(root, page).replace(FENCED, '');
}

export function blocks_of(page: string): Block[] {
  const text = text_of(ROOT, page);
  return [...text.matchAll(FENCED)].map(({ index, 2: kind, 3: code }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    kind,
    code,
  }));
}
