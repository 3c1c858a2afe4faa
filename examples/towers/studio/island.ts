// The map. Each layer is painted whole and then cut into tiles, and tiles that look the same become one.
import * as pygame from 'tsgame';
import { paint } from 'tsgame';
import { paint_keep } from './pictures.ts';

// The signs are sea (~), a plot to build on (o), trees (T), blossom (B), rocks (R) and flowers (*).
const PLAN = [
  '~~~~~~~~~~~~~~~~~~~~',
  '~~~~~~TTB~~~TTTT~~~~',
  '~~TB*oT*oo~~o*oTT.T~',
  '~~........~~..*B...~',
  '~~To.o*o.o~~o.o*...~',
  '~TT*.oBo.*~~B.oRo.T~',
  '~TRo.o*o.T~~o.*To.o~',
  '~BT*.oRo.o~~o.oo*.T~',
  '~~To.....*TB*.....B~',
  '~~~TT*o*TTTRTTo*oT~~',
  '~~~~~~~~~~~~~~~~~~~~',
  '~~~~~~~~~~~~~~~~~~~~',
];
const [COLUMNS, ROWS] = [PLAN[0].length, PLAN.length];
const TURNS = '-1,3 4,3 4,8 8,8 8,3 13,3 13,8 17,8 17,4'.split(' ');
const ROAD = TURNS.map((turn) => new pygame.Vector2(turn.split(',').map((cell) => Number(cell) * 64 + 32)));
const cells = PLAN.flatMap((line, row) => [...line].map((sign, column) => ({ sign, x: column * 64, y: row * 64 })));
const land = cells.filter(({ sign }) => sign !== '~');

function sea(on: pygame.Surface): void {
  on.fill('#1f8fc0');
  for (const [index, { x, y }] of cells.entries()) {
    const wave = `M${x + 14} ${y + 20 + (index % 2) * 24} q6 6 12 0 q6 6 12 0 q6 6 12 0`;
    if ((index * index + y / 64) % 7 < 2) paint.path(on, '#55b7dc', wave, { width: 2.5, cap: 'round' });
  }
}

function ground(on: pygame.Surface): void {
  const coat = (color: string, grow: number, drop: number): void => {
    const border_radius = 14 + grow;
    for (const { x, y } of land)
      paint.rect(on, color, new pygame.Rect(x, y + drop, 64, 64).inflate(grow * 2, grow * 2), { border_radius });
  };
  coat('#2ba6cc', 38, 12);
  coat('#4cc5d8', 25, 14);
  coat('#dcfaf5', 14, 16);
  coat('#8a5f4d', 9, 16);
  coat('#b9835a', 9, 9);
  coat('#489a52', 11, 1);
  coat('#a2dc70', 11, -4);
  coat('#7cc760', 8, -3);
  for (const { x, y } of land) if ((x + y) % 128) paint.rect(on, '#83cc64', [x, y, 64, 64], { border_radius: 14 });
}

function road(on: pygame.Surface): void {
  paint.lines(on, '#5fae55', false, ROAD, { width: 58, join: 'round' });
  paint.lines(on, '#d3a96c', false, ROAD, { width: 50, join: 'round' });
  paint.lines(on, '#f3d9a0', false, ROAD, { width: 42, join: 'round' });
  paint.lines(on, '#e6c688', false, ROAD, { width: 6, dash: [12, 20], dash_offset: 6, cap: 'round' });
  for (const left of [-16, 624]) {
    paint.rect(on, '#12304050', [left + 16, 200, 128, 66]);
    paint.rect(on, '#6d4534', [left, 196, 160, 56]);
    for (let x = left; x < left + 160; x += 16) paint.rect(on, x % 32 ? '#d29a5e' : '#c48a52', [x + 1, 196, 14, 56]);
    for (const y of [195, 253]) {
      paint.line(on, '#7d4f38', [left, y], [left + 160, y], { width: 6 });
      for (let x = left; x <= left + 160; x += 32) paint.circle(on, '#5c392c', [x, y], 6);
    }
  }
}

function plots(on: pygame.Surface): void {
  for (const { x, y } of cells.filter(({ sign }) => sign === 'o')) {
    paint.rect(on, '#5aa851', [x + 9, y + 9, 46, 46], { border_radius: 12 });
    paint.rect(on, '#6ab858', [x + 9, y + 13, 46, 42], { border_radius: 12 });
    paint.path(on, '#b9e890', `M${x + 25} ${y + 33} h14 m-7 -7 v14`, { width: 4, cap: 'round' });
  }
}

