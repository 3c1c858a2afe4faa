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

function pages_in(folder: string): string[] {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.md'));
  return names.map((name) => (folder ? `${folder}/${name}` : name));
}

const examples = readdirSync(join(ROOT, 'examples'), { withFileTypes: true }).filter((entry) => entry.isDirectory());

export const PAGES = ['', 'docs', ...examples.map(({ name }) => `examples/${name}`)].flatMap(pages_in);

function text_of(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
}

export function prose_of(page: string): string {
  return text_of(page).replace(FENCED, '');
}

export function blocks_of(page: string): Block[] {
  const text = text_of(page);
  return [...text.matchAll(FENCED)].map(({ index, 2: kind, 3: code }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    kind,
    code,
  }));
}
