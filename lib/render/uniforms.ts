// A shader's uniforms: which there are, and what the game has set them to.
import { complaint, is_iterable, read_finite, read_list } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { type Surface, height_of, read_surface, width_of } from '../graphics/surface/index.js';
import { Color, color_of, read_color } from '../math/color/index.js';
import { pair_of } from '../math/point.js';
import { type Declaration, type Declarations, find_declarations } from './glsl.js';
import { UniformKind, type Uniform } from './native.js';

const CALL = 'Shader.set';
/** The uniforms that every shader gets, unless it declares the name itself. */
const BUILT_IN = { screen: 'sampler2D', original: 'sampler2D', size: 'vec2' };
/** More than any driver has room for. */
const MAX_NUMBERS = 2 ** 16;
/** An array of matrices, each a list of columns, each a list of numbers. */
const MAX_DEPTH = 3;

const TYPES = new Map<string, [UniformKind, width: number]>([
  ['float', [UniformKind.floats, 1]],
  ['int', [UniformKind.integers, 1]],
  ['bool', [UniformKind.integers, 1]],
]);
for (const width of [2, 3, 4]) {
  TYPES.set(`vec${width}`, [UniformKind.floats, width]).set(`mat${width}`, [UniformKind.matrix, width]);
  TYPES.set(`ivec${width}`, [UniformKind.integers, width]).set(`bvec${width}`, [UniformKind.integers, width]);
}

/** The numbers in one value. */
function count_of(kind: UniformKind, width: number): number {
  return kind === UniformKind.matrix ? width * width : width;
}

/** Appends the numbers of a value, however it is nested. Only a `vec3` or a `vec4` accepts a colour. */
function flatten(numbers: number[], name: string, type: string, given: unknown, depth: number): void {
  const channels = type === 'vec3' ? 3 : type === 'vec4' ? 4 : 0;
  if (channels > 0 && (typeof given === 'string' || given instanceof Color)) {
    const { r, g, b, a } = color_of(read_color(CALL, name, given));
    numbers.push(...[r, g, b, a].slice(0, channels).map((channel) => channel / 255));
  } else if (typeof given === 'boolean') {
    numbers.push(Number(given));
  } else if (typeof given === 'object' && depth < MAX_DEPTH && (is_iterable(given) || pair_of(given))) {
    const items = is_iterable(given) ? read_list(CALL, name, given) : pair_of(given)!;
    for (let i = 0; i < items.length && numbers.length <= MAX_NUMBERS; i++)
      flatten(numbers, name, type, items[i], depth + 1);
  } else {
    numbers.push(read_finite(CALL, depth > 0 ? `each number of ${name}` : name, given));
  }
}

/** `items_set` is how many items of an array the game has set. It is used when the array's length is unknown. */
function read_numbers(name: string, { type, length }: Declaration, given: unknown, items_set: number): Uniform {
  const [kind, width] = TYPES.get(type)!;
  const each = count_of(kind, width);
  const numbers: number[] = [];
  flatten(numbers, name, type, given, 0);
  const most = Math.min(each * (length ?? 1), MAX_NUMBERS);
  if (length === null ? numbers.length !== each : numbers.length % each !== 0 || numbers.length > most) {
    const one = `a ${type}, which is ${each === 1 ? 'one number' : `${each} numbers`}`;
    const expected = length === null ? one : `a list of at most ${Math.floor(most / each)} items, each ${one}`;
    throw new ValueError(complaint(CALL, name, expected, given));
  }
  // Items that are not given are 0.
  const padded = new Float64Array(length === Infinity ? Math.max(numbers.length, each * items_set) : most);
  padded.set(numbers);
  return [name, kind, width, padded];
}

/** The state behind a Shader. */
export class ShaderState {
  /** The built-in uniforms that the source does not declare itself. */
  readonly built_ins: Declarations = new Map();
  readonly numbers = new Map<string, Uniform>();
  readonly surfaces = new Map<string, Surface>();
  readonly #uniforms: Declarations;
  readonly #structs: Map<string, Declarations>;

  constructor(
    readonly source: string,
    readonly is_smooth: boolean,
  ) {
    ({ uniforms: this.#uniforms, structs: this.#structs } = find_declarations(source));
    for (const [name, type] of Object.entries(BUILT_IN)) {
      if (!this.#uniforms.has(name)) this.built_ins.set(name, { type, length: null });
    }
  }

  /**
   * Whether to supply a built-in's value. A uniform that the source declares with the same type gets it until it is
   * set.
   */
  uses_built_in(name: string, type: string): boolean {
    const own = this.#uniforms.get(name);
    return !own || (own.type === type && own.length === null && !this.numbers.has(name) && !this.surfaces.has(name));
  }

  set(name: string, given: unknown): void {
    const declaration = this.#find(name);
    const { type, length } = declaration;
    if (TYPES.has(type)) {
      const uniform = read_numbers(name, declaration, given, length === Infinity ? this.#items_set(name) : 0);
      // Uniforms are sent in the Map's order, so the latest of an array and its items must come last.
      this.numbers.delete(name);
      this.numbers.set(name, uniform);
    } else if (type === 'sampler2D' && length === null) {
      const surface = read_surface(CALL, name, given);
      if (width_of(surface) * height_of(surface) === 0)
        throw new ValueError(complaint(CALL, name, 'at least 1x1', given));
      this.surfaces.set(name, surface);
    } else {
      const [field] = this.#structs.get(type)?.keys() ?? [];
      const part = `${name}${length === null ? '' : '[0]'}${field ? `.${field}` : ''}`;
      throw new ValueError(
        `${CALL}: ${name} is a ${type}, ${part === name ? 'which cannot be set' : `so set its parts, such as '${part}'`}`,
      );
    }
  }

  /** How many items of an array there are, up to the last that has been set. */
  #items_set(array: string): number {
    let count = 0;
    for (const [name, kind, width, { length }] of this.numbers.values()) {
      if (name === array) count = Math.max(count, length / count_of(kind, width));
      else if (name.startsWith(`${array}[`)) count = Math.max(count, parseInt(name.slice(array.length + 1)) + 1);
    }
    return count;
  }

  /** The declaration of a name, or of a part such as `lights[2].color`. */
  #find(path: string): Declaration {
    let found: Declaration | undefined;
    for (const step of path.split('.')) {
      const [, name = step, index] = /^(\w+)\[(\d{1,4})\]$/.exec(step) ?? [];
      const scope = found ? (found.length === null && this.#structs.get(found.type)) || new Map() : this.#uniforms;
      const declaration: Declaration | undefined = scope.get(name);
      if (!declaration) throw this.#unknown(path, [...scope.keys()], found !== undefined);
      if (index !== undefined && Number(index) >= (declaration.length ?? 0)) {
        const reason = declaration.length === null ? 'is not an array' : `has ${declaration.length} items`;
        throw new ValueError(`${CALL}: there is no uniform '${path}', as ${name} ${reason}`);
      }
      found = index === undefined ? declaration : { type: declaration.type, length: null };
    }
    return found!;
  }

  #unknown(path: string, names: string[], is_field: boolean): ValueError {
    const known = `${is_field ? 'the fields there' : "the shader's uniforms"} are: ${names.join(', ') || 'none'}`;
    if (this.built_ins.has(path)) return new ValueError(`${CALL}: ${path} is set for you; ${known}`);
    return new ValueError(`${CALL}: there is no uniform '${path.slice(0, 80)}'; ${known}`);
  }
}
