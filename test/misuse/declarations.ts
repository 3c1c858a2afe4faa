// Lists every public call, with the shapes of its arguments, from the package's own declarations.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** A type, reduced to what it takes to make a value of it. */
export type Shape =
  | { kind: 'number' | 'string' | 'any' }
  | { kind: 'literal'; value?: unknown }
  | { kind: 'instance'; name: string }
  | { kind: 'union'; options: Shape[] }
  | { kind: 'list'; item: Shape }
  | { kind: 'function'; result: Shape }
  | { kind: 'tuple' | 'record'; parts: Part[] };

export interface Part {
  name: string;
  shape: Shape;
  optional?: boolean;
  spread?: boolean;
}

export interface Call {
  /** Such as `pygame.draw.line` or `Surface#blit`. */
  name: string;
  /** With `get` and `set`, the key '[]' stands for an index, which is then the first argument. */
  use: 'call' | 'new' | 'get' | 'set';
  /** The class of the receiver, or else the path to a module or class. */
  owner: string | string[];
  key: string;
  overloads: Part[][];
}

const DIST = fileURLToPath(new URL('../../dist/', import.meta.url)).replaceAll('\\', '/');
const ENTRIES = {
  pygame: `${DIST}pygame.d.ts`,
  rec: `${DIST}math/rec/index.d.ts`,
  kit: `${DIST}kit/index.d.ts`,
  tiled: `${DIST}tiled/index.d.ts`,
  ui: `${DIST}ui/index.d.ts`,
};
/** Some types contain themselves. */
const MAX_DEPTH = 5;
const ANY: Shape = { kind: 'any' };
const INDEX: Part = { name: 'index', shape: { kind: 'number' } };

const is_ours = (symbol?: ts.Symbol): boolean =>
  symbol?.declarations?.some((node) => node.getSourceFile().fileName.startsWith(DIST)) ?? false;
const modifiers = ({ declarations }: ts.Symbol): ts.ModifierFlags =>
  declarations ? ts.getCombinedModifierFlags(declarations[0]) : 0;

class Reader {
  readonly calls: Call[] = [];
  readonly classes = new Set<ts.Symbol>();
  readonly #seen = new Set<ts.Symbol>();

  constructor(readonly checker: ts.TypeChecker) {}

  /** The class that a type is, extends or is mixed with. */
  #class_of(type: ts.Type): ts.Symbol | undefined {
    if (type.symbol?.flags & ts.SymbolFlags.Class && is_ours(type.symbol)) return type.symbol;
    const bases = type.isIntersection() ? type.types : (type.getBaseTypes() ?? []);
    return bases.map((base) => this.#class_of(base)).find(Boolean);
  }

