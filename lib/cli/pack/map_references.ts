// Finds the files that Tiled's maps, tilesets and templates name. They count as files that the game reads.
import { readFileSync, statSync } from 'node:fs';
import { win32 } from 'node:path';
import { error } from '../../base/errors.js';
import { relative_path } from '../../runtime/paths.js';
import { MAX_FILE_BYTES } from '../../tiled/document.js';
import { files_named_by } from '../../tiled/references.js';
import type { PathReference } from './path_references.js';

/** Tiled also saves under the general extensions, so the content decides for those. */
function may_be_tiled(path: string): boolean {
  if (/\.(tm[xj]|ts[xj]|t[xj])$/i.test(path)) return true;
  if (!/\.(json|xml)$/i.test(path) || statSync(path).size > MAX_FILE_BYTES) return false;
  return /"tilewidth"|<(map|tileset|template)\b|"type":\s*"template"/.test(
    readFileSync(path, 'latin1').replaceAll('\0', ''),
  );
}

export class MapReferences {
  readonly found: PathReference[] = [];
  /** Warnings that do not stop the pack. */
  readonly notes: string[] = [];
  readonly #searched = new Set<string>();

  constructor(private readonly project: string) {}

  /** Adds what any of these files names, unless it has been searched before. */
  search(files: Iterable<string>): void {
    for (const file of files) {
      if (!this.#searched.has(file) && may_be_tiled(file)) this.#read(file);
      this.#searched.add(file);
    }
  }

  #read(file: string): void {
    const shown = relative_path(this.project, file);
    try {
      for (const { name, path, line } of files_named_by(file)) {
        if (win32.isAbsolute(name) || /^\w+:/.test(name)) {
          this.notes.push(`${shown}:${line} names ${name}, which players will not have; give it a relative path`);
        } else {
          this.found.push({ use: 'read', path, is_computed: false, module: file, line });
        }
      }
    } catch (failure) {
      if (!(failure instanceof error)) throw failure;
      this.notes.push(`the files that ${shown} names are not known: ${failure.message}`);
    }
  }
}
