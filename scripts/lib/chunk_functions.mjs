// A rolldown plugin that turns each shared chunk from an ES module into one function, which lib/base/chunk_loader.ts
// runs through V8's code cache. Entries stay ES modules, and get their imports from that loader.
//
// Imports become constants, which V8 optimises better than the property reads of rolldown's own CommonJS output. Every
// statement stays on its line, so the source maps remain valid.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parse } from 'acorn';
import { full, simple } from 'acorn-walk';

/**
 * @typedef {object} Chunk
 * @property {string} file Its path in dist/.
 * @property {import('rolldown').OutputChunk} output
 * @property {import('acorn').Program} program
 * @property {Map<string, string>} exports The local name of each export.
 * @property {Map<string, string>} numbers The value of each top-level constant that is a number.
 * @property {Set<string>} variables Its top-level `let` variables. Other chunks read these through a getter.
 */

/** @typedef {[start: number, end: number, text: string]} Edit */

export const LOADER = 'base/chunk_loader.js';

/** An `import` of one of Node's modules reads all of its lazy exports, which loads many more modules. */
const LOADER_PRELUDE = `import { createRequire } from "node:module"; const require = process.getBuiltinModule ?? createRequire(process.execPath);`;

/** @param {string} code */
const parse_module = (code) => parse(code, { ecmaVersion: 'latest', sourceType: 'module' });

/** @param {import('acorn').AnyNode} node */
const name_of = (node) => (node.type === 'Identifier' ? node.name : '');

/** @param {import('acorn').AnyNode | null | undefined} node */
const is_number = (node) => node?.type === 'Literal' && typeof node.value === 'number';

/**
 * @param {import('acorn').Program} program
 * @param {string} kind
 */
function declarations_in(program, kind) {
  return program.body.flatMap((node) =>
    node.type === 'VariableDeclaration' && node.kind === kind ? node.declarations : [],
  );
}

/**
 * @param {import('rolldown').OutputChunk} output
 * @returns {Chunk}
 */
function read_chunk(output) {
  // `export … from` becomes an import and an export, so that nothing below has to know that form.
  output.code = output.code.replace(/^export \{ (.*) \} from (".*");$/gm, (_, /** @type {string} */ list, source) => {
    const pairs = list.split(', ').map((pair) => [pair.split(' ')[0], pair.split(' ').at(-1)]);
    const [imports, exports] = [
      pairs.map(([key, name]) => `${key} as __${name}`),
      pairs.map(([, name]) => `__${name} as ${name}`),
    ];
    return `import { ${imports.join(', ')} } from ${source}; export { ${exports.join(', ')} };`;
  });
  const program = parse_module(output.code);
  const specifiers = program.body.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []));
  const variables = new Set(declarations_in(program, 'let').map(({ id }) => name_of(id)));
  const constants = declarations_in(program, 'const').filter(({ init }) => is_number(init));
  const numbers = new Map(constants.map(({ id, init }) => [name_of(id), output.code.slice(init?.start, init?.end)]));
  const exports = new Map(specifiers.map(({ exported, local }) => [name_of(exported), name_of(local)]));
  return { file: output.fileName, output, program, exports, numbers, variables };
}

/**
 * The path in dist/ that a chunk's import leads to, or the name of a package.
 * @param {Chunk} chunk
 * @param {unknown} specifier
 */
function resolve({ file }, specifier) {
  return String(specifier).startsWith('.') ? posix.join(posix.dirname(file), String(specifier)) : String(specifier);
}

/**
 * Replaces the imports of Node's modules and of functions with calls of `require`.
 * @param {Chunk} chunk
 * @param {Map<string, Chunk>} functions
 */
function import_edits(chunk, functions) {
  const edits = /** @type {Edit[]} */ ([]);
  /** The expression that reads each imported variable. */
  const getters = /** @type {Map<string, string>} */ (new Map());
  for (const node of chunk.program.body) {
    if (node.type !== 'ImportDeclaration') continue;
    const name = resolve(chunk, node.source.value);
    const [from, module] = [functions.get(name), `require("${name}")`];
    if (!from && !isBuiltin(name)) continue;
    const [fields, constants] = /** @type {string[][]} */ ([[], []]);
    for (const specifier of node.specifiers) {
      const [local, key] = [specifier.local.name, 'imported' in specifier ? name_of(specifier.imported) : ''];
      const original = from?.exports.get(key) ?? '';
      if (!key) constants.push(`${local} = ${module}`);
      else if (from?.variables.has(original)) getters.set(local, `${module}.${key}`);
      else if (from?.numbers.has(original)) constants.push(`${local} = ${from.numbers.get(original)}`);
      else fields.push(`${key}: ${local}`);
    }
    edits.push([node.start, node.end, `const ${[...constants, `{ ${fields.join(', ')} } = ${module}`].join(', ')};`]);
  }
  full(chunk.program, (node, _, kind) => {
    const getter = getters.get(name_of(node));
    if (getter && kind !== 'Identifier')
      throw new Error(`${chunk.file} reuses the name of the imported variable ${name_of(node)}`);
    if (getter) edits.push([node.start, node.end, getter]);
    const name =
      node.type === 'ImportExpression' && node.source.type === 'Literal' && resolve(chunk, node.source.value);
    if (name && functions.has(name)) edits.push([node.start, node.end, `(async () => require("${name}"))()`]);
  });
  return edits;
}

/**
 * Replaces the rest of the syntax that only a module can have.
 * @param {Chunk} chunk
 * @param {Map<string, Chunk>} functions
 */
