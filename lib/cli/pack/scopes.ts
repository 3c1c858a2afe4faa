// Scope analysis: finds the declaration that each identifier in a module refers to.
import type { AnyNode, Identifier, Pattern, Program } from 'acorn';
import { ancestor } from 'acorn-walk';

export interface Binding {
  /** The function, block or module in which the name is visible. */
  scope: AnyNode;
  /** The expression, function or import that gives the name its value. Missing if that is unknown, or may change. */
  source?: AnyNode;
  /** The properties of the source that lead to the value, as in `const { a: { b } } = source`. */
  keys: string[];
}

export type FindBinding = (name: Identifier) => Binding | undefined;

const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'Program'];
const BLOCKS = [...FUNCTIONS, 'BlockStatement', 'StaticBlock', 'SwitchStatement', 'CatchClause'];
const LOOPS = ['ForStatement', 'ForInStatement', 'ForOfStatement'];

/** The name of a property, unless it is computed. */
export function key_of(key: AnyNode, is_computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !is_computed ? key.name : undefined;
}

/** Each name in a pattern, with the properties that lead to it, if they are known. */
function names_in(pattern: Pattern | null, keys?: string[]): [Identifier, keys?: string[]][] {
  switch (pattern?.type) {
    case 'Identifier':
      return [[pattern, keys]];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => {
        if (property.type === 'RestElement') return names_in(property);
        const key = key_of(property.key, property.computed);
        return names_in(property.value, keys && key !== undefined ? [...keys, key] : undefined);
      });
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => names_in(element));
    case 'RestElement':
      return names_in(pattern.argument);
    case 'AssignmentPattern':
      return names_in(pattern.left);
    default:
      return [];
  }
}

export function find_bindings(program: Program): FindBinding {
  const bindings = new Map<string, Binding[]>();
  const assigned: Identifier[] = [];

  function declare(pattern: Pattern | null, scope?: AnyNode, source?: AnyNode | null, start: string[] = []): void {
    for (const [{ name }, keys] of names_in(pattern, start)) {
      if (!bindings.has(name)) bindings.set(name, []);
      bindings.get(name)?.push({ scope: scope ?? program, source: (keys && source) ?? undefined, keys: keys ?? [] });
    }
  }

  const innermost = (path: AnyNode[], types: string[]): AnyNode | undefined =>
    path.slice(0, -1).findLast(({ type }) => types.includes(type));

  ancestor(program, {
    ImportDeclaration(node) {
      for (const specifier of node.specifiers) {
        const key = specifier.type === 'ImportSpecifier' ? key_of(specifier.imported, false) : undefined;
        declare(specifier.local, program, node, key === undefined ? [] : [key]);
      }
    },
    VariableDeclaration({ kind, declarations }, _, path) {
      const scope = innermost(path, kind === 'var' ? FUNCTIONS : [...BLOCKS, ...LOOPS]);
      for (const { id, init } of declarations) declare(id, scope, init);
    },
    Function(node, _, path) {
      if (node.type === 'FunctionDeclaration') declare(node.id ?? null, innermost(path, BLOCKS), node as AnyNode);
      for (const parameter of node.params) declare(parameter, node as AnyNode);
    },
    ClassDeclaration: (node, _, path) => declare(node.id, innermost(path, BLOCKS)),
    CatchClause: (node) => declare(node.param ?? null, node),
    AssignmentExpression: ({ left }) => void assigned.push(...names_in(left).map(([name]) => name)),
  });

  const find: FindBinding = ({ name, start }) =>
    bindings
      .get(name)
      ?.filter(({ scope }) => scope.start <= start && start < scope.end)
      .sort((a, b) => b.scope.start - a.scope.start || a.scope.end - b.scope.end)[0];
  for (const binding of assigned.map(find)) delete binding?.source;
  return find;
}
