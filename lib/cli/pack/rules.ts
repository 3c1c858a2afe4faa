// Decides whether each file or folder is packed, and if not, why. All of a game's files are checked here.
import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore from 'ignore';
import { is_within, real_path, relative_path } from '../../runtime/paths.js';
import { Gitignore } from './gitignore.js';
import { is_source } from './import_graph.js';
import type { LocalPackage } from './local_package.js';
import { was_packed } from './output.js';
import { Patterns, is_outside_project, is_in_package } from './patterns.js';
import { type Project, is_personal_folder } from './project.js';
import { SECRETS, type Secret, find_secret, is_credential_folder } from './secrets.js';

/** The flags that affect which files are packed. */
export interface FileFlags {
  include: string[];
  exclude: string[];
  out: string;
}

/** Each reason to leave a file out, with its wording in the listing. */
export const REASONS = {
  ...SECRETS,
  excluded: 'named by --exclude',
  download: 'part of an earlier download',
  packages: 'a folder of packages',
  general: "a folder that is not one game's",
  git: 'ignored by git',
  npm: 'not among the files that npm would publish',
  dotfile: 'a dotfile',
  test: 'a test',
  tooling: "a development tool's file",
  source: 'source code',
  output: 'in the folder of --out',
};

export type Reason = keyof typeof REASONS;

export const is_secret = (reason: Reason | undefined): reason is Secret => reason !== undefined && reason in SECRETS;

/** A pattern that starts with a slash applies only at the top of the project, a package or an outside folder. */
const DEFAULTS = Object.entries({
  dotfile: ['.*', 'Thumbs.db'],
  test: [
    ...['/test/', '/tests/', '__tests__/', '__snapshots__/', '*.test.*', '*.spec.*'],
    ...['*.expected.png', '*.actual.png', '*.diff.png'],
  ],
  tooling: [
    ...['*.cpuprofile', '*.tsbuildinfo', 'tsconfig*.json', 'jsconfig.json', '/*.tgz'],
    // A source map may hold the whole text of its sources.
    ...['*.js.map', '*.[cm]js.map', '*.ts.map', '*.[cm]ts.map'],
    ...['package-lock.json', 'npm-shrinkwrap.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock*', 'deno.lock'],
  ],
}).map(([reason, patterns]) => ({
  reason: reason as Reason,
  patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
}));

/** The state that a folder's entries inherit. */
interface Folder {
  real: string;
  is_top: boolean;
  /** Behind a symbolic link, the rules of both the link's folder and the target's apply. */
  git: Gitignore[];
  local_package?: LocalPackage;
  /** Set if everything in the folder is left out. */
  reason?: Reason;
}

export class Rules {
  readonly include: Patterns;
  private readonly exclude: Patterns;
  readonly out: string;
  private readonly folders = new Map<string, Folder>();

  /** @param outside_folders Folders outside the project that the code uses. */
  constructor(
    readonly project: Project,
    file_flags: FileFlags,
    private readonly local_packages: LocalPackage[] = [],
    private readonly outside_folders: string[] = [],
  ) {
    this.include = new Patterns(project.folder, file_flags.include);
    this.exclude = new Patterns(project.folder, file_flags.exclude);
    this.out = real_path(file_flags.out);
  }

  /** Where to search for --include's matches. Packages are copied whole, so they are not searched. */
  get included_starts(): string[] {
    return this.include.starts.filter((path) => !is_in_package(this.project.folder, path));
  }

  /** Why an existing file or folder is left out, or undefined if it is packed. */
  reason_to_skip(path: string, is_folder: boolean): Reason | undefined {
    const reason = this.default_reason(path, is_folder);
    if (reason === 'excluded' || reason === 'download') return reason;
    const is_included = this.is_included(path, is_folder);
    if (is_folder) return is_included && !is_secret(reason) && reason !== 'packages' ? undefined : reason;
    if (reason === 'source' && !is_included) return reason;
    // Being a secret takes priority over other reasons, because a secret must never stop the pack.
    const secret = this.find_secret(path, this.follow(path));
    if (secret) return is_included && this.is_named_explicitly(path) ? undefined : secret;
    return is_included ? undefined : reason;
  }

  /** Checks only whether the file is a secret that --include does not name, and ignores the other rules. */
  secret_to_skip(path: string): Secret | undefined {
    const secret = this.find_secret(path, real_path(path));
    return secret && !(this.is_included(path, false) && this.is_named_explicitly(path)) ? secret : undefined;
  }

