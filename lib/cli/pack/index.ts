// `tsgame pack`: a folder and a zip for each target, which a player can run with nothing installed.
//
//   NAME or NAME.exe    Node, made to start the game
//   NAME-data/          the project's assets and compiled code, and node_modules
//   licenses/
import { join, relative, resolve } from 'node:path';
import { PLATFORM, built_file } from '../../base/host.js';
import { is_within } from '../../runtime/paths.js';
import { find_script } from '../../runtime/script.js';
import { PACK_INFO_FILE, type PackInfo } from '../packed/pack_info.js';
import { read_command } from '../usage.js';
import { drop_foreign_addons } from './addons.js';
import { type Contents, add_under, check_zip_size, refuse, text_file } from './contents.js';
import { linux_executable, windows_executable } from './executable.js';
import { type GameFiles, collect_game_files } from './game_files.js';
import { type Icon, read_icon } from './icon.js';
import { count, line_for, list_files, list_left_out, list_links, sized_line } from './listing.js';
import { APP_DATA, app_contents } from './macos.js';
import { get_node } from './node_download.js';
import { DEFAULT_OUT, write_download } from './output.js';
import { type Packages, addon_for, collect_packages, notices_of } from './packages.js';
import { type Project, find_project, is_personal_folder } from './project.js';
import { NODE_VERSION, type Target, file_name_for, find_target } from './targets.js';

