// What a session starts from: a folder of files, open devices, and objects that random calls would seldom make.
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as pygame from 'tsgame';
import { load_sheet } from 'tsgame/kit';
import { add_joystick, add_midi_loopback } from 'tsgame/testing';
import { load_map } from 'tsgame/tiled';
import { FORMATS, noise } from '../support/surfaces.ts';
import type { Dice } from './pool.ts';

const COPIED = {
  'a.ogg': '../audio/files/tune.ogg',
  'a.wav': '../audio/files/tune-ima-adpcm.wav',
  'a.mp3': '../audio/files/tune.mp3',
  'a.ttf': '../../dist/fonts/Arimo-Bold.ttf',
};
const PICTURES = ['a.png', 'a.bmp', 'a.jpg', 'a.tga'];
export const MAPPING = `${'03'.padEnd(32, '0')},Pad,a:b0,leftx:a0,`;
const SYSTEM_EXCLUSIVE = Uint8Array.of(0xf0, 1, 2, 0xf7);
const WRITTEN = {
  'a.svg': '<svg width="8" height="8"><circle cx="4" cy="4" r="3"/></svg>',
  'a.xbm': `#define a_width 8\n#define a_height 8\nstatic char a_bits[] = {${Array(8).fill('0x18')}};\n`,
  'a.txt': MAPPING,
  'a.tmx': `<map width="2" height="1" tilewidth="4" tileheight="4" infinite="1">
    <tileset firstgid="1" name="a" tilewidth="4" tileheight="4"><image source="a.png"/></tileset>
    <layer name="a" width="2" height="1"><data encoding="csv">1,2</data></layer>
    <group><imagelayer repeatx="1"><image source="a.png"/></imagelayer></group>
    <objectgroup name="a"><object name="a" gid="3" x="2" y="6"/></objectgroup></map>`,
  'a.json': JSON.stringify({ frames: { a1: { frame: { x: 0, y: 0, w: 4, h: 2 }, rotated: true } } }),
};

export const FILE_NAMES = [...Object.keys(COPIED), ...PICTURES, ...Object.keys(WRITTEN)];
/** Many calls need two things of one size, so most things have one of these. */
export const SIZES = [...Array(3).fill([8, 8]), [33, 5], [33, 5], [70, 40], [1, 1], [0, 3]] as [number, number][];

class Picture extends pygame.AbstractSurface {
  readonly bytes = new Uint8Array(8 * 8 * 4).fill(200);
  get_width = (): number => 8;
  get_height = (): number => 8;
  get_pixels = (): Uint8Array => this.bytes;
}

/** An ArrayBuffer that can shrink. */
export function resizable(length: number): ArrayBuffer {
  return Reflect.construct(ArrayBuffer, [length, { maxByteLength: length }]);
}

function write_files(random: Dice): void {
  for (const [name, path] of Object.entries(COPIED)) copyFileSync(new URL(path, import.meta.url), name);
  for (const [name, text] of Object.entries(WRITTEN)) writeFileSync(name, text);
  for (const name of PICTURES) pygame.image.save(noise([8, 8], 'argb', random), name);
}

/** The steps that repair whatever earlier calls have closed or overwritten. Each returns things for the pool. */
export function setup_steps(random: Dice): (() => unknown)[] {
  const { pick, roll } = random;
  const picture = (format = pick(Object.keys(FORMATS))): pygame.Surface => noise(pick(SIZES), format, random);
  const thrice = (step: () => unknown): (() => unknown)[] => [step, step, step];
  return [
    () => roll(0, 1) && pygame.quit(),
    () => (!existsSync(PICTURES[0]) || roll(0, 5) === 0) && write_files(random),
    () => [pygame.init(), pygame.controller.init()],
    () =>
      pygame.display.set_mode(
        pick([
          [64, 48],
          [300, 300],
        ]),
      ),
    () => pygame.scrap.init(),
    () => {
      const window = new pygame.Window('', [33, 5]);
      return [window, window.get_surface()];
    },
    () => {
      const window = new pygame.Window('', [70, 40]);
      const renderer = new pygame.render.Renderer(window);
      const texture = pygame.render.Texture.from_surface(renderer, picture());
      const target = new pygame.render.Texture(renderer, [8, 8], { target: true });
      return [
        [window, renderer, texture],
        [target, new pygame.render.Image(texture)],
      ];
    },
    () =>
      new pygame.Shader(
        'uniform float a; uniform vec3 red[2]; uniform sampler2D X; vec4 effect(vec2 uv) { return vec4(a); }',
      ),
    () => void (pygame.joystick.get_count() || add_joystick({ controller: true, hats: 1 }).set_button(0, true)),
    () => [new pygame.Joystick(0), new pygame.controller.Controller(0)],
    () => {
      pygame.midi.quit();
      pygame.midi.init();
      const { input_id, output_id } = add_midi_loopback();
      return [new pygame.midi.Input(input_id), new pygame.midi.Output(output_id, roll(0, 1))];
    },
    () => [new pygame.mixer.Sound('a.wav').play(), new pygame.mixer.Sound(new Uint8Array(resizable(4096)))],
    () => [pygame.mixer.music.load(pick(['a.ogg', 'a.wav', 'a.mp3'])), pygame.mixer.music.play()],
    () => [new pygame.font.Font(null, roll(1, 30)), new pygame.font.Font('a.ttf', 9)],
    () => [new pygame.freetype.Font(null, roll(1, 30)), pygame.font.SysFont(null, 12)],
    ...['xrgb', 'argb', 'indexed'].map((format) => () => picture(format)),
    ...thrice(() => [picture(), pygame.mask.from_surface(picture('argb'))]),
    ...thrice(() => {
      const buffer = resizable(8 * 8 * 4);
      return [buffer, new Uint8Array(buffer), pygame.image.frombuffer(buffer, [8, 8], pick(['RGBA', 'BGRA']))];
    }),
    ...thrice(() => {
      const image = picture();
      const sprite = Object.assign(new pygame.sprite.DirtySprite(), { image, rect: image.get_rect() });
      return [sprite, new pygame.sprite.LayeredDirty(sprite), new pygame.sprite.Group(sprite)];
    }),
    () => [new Picture(), new pygame.Vector2(1, 2).elementwise(), new pygame.Vector3(1, 2, 3).elementwise()],
    () => {
      const map = load_map('a.tmx');
      return [[map, map.objects[0], map.tilesets[0]], [map.tilesets[0].tile(0), map.layers[0]], map.layers.slice(1)];
    },
    () => load_sheet('a.json'),
    () => [pathToFileURL(pick(FILE_NAMES)), SYSTEM_EXCLUSIVE.slice()],
  ];
}
