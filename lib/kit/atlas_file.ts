// Reads a sheet's data file, and finds its pictures. It needs no addon, since `tsgame pack` uses it too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Atlas, AtlasError } from './atlas.js';
import { read_json_atlas } from './atlas_json.js';
import { read_xml_atlas } from './atlas_xml.js';
import { decode_text } from './text_file.js';

const MAX_FILE_BYTES = 2 ** 26;

export const is_atlas_path = (path: string): boolean => /\.(json|xml)$/i.test(path);

export function read_atlas(path: string): Atlas {
  const stats = statSync(path);
  if (!stats.isFile()) throw new AtlasError('it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw new AtlasError(`it is over the limit of ${MAX_FILE_BYTES} bytes`);
  const text = decode_text(readFileSync(path));
  const atlas = text.trimStart().startsWith('<') ? read_xml_atlas(text) : read_json_atlas(text);
  if (atlas.frames.length === 0) throw new AtlasError('it has no frames');
  return atlas;
}

/**
 * The absolute paths of a sheet's pictures. Older versions of Aseprite write a path on the artist's machine, and sheets
 * are often renamed together with their pictures, so a picture is also looked for beside the file.
 */
export function picture_paths(path: string, { pictures }: Atlas): string[] {
  const namesake = path.replace(/\.\w+$/, '.png');
  return pictures.map((picture) => {
    if (!picture) return namesake;
    const written = picture.replaceAll('\\', '/');
    const [named, beside] = [resolve(dirname(path), written), join(dirname(path), basename(written))];
    const is_absolute = /^([a-z]:)?\//i.test(written);
    const places = [...(is_absolute ? [beside, named] : [named, beside]), ...(pictures.length === 1 ? [namesake] : [])];
    return places.find(existsSync) ?? places[0];
  });
}
