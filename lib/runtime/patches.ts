// Replaces parts of Node's API in a way that can be undone.
import { update_builtin_imports } from './loader/modules.js';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export class Patches {
  readonly #undo: (() => void)[] = [];

  set(owner: object, name: PropertyKey, value: unknown): void {
    const own = Object.getOwnPropertyDescriptor(owner, name);
    // Deno's zlib cannot be patched, so its results arrive in real time.
    if (own?.configurable === false) return;
    Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: own?.enumerable });
    this.#undo.push(() => (own ? Object.defineProperty(owner, name, own) : Reflect.deleteProperty(owner, name)));
  }

  /** Routes a function's calls through `handle`, if this runtime has the function. */
  intercept(owner: object, name: PropertyKey, handle: Interceptor): void {
    const original: unknown = Reflect.get(owner, name);
    if (typeof original === 'function') this.set(owner, name, intercepted(original as AnyFunction, handle));
  }

  undo(): void {
    for (const step of this.#undo.splice(0).reverse()) step();
    update_builtin_imports();
  }
}

/** `proceed` calls the original. */
export type Interceptor = (args: unknown[], proceed: (args: unknown[]) => unknown) => unknown;

/** A Proxy keeps the function's name and properties, some of which `util.promisify` reads. */
export function intercepted(original: AnyFunction, handle: Interceptor): AnyFunction {
  return new Proxy(original, {
    apply: (target, self, args: unknown[]) => handle(args, (given) => Reflect.apply(target, self, given)),
  });
}
