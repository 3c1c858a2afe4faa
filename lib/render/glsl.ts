// Works on a shader's source: wraps it in a whole program, finds its declarations, and locates compile errors.
//
// The GLSL versions are the oldest that Windows, macOS and a Raspberry Pi all support. Using a newer one where it is
// available would let a shader compile for its author and fail for a player.

/** Our `main` reads the size from this uniform, because the game may declare its own `size`. */
export const INTERNAL_SIZE = 'tsgame_size';

/** A variable's type, and its length if it is an array. The length is Infinity if it is an expression. */
export interface Declaration {
  type: string;
  length: number | null;
}

export type Declarations = Map<string, Declaration>;

const ES_PRELUDE = `#extension GL_OES_standard_derivatives : enable
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
precision highp int;
#else
precision mediump float;
#endif`;
// GLSL 1.20 has no precisions, and a shader written for GL ES may name them.
const DESKTOP_PRELUDE = '#define lowp\n#define mediump\n#define highp';
const MAIN = `void main() { gl_FragColor = effect(gl_FragCoord.xy / ${INTERNAL_SIZE}); }`;

const EXTENSION = /^[ \t]*#[ \t]*extension\b.*/gm;
const PRECISION = /\bprecision[ \t]+\w+[ \t]+\w+[ \t]*;/g;

function version_line(is_es: boolean): string {
  return `#version ${is_es ? 100 : 120}`;
}

/** The source with its comments blanked out. Line numbers do not change. */
export function without_comments(source: string): string {
  return source.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/.+/g, ' '));
}

export function vertex_source(is_es: boolean): string {
  return `${version_line(is_es)}\nattribute vec2 corner;\nvoid main() { gl_Position = vec4(corner, 0.0, 1.0); }`;
}

/** A whole fragment shader, and how many lines of it come before the game's. */
export function wrap_source(
  source: string,
  built_ins: Declarations,
  is_es: boolean,
): { text: string; lines_before: number } {
  // Some drivers refuse a comment that is not ASCII.
  const code = without_comments(source);
  const prelude = [
    version_line(is_es),
    ...(code.match(EXTENSION) ?? []),
    is_es ? ES_PRELUDE : DESKTOP_PRELUDE,
    '#define texture texture2D',
    `uniform vec2 ${INTERNAL_SIZE};`,
    ...[...built_ins].map(([name, { type }]) => `uniform ${type} ${name};`),
  ].join('\n');
  const body = code.replace(EXTENSION, '').replace(PRECISION, (statement) => (is_es ? statement : ''));
  return { text: `${prelude}\n${body}\n${MAIN}\n`, lines_before: prelude.split('\n').length };
}

/** Mesa writes `0:12(5): `, NVIDIA `0(12) : `, and AMD, Intel, Apple and ANGLE `ERROR: 0:12: `. */
const LOCATION = /^([A-Z]+: *)?\d+(?::(\d+)(?:\(\d+\))?|\((\d+)\)) ?: */;

/** Rewrites a driver's log to use the line numbers of the game's source, and quotes each line. */
export function explain_log(log: string, source: string, lines_before: number): string {
  const lines = source.split(/\r\n?|\n/);
  let quoted = 0;
  const explain = (message: string): string => {
    const [location, kind = '', by_colon, by_parentheses] = LOCATION.exec(message) ?? [];
    if (location === undefined) return message;
    const number = Number(by_colon ?? by_parentheses) - lines_before;
    const words = kind + message.slice(location.length);
    if (number < 1) return words;
    if (number > lines.length) return `at its end, where \`vec4 effect(vec2 uv)\` must have been defined: ${words}`;
    const quote = number === quoted ? '' : `\n    ${lines[number - 1].trim().slice(0, 200)}`;
    quoted = number;
    return `line ${number}: ${words}${quote}`;
  };
  return log.trim().split(/\r?\n/).map(explain).join('\n') || 'the driver gave no reason';
}

/**
 * The uniforms and structs of a source. They are parsed from the text, because a driver omits a uniform that has no
 * effect, and because a game must be able to set them where there is no OpenGL.
 */
export function find_declarations(source: string): { uniforms: Declarations; structs: Map<string, Declarations> } {
  const text = without_comments(source);
  const constants = new Map<string, string>();
  for (const [, name, value] of text.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(\w+)[ \t]*$/gm))
    constants.set(name, value);
  const code = text
    .replace(/^[ \t]*#.*/gm, '')
    .replace(/\b(?:lowp|mediump|highp)\b/g, '')
    .replace(/\s+/g, ' ');
  for (const [, name, value] of code.matchAll(/\bconst int (\w+) ?= ?(\d+) ?;/g)) constants.set(name, value);

  const length_of = (given?: string): number | null =>
    given === undefined ? null : Number(constants.get(given.trim()) ?? given) || Infinity;
  /** Reads `vec2 a, b[4] = ...`. */
  const declare = (into: Declarations, statement: string): void => {
    const [, type, length_of_all, list = ''] = /^ ?(\w+) ?(?:\[([^\]]*)\])?(.*)/.exec(statement) ?? [];
    for (const item of split_outside_parentheses(list)) {
      const [, name, length] = /^ ?(\w+) ?(?:\[([^\]]*)\])?/.exec(item) ?? [];
      if (name) into.set(name, { type: constants.get(type) ?? type, length: length_of(length ?? length_of_all) });
    }
  };

  const structs = new Map<string, Declarations>();
  const without_structs = code.replace(/\bstruct (\w+) ?\{([^{}]*)\}/g, (_, name: string, body: string) => {
    const fields: Declarations = new Map();
    for (const statement of body.split(';')) declare(fields, statement);
    structs.set(name, fields);
    return `${name} `;
  });
  const uniforms: Declarations = new Map();
  for (const [, statement] of without_structs.replaceAll('  ', ' ').matchAll(/\buniform ([^;]*)/g))
    declare(uniforms, statement);
  return { uniforms, structs };
}

function split_outside_parentheses(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items;
}
