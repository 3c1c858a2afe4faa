// A temporary folder with the samples' pictures, to load maps from.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load_map } from 'tsgame/tiled';
import { afterAll } from 'vitest';
import { write_assets, write_files } from './samples.ts';

export const folder = mkdtempSync(join(tmpdir(), 'tsgame-tiled-'));
write_assets(folder);
afterAll(() => rmSync(folder, { recursive: true }));

/** Loads text or bytes as they are, and an object as JSON. */
export function load(content, others = {}) {
  const is_json = typeof content === 'object' && !Buffer.isBuffer(content);
  const name = is_json ? 'map.tmj' : 'map.tmx';
  write_files(folder, { ...others, [name]: is_json ? JSON.stringify(content, null, 1) : content });
  return load_map(join(folder, name));
}

export const json_map = (fields) => ({
  ...{ type: 'map', orientation: 'orthogonal', width: 2, height: 1, tilewidth: 8, tileheight: 8, layers: [] },
  tilesets: [{ firstgid: 1, name: 'sheet', tilewidth: 8, tileheight: 8, image: 'sheet.png' }],
  ...fields,
});

export const json_layer = (fields) => ({ type: 'tilelayer', name: 'ground', width: 2, height: 1, ...fields });
