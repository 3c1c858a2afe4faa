// Arranges the selected files and compiled modules in a download, with the same layout as on disk.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ancestors, relative_path } from '../../runtime/paths.js';
import { COMPILED_SUFFIX, type PackInfo } from '../packed/pack_info.js';
import type { Assets } from './assets.js';
import type { GameModule } from './code.js';
import { type Contents, FOLDER, type PackedFile, copy_of, text_file } from './contents.js';

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,)[\w+/=]+(?=\s*$)/;

/** Removes the original source text from an inline source map, which built JavaScript may have. */
function copy_without_sources(path: string): PackedFile {
  const file = copy_of(path);
  const text = /\.[cm]?js$/.test(path) ? readFileSync(path, 'latin1') : '';
  const encoded = text.includes('sourceMappingURL=data:') ? INLINE_MAP.exec(text)?.[0] : undefined;
  if (encoded === undefined) return file;
  let map = {};
  try {
    map = { ...(JSON.parse(Buffer.from(encoded, 'base64').toString()) as object), sourcesContent: undefined };
  } catch {
    // Drop a damaged map entirely, since it could still contain the source text.
  }
  const bare = text.replace(INLINE_MAP, Buffer.from(JSON.stringify(map)).toString('base64'));
  return { bytes: Buffer.from(bare, 'latin1'), is_executable: file.is_executable };
}

/** Only empty folders need an entry of their own. */
export function lay_out_assets(root: string, { files, folders }: Assets, modules: Iterable<string>): Contents {
  const filled = new Set([...new Set([...files, ...modules, ...folders].map(dirname))].flatMap(ancestors));
  const empty = [...folders].filter((folder) => !filled.has(folder) && folder !== root);
  return new Map([
    ...[...files].sort().map((path) => [relative_path(root, path), copy_without_sources(path)] as const),
    ...empty.sort().map((folder) => [`${relative_path(root, folder)}/`, FOLDER] as const),
  ]);
}

export function lay_out_code(root: string, modules: Map<string, GameModule>): Contents {
  return new Map(
    [...modules].map(([path, { compiled }]) =>
      compiled === undefined
        ? [relative_path(root, path), copy_without_sources(path)]
        : [relative_path(root, path) + COMPILED_SUFFIX, text_file(compiled)],
    ),
  );
}

/** The information that the packed game's loader needs about these modules. */
export function describe_modules(
  modules: Map<string, GameModule>,
  name_of: (path: string) => string,
): PackInfo['modules'] {
  return Object.fromEntries(
    [...modules].map(([path, { format, compiled, imports }]) => {
      const targets = Object.entries(imports).map(([specifier, file]) => [specifier, name_of(file)]);
      const is_compiled = compiled !== undefined && !name_of(path).endsWith(COMPILED_SUFFIX);
      return [name_of(path), { format, is_compiled, imports: Object.fromEntries(targets) as Record<string, string> }];
    }),
  );
}
