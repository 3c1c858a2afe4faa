// Runs a packed game's modules under the URLs of their sources. So `import.meta.url`, the path of a worker and a computed
// import mean what they did under `tsgame run`, and nothing in the code needs rewriting.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../base/host.js';
import { IMPORTED_JSON, add_direct_hooks, spellings } from '../../runtime/loader/modules.js';
import { route_workers } from '../../runtime/loader/workers.js';
import { COMPILED, PLAN_FILE, type Plan } from './plan.js';

export const DATA_FOLDER = resolve(PACKAGE_ROOT, '../..');

export const plan = JSON.parse(readFileSync(join(DATA_FOLDER, PLAN_FILE), 'utf8')) as Plan;

/** A path as the plan names it. */
export const name_of = (path: string): string => relative(DATA_FOLDER, path).replaceAll(sep, '/');

const name_of_url = (url = ''): string => (url.startsWith('file:') ? name_of(fileURLToPath(url)) : '');

export function install_modules(): void {
  process.setSourceMapsEnabled(true);
  add_direct_hooks({
    resolve(specifier, context, next) {
      const url = /^(\.{0,2}\/|file:)/.test(specifier) && new URL(specifier, context.parentURL ?? import.meta.url);
      const paths = url ? spellings(fileURLToPath(url)) : [];
      const imports = plan.modules[name_of_url(context.parentURL)]?.imports ?? {};
      const name = Object.hasOwn(imports, specifier)
        ? imports[specifier]
        : paths.map(name_of).find((name) => Object.hasOwn(plan.modules, name));
      const is_require = !context.conditions.includes('import');
      if (name !== undefined && !(is_require && name.endsWith('.json'))) {
        const found = pathToFileURL(join(DATA_FOLDER, name)).href + (url ? url.search + url.hash : '');
        const mark = name.endsWith('.json') ? IMPORTED_JSON : '';
        return { url: found + mark, format: plan.modules[name]?.format, shortCircuit: true };
      }
      // The game's package may itself be called tsgame.
      if (/^tsgame(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
      try {
        return next(specifier, context);
      } catch (failure) {
        // Some packages leave out extensions, as only bundlers and `tsgame run` allow.
        const path = paths.find((path) => path.endsWith('.js') && existsSync(path));
        if (path === undefined || is_require) throw failure;
        return next(pathToFileURL(path).href, context);
      }
    },

    load(url, context, next) {
      const name = name_of_url(url);
      const { format, is_compiled } = plan.modules[name] ?? {};
      if (!format || !is_compiled || format !== context.format) return next(url, context);
      return { format, source: readFileSync(join(DATA_FOLDER, name + COMPILED), 'utf8'), shortCircuit: true };
    },
  });
  route_workers('cli/packed/worker_main.js', null);
}
