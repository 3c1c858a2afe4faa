// `tsgame pack`: a folder and a zip for each target, which a player can run with nothing installed.
//
//   NAME or NAME.exe    Node, made to start the game
//   NAME-data/          the project's assets and compiled code, and node_modules
//   licenses/
import { join, relative, resolve } from 'node:path';
import { PLATFORM, built_file } from '../../base/host.js';
import { find_script } from '../../runtime/script.js';
import { PLAN_FILE, type Plan } from '../packed/plan.js';
import { read_command } from '../usage.js';
import { drop_foreign_addons } from './addons.js';
import { type Contents, add_under, check_zip_size, is_within, refuse, text_file } from './contents.js';
import { linux_executable, windows_executable } from './executable.js';
import { type Game, gather_game } from './game.js';
import { type Icon, read_icon } from './icon.js';
import { count, line_for, list_files, list_left_out, list_links, sized_line } from './listing.js';
import { APP_DATA, app_contents } from './macos.js';
import { DEFAULT_OUT, write_download } from './output.js';
import { type Packages, addon_for, gather_packages, notices_of } from './packages.js';
import { type Project, find_project, is_general_folder } from './project.js';
import { get_runtime } from './runtime.js';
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

/** All of one target's download but the runtime. */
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

function data_for(target: Target, { name, version }: Project, game: Game, packages: Packages): Contents {
  const own = new Map([...game.assets, ...game.code]);
  if (!drop_foreign_addons(own, target)) {
    refuse(`none of the game's own .node files is for ${target.name}; build one that is, or leave that target out`);
  }
  const plan: Plan = {
    name,
    file_name: file_name_for(target.os, name),
    version,
    ...game.layout,
    modules: { ...packages.modules, ...game.layout.modules },
  };
  const data = new Map([...own, ...packages.files, [PLAN_FILE, text_file(JSON.stringify(plan))]]);
  check_names(data, target);
  check_zip_size(data);
  return data;
}

function around_runtime(node: Buffer, target: Target, project: Project, data: Contents, icon?: Icon): Contents {
  const name = file_name_for(target.os, project.name);
  const [contents, data_folder]: [Contents, string] = [new Map(), `${name}-data`];
  if (target.os === 'darwin') {
    add_under(contents, `${name}.app/Contents`, app_contents(node, target.cpu, name, project, icon));
    add_under(contents, `${name}.app/Contents/${APP_DATA}`, data);
    return contents;
  }
  if (target.os === 'linux') contents.set(name, { bytes: linux_executable(node, data_folder), is_executable: true });
  else
    contents.set(`${name}.exe`, {
      bytes: windows_executable(node, `${name}.exe`, data_folder, project, icon),
      is_executable: true,
    });
  add_under(contents, data_folder, data);
  return contents;
}

async function contents_for({ target, packages, data }: Job, project: Project, icon?: Icon): Promise<Contents> {
  const runtime = await get_runtime(target);
  console.log(`Packing ${project.name} ${project.version} for ${target.name}`);
  const contents = around_runtime(runtime.executable, target, project, data, icon);
  add_under(contents, LICENCES, new Map([...packages.licences, ['node.txt', { bytes: runtime.licence }]]));
  return contents;
}

/** Gives the lines that tell what was written. */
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
    `Note: that has this checkout's addon, which needs the system's SDL. For players, run \`npm run prebuilds\` first.`,
  ];
}

function project_notes({ folder, stray_manifest }: Project): string[] {
  const notes = [];
  if (stray_manifest) notes.push(`${stray_manifest} is not the game's, so the project is the script's own folder`);
  if (is_general_folder(folder)) {
    notes.push(`${folder} is not one game's folder, so only the files that the code or --include names are taken`);
  }
  return notes;
}

/** @param summaries What was written; missing in a dry run. */
function report(project: Project, game: Game, packages: Packages, summaries?: string[]): void {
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

  // All that can be wrong with the project is found before anything is downloaded or written.
  const choice = { include: flags.include ?? [], exclude: flags.exclude ?? [], out };
  const game = await gather_game(project, choice);
  const jobs: Job[] = [];
  for (const target of targets) {
    const packages = await gather_packages(project, choice, game, target);
    jobs.push({ target, packages, data: data_for(target, project, game, packages) });
  }

  if (flags['dry-run']) return report(project, game, jobs[0].packages);

  const summaries = [];
  for (const job of jobs) summaries.push(...(await write_target(job, project, out, icon)));
  report(project, game, jobs[0].packages, summaries);
}
