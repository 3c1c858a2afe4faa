// What `tsgame pack` tells the game that it packs. The file lies at the top of the game's data folder.

export const PACK_INFO_FILE = 'tsgame-pack.json';

/** Added to the name of a source, for what it was compiled to. */
export const COMPILED_SUFFIX = '.js';

export interface PackedModule {
  /** Missing where Node is to decide. */
  format?: 'module' | 'commonjs';
  is_compiled: boolean;
  /** The module that each specifier led to, unless that was in a package. */
  imports: Record<string, string>;
}

/** Paths start from the data folder, and have forward slashes. */
export interface PackInfo {
  name: string;
  /** The name, as a file or folder may be called. */
  file_name: string;
  version: string;
  /** The folder that was the project's, which is the game's working directory. */
  project: string;
  entry: string;
  modules: Record<string, PackedModule | undefined>;
}
