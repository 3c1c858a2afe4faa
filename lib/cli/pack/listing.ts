// Prints what was packed and what was left out. Paths are relative to the project, as patterns are.
import { basename, join, sep } from 'node:path';
import { is_folder, relative_path, stats_of } from '../../runtime/paths.js';
import { links_leaving } from './assets.js';
import { type Contents, total_size } from './contents.js';
import { has_downloads } from './output.js';
import { REASONS, type Reason, is_secret } from './rules.js';
import type { Selection } from './selection.js';

/** Longer lists of media files or of left-out files are summarised. */
const MAX_LISTED = 8;

const MEDIA = new Set([
  ...['png', 'apng', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'tga', 'tif', 'tiff', 'qoi', 'svg', 'ico', 'cur'],
  ...['pcx', 'lbm', 'pbm', 'pgm', 'ppm', 'pnm', 'xpm', 'xbm'],
  ...['wav', 'ogg', 'oga', 'opus', 'mp3', 'flac', 'aif', 'aiff', 'voc', 'mod', 'xm', 's3m', 'it', 'mid', 'midi', 'sf2'],
  ...['ttf', 'otf', 'ttc', 'woff', 'woff2', 'fon', 'fnt', 'bdf', 'pcf'],
  ...['tmx', 'tmj', 'tsx', 'tsj', 'ldtk', 'ldtkl'],
]);

/** Secrets and these reasons are listed. The other reasons are obvious from a file's name. */
const REPORTED: Reason[] = ['git', 'npm', 'general', 'output'];

export const is_media = (path: string): boolean => MEDIA.has(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '');

export function size_text(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export const sized_line = (bytes: number, label: string): string => `${size_text(bytes).padStart(10)}  ${label}`;

export const line_for = (label: string, contents: Contents): string => sized_line(total_size(contents), label);

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export function list_files(project: string, selections: Selection[]): string[] {
  const subpaths = new Set(selections.flatMap(({ files }) => [...files].map((path) => relative_path(project, path))));
  const groups = new Map<string, string[]>();
  for (const subpath of [...subpaths].sort()) {
    const group = (is_media(subpath) && /^(\.\.\/)*[^/]*\/([^/]*\/)?/.exec(subpath)?.[0]) || subpath;
    if (!groups.get(group)?.push(subpath)) groups.set(group, [subpath]);
  }
  const size_of = (subpath: string): number => stats_of(join(project, subpath))?.size ?? 0;
  return [...groups].flatMap(([group, members]) => {
    if (members.length <= MAX_LISTED) return members.map((subpath) => sized_line(size_of(subpath), subpath));
    const bytes = members.reduce((sum, subpath) => sum + size_of(subpath), 0);
    return [sized_line(bytes, `${group} (${members.length} pictures, sounds, fonts or maps)`)];
  });
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`\n${title}`, ...lines.map((line) => `  ${line}`)] : [];

/** @param linked The folder of each linked package, by its name. */
export function list_links(project: string, selections: Selection[], linked: Map<string, string>): string[] {
  const paths = selections.flatMap(({ files, folders }) => [...files, ...folders]);
  const links = [...links_leaving(project, paths)].map(([link, target]) => [relative_path(project, link), target]);
  const packages = [...linked].map(([label, folder]) => [`the package ${label}`, folder]);
  const lines = [...links, ...packages].map(([name, target]) => `${name} -> ${relative_path(project, target)}`);
  return section('Taken through links:', lines);
}

export function list_left_out(project: string, selections: Selection[]): string[] {
  const left_out = new Map(selections.flatMap((selection) => [...selection.left_out]));
  const is_worth_listing = (path: string): boolean =>
    left_out.get(path) === 'output' ? !is_folder(path) : basename(path) !== '.git' && !has_downloads(path);
  const taken = selections.flatMap(({ files }) => [...files]);
  function name_of(path: string): string {
    if (!is_folder(path)) return relative_path(project, path);
    return `${taken.some((file) => file.startsWith(path + sep)) ? 'the rest of ' : ''}${relative_path(project, path)}/`;
  }
  const lines = (Object.keys(REASONS) as Reason[]).flatMap((reason) => {
    const paths = [...left_out.keys()].filter((path) => left_out.get(path) === reason && is_worth_listing(path));
    const subpaths = paths.map(name_of).sort();
    if (is_secret(reason)) return subpaths.map((subpath) => `${subpath} (${REASONS[reason]})`);
    if (!REPORTED.includes(reason) || subpaths.length === 0) return [];
    const more = subpaths.length > MAX_LISTED ? ` and ${subpaths.length - MAX_LISTED} more` : '';
    return [`${subpaths.slice(0, MAX_LISTED).join(', ')}${more} (${REASONS[reason]})`];
  });
  return section('Left out, unless --include names it:', lines);
}
