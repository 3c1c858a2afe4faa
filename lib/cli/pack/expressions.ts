// Evaluates an expression without running it, to find the library function or the path that it refers to.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AnyNode, CallExpression, NewExpression, Program } from 'acorn';
import { type FindBinding, find_bindings, key_of } from './scopes.js';

/** A string or URL, as far as it is known. */
export interface Value {
  text: string;
  /** False if something computed follows the text. */
  is_complete: boolean;
  /** Whether it is built from the module's location or the working directory, and not only from literals. */
  is_anchored: boolean;
}

/** The values of a helper function's parameters, by name. */
export type Arguments = Map<string, Value>;

const UNKNOWN: Value = { text: '', is_complete: false, is_anchored: false };

/** Stops circular definitions and recursive helpers. */
const MAX_STEPS = 200;

const literal = (text: string): Value => ({ text, is_complete: true, is_anchored: false });
const anchored = (text: string): Value => ({ text, is_complete: true, is_anchored: true });

/** The values up to and including the first incomplete one. Nothing is known after that. */
function known_start(parts: Value[]): Value[] {
  const end = parts.findIndex(({ is_complete }) => !is_complete);
  return end < 0 ? parts : parts.slice(0, end + 1);
}

function concatenate(parts: Value[]): Value {
  const known = known_start(parts);
  return {
    text: known.map(({ text }) => text).join(''),
    is_complete: known.every(({ is_complete }) => is_complete),
    is_anchored: known.some(({ is_anchored }) => is_anchored),
  };
}

/** A placeholder for the computed part while a path is normalised, so that a slash before it is kept. */
const REST = 'x';

function combine(parts: Value[], how: (...texts: string[]) => string): Value {
  const value = concatenate(parts);
  if (!value.is_complete && !value.text) return UNKNOWN;
  const text = how(...known_start(parts).map(({ text, is_complete }) => (is_complete ? text : text + REST)));
  return { ...value, text: value.is_complete ? text : text.slice(0, -REST.length) };
}

/** The expression that a function returns, if its body has nothing else. */
function result_of(body: AnyNode): AnyNode | undefined {
  if (body.type !== 'BlockStatement') return body;
  return (body.body[0]?.type === 'ReturnStatement' && body.body[0].argument) || undefined;
}

type Helper = Extract<AnyNode, { params: unknown }>;

export const bind = ({ params }: Helper, values: Value[]): Arguments =>
  new Map(params.map((name, index) => [key_of(name, false) ?? '', values[index] ?? UNKNOWN]));

export class Expressions {
  private readonly find_binding: FindBinding;
  private steps = 0;

  constructor(
    program: Program,
    private readonly path: string,
    private readonly working_folder: string,
  ) {
    this.find_binding = find_bindings(program);
  }

  /** The dotted name of an import or a global, such as `fs.promises.readFile`, through any aliases. */
  name_of(node: AnyNode): string | undefined {
    this.steps = 0;
    return this.name(node);
  }

  /** The expression that a constant was given. Any other node is its own. */
  source_of(node: AnyNode): AnyNode {
    const binding = node.type === 'Identifier' ? this.find_binding(node) : undefined;
    return binding?.source && binding.keys.length === 0 ? binding.source : node;
  }

  value_of(node: AnyNode, given: Arguments = new Map()): Value {
    this.steps = 0;
    try {
      return this.value(node, given);
    } catch (failure) {
      // The game's own call would fail in the same way.
      if (/^ERR_INVALID_/.test((failure as NodeJS.ErrnoException).code ?? '') || failure instanceof URIError)
        return UNKNOWN;
      throw failure;
    }
  }