  #shape(given: ts.Type, depth = 0): Shape {
    const { checker } = this;
    const type = given.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(given) : given;
    if (!type || depth > MAX_DEPTH) return ANY;
    const inner = (part: ts.Type): Shape => this.#shape(part, depth + 1);
    if (type.isUnion()) return { kind: 'union', options: type.types.map((option) => this.#shape(option, depth)) };
    if (type.isLiteral()) return { kind: 'literal', value: type.value };
    if (type.flags & ts.TypeFlags.BooleanLiteral) return { kind: 'literal', value: type === checker.getTrueType() };
    if (type.flags & ts.TypeFlags.Null) return { kind: 'literal', value: null };
    if (type.flags & ts.TypeFlags.VoidLike) return { kind: 'literal' };
    if (type.flags & ts.TypeFlags.NumberLike) return { kind: 'number' };
    if (type.flags & ts.TypeFlags.StringLike) return { kind: 'string' };
    if (!(type.flags & ts.TypeFlags.StructuredType)) return ANY;

    const own_class = this.#class_of(type);
    if (own_class) {
      this.classes.add(own_class);
      return { kind: 'instance', name: own_class.name };
    }
    if (checker.isTupleType(type)) {
      const { elementFlags } = (type as ts.TupleTypeReference).target;
      const parts = checker.getTypeArguments(type as ts.TypeReference).map((item, i) => ({
        name: String(i),
        shape: inner(item),
        optional: !(elementFlags[i] & ts.ElementFlags.Required),
      }));
      return { kind: 'tuple', parts };
    }
    const [signature] = type.getCallSignatures();
    if (signature) return { kind: 'function', result: inner(signature.getReturnType()) };
    if (/^((Readonly)?Array|ArrayLike|Iterable\w*|Generator)$/.test(type.symbol?.name)) {
      return { kind: 'list', item: inner(checker.getTypeArguments(type as ts.TypeReference)[0]) };
    }
    const item = type.isIntersection() && type.getNumberIndexType();
    if (item) return { kind: 'list', item: inner(item) };
    if (type.symbol?.flags & ts.SymbolFlags.Interface && !is_ours(type.symbol)) {
      return { kind: 'instance', name: type.symbol.name };
    }
    const parts = type.getProperties().map((field) => ({
      name: field.name,
      shape: inner(checker.getTypeOfSymbol(field)),
      optional: Boolean(field.flags & ts.SymbolFlags.Optional),
    }));
    return { kind: 'record', parts };
  }

  #parameters(signature: ts.Signature): Part[] {
    // This finds the classes that are returned but not exported.
    this.#shape(signature.getReturnType());
    return signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration;
      const shape = this.#shape(this.checker.getTypeOfSymbol(parameter));
      return { name: parameter.name, shape, optional: !!node.questionToken, spread: !!node.dotDotDotToken };
    });
  }

  #add(owner: Call['owner'], key: string, use: Call['use'], overloads: Part[][]): void {
    const name = typeof owner === 'string' ? `${owner}#${key}` : [...owner, key].join('.');
    if (overloads.length) this.calls.push({ name: use === 'set' ? `${name}=` : name, use, owner, key, overloads });
  }

  #add_signatures(owner: Call['owner'], key: string, use: Call['use'], signatures: readonly ts.Signature[]): void {
    const overloads = signatures.map((signature) => this.#parameters(signature));
    this.#add(owner, key, use, overloads);
  }

  /** Adds what a module exports, or the static members of a class. */
  read_exports(path: string[], members: ts.Symbol[]): void {
    const { checker } = this;
    for (const member of members) {
      // A class that is exported only as a type cannot be constructed.
      if (member.declarations?.some(ts.isTypeOnlyExportDeclaration)) continue;
      const symbol = member.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member;
      if (this.#seen.has(symbol) || !is_ours(symbol) || !(symbol.flags & ts.SymbolFlags.Value)) continue;
      this.#seen.add(symbol);
      const [key, type] = [member.name, checker.getTypeOfSymbol(symbol)];
      this.#add_signatures(path, key, 'call', type.getCallSignatures());
      if (modifiers(symbol) & ts.ModifierFlags.Abstract) this.classes.add(symbol);
      else this.#add_signatures(path, key, 'new', type.getConstructSignatures());
      if (symbol.flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Class)) {
        this.read_exports([...path, key], type.getProperties());
      }
    }
  }

  read_members(symbol: ts.Symbol): void {
    const { checker } = this;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const add_property = (key: string, value: ts.Type, is_writable: boolean, ...index: Part[]): void => {
      this.#add(symbol.name, key, 'get', [index]);
      const assigned = { name: 'value', shape: this.#shape(value) };
      if (is_writable) this.#add(symbol.name, key, 'set', [[...index, assigned]]);
    };
    for (const member of type.getProperties()) {
      if (member.name.includes('#') || (member.declarations && !is_ours(member))) continue;
      // An inherited member is listed once, under the class that declares it.
      const home = member.valueDeclaration?.parent;
      const declarer = home && ts.isClassDeclaration(home) ? checker.getSymbolAtLocation(home.name!)! : symbol;
      this.classes.add(declarer);
      if (declarer !== symbol) continue;
      if (modifiers(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) continue;
      // Swizzles are alike, and would outnumber all other properties.
      if (/^[xyz]{4}$|^[xz][xyz]{2}$/.test(member.name)) continue;
      // The checker calls `[Symbol.iterator]` '__@iterator@12'.
      const key = member.name.replace(/^__(@\w+)@\d+$/, '$1');
      const value = checker.getTypeOfSymbol(member);
      const setter = member.declarations?.find(ts.isSetAccessorDeclaration);
      const is_field = !(member.flags & ts.SymbolFlags.Accessor || modifiers(member) & ts.ModifierFlags.Readonly);
      if (member.flags & ts.SymbolFlags.Method)
        this.#add_signatures(symbol.name, key, 'call', value.getCallSignatures());
      else add_property(key, setter ? checker.getTypeAtLocation(setter.parameters[0]) : value, !!setter || is_field);
    }
    const index = checker.getIndexInfoOfType(type, ts.IndexKind.Number);
    if (index) add_property('[]', index.type, !index.isReadonly, INDEX);
  }
}

export function declared_calls(): Call[] {
  const program = ts.createProgram(Object.values(ENTRIES), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
  });
  const reader = new Reader(program.getTypeChecker());
  for (const [name, file] of Object.entries(ENTRIES)) {
    const module = reader.checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    reader.read_exports([name], reader.checker.getExportsOfModule(module));
  }
  for (const symbol of reader.classes) reader.read_members(symbol);
  return reader.calls;
}