  /** The path need not exist. */
  is_excluded(path: string, is_folder: boolean): boolean {
    if (this.exclude.is_empty) return false;
    const is_named = (name: string): boolean => this.exclude.matches_outside(name, is_folder);
    return this.exclude.matches(path, is_folder) || this.other_names(path).some(is_named);
  }

  /** A pattern such as `*.json` applies only in the project. Outside it, a pattern must give the folder's path. */
  is_included(path: string, is_folder: boolean): boolean {
    if (this.include.is_empty) return false;
    if (!is_outside_project(this.project.folder, path) && this.include.matches(path, is_folder)) return true;
    return [path, ...this.other_names(path)].some((name) => this.include.matches_outside(name, is_folder));
  }

  private is_named_explicitly(path: string): boolean {
    return [path, ...this.other_names(path)].some((name) => this.include.names_explicitly(name));
  }

  /** The path's real location, and its location under node_modules if it is in a linked package. */
  private other_names(path: string): string[] {
    const linked = this.local_packages.filter(({ folder }) => is_within(folder, path));
    const in_packages = linked.map(({ name, folder }) =>
      join(this.project.folder, 'node_modules', name, relative_path(folder, path)),
    );
    return [real_path(path), ...in_packages];
  }

  private find_secret(path: string, real: string): Secret | undefined {
    const folders = [path, real].flatMap((subpath) => relative_path(this.project.folder, dirname(subpath)).split('/'));
    return folders.some(is_credential_folder) ? 'credentials' : find_secret(path, real);
  }

  private follow(path: string): string {
    return lstatSync(path).isSymbolicLink()
      ? realpathSync(path)
      : join(this.folder(dirname(path)).real, basename(path));
  }

  /** The reason that applies before --include and the file's content are considered. */
  private default_reason(path: string, is_folder: boolean): Reason | undefined {
    if (this.is_excluded(path, is_folder)) return 'excluded';
    if (is_folder && this.is_rules_root(path)) return undefined;
    const [name, parent] = [basename(path), this.folder(dirname(path))];
    const real = this.follow(path);
    if (parent.reason === 'download' || was_packed(path) || was_packed(real)) return 'download';
    if (is_folder && [path, real].some(is_credential_folder)) return 'credentials';
    if (is_folder && name === 'node_modules') return 'packages';
    if (parent.reason && parent.reason !== 'output') return parent.reason;
    if (is_folder && is_personal_folder(real) && real !== path) return 'general';

    const subpath = `${parent.is_top ? '' : 'folder/'}${name}${is_folder ? '/' : ''}`;
    const usual = DEFAULTS.find(({ patterns }) => patterns.ignores(subpath))?.reason;
    if (usual) return usual;
    // Keep all of a package's published JavaScript, since it may be loaded in ways that cannot be traced.
    const is_published_code = parent.local_package && /\.[cm]?js$/.test(name);
    if (!is_folder && is_source(path) && !is_published_code) return 'source';
    if (parent.local_package && !parent.local_package.publishes(path)) return 'npm';
    if (parent.git.some((git) => git.ignores(name, is_folder))) return 'git';
    return is_folder && real === this.out ? 'output' : parent.reason;
  }

  /** Whether the rules start again in this folder, so that no folder above it can cause it to be left out. */
  private is_rules_root(path: string): boolean {
    const around = this.local_packages.filter(({ folder }) => is_within(folder, path));
    if (path === this.project.folder || around.some(({ folder }) => folder === path)) return true;
    return dirname(path) === path || (is_within(path, this.project.folder) && around.length === 0);
  }

  private folder(path: string): Folder {
    const known = this.folders.get(path) ?? this.read_folder(path);
    this.folders.set(path, known);
    return known;
  }

  private read_folder(path: string): Folder {
    if (this.is_rules_root(path)) {
      const local_package = this.local_packages.find(({ folder }) => folder === path);
      const git = [Gitignore.starting_at(path, local_package?.has_own_rules)];
      return { real: real_path(path), is_top: true, git, local_package };
    }
    const [parent, real, reason] = [this.folder(dirname(path)), this.follow(path), this.default_reason(path, true)];
    const is_open = !reason || reason === 'output';
    const git = is_open ? parent.git.map((rules) => rules.enter(basename(path), path)) : [];
    if (is_open && real !== join(parent.real, basename(path))) git.push(Gitignore.starting_at(real));
    return { real, is_top: this.outside_folders.includes(path), git, local_package: parent.local_package, reason };
  }
}
