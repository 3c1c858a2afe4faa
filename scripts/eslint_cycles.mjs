// The ESLint rule that refuses import cycles at run time. In a cycle, what a module can use as it loads depends on which
// file was imported first. `import type` is erased and `import()` comes later, so neither counts.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** @type {Map<string, { changed_ms: number, imports: string[] }>} An editor keeps ESLint running while files change. */
const known = new Map();

/** @param {string} importer @param {string} specifier */
const target_of = (importer, specifier) => resolve(dirname(importer), specifier).replace(/\.js$/, '.ts');

/** @param {ts.Statement} statement @returns {ts.Expression | undefined} */
function loaded_by(statement) {
  if (ts.isExportDeclaration(statement)) return statement.isTypeOnly ? undefined : statement.moduleSpecifier;
  if (!ts.isImportDeclaration(statement)) return undefined;
  return statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? undefined : statement.moduleSpecifier;
}

/** @param {string} file @returns {string[]} The files of ours that loading it loads. */
function imports_of(file) {
  const changed_ms = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed_ms === undefined) return [];
  const last = known.get(file);
  if (last?.changed_ms === changed_ms) return last.imports;
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const imports = statements.flatMap((statement) => {
    const source = loaded_by(statement);
    return source && ts.isStringLiteral(source) && source.text.startsWith('.') ? target_of(file, source.text) : [];
  });
  known.set(file, { changed_ms, imports });
  return imports;
}

/** @param {string} from @param {string} to @returns {string[] | undefined} The shortest chain of imports. */
function find_chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of imports_of(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const cycles = {
  create: (context) => ({
    /** @param {import('estree').Literal} node */
    ':matches(ImportDeclaration[importKind=value], [exportKind=value]) > Literal.source'(node) {
      const [file, specifier] = [context.filename, String(node.value)];
      const chain = specifier.startsWith('.') && find_chain(target_of(file, specifier), file);
      if (!chain) return;
      const steps = chain.map((step) => relative(dirname(file), step)).join(' → ');
      context.report({ node, message: `This import makes a cycle at run time: ${steps}.` });
    },
  }),
};
