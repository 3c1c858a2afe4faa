// Applies git's ignore rules, one folder at a time. The `ignore` package matches the patterns of one file, and this
// module combines the files in git's order of priority. `.gitignore` files apply outside a repository too.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestors, relative_path } from '../../runtime/paths.js';
import { read_git_settings, text_of } from './git.js';
import { escape_pattern } from './patterns.js';

/** One ignore file. `prefix` is the path from its folder to the current one. */
interface IgnoreFile {
  patterns: Ignore;
  prefix: string;
}

interface Repository {
  ignorecase: boolean;
  /** Tracked files that match a pattern, and their folders, relative to the top of the work tree. */
  tracked: Set<string>;
}

const is_repository = (folder: string): boolean => existsSync(join(folder, '.git'));

const prefix_from = (top: string, folder: string): string => (top === folder ? '' : `${relative_path(top, folder)}/`);

/** Drops any pattern that matches the starting folder itself, since nothing in it could then be packed. */
function parse(text: string, prefix: string, { ignorecase }: Repository): IgnoreFile {
  const lines = text.split(/\r?\n/).filter((line) => !prefix || !ignore({ ignorecase }).add(line).ignores(prefix));
  return { patterns: ignore({ ignorecase, allowRelativePaths: true }).add(lines), prefix };
}

/** The rules that apply in one folder. */
export class Gitignore {
  private constructor(
    private readonly repository: Repository,
    private readonly prefix: string,
    /** The last file with a matching pattern decides. */
    private readonly files: IgnoreFile[],
    private readonly is_global_only: boolean,
  ) {}

  /** @param is_global_only Whether to use only the user's global ignore file. */
  static starting_at(folder: string, is_global_only = false): Gitignore {
    const above = ancestors(folder);
    const subpath = above.slice(0, Math.max(0, above.findIndex(is_repository)) + 1).reverse();
    const { global, local, ignores_case, tracked } = read_git_settings(subpath[0]);
    const with_folders = tracked.flatMap((file) =>
      file.split('/').map((_, at, steps) => steps.slice(0, at + 1).join('/')),
    );
    const repository = { ignorecase: ignores_case, tracked: new Set(with_folders) };
    const prefix = prefix_from(subpath[0], folder);
    const files = [
      parse(global, prefix, repository),
      parse(local, prefix, repository),
      ...subpath.map((step) => parse(text_of(join(step, '.gitignore')), prefix_from(step, folder), repository)),
    ];
    return new Gitignore(repository, prefix, is_global_only ? files.slice(0, 1) : files, is_global_only);
  }

  private matches(name: string): boolean {
    const verdicts = this.files.map(({ patterns, prefix }) => patterns.test(prefix + name));
    return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
  }

  ignores(name: string, is_folder: boolean): boolean {
    return this.matches(is_folder ? `${name}/` : name) && !this.repository.tracked.has(this.prefix + name);
  }

  /** The rules for the subfolder `name`, whose full path is `path`. */
  enter(name: string, path: string): Gitignore {
    if (is_repository(path)) return Gitignore.starting_at(path, this.is_global_only);
    const { repository } = this;
    const is_matched = this.matches(`${name}/`);
    const files = this.files.map(({ patterns, prefix: outer }) => {
      const prefix = `${outer}${name}/`;
      if (is_matched || !patterns.ignores(prefix)) return { patterns, prefix };
      // A later file un-ignored this folder, so this file must stop ignoring its contents.
      const copy = ignore({ ignorecase: repository.ignorecase, allowRelativePaths: true }).add(patterns);
      return { patterns: copy.add(`!/${escape_pattern(prefix)}`), prefix };
    });
    const own = this.is_global_only ? '' : text_of(join(path, '.gitignore'));
    if (own) files.push(parse(own, '', repository));
    return new Gitignore(repository, `${this.prefix}${name}/`, files, this.is_global_only);
  }
}
