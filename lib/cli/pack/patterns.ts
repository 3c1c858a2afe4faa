// The patterns of --include and --exclude. They have .gitignore's syntax, are relative to the project, and may start
// with `../` to reach outside it.
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, posix, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { is_within, relative_path } from '../../runtime/paths.js';
import { names_a_kind_of_secret } from './secrets.js';

const WILDCARD = /(?<!\\)[*?[]/;

/** Replaces `..`, so that a pattern such as `.*` cannot match it. No file name has this character. */
const PARENT = '\0';

/** Matches a path or pattern that goes outside the project, or into a package. */
const OUTSIDE_PROJECT = /^!?\/?\.\.\/|(^!?|\/)node_modules\/[^*]/;

export const escape_pattern = (name: string): string => name.replace(/[\\*?[\]]| $/g, '\\$&');

const unescape_pattern = (pattern: string): string => pattern.replace(/\\(.)/g, '$1');

const hide_parents = (subpath: string): string => subpath.replace(/(?<=^!?|\/)\.\.(?=\/|$)/g, PARENT);

const compile = (patterns: string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns.map(hide_parents));

/** The folders and name that a pattern starts with, up to its first wildcard. */
function fixed_start(pattern: string): string {
  const steps = pattern.split('/');
  const wild = steps.findIndex((step) => WILDCARD.test(step));
  return unescape_pattern(steps.slice(0, wild < 0 ? undefined : wild).join('/'));
}

/** Converts `./a` and absolute paths, which a shell's completion gives but .gitignore's syntax does not match. */
function from_project(project: string, pattern: string): string {
  const start = fixed_start(pattern);
  const is_full_path =
    isAbsolute(start) && /[^/]\/[^/]/.test(start) && existsSync(start) && !existsSync(join(project, start));
  if (!is_full_path) return pattern.replace(/^(!?)\.\//, '$1/');
  return `/${relative_path(project, resolve(pattern))}${pattern.endsWith('/') ? '/' : ''}`;
}

/** The patterns of one flag. */
export class Patterns {
  private readonly texts: string[];
  private readonly all: Ignore;
  private readonly outside: Ignore;

  constructor(
    private readonly project: string,
    given: string[],
  ) {
    // Packages are packed when the code needs them, so a pattern for all of node_modules is ignored.
    const meant = given.filter((pattern) => !/^(\.?\/|\*\*\/)?node_modules\/?\**$/.test(pattern));
    this.texts = meant.map((pattern) => from_project(project, pattern));
    this.all = compile(this.texts);
    this.outside = compile(this.texts.filter((text) => text.startsWith('!') || OUTSIDE_PROJECT.test(text)));
  }

  get is_empty(): boolean {
    return this.texts.length === 0;
  }

  /** Where a search for the matching files can start. */
  get starts(): string[] {
    return this.texts.filter((text) => !text.startsWith('!')).map((text) => join(this.project, fixed_start(text)));
  }

  private test(patterns: Ignore, path: string, is_folder: boolean): boolean {
    const subpath = hide_parents(relative_path(this.project, path));
    return !this.is_empty && !is_within(path, this.project) && patterns.ignores(is_folder ? `${subpath}/` : subpath);
  }

  matches(path: string, is_folder: boolean): boolean {
    return this.test(this.all, path, is_folder);
  }

  /** Like `matches`, but uses only the patterns that explicitly lead outside the project or into a package. */
  matches_outside(path: string, is_folder: boolean): boolean {
    return this.test(this.outside, path, is_folder);
  }

  /** Whether a pattern names this file or its kind of secret, and does not just match its folder or `*.json`. */
  names_explicitly(path: string): boolean {
    return this.texts.some((text) => {
      const last = text.endsWith('/') ? '' : posix.basename(text);
      const is_named = WILDCARD.test(last)
        ? names_a_kind_of_secret(last) && compile([last]).ignores(basename(path))
        : unescape_pattern(last) === basename(path);
      return is_named && this.test(compile([text]), path, false);
    });
  }
}

export const is_in_package = (project: string, path: string): boolean =>
  /(^|\/)node_modules\//.test(relative_path(project, path));

/** Whether a path is outside the project, or in one of its packages. */
export const is_outside_project = (project: string, path: string): boolean =>
  OUTSIDE_PROJECT.test(relative_path(project, path));

/**
 * Formats a flag for one file or folder, quoted for a shell.
 *
 * @param is_ambiguous Whether the bare name would match in another folder too.
 */
export function flag_for(flag: '--include' | '--exclude', subpath: string, is_ambiguous: boolean): string {
  const needs_anchor = /^[!#-]/.test(subpath) || (is_ambiguous && !/\/./.test(subpath));
  const pattern = `${needs_anchor ? './' : ''}${escape_pattern(subpath)}`;
  if (/^[\p{L}\p{N}_./@+-]+$/u.test(pattern)) return `${flag} ${pattern}`;
  return `${flag} ${process.platform === 'win32' ? `"${pattern}"` : `'${pattern.replaceAll("'", "'\\''")}'`}`;
}
