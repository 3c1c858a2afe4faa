// Finds the file paths in a module's code, and how each one is used.
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type AnyNode, type CallExpression, type NewExpression, type Program, parse } from 'acorn';
import { ancestor, simple } from 'acorn-walk';
import { key_of } from './scopes.js';
import { Expressions, type Value, bind } from './expressions.js';
import { kit_paths, sheet_pictures } from './kit_files.js';

/** `url` and `join` are paths built from the module's location. `string` is any text that looks like a file name. */
export type Use = 'read' | 'write' | 'probe' | 'import' | 'url' | 'join' | 'string';

export interface PathReference {
  use: Use;
  /** For a computed path, this is the folder that it starts with. */
  path: string;
  is_computed: boolean;
  module: string;
  /** Counted from 1. */
  line: number;
}

export interface References {
  paths: PathReference[];
  /** Every string literal except import specifiers, and the start of every template. */
  strings: Set<string>;
}

/** What a call does with each of its first arguments. */
const CALLS: [name: RegExp, uses: (Use | undefined)[]][] = [
  [/^tsgame\.image\.load\w*$/, ['read']],
  [/^tsgame\.background\.load_\w+$/, ['read']],
  [/^tsgame\.(font|freetype)\.Font$/, ['read']],
  [/^tsgame\.mixer\.(Sound|Stream|set_soundfont|music\.(load|queue|crossfade|get_metadata))$/, ['read']],
  [/^tsgame\.tiled\.load_map$/, ['read']],
  [/^tsgame\.controller\.load_mappings$/, ['read']],
  [/^tsgame\.cursors\.load_xbm$/, ['read', 'read']],
  [/^tsgame\.image\.save\w*$/, [undefined, 'write']],
  [/^tsgame\.system\.write_file$/, ['write']],
  [/^fs\.(readFile|createReadStream|openAsBlob|open|readdir|opendir)$/, ['read']],
  [/^fs\.(copyFile|cp)$/, ['read', 'write']],
  [/^fs\.(writeFile|appendFile|createWriteStream|mkdir)$/, ['write']],
  [/^fs\.rename$/, ['write', 'write']],
  [/^fs\.(exists|access|stat|lstat)$/, ['probe']],
];

/** The keyword arguments of tsgame that take a file. */
const FILE_KEYWORDS = ['file', 'filename', 'name', 'paths'];

/** Normalises a function's name for `CALLS`. A game may re-export tsgame from its own module, as `pygame`. */
const canonical_name = (name: string): string =>
  name.replace(/^(.*\.)?pygame\./, 'tsgame.').replace(/^fs\.(?:promises\.)?(\w+?)(?:Sync)?$/, 'fs.$1');

/** esbuild has already reported syntax errors, so this fails only for code that the players' Node could not run. */
function parse_module(code: string): Program | undefined {
  for (const sourceType of ['module', 'commonjs'] as const) {
    try {
      return parse(code, { ecmaVersion: 'latest', sourceType, locations: true });
    } catch (failure) {
      if (!(failure instanceof SyntaxError)) throw failure;
    }
  }
  return undefined;
}

/** The possible values of an argument: both sides of `?:` or `||`, or a keyword in an object. */
function alternatives(node: AnyNode | undefined): AnyNode[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(alternatives);
  if (node?.type === 'LogicalExpression') return [node.left, node.right].flatMap(alternatives);
  if (node?.type !== 'ObjectExpression') return node ? [node] : [];
  return node.properties.flatMap((property) =>
    property.type === 'Property' && FILE_KEYWORDS.includes(key_of(property.key, property.computed) ?? '')
      ? alternatives(property.value)
      : [],
  );
}

/** A literal absolute path or URL is not one of the game's files. */
function path_of({ text, is_complete, is_anchored }: Value, folder: string): string | undefined {
  const known = is_complete ? text : text.replace(/[^/\\]*$/, '');
  if (!known || known.includes('\0') || (!is_anchored && (isAbsolute(known) || /^\w+:/.test(known)))) return undefined;
  try {
    return resolve(folder, known.startsWith('file:') ? fileURLToPath(known) : known);
  } catch {
    return undefined;
  }
}

