// Runs a packed game's modules under the URLs of their sources. So `import.meta.url`, the path of a worker and a computed
// import mean what they did under `tsgame run`, and nothing in the code needs rewriting.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../base/host.js';
import { IMPORTED_JSON, add_sync_hooks, candidate_paths } from '../../runtime/loader/modules.js';
import { route_workers } from '../../runtime/loader/workers.js';
import { COMPILED_SUFFIX, PACK_INFO_FILE, type PackInfo } from './pack_info.js';

export const DATA_FOLDER = resolve(PACKAGE_ROOT, '../..');

export const pack_info = JSON.parse(readFileSync(join(DATA_FOLDER, PACK_INFO_FILE), 'utf8')) as PackInfo;

/** The path's key in `pack_info`. */
export const name_of = (path: string): string => relative(DATA_FOLDER, path).replaceAll(sep, '/');

const name_of_url = (url = ''): string => (url.startsWith('file:') ? name_of(fileURLToPath(url)) : '');

export function install_modules(): void {
  process.setSourceMapsEnabled(true);
  add_sync_hooks({
    resolve(specifier, context, next) {
      const url = /^(\.{0,2}\/|file:)/.test(specifier) && new URL(specifier, context.parentURL ?? import.meta.url);
      const paths = url ? candidate_paths(fileURLToPath(url)) : [];
      const imports = pack_info.modules[name_of_url(context.parentURL)]?.imports ?? {};
      const name = Object.hasOwn(imports, specifier)
        ? imports[specifier]
        : paths.map(name_of).find((name) => Object.hasOwn(pack_info.modules, name));
      const is_require = !context.conditions.includes('import');
      if (name !== undefined && !(is_require && name.endsWith('.json'))) {
        const found = pathToFileURL(join(DATA_FOLDER, name)).href + (url ? url.search + url.hash : '');
        const mark = name.endsWith('.json') ? IMPORTED_JSON : '';
        return { url: found + mark, format: pack_info.modules[name]?.format, shortCircuit: true };
      }
      // The game's package may itself be called tsgame.
      if (/^tsgame(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
      try {
        return next(specifier, context);
      } catch (failure) {
        // Some packages import without file extensions, which only bundlers and `tsgame run` allow.
        const path = paths.find((path) => path.endsWith('.js') && existsSync(path));
        if (path === undefined || is_require) throw failure;
        return next(pathToFileURL(path).href, context);
      }
    },

    load(url, context, next) {
      const name = name_of_url(url);
      const { format, is_compiled } = pack_info.modules[name] ?? {};
      if (!format || !is_compiled || format !== context.format) return next(url, context);
      return { format, source: readFileSync(join(DATA_FOLDER, name + COMPILED_SUFFIX), 'utf8'), shortCircuit: true };
    },
  });
  route_workers('cli/packed/worker_main.js', null);
}
