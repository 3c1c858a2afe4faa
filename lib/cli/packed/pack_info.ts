// The file that `tsgame pack` writes at the top of the data folder, for the packed game to read when it starts.

export const PACK_INFO_FILE = 'tsgame-pack.json';

/** Added to a source file's name to make the name of its compiled file. */
export const COMPILED_SUFFIX = '.js';

export interface PackedModule {
  /** If it is missing, Node decides. */
  format?: 'module' | 'commonjs';
  is_compiled: boolean;
  /** The module that each import specifier resolves to, except for those in packages. */
  imports: Record<string, string>;
}

/** Paths are relative to the data folder, and have forward slashes. */
export interface PackInfo {
  name: string;
  /** The name, made safe for use as a file name. */
  file_name: string;
  version: string;
  /** The copy of the project's folder, which is the game's working directory. */
  project: string;
  entry: string;
  modules: Record<string, PackedModule | undefined>;
}
