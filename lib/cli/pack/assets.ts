// Which of a project's files go with the game. All patterns are those of .gitignore.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { files_below, is_within, path_from } from './contents.js';
import { is_source } from './graph.js';
import { was_packed } from './output.js';
import { ancestors } from './project.js';

export interface Choice {
  include: string[];
  exclude: string[];
  /** Where the downloads go. */
  out: string;
}

const LEFT_OUT = [
  ...['.*', 'Thumbs.db', '*.cpuprofile', '*.tsbuildinfo', 'tsconfig*.json', 'jsconfig.json', '/*.tgz'],
  ...['package-lock.json', 'npm-shrinkwrap.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock*', 'deno.lock'],
  ...[
    '/test/',
    '/tests/',
    '__tests__/',
    '__snapshots__/',
    '*.test.*',
    '*.spec.*',
    '*.expected.png',
    '*.actual.png',
    '*.diff.png',
  ],
];

/** Patterns, and the folder that they start from. */
type Rules = [folder: string, patterns: Ignore];

const rules_of = (folder: string, patterns: string | string[]): Rules => [
  folder,
  ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
];

function rules_in(folder: string, file: string): Rules[] {
  return existsSync(join(folder, file)) ? [rules_of(folder, readFileSync(join(folder, file), 'utf8'))] : [];
}

/** The last rules to speak of a path decide. */
function matches(all: Rules[], path: string, is_folder = false): boolean {
  const verdicts = all.map(([folder, patterns]) => patterns.test(path_from(folder, path) + (is_folder ? '/' : '')));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** What the repository around a folder ignores, unless that is the folder itself. */
function inherited_rules(top: string): Rules[] {
  const above = ancestors(top);
  const depth = above.findIndex((folder) => existsSync(join(folder, '.git')));
  if (depth < 0) return [];
  const parents = above.slice(1, depth + 1).reverse();
  const all = [
    ...rules_in(above[depth], '.git/info/exclude'),
    ...parents.flatMap((folder) => rules_in(folder, '.gitignore')),
  ];
  return all.filter((rules) => rules[0] === top || !matches([rules], top, true));
}

/** The files below `top` that are taken by default, and those that only `--include` takes. */
export function find_assets(top: string, { include, exclude, out }: Choice): { usual: string[]; included: string[] } {
  // A shell completes a path with `./`, which git would not match.
  const [wanted, unwanted, defaults] = [include, exclude, LEFT_OUT].map((patterns) => [
    rules_of(
      top,
      patterns.map((pattern) => pattern.replace(/^\.\//, '/')),
    ),
  ]);
  /** What git ignores in each folder; null if it is left out whole. */
  const git = new Map<string, Rules[] | null>([[top, [...inherited_rules(top), ...rules_in(top, '.gitignore')]]]);

  function is_usual(path: string, is_folder: boolean): boolean {
    const rules = git.get(dirname(path));
    return Boolean(rules && !matches(defaults, path, is_folder) && !matches(rules, path, is_folder));
  }

  function enters(folder: string): boolean {
    if (['node_modules', '.git'].includes(basename(folder)) || folder === out || was_packed(folder)) return false;
    const is_taken = is_usual(folder, true);
    git.set(folder, is_taken ? [...(git.get(dirname(folder)) ?? []), ...rules_in(folder, '.gitignore')] : null);
    return (is_taken || include.length > 0) && !matches(unwanted, folder, true);
  }

  const found = { usual: [] as string[], included: [] as string[] };
  for (const path of files_below(top, enters)) {
    if (matches(unwanted, path) || was_packed(path)) continue;
    if (is_usual(path, false) && !is_source(path)) found.usual.push(path);
    else if (matches(wanted, path)) found.included.push(path);
  }
  return found;
}

/** The files outside the project that its code names, or that lie in a folder which it names. */
export function outside_assets(project: string, named: Iterable<string>, out: string): string[] {
  return [...named]
    .filter((path) => existsSync(path) && !is_within(project, path) && !is_within(path, project))
    .flatMap((path) => {
      if (statSync(path).isDirectory()) return find_assets(path, { include: [], exclude: [], out }).usual;
      return is_source(path) ? [] : [path];
    });
}