function scenery(on: pygame.Surface): void {
  for (const { sign, x, y } of land) {
    const fill = (color: string, path: string): unknown => paint.path(on, color, path, { offset: [x, y] });
    const dot = (color: string, u: number, v: number, r: number): unknown => paint.circle(on, color, [x + u, y + v], r);
    if ('TBR'.includes(sign)) paint.ellipse(on, '#12304038', [x + 10, y + 42, 50, 19]);
    if (sign === 'R') {
      fill('#7f88a6', 'M10 50 L16 26 L34 17 L49 29 L54 51 L32 56 Z');
      fill('#c3cadd', 'M10 50 L16 26 L34 17 L49 29 L30 38 Z');
    } else if (sign === '*') {
      for (const [index, color] of ['white', '#ffb3cf', 'white'].entries()) {
        const [u, v] = [14 + index * 17, 18 + ((index * 27 + ((x + y) % 128) / 4) % 36)];
        dot(color, u, v, 4);
        dot('#ffbb33', u, v, 1.8);
      }
    } else if (sign === 'T' && (x / 64 + y / 32) % 3) {
      fill('#6d4534', 'M28 44 h8 v11 h-8 Z');
      fill('#1e6e55', 'M32 1 L47 22 H42 L53 36 H47 L57 48 Q32 54 7 48 L17 36 H11 L22 22 H17 Z');
      fill('#35996a', 'M32 1 V51 Q20 51 7 48 L17 36 H11 L22 22 H17 Z');
    } else if ('TB'.includes(sign)) {
      const shades = sign === 'B' ? ['#d55f96', '#f78fb8', '#ffc4d9'] : ['#2a8551', '#47a856', '#79cb66'];
      fill('#6d4534', 'M28 40 h8 v15 h-8 Z');
      for (const [depth, shade] of shades.entries())
        for (const [index, u] of [19, 32, 45].entries())
          dot(shade, u - depth * 2, (index === 1 ? 19 : 32) - depth * 3, (index === 1 ? 17 : 15) - depth * 4);
    }
  }
  paint_keep(on, 17 * 64 + 32, 4 * 64);
}

export function make_island(): { picture: pygame.Surface; tileset: string; map: string } {
  const tiles: pygame.Surface[] = [];
  const key_of = (tile: pygame.Surface): string => Buffer.from(pygame.image.tobytes(tile, 'RGBA')).toString('latin1');
  const ids = new Map([[key_of(new pygame.Surface([64, 64], pygame.SRCALPHA)), 0]]);
  const layers = Object.entries({ plots, sea, ground, road, scenery }).map(([name, painter]) => {
    const whole = new pygame.Surface([COLUMNS * 64, ROWS * 64], pygame.SRCALPHA);
    painter(whole);
    const data = cells.map(({ x, y }) => {
      const tile = whole.subsurface([x, y, 64, 64]);
      if (!ids.has(key_of(tile))) ids.set(key_of(tile), tiles.push(tile));
      return ids.get(key_of(tile));
    });
    return ` <layer name="${name}" width="${COLUMNS}" height="${ROWS}"><data encoding="csv">${data.join()}</data></layer>`;
  });
  const picture = new pygame.Surface([1024, Math.ceil(tiles.length / 16) * 64], pygame.SRCALPHA);
  tiles.forEach((tile, index) => picture.blit(tile, [(index % 16) * 64, Math.floor(index / 16) * 64]));

  // The plots were cut first, so theirs is tile 0, but they lie on top.
  const tileset = `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="island" tilewidth="64" tileheight="64" tilecount="${(picture.get_height() / 64) * 16}" columns="16">
 <image source="tiles.png" width="1024" height="${picture.get_height()}"/>
 <tile id="0"><properties><property name="buildable" type="bool" value="true"/></properties></tile>
</tileset>
`;
  const map = `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.8" orientation="orthogonal" width="${COLUMNS}" height="${ROWS}" tilewidth="64" tileheight="64">
 <tileset firstgid="1" source="tiles.tsx"/>
${[...layers.slice(1), layers[0]].join('\n')}
 <objectgroup name="routes">
  <object id="1" name="path" x="0" y="0"><polyline points="${ROAD.map(({ x, y }) => `${x},${y}`).join(' ')}"/></object>
 </objectgroup>
</map>
`;
  return { picture, tileset, map };
}
