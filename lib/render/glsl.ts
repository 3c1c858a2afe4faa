// The text of a shader: what is put around it, what it declares, and where in it a driver's complaint lies.
//
// The versions are the oldest that Windows, macOS and a Raspberry Pi all have. A newer one where it is found would let a
// shader compile for its author and fail for a player.

/** The uniform by which our `main` knows the size, whatever the game has done with the name `size`. */
export const OWN_SIZE = 'tsgame_size';

/** A variable's type, and its length if it is an array: Infinity where that takes a compiler to tell. */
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
const MAIN = `void main() { gl_FragColor = effect(gl_FragCoord.xy / ${OWN_SIZE}); }`;

const EXTENSION = /^[ \t]*#[ \t]*extension\b.*/gm;
const PRECISION = /\bprecision[ \t]+\w+[ \t]+\w+[ \t]*;/g;

function version_line(is_es: boolean): string {
  return `#version ${is_es ? 100 : 120}`;
}

/** The source with its comments blanked, and every line where it was. */
export function without_comments(source: string): string {
  return source.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/.+/g, ' '));
}

export function vertex_source(is_es: boolean): string {
  return `${version_line(is_es)}\nattribute vec2 corner;\nvoid main() { gl_Position = vec4(corner, 0.0, 1.0); }`;
}

/** A whole fragment shader, and how many lines of it come before the game's. */
export function wrap_source(
  source: string,
  supplied: Declarations,
  is_es: boolean,
): { text: string; lines_before: number } {
  // Some drivers refuse a comment that is not ASCII.
  const code = without_comments(source);
  const prelude = [
    version_line(is_es),
    ...(code.match(EXTENSION) ?? []),
    is_es ? ES_PRELUDE : DESKTOP_PRELUDE,
    '#define texture texture2D',
    `uniform vec2 ${OWN_SIZE};`,
    ...[...supplied].map(([name, { type }]) => `uniform ${type} ${name};`),
  ].join('\n');
  const body = code.replace(EXTENSION, '').replace(PRECISION, (statement) => (is_es ? statement : ''));
  return { text: `${prelude}\n${body}\n${MAIN}\n`, lines_before: prelude.split('\n').length };
}

/** Mesa writes `0:12(5): `, NVIDIA `0(12) : `, and AMD, Intel, Apple and ANGLE `ERROR: 0:12: `. */
const PLACE = /^([A-Z]+: *)?\d+(?::(\d+)(?:\(\d+\))?|\((\d+)\)) ?: */;

/** A driver's log, with each line number made the game's own, and that line of its source. */
export function explain_log(log: string, source: string, lines_before: number): string {
  const lines = source.split(/\r\n?|\n/);
  let quoted = 0;
  const explain = (message: string): string => {
    const [place, kind = '', by_colon, by_brackets] = PLACE.exec(message) ?? [];
    if (place === undefined) return message;
    const number = Number(by_colon ?? by_brackets) - lines_before;
    const words = kind + message.slice(place.length);
    if (number < 1) return words;
    if (number > lines.length) return `at its end, where \`vec4 effect(vec2 uv)\` must have been defined: ${words}`;
    const quote = number === quoted ? '' : `\n    ${lines[number - 1].trim().slice(0, 200)}`;
    quoted = number;
    return `line ${number}: ${words}${quote}`;
  };
  return log.trim().split(/\r?\n/).map(explain).join('\n') || 'the driver gave no reason';
}

/**
 * The uniforms and structs of a source. They are read from the text, since a driver forgets a uniform that has no
 * effect, and a game must be able to set them where there is no driver.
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
    for (const item of split_outside_brackets(list)) {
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

function split_outside_brackets(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items;
}
