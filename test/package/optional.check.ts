// Links the addon again from the static build's object files, without the modules that TSGAME_WITHOUT names.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { HOST, find_target } from '../../scripts/static/targets.mjs';

const { game } = inject('installed');
const target = find_target(HOST);
const slim = join(game, 'slim');
cpSync(join(game, 'node_modules/tsgame'), join(slim, 'node_modules/tsgame'), { recursive: true });

const GAME = `
  import * as pygame from 'tsgame';
  pygame.init();
  const screen = pygame.display.set_mode([8, 8]);
  pygame.draw.circle(screen, 'red', [4, 4], 3);
  pygame.image.save(screen, 'screen.bmp');
  const uses = {
    mixer: () => pygame.mixer.init(),
    font: () => (pygame.font.init(), new pygame.font.Font(null, 12).render('A', true, 'red')),
    image: () => pygame.image.load('../examples/arcade/assets/ship.png'),
    gfxdraw: () => pygame.gfxdraw.aacircle(screen, 4, 4, 2, 'blue'),
    midi: () => pygame.midi.init(),
  };
  const failures = {};
  for (const name in uses) {
    try { uses[name](); } catch (failure) { failures[name] = String(failure); }
  }
  const pixel = [...pygame.image.load('screen.bmp').get_at([4, 4])];
  console.log(JSON.stringify({ modules: pygame.get_modules(), failures, pixel }));
  pygame.quit();`;

const ALL = ['mixer', 'font', 'image', 'gfxdraw', 'midi'];

it.each([...ALL, ALL.join()])('works without %s, and says how to get it', (without) => {
  const switches = { TSGAME_WITHOUT: without, TSGAME_STATIC: HOST };
  const env = { ...process.env, ...switches, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', LD_BIND_NOW: '1' };
  const node = (args: string[], cwd?: string) => execFileSync(process.execPath, args, { env, cwd, encoding: 'utf8' });
  const plan = (list: string) => node(['scripts/plan.mjs', list]).trim().split('\n');
  const folder = join(target.folder, 'addon/build/Release/obj.target/tsgame');
  const objects = plan('sources').map((file) => join(folder, file.replace(/\.cc$/, '.o')));
  const addon = join(slim, 'node_modules/tsgame/prebuilds', HOST, 'tsgame.node');
  execFileSync(target.cxx, ['-shared', '-o', addon, ...objects, ...plan('link_flags')]);

  const { modules, failures, pixel } = JSON.parse(node(['--input-type=module', '-e', GAME], slim));

  const missing = without.split(',');
  expect(pixel).toEqual([255, 0, 0, 255]);
  expect(modules).toEqual(Object.fromEntries(ALL.map((name) => [name, !missing.includes(name)])));
  expect(Object.keys(failures)).toEqual(missing);
  for (const name of missing) expect(failures[name]).toMatch(new RegExp(`^pygame.error: .*${name}.*TSGAME_WITHOUT`));
});