function function_edits(chunk, functions) {
  const edits = /** @type {Edit[]} */ ([]);
  simple(chunk.program, {
    ImportExpression({ start, end, source }) {
      if (source.type !== 'Literal') return void edits.push([start, start + 'import'.length, '__import']);
      const name = resolve(chunk, source.value);
      if (!functions.has(name)) edits.push([start, end, `__import("${name}")`]);
    },
    MetaProperty: ({ start, end, meta }) => meta.name === 'import' && edits.push([start, end, '({ url: __url })']),
    ExportNamedDeclaration: ({ start, end }) => edits.push([start, end, '']),
  });
  return edits;
}

/**
 * Rolldown makes a namespace such as `draw` with a getter for each name. Plain properties are faster to create and to
 * read, so this uses them for numbers and functions, which have their values from the start.
 * @param {Chunk} chunk
 */
function namespace_edits({ program }) {
  const hoisted = new Set(program.body.flatMap((node) => (node.type === 'FunctionDeclaration' ? node.id.name : [])));
  const edits = /** @type {Edit[]} */ ([]);
  for (const { init } of declarations_in(program, 'var')) {
    if (init?.type !== 'CallExpression' || name_of(init.callee) !== '__exportAll' || init.arguments.length > 1)
      continue;
    const [members] = /** @type {import('acorn').ObjectExpression[]} */ (init.arguments);
    edits.push([init.start, members.start + 1, 'Object.freeze(Object.defineProperty(Object.setPrototypeOf({']);
    for (const { start, end, key, value } of /** @type {import('acorn').Property[]} */ (members.properties)) {
      const { body } = /** @type {import('acorn').ArrowFunctionExpression} */ (value);
      if (is_number(body) || hoisted.has(name_of(body))) edits.push([value.start, body.start, '']);
      else edits.push([start, body.start, `get ${name_of(key)}() { return `], [end, end, '; }']);
    }
    edits.push([members.end, init.end, ', null), Symbol.toStringTag, { value: "Module" }))']);
  }
  return edits;
}

/**
 * @param {string} code
 * @param {Edit[]} edits
 */
function apply(code, edits) {
  const parts = edits
    .sort((a, b) => a[0] - b[0])
    .map(([start, , text], i) => code.slice(edits[i - 1]?.[1], start) + text);
  return parts.join('') + code.slice(edits.at(-1)?.[1]);
}

/**
 * @param {Chunk} chunk
 * @param {Map<string, Chunk>} functions
 */
function as_function(chunk, functions) {
  const code = apply(chunk.output.code, [
    ...import_edits(chunk, functions),
    ...function_edits(chunk, functions),
    ...namespace_edits(chunk),
  ]);
  const fields = [...chunk.exports]
    .filter(([, local]) => !chunk.numbers.has(local))
    .map(([key, local]) => (chunk.variables.has(local) ? `get ${key}() { return ${local}; }` : `${key}: ${local}`));
  const [body, map_comment = ''] = code.split(/^(?=\/\/# sourceMappingURL=\S*\s*$(?![^]))/m);
  const end = `return { ${fields.join(', ')} };\n}\n${map_comment}`;
  // The loader reads ASCII several times as fast as UTF-8, and V8 stores it in half the memory.
  const ascii = body.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `export default function (require, __import, __url) { 'use strict'; ${ascii}\n${end}`;
}

/**
 * @param {Chunk} chunk
 * @param {Map<string, Chunk>} functions
 * @param {boolean} is_standalone
 */
function as_module(chunk, functions, is_standalone) {
  /** @param {string} file */
  const specifier = (file) => `"./${posix.relative(posix.dirname(chunk.file), file)}"`.replace('./../', '../');
  /** @type {(imports?: string[]) => string[]} Each function comes after those that it imports. */
  const needed = (imports = []) =>
    imports
      .filter((file) => functions.has(file))
      .flatMap((file) => [...needed(functions.get(file)?.output.imports), file]);
  const bundled = [...new Set(is_standalone ? needed(chunk.output.imports) : [])];
  const prelude = [
    chunk.file === LOADER ? LOADER_PRELUDE : `import { load as require } from ${specifier(LOADER)};`,
    ...bundled.map((file, index) => `import __${index} from ${specifier(file)}; require("${file}", __${index});`),
  ];
  const code = apply(chunk.output.code, import_edits(chunk, functions));
  // The package's main entry only re-exports another.
  return code === chunk.output.code ? code : code.replace(/^(#!.*\n)?/, (shebang) => `${shebang}${prelude.join(' ')} `);
}

/**
 * @param {string[]} standalone The entries that must work in a bundle with no copy of the package. They import their
 * chunks statically, so that a bundler includes them.
 * @returns {import('rolldown').Plugin}
 */
export function chunk_functions(standalone) {
  return {
    name: 'chunk-functions',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? read_chunk(file) : []));
      /** @type {Map<string, Chunk>} */
      const functions = new Map();
      // A function cannot import an ES module synchronously, so a chunk that needs one stays a module.
      /** @param {Chunk} chunk */
      const can_convert = ({ file, output }) =>
        !functions.has(file) &&
        !output.isEntry &&
        output.imports.every((name) => isBuiltin(name) || functions.has(name));
      for (let chunk; (chunk = chunks.find(can_convert));) functions.set(chunk.file, chunk);

      const results = chunks.map((chunk) =>
        functions.has(chunk.file)
          ? as_function(chunk, functions)
          : as_module(chunk, functions, standalone.includes(chunk.output.name)),
      );
      // Parsing finds what the edits do not cover, such as top-level `await` or a re-exported variable.
      results.forEach((code, index) => (parse_module(code), (chunks[index].output.code = code)));
    },
  };
}