const FLAGS = {
  target: { type: 'string', multiple: true },
  out: { type: 'string' },
  name: { type: 'string' },
  version: { type: 'string' },
  icon: { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'dry-run': { type: 'boolean' },
} as const;

const LICENCES = 'licenses';

/** Everything in one target's download except Node itself. */
interface Job {
  target: Target;
  packages: Packages;
  data: Contents;
}

/** Refuses names that the target could not unpack. Windows and macOS ignore case. */
function check_names(data: Contents, { os, name }: Target): void {
  const seen = new Map<string, string>();
  for (const path of data.keys()) {
    const key = os === 'linux' ? path : path.toLowerCase();
    const remedy = 'rename it, or leave it out with --exclude';
    if (seen.has(key)) refuse(`'${path}' and '${seen.get(key)}' are one file on ${name}; ${remedy}`);
    if (path.split('/').some((part) => file_name_for(os, part) !== part))
      refuse(`no file on ${name} can be called '${path}'; ${remedy}`);
    seen.set(key, path);
  }
}

function data_for(target: Target, { name, version }: Project, game: GameFiles, packages: Packages): Contents {
  const own = new Map([...game.assets, ...game.code]);
  if (!drop_foreign_addons(own, target)) {
    refuse(`none of the game's own .node files is for ${target.name}; build one that is, or leave that target out`);
  }
  const pack_info: PackInfo = {
    name,
    file_name: file_name_for(target.os, name),
    version,
    ...game.layout,
    modules: { ...packages.modules, ...game.layout.modules },
  };
  const data = new Map([...own, ...packages.files, [PACK_INFO_FILE, text_file(JSON.stringify(pack_info))]]);
  check_names(data, target);
  check_zip_size(data);
  return data;
}

function assemble_download(node: Buffer, target: Target, project: Project, data: Contents, icon?: Icon): Contents {
  const name = file_name_for(target.os, project.name);
  const [contents, data_folder]: [Contents, string] = [new Map(), `${name}-data`];
  if (target.os === 'darwin') {
    add_under(contents, `${name}.app/Contents`, app_contents(node, target.cpu, name, project, icon));
    add_under(contents, `${name}.app/Contents/${APP_DATA}`, data);
    return contents;
  }
  const [is_linux, exe] = [target.os === 'linux', `${name}.exe`];
  const bytes = is_linux
    ? linux_executable(node, data_folder)
    : windows_executable(node, exe, data_folder, project, icon);
  contents.set(is_linux ? name : exe, { bytes, is_executable: true });
  add_under(contents, data_folder, data);
  return contents;
}

async function contents_for({ target, packages, data }: Job, project: Project, icon?: Icon): Promise<Contents> {
  const runtime = await get_node(target);
  console.log(`Packing ${project.name} ${project.version} for ${target.name}`);
  const contents = assemble_download(runtime.executable, target, project, data, icon);
  add_under(contents, LICENCES, new Map([...packages.licences, ['node.txt', { bytes: runtime.licence }]]));
  return contents;
}

/** Returns the lines to print about what was written. */
async function write_target(job: Job, project: Project, out: string, icon?: Icon): Promise<string[]> {
  const { target } = job;
  const contents = await contents_for(job, project, icon);
  const name = `${file_name_for(process.platform, file_name_for(target.os, project.name))}-${target.name}`;
  console.log(`Compressing ${name}.zip`);
  const zip_bytes = await write_download(out, name, contents);

  const summary = sized_line(zip_bytes, `${relative('.', join(out, name))}.zip, and the folder of that name`);
  if (notices_of(addon_for(target))) return [summary];
  return [
    summary,
    `Note: it has this checkout's addon, which needs the system's SDL. For players, run \`npm run prebuilds\` first.`,
  ];
}

function project_notes({ folder, stray_manifest }: Project): string[] {
  const notes = [];
  if (stray_manifest) notes.push(`${stray_manifest} is not the game's, so the project is the script's own folder`);
  if (is_personal_folder(folder)) {
    notes.push(`${folder} is not one game's folder, so only the files that the code or --include names are taken`);
  }
  return notes;
}

/** @param summaries What was written; missing in a dry run. */
function report(project: Project, game: GameFiles, packages: Packages, summaries?: string[]): void {
  const selections = [game.selection, ...packages.selections];
  const notes = new Set([...project_notes(project), ...selections.flatMap((selection) => selection.notes)]);
  const lines = [
    `${summaries ? '\nPacked' : 'Would pack'}, on Node ${NODE_VERSION}:`,
    line_for(`the code (${count(game.code.size, 'module')})`, game.code),
    ...list_files(project.folder, selections),
    line_for(['tsgame', ...packages.names].join(', '), packages.files),
    ...list_links(project.folder, selections, packages.local),
    ...list_left_out(project.folder, selections),
    ...(summaries ? ['\nWrote:', ...summaries] : ['\nNothing was written.']),
    ...[...notes].map((note) => `Note: ${note}`),
  ];
  console.log(lines.join('\n'));
}

export async function pack_game(args: string[]): Promise<void> {
  const { flags, operand, rest } = read_command('pack', args, FLAGS, 'script');
  if (rest.length > 0) refuse(`unexpected argument '${rest[0]}' (see tsgame --help)`);
  const names = (flags.target ?? [PLATFORM]).flatMap((list) => list.split(',').map((name) => name.trim()));
  const targets = [...new Set(names)].map(find_target);
  const project = find_project(find_script('tsgame pack', operand), flags);
  if (project.name === LICENCES) refuse(`a game cannot be called '${LICENCES}'; choose another name with --name`);
  const icon = project.icon === undefined ? undefined : read_icon(project.icon);
  const out = resolve(flags.out ?? DEFAULT_OUT);
  if (is_within(built_file(''), out)) refuse(`'${out}' holds tsgame's own build; choose another folder with --out`);

  // Check the whole project before anything is downloaded or written.
  const file_flags = { include: flags.include ?? [], exclude: flags.exclude ?? [], out };
  const game = await collect_game_files(project, file_flags);
  const jobs: Job[] = [];
  for (const target of targets) {
    const packages = await collect_packages(project, file_flags, game, target);
    jobs.push({ target, packages, data: data_for(target, project, game, packages) });
  }

  if (flags['dry-run']) return report(project, game, jobs[0].packages);

  const summaries = [];
  for (const job of jobs) summaries.push(...(await write_target(job, project, out, icon)));
  report(project, game, jobs[0].packages, summaries);
}
