// Access to the modules of the C++ addon.
import { IndexError, ValueError, error } from './errors.js';
import { load_addon } from './host.js';

const modules = load_addon();

/** Whether a module of the addon is part of this build. */
export function has_module(name: string): boolean {
  return name in modules;
}

/** Throws the error for a module that the build left out. */
export function refuse_missing_module(name: string): never {
  throw new error(
    `this build of tsgame has no ${name} module. Install the published package, which has every module, ` +
      `or build tsgame from its source with ${name} not named in TSGAME_WITHOUT.`,
  );
}

/** The functions of a module of the addon. If the build left it out, each one throws when called. */
export function addon<Functions extends object>(name: string): Functions {
  return (modules[name] ?? new Proxy({}, { get: () => () => refuse_missing_module(name) })) as Functions;
}

addon<{ set_error_classes(...classes: unknown[]): void }>('base').set_error_classes(error, ValueError, IndexError);
