// The part of a download that is the same for every target: the game's code and assets, laid out as they are in the project.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMPILED, type Plan } from '../packed/plan.js';
import { type Choice, find_assets, outside_assets } from './assets.js';
import { read_code } from './code.js';
import { type Contents, copy_of, is_file, is_within, path_from, refuse, text_file } from './contents.js';
import { type PackageUse, is_source } from './graph.js';
import { type Project, ancestors } from './project.js';

export interface Game {
  /** The folder that the data folder mirrors: the project's, or one above it if the game reaches outside. */
  root: string;
  code: Contents;
  assets: Contents;
  packages: PackageUse[];
  layout: Pick<Plan, 'project' | 'entry' | 'modules'>;
  /** Files that the code names, but that the rules leave out. */
  left_out: string[];
}

export async function gather_game(project: Project, choice: Choice): Promise<Game> {
  const { usual, included } = find_assets(project.folder, choice);
  const { modules, packages, named } = await read_code(project, included);
  // Node reads these to tell the kind of a JavaScript file, and to follow its `#` imports.
  const manifests = [...modules].flatMap(([path, { compiled }]) =>
    compiled
      ? []
      : (ancestors(dirname(path))
          .map((folder) => join(folder, 'package.json'))
          .find(existsSync) ?? []),
  );
  const data = [...modules.keys()].filter((path) => !is_source(path));
  const assets = new Set([
    ...usual,
    ...included,
    ...outside_assets(project.folder, named, choice.out),
    ...manifests,
    ...data,
  ]);
  const paths = [...assets, ...modules.keys()];
  const root =
    ancestors(project.folder).find((folder) => paths.every((path) => is_within(folder, path))) ??
    refuse("the game's files are on several drives; move them to one");
  const name_of = (path: string): string => path_from(root, path);

  const game: Game = {
    ...{ root, packages, code: new Map(), assets: new Map([...assets].map((path) => [name_of(path), copy_of(path)])) },
    layout: { project: name_of(project.folder), entry: name_of(project.script), modules: {} },
    left_out: [...named].filter((path) => !paths.includes(path) && is_file(path)),
  };
  for (const [path, { format, compiled, imports }] of modules) {
    if (compiled === undefined) game.code.set(name_of(path), copy_of(path));
    else game.code.set(name_of(path) + COMPILED, text_file(compiled));
    const targets = Object.entries(imports).map(([specifier, file]) => [specifier, name_of(file)] as const);
    game.layout.modules[name_of(path)] = {
      format,
      is_compiled: compiled !== undefined,
      imports: Object.fromEntries(targets),
    };
  }
  return game;
}
