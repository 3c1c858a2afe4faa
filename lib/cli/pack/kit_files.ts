// The files that a game loads through tsgame/kit: a table of them in one argument, and the pictures of sprite sheets.
import type { AnyNode } from 'acorn';
import { is_atlas_path, picture_paths, read_atlas } from '../../kit/atlas_file.js';
import type { Expressions } from './expressions.js';

/** A table that refers to itself would otherwise be followed for ever. */
const MAX_DEPTH = 8;

/** The paths in an argument such as `{ hero: 'hero.png', boom: { sound: url } }`, or in a constant that holds it. */
function paths_in(given: AnyNode | undefined, expressions: Expressions, depth = 0): AnyNode[] {
  if (!given || depth > MAX_DEPTH) return [];
  const node = expressions.source_of(given);
  const within = (inner: AnyNode): AnyNode[] => paths_in(inner, expressions, depth + 1);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(within);
  if (node.type !== 'ObjectExpression') return [given];
  return node.properties.flatMap((entry) => within(entry.type === 'Property' ? entry.value : entry.argument));
}

/** The expressions for the files that a call reads, if it is one of the kit's. */
export function kit_paths(name: string, first: AnyNode | undefined, expressions: Expressions): AnyNode[] {
  return /^tsgame\.kit\.(load_sheet|load_in_background)$/.test(name) ? paths_in(first, expressions) : [];
}

/** The pictures of a sheet's data file. Any other file has none. */
export function sheet_pictures(path: string): string[] {
  try {
    return is_atlas_path(path) ? picture_paths(path, read_atlas(path)) : [];
  } catch {
    // It is not a sheet, or the game cannot load it either.
    return [];
  }
}
