import { join } from 'node:path';
import * as pygame from 'tsgame';
import { load_map } from 'tsgame/tiled';
import { expect, it } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { folder, json_layer, json_map, load } from './folder.ts';
import { drawn } from './pictures.ts';
import { SAMPLES, base64, csv, layer, sheet, tag, tmx } from './samples.ts';

const ONE = { width: 1, height: 1 };
const with_data = (data, size = ONE) => tmx({}, sheet(), layer(size, data));
const packed = (compression, text) => with_data(tag('data', { encoding: 'base64', compression }, text));
const instance = (template) => tag('objectgroup', {}, tag('object', { template }));
const zstd = (...bytes) => packed('zstd', Buffer.from([0x28, 0xb5, 0x2f, 0xfd, ...bytes]).toString('base64'));
/** A zstd block that repeats one byte 128 KiB times. */
const RUN = [0x02, 0x00, 0x10, 0x00];

const FILES = {
  'self.tx': tag('template', {}, tag('object', { template: 'self.tx' })),
  'loop.tx': tag('template', {}, tag('tileset', { firstgid: 1, source: 'loop.tsx' }), tag('object', { gid: 1 })),
  'loop.tsx': sheet({}, tag('tile', { id: 0 }, instance('loop.tx'))),
  'lost.tsx': `\n${sheet().replace('sheet.png', 'art/lost.png')}`,
  'broken.png': 'no picture',
};

it.each([
  [tmx({}, sheet()).slice(0, -3), /map\.tmx', line 3: the XML is damaged/],
  ['{\n"type": "map",\n"width" 3}', /map\.tmx', line 3: it is neither XML nor valid JSON/],
  ['', /neither XML nor valid JSON/],
  ['[1]', /expected an object, got \[ 1 \]/],
  [sheet(), /expected a Tiled map, got a tileset/],
  [tmx({ orientation: 'oblique' }), /line 2: the orientation 'oblique' is not supported/],
  [tmx({ tilewidth: 0 }), /tilewidth must be from 1 to 32768, got '0'/],
  [tmx({}, tag('group', { opacity: 'half' })), /line 3: opacity must be a number, got 'half'/],
  [tmx({}, tag('group', { tintcolor: 'red' })), /tintcolor must be a colour/],
  [
    json_map({ layers: [{ type: 'group', layers: [json_layer({ data: [1] })] }] }),
    /layers\[0\]\.layers\[0\]: .* 2 cells, got 1/,
  ],
  [with_data(csv([99])), /line 4: cell \[0, 0\] of 'ground' shows tile 99, which no tileset has/],
  [with_data(csv(['x'])), /item 0 of the data must be a tile's number, got 'x'/],
  [tmx({}, tag('objectgroup', {}, tag('object', { gid: 3 }))), /the object shows tile 3, which no tileset has/],
  [packed('lzma', 'AAAA'), /the compression 'lzma' is not supported/],
  [packed('', 'AA*A'), /base64 data is damaged: it contains '\*'/],
  ...['zlib', 'gzip', 'zstd'].map((name) => [packed(name, 'AAAAAAAAAAAA'), new RegExp(`the ${name} data is damaged`)]),
  [with_data(base64(new Uint32Array(2 ** 20), 'zlib')), /zlib data unpacks to more than its 1 cells/],
  [zstd(0x00, 0x58, ...Array(20_000).fill(RUN).flat()), /zstd data unpacks to more than its 1 cells/],
  [zstd(0xa0, 0, 0, 0, 0x7f, ...RUN), /zstd data unpacks to more/],
  [zstd(0x00, 0x88, ...Array(30_000).fill(0)), /zstd data is damaged: it has too many blocks/],
  [zstd(0x00, 0xa0, ...RUN), /zstd data unpacks to more/],
  [with_data(csv([1]), { width: 60000, height: 60000 }), /would unpack to more than the limit of 67108864 cells/],
  [tmx({}, Array(99).fill(layer({ width: 4096, height: 4096 }, csv([1])))), /would unpack to more/],
  [tmx({}, instance('self.tx')), /self\.tx', line 1: a template cannot include itself/],
  [tmx({}, instance('loop.tx')), /loop\.tsx', line 2: the template 'loop\.tx' includes itself/],
  [tmx({}, instance('gone.tx')), /map\.tmx', line 3: the template 'gone\.tx' is missing/],
  [tmx({}, instance('sets')), /sets': it is not a regular file/],
  [tmx({}, tag('tileset', { firstgid: 1, source: 'map.tmx' })), /expected a Tiled tileset, got a map/],
  [
    tmx({}, tag('tileset', { firstgid: 1, source: 'lost.tsx' })),
    /lost\.tsx', line 2: the picture 'art\/lost\.png' is missing/,
  ],
  [tmx({}, sheet().replace('sheet.png', 'broken.png')), /the picture 'broken\.png' cannot be read/],
  [tmx({}, '<group>'.repeat(200) + '</group>'.repeat(200)), /nested more than 100 deep/],
  [tmx({}, '<group>'.repeat(50_000) + '</group>'.repeat(50_000)), /nested too deeply/],
  [`<!DOCTYPE map [<!ENTITY a "aaaa">]><map>&a;</map>`, /the XML is damaged/],
])('refuses bad file %#', (content, message) => {
  expect(() => load(content, FILES)).toThrow(
    expect.objectContaining({ name: 'pygame.error', message: expect.stringMatching(message) }),
  );
});

it("gives Node's error for a missing map, and a TypeError for what is no path", () => {
  expect(() => load_map(join(folder, 'gone.tmx'))).toThrow(expect.objectContaining({ code: 'ENOENT' }));
  expect(() => load_map(7)).toThrow('load_map: file must be a path or a file: URL, got 7');
});

it('loads and draws a map with any attribute changed, or names the fault', () => {
  const { roll, pick } = dice(1);
  const JUNK = ['', '0', '-1', '1.5', '65536', '4294967295', '1e300', 'NaN', '__proto__', 'sets', 'map.tmx'];
  let loaded = 0;
  for (let i = 0; i < 600; i++) {
    const parts = pick(Object.values(SAMPLES)).split('"');
    parts[2 * roll(2, (parts.length - 3) / 2) + 1] = pick(JUNK);
    try {
      drawn(load(parts.join('"')), [40, 40]);
      loaded++;
    } catch (failure) {
      expect([failure instanceof pygame.error, failure.message], parts.join('"')).toEqual([
        true,
        expect.stringMatching(/^load_map: '/),
      ]);
    }
  }
  expect(loaded).toBeGreaterThan(100);
});