  private name(node: AnyNode | undefined): string | undefined {
    if (++this.steps > MAX_STEPS) return undefined;
    const below = (owner: string | undefined, keys: (string | undefined)[]): string | undefined =>
      owner && !keys.includes(undefined) ? [owner, ...keys.filter((key) => key !== 'default')].join('.') : undefined;
    const module_name = (specifier?: AnyNode): string | undefined =>
      specifier?.type === 'Literal' ? `${specifier.value}`.replace(/^node:/, '').replace(/\b\//, '.') : undefined;

    switch (node?.type) {
      case 'Identifier': {
        const binding = this.find_binding(node);
        return binding ? below(this.name(binding.source), binding.keys) : node.name;
      }
      case 'MemberExpression':
        return below(this.name(node.object), [key_of(node.property, node.computed)]);
      case 'MetaProperty':
        return `${node.meta.name}.${node.property.name}`;
      case 'ImportDeclaration':
      case 'ImportExpression':
        return module_name(node.source);
      case 'AwaitExpression':
        return this.name(node.argument);
      case 'ChainExpression':
        return this.name(node.expression);
      // esbuild compiles a call of a CommonJS import to `(0, import_fs.readFileSync)(…)`.
      case 'SequenceExpression':
        return this.name(node.expressions.at(-1));
      case 'CallExpression': {
        if (node.callee.type === 'Identifier' && node.callee.name === '__toESM') return this.name(node.arguments[0]);
        const callee = this.name(node.callee);
        if (callee === 'module.createRequire') return 'require';
        return callee === 'require' ? module_name(node.arguments[0]) : undefined;
      }
      default:
        return undefined;
    }
  }

  private value(node: AnyNode | undefined, given: Arguments): Value {
    if (!node || ++this.steps > MAX_STEPS) return UNKNOWN;
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' ? literal(node.value) : UNKNOWN;
      case 'TemplateLiteral':
        return concatenate(
          node.quasis.flatMap(({ value, tail }, index) => [
            literal(value.cooked ?? ''),
            ...(tail ? [] : [this.value(node.expressions[index], given)]),
          ]),
        );
      case 'BinaryExpression':
        if (node.operator !== '+') return UNKNOWN;
        return concatenate([this.value(node.left, given), this.value(node.right, given)]);
      case 'Identifier': {
        const binding = this.find_binding(node);
        if (!binding?.source) return given.get(node.name) ?? (binding ? UNKNOWN : this.module_location(node));
        return binding.keys.length > 0 ? this.module_location(node) : this.value(binding.source, new Map());
      }
      case 'MemberExpression': {
        const key = key_of(node.property, node.computed);
        if (key !== 'href' && key !== 'pathname') return this.module_location(node);
        const url = this.value(node.object, given);
        if (!url.text.startsWith('file:')) return UNKNOWN;
        return key === 'href' ? url : combine([url], (text) => fileURLToPath(text));
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.call(node, given);
      default:
        return UNKNOWN;
    }
  }

  private module_location(node: AnyNode): Value {
    const name = this.name(node);
    if (name === 'import.meta.url') return anchored(pathToFileURL(this.path).href);
    if (name === 'import.meta.filename' || name === '__filename') return anchored(this.path);
    return name === 'import.meta.dirname' || name === '__dirname' ? anchored(dirname(this.path)) : UNKNOWN;
  }

  private call(node: CallExpression | NewExpression, given: Arguments): Value {
    const values = (): Value[] => node.arguments.map((argument) => this.value(argument, given));
    const working = anchored(this.working_folder);
    switch (this.name(node.callee)?.replace(/^path\.posix\./, 'path.')) {
      case 'process.cwd':
        return working;
      case 'path.join':
      case 'path.normalize':
        return combine(values(), join);
      case 'path.resolve': {
        const parts = values();
        // A literal absolute path is not one of the game's files.
        if (parts.some(({ text, is_anchored }) => isAbsolute(text) && !is_anchored)) return UNKNOWN;
        return concatenate(parts).text ? combine([working, ...parts], resolve) : UNKNOWN;
      }
      case 'path.dirname': {
        const [path = UNKNOWN] = values();
        return path.is_complete ? combine([path], dirname) : UNKNOWN;
      }
      case 'url.fileURLToPath':
        return combine(values().slice(0, 1), (text) => fileURLToPath(text));
      case 'URL':
      case 'url.URL': {
        const [subpath = UNKNOWN, base] = values();
        if (!base?.is_complete || !base.text.startsWith('file:') || /^(\w+:|\/)/.test(subpath.text)) return UNKNOWN;
        return combine([base, subpath], (from, to) => new URL(to, from).href);
      }
      default:
        return this.call_helper(node, values);
    }
  }

  /** Evaluates a function of the same module that only builds a path, such as `(name) => join('art', name)`. */
  private call_helper(call: CallExpression | NewExpression, values: () => Value[]): Value {
    const helper = this.helper_of(call);
    return helper ? this.value(result_of(helper.body), bind(helper, values())) : UNKNOWN;
  }

  /** The function being called, if this module defines it. */
  helper_of({ callee }: CallExpression | NewExpression): Helper | undefined {
    const binding = callee.type === 'Identifier' ? this.find_binding(callee) : undefined;
    const source = binding?.keys.length === 0 ? binding.source : undefined;
    // esbuild keeps a function's name by passing it through `__name`.
    const is_named = source?.type === 'CallExpression' && key_of(source.callee, false) === '__name';
    const helper = is_named ? source.arguments[0] : source;
    return helper && 'params' in helper ? helper : undefined;
  }
}