/** @param source_line Maps a position in the compiled `code` to a line of the source. */
export function find_references(
  module: string,
  code: string,
  working_folder: string,
  source_line: (line: number, column: number) => number,
): References {
  const paths: PathReference[] = [];
  const program = parse_module(code);
  if (!program) return { paths, strings: new Set() };
  const expressions = new Expressions(program, module, working_folder);
  const strings = new Map<AnyNode, string>();
  /** `owner` is the function that contains the call. */
  const file_arguments: { use: Use; path: AnyNode; owner?: AnyNode }[] = [];
  const calls: (CallExpression | NewExpression)[] = [];
  const specifiers: (AnyNode | null | undefined)[] = [];

  function add(use: Use, node: AnyNode, value = expressions.value_of(node), folder = working_folder): void {
    const path = path_of(value, folder);
    if (!path || !node.loc) return;
    const line = source_line(node.loc.start.line, node.loc.start.column);
    paths.push({ use, path, is_computed: !value.is_complete, module, line });
  }

  function add_import(node: AnyNode): void {
    const value = expressions.value_of(node);
    // esbuild does not follow imports of addons, so they are packed as assets.
    const use = value.is_complete && value.text.endsWith('.node') ? 'read' : 'import';
    if (value.text.startsWith('.')) add(use, node, value, resolve(module, '..'));
  }

  function visit_call(node: CallExpression | NewExpression, _: unknown, above: AnyNode[]): void {
    calls.push(node);
    const name = canonical_name(expressions.name_of(node.callee) ?? '');
    const [first, second] = node.arguments;
    if (name === 'require' && first) add_import(first);
    if (/^(URL|url\.URL|path\.(join|resolve))$/.test(name)) {
      const value = expressions.value_of(node);
      if (value.is_anchored) add(name.startsWith('path.') ? 'join' : 'url', node, value);
    }
    const opens_to_write = name === 'fs.open' && second && /^[wa]/.test(expressions.value_of(second).text);
    const uses = opens_to_write ? (['write'] as const) : CALLS.find(([pattern]) => pattern.test(name))?.[1];
    const owner = above.findLast((outer) => 'params' in outer);
    for (const path of kit_paths(name, first, expressions)) file_arguments.push({ use: 'read', path, owner });
    uses?.forEach((use, index) => {
      for (const path of alternatives(node.arguments[index])) if (use) file_arguments.push({ use, path, owner });
    });
  }

  ancestor(program, { CallExpression: visit_call, NewExpression: visit_call });
  for (const { use, path } of file_arguments) add(use, path);
  // Games load through small functions of their own, as in `load_sprite('art/a.png')`.
  for (const call of calls) {
    const helper = expressions.helper_of(call);
    for (const { use, path } of file_arguments.filter(({ owner }) => helper && owner === helper)) {
      const values = call.arguments.map((argument) => expressions.value_of(argument));
      add(use, call, expressions.value_of(path, helper && bind(helper, values)));
    }
  }
  simple(program, {
    ImportExpression: ({ source }) => (specifiers.push(source), add_import(source)),
    ImportDeclaration: ({ source }) => specifiers.push(source),
    ExportAllDeclaration: ({ source }) => specifiers.push(source),
    ExportNamedDeclaration: ({ source }) => specifiers.push(source),
    Literal: (node) => typeof node.value === 'string' && strings.set(node, node.value),
    TemplateLiteral: (node) => strings.set(node, node.quasis[0].value.cooked ?? ''),
  });
  for (const specifier of specifiers) if (specifier?.type === 'Literal') strings.delete(specifier);
  for (const [node, text] of strings) {
    if (/^[^\n]+\.\w+$/.test(text)) add('string', node, { text, is_complete: true, is_anchored: false });
  }
  if (specifiers.some((specifier) => specifier?.type === 'Literal' && specifier.value === 'tsgame/kit')) {
    const named = paths.filter(({ use }) => ['read', 'url', 'join'].includes(use));
    paths.push(...named.flatMap((sheet) => sheet_pictures(sheet.path).map((path) => ({ ...sheet, path }))));
  }
  return { paths: paths.sort((a, b) => a.line - b.line), strings: new Set(strings.values()) };
}
