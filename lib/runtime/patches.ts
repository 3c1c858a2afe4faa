// Replaces parts of Node's API in a way that can be undone.
import { update_builtin_imports } from './loader/modules.js';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export class Patches {
  readonly #undo: (() => void)[] = [];

  set(owner: object, name: PropertyKey, value: unknown): void {
    const own = Object.getOwnPropertyDescriptor(owner, name);
    // Deno's zlib cannot be changed, so there its results come in real time.
    if (own?.configurable === false) return;
    Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: own?.enumerable });
    this.#undo.push(() => (own ? Object.defineProperty(owner, name, own) : Reflect.deleteProperty(owner, name)));
  }

  /** Has `handle` take the calls of a function, if this runtime has it. */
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

/** The function keeps its name and properties, some of which `util.promisify` reads. */
export function intercepted(original: AnyFunction, handle: Interceptor): AnyFunction {
  return new Proxy(original, {
    apply: (target, self, args: unknown[]) => handle(args, (given) => Reflect.apply(target, self, given)),
  });
}
