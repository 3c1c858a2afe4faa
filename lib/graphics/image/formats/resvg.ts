// Runs resvg, an SVG renderer, as WebAssembly from the package svg2png-wasm. Nothing is loaded until an SVG is.
//
// The module imports no file or network functions, so it cannot open anything that an SVG refers to. Its memory and its
// running time are limited here, because a few bytes of SVG can ask for any amount of either.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { error } from '../../../base/errors.js';
import { require_module } from '../../../base/host.js';
import { MAX_BYTES } from '../../../base/limits.js';

/** The part of the WebAssembly global that is used here. Node's type declarations lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  RuntimeError: new () => Error;
};

interface Renderer {
  memory: { buffer: ArrayBuffer };
  converter: { convert(svg: string, scale: null, width: null, height: null, background?: string): Uint8Array };
}

const PACKAGE = 'svg2png-wasm';
const PAGE_BYTES = 2 ** 16;

/** WebAssembly memory never shrinks, so a renderer that has grown past this is dropped after use. */
const MAX_KEPT_BYTES = 2 ** 26;

/**
 * The package's public functions return promises, and `image.load` cannot wait for one. This is appended to its
 * script, to do the same steps synchronously. It relies on names inside the script, so package.json pins the version.
 */
const START_SYNCHRONOUSLY = `
  const { memory } = __wbg_finalize_init(new WebAssembly.Instance(compiled, __wbg_get_imports()), compiled);
  return { memory, converter: createConverter() };`;

const vm = (): typeof import('node:vm') => require_module('node:vm') as typeof import('node:vm');

function read_package_file(path: string): Buffer {
  try {
    return readFileSync(require_module.resolve(path));
  } catch (cause) {
    throw new error(`it needs node_modules/${PACKAGE}, which is missing; install it or copy it there`, { cause });
  }
}

/** Gives a module's memory a maximum size, which WebAssembly offers no way to set from outside. */
function with_memory_limit(wasm: Buffer): Buffer {
  const MEMORY_SECTION = 5;
  for (let start = 8; ;) {
    // A section is its id, its length as LEB128, and its content.
    let [at, length] = [start + 1, 0];
    for (let shift = 0; shift === 0 || wasm[at - 1] & 0x80; shift += 7) length |= (wasm[at++] & 0x7f) << shift;
    if (wasm[start] === MEMORY_SECTION) {
      const pages = MAX_BYTES / PAGE_BYTES;
      const maximum = [0x80 | (pages & 0x7f), 0x80 | ((pages >> 7) & 0x7f), pages >> 14];
      // One memory, the flag that it has a maximum, its initial size, and the maximum.
      const content = [1, 1, ...wasm.subarray(at + 2, at + length), ...maximum];
      const section = Buffer.from([MEMORY_SECTION, content.length, ...content]);
      return Buffer.concat([wasm.subarray(0, start), section, wasm.subarray(at + length)]);
    }
    start = at + length;
  }
}

let compiled: object | undefined;
let idle: Renderer | undefined;
let timer_context: { run?: () => unknown } | undefined;

function new_renderer(): Renderer {
  compiled ??= new WebAssembly.Module(with_memory_limit(read_package_file(`${PACKAGE}/svg2png_wasm_bg.wasm`)));
  const script = read_package_file(PACKAGE).toString() + START_SYNCHRONOUSLY;
  const start = vm().compileFunction(script, ['compiled', 'module', 'console']) as (...args: object[]) => Renderer;
  // resvg prints its panics, which are reported as errors here.
  return start(compiled, {}, { error() {} });
}

/** A script's timeout is the only way to interrupt synchronous code. */
function with_timeout<Result>(timeout_ms: number, run: () => Result): Result {
  const context = (timer_context ??= vm().createContext());
  try {
    return vm().runInContext('run()', Object.assign(context, { run }), { timeout: timeout_ms }) as Result;
  } finally {
    context.run = undefined;
  }
}

function reason_for(failure: unknown, timeout_ms: number): string | undefined {
  if (typeof failure === 'string') {
    const reason = failure.replace('SVG data parsing failed cause ', '');
    return reason === 'nodes limit reached' ? 'it is past the limits of 1024 levels or a million elements' : reason;
  }
  if ((failure as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
    return `drawing it takes longer than the limit of ${timeout_ms / 1000} seconds`;
  }
  // A RangeError is a stack overflow.
  const has_trapped = failure instanceof WebAssembly.RuntimeError || failure instanceof RangeError;
  return has_trapped ? `it is too complex to draw within the limit of ${MAX_BYTES} bytes, or is damaged` : undefined;
}

/** Draws an SVG document at its own size, and returns a PNG file. */
export function render_to_png(svg: string, background: string | undefined, timeout_ms: number): Uint8Array {
  const renderer = idle ?? new_renderer();
  // After a trap or a timeout its state is unknown, so it is kept only if it succeeds.
  idle = undefined;
  try {
    const png = with_timeout(timeout_ms, () => renderer.converter.convert(svg, null, null, null, background));
    if (renderer.memory.buffer.byteLength <= MAX_KEPT_BYTES) idle = renderer;
    return png;
  } catch (cause) {
    const reason = reason_for(cause, timeout_ms);
    throw reason === undefined ? cause : new error(reason, { cause });
  }
}
