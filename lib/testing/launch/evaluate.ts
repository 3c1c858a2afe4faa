// The game's side of `evaluate`: compiles a function from its text, and runs it while the game is paused.
import { inspect, types } from 'node:util';
import { createContext, runInContext, runInThisContext } from 'node:vm';
import { error } from '../../base/errors.js';
import { deserialize_value, serialize_value } from './serialize.js';

const FILE = { filename: 'the function given to evaluate' };
const SCOPE_ADVICE =
  'It cannot see the variables of the test or of the game: pass them as arguments, or have the game put them on globalThis.';

/** The names that Vitest's transform gives to the test's imports. */
const IMPORT_ALIAS = /\b__vi(?:te_ssr)?_import_\d+__\b/g;

type Fn = (...args: unknown[]) => unknown;

/** The names that a function may use besides the globals: `pygame`, and those that a compiler has put in its text. */
function scope_for(source: string, pygame: object): Record<string, unknown> {
  const imported = new Proxy(pygame, {
    get(target, name) {
      if (name in target) return Reflect.get(target, name) as unknown;
      throw new ReferenceError(`${String(name)} is not defined`);
    },
  });
  const aliases = Object.fromEntries((source.match(IMPORT_ALIAS) ?? []).map((alias) => [alias, imported]));
  // esbuild wraps each inner function in `__name`.
  return { pygame, __name: (named: unknown) => named, ...aliases };
}

/** `run` compiles text in some context. */
function compile(source: string, scope: object, run: (code: string) => unknown): unknown {
  const within_scope = (expression: string): Fn =>
    run(`(function () { with (arguments[0]) return ${expression}; })`) as Fn;
  let make: Fn;
  try {
    make = within_scope(`(${source}\n)`);
  } catch (failure) {
    // A method's text is not a valid expression by itself.
    try {
      make = within_scope(`Object.values({${source}\n})[0]`);
    } catch {
      throw failure;
    }
  }
  return make(scope);
}

/**
 * The game is paused inside a synchronous call, so its event loop and microtasks cannot run. A vm context with its own
 * microtask queue can still finish an async function, unless that function waits for something outside the context.
 */
function run_with_promises(start: (run: (code: string) => unknown) => unknown): { value: unknown } | null {
  const context = createContext({}, { microtaskMode: 'afterEvaluate' });
  const run = (code: string): unknown => runInContext(code, context, FILE);
  const watch = run(`(promise, outcome) => Promise.prototype.then.call(promise,
    (value) => { outcome.fulfilled = { value }; }, (reason) => { outcome.rejected = { reason }; })`) as Fn;
  const outcome: { fulfilled?: { value: unknown }; rejected?: { reason: unknown } } = {};
  watch(start(run), outcome);
  run('');
  if (outcome.rejected) throw outcome.rejected.reason;
  return outcome.fulfilled ?? null;
}

/** Exposes the game's globals to the vm context, except `Promise`, which must be the context's own. */
function with_globals(scope: object): object {
  return new Proxy(scope, {
    has: (_, name) => name in scope || (name !== 'Promise' && name in globalThis),
    get: (_, name) => Reflect.get(name in scope ? scope : globalThis, name) as unknown,
    set: (_, name, value) => Reflect.set(globalThis, name, value),
  });
}

/** Returns null if the result is a promise that cannot settle while the game is paused. */
function outcome_of(source: string, args: unknown[], pygame: object): { value: unknown } | null {
  const scope = scope_for(source, pygame);
  const found = compile(source, scope, (code) => runInThisContext(code, FILE));
  if (types.isAsyncFunction(found)) {
    return run_with_promises((run) => (compile(source, with_globals(scope), run) as Fn)(...args));
  }
  const value = typeof found === 'function' ? (found as Fn)(...args) : found;
  return types.isPromise(value) ? run_with_promises(() => value) : { value };
}

function run_function(call: string, source: string, args: Uint8Array, pygame: object): unknown {
  let outcome;
  try {
    outcome = outcome_of(source, deserialize_value(args) as unknown[], pygame);
  } catch (thrown) {
    if (!types.isNativeError(thrown))
      throw new Error(`${call}: the function threw ${inspect(thrown)}`, { cause: thrown });
    const advice = thrown.name === 'ReferenceError' ? `\n${SCOPE_ADVICE}` : '';
    // The stack below the evaluated function is tsgame's own.
    const frames = thrown.stack?.match(/^\s+at .*/gm) ?? [];
    const depth = frames.findLastIndex((line) => line.includes(FILE.filename));
    const own = frames.slice(0, Math.max(depth, 0));
    const message = [`${call}: the function threw ${thrown.name}: ${thrown.message}${advice}`, ...own].join('\n');
    throw Object.assign(new Error(message, { cause: thrown }), { name: thrown.name });
  }
  if (outcome) return outcome.value;
  throw new error(
    `${call}: the function waits for something that cannot happen while the game is paused, such as a timer or a file`,
  );
}

/** The arguments and the result are serialised. */
export function evaluate(source: string, args: Uint8Array, pygame: object): Uint8Array {
  return serialize_value('evaluate', 'the result', run_function('evaluate', source, args, pygame));
}

export function test_condition(source: string, args: Uint8Array, pygame: object): boolean {
  return Boolean(run_function('step_until', source, args, pygame));
}
