// `npm start`: `tsgame run`, in the folder where the command was typed. With no script, it runs the example game.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './lib/run.mjs';

/** @param {string} path */
const import_built = (path) => import(pathToFileURL(join(ROOT, 'dist', path)).href);

/** Whether a window could be seen. */
async function has_display() {
  const { display } = await import_built('index.js');
  try {
    display.init();
    return !['dummy', 'offscreen'].includes(display.get_driver());
  } catch {
    return false;
  } finally {
    display.quit();
  }
}

async function example_arguments() {
  const game = join(ROOT, 'examples/arcade/game.ts');
  if (await has_display()) return [game];
  console.log('tsgame: there is no display, so the example game plays itself for 600 frames');
  return [
    game,
    '--headless',
    '--seed=1',
    '--frames=600',
    `--screenshot=${join(ROOT, 'build/arcade.png')}`,
    '--',
    '--demo',
  ];
}

const given = process.argv.slice(2);
// npm runs its scripts in the package's folder.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, Infinity, 'run', ...(given.length > 0 ? given : await example_arguments()));
await import_built('cli/main.js');
