// What 20,000 turning sprites cost the game's thread on a Renderer, in tsgame and in pygame-ce, run turn and turn about.
//
//   PYGAME_CE_PYTHON=… npm start -- bench/render.ts [-- ROUNDS]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { WITH_TYPESCRIPT } from '../test/support/typescript.ts';
import { start_xvfb } from '../test/support/xvfb.ts';
import { ce_python } from './peer.ts';

const DRIVERS: Record<string, NodeJS.ProcessEnv> = {
  'opengl on llvmpipe': { SDL_RENDER_DRIVER: 'opengl' },
  // Mesa then does all but the work that a graphics card would take over.
  'opengl, drawing nothing': { SDL_RENDER_DRIVER: 'opengl', GALLIUM_NOOP: 'true' },
  software: { SDL_RENDER_DRIVER: 'software' },
};

const python = ce_python();
const rounds = Math.max(Number(process.argv[2]) || 3, 1);
const server = await start_xvfb([1600, 900]);

function frames_of(program: string, options: string[], script: string, driver: NodeJS.ProcessEnv): number[][] {
  // SDL stops batching when a driver is named.
  const env = { ...process.env, ...driver, ...server.env, SDL_RENDER_BATCHING: '1', PYGAME_HIDE_SUPPORT_PROMPT: '1' };
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(program, [...options, path], { env, encoding: 'utf8' })) as number[][];
}

const rows: Record<string, object> = {};
try {
  for (const [name, driver] of Object.entries(DRIVERS)) {
    const [ours, theirs]: number[][][] = [[], []];
    for (let round = 0; round < rounds; round++) {
      ours.push(...frames_of(process.execPath, WITH_TYPESCRIPT, 'render/swarm.ts', driver));
      theirs.push(...frames_of(python, ['-W', 'ignore'], 'render/swarm.py', driver));
    }
    ['the draws', 'with present', 'by the clock'].forEach((measure, i) => {
      const [tsgame, ce] = [ours, theirs].map((frames) => Math.min(...frames.map((frame) => frame[i])));
      rows[`${name}: ${measure}`] = {
        'tsgame, ms': +tsgame.toFixed(2),
        'pygame-ce, ms': +ce.toFixed(2),
        ratio: +(tsgame / ce).toFixed(2),
      };
    });
  }
} finally {
  await server.stop();
}
console.table(rows);
