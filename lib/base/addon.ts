// The one file that loads the addon.
import { createRequire } from 'node:module';
import { IndexError, ValueError, error } from './errors.js';
import { PACKAGE_ROOT } from './package.js';

export { PACKAGE_ROOT };

function load(): Record<string, object | undefined> {
  const find_and_load = createRequire(import.meta.url)('node-gyp-build') as (root: string) => Record<string, object>;
  try {
    return find_and_load(PACKAGE_ROOT);
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    throw new error(
      `tsgame cannot load its addon on ${process.platform}-${process.arch}, Node ${process.versions.node}: ${reason}\n` +
        `In a checkout of tsgame, run \`npm run build\`. In a game, run \`npm install tsgame\` again.`,
      { cause },
    );
  }
}

const modules = load();

/** Whether a folder of native/ is part of this build. */
export function has_module(name: string): boolean {
  return name in modules;
}

/** The functions of a folder of native/. If the build left it out, each one throws when called. */
export function addon<Functions extends object>(name: string): Functions {
  const missing = (): never => {
    throw new error(
      `this build of tsgame has no ${name} module. Install the published package, which has every stable module, ` +
        `or build tsgame from its source with ${name} not named in TSGAME_WITHOUT.`,
    );
  };
  return (modules[name] ?? new Proxy({}, { get: () => missing })) as Functions;
}

addon<{ set_error_classes(...classes: unknown[]): void }>('base').set_error_classes(error, ValueError, IndexError);
