// The pygame that the benchmarks compare with.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** `PYGAME_PYTHON`, or else conda-forge's pygame 2.6.1, which micromamba installs in the user's cache when first needed. */
export function peer_python(): string {
  if (process.env.PYGAME_PYTHON) return process.env.PYGAME_PYTHON;
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tsgame', 'pygame-2.6.1');
  const python = join(folder, process.platform === 'win32' ? 'python.exe' : 'bin/python');
  if (existsSync(python)) return python;
  console.error(`tsgame: installing pygame 2.6.1 in ${folder}`);
  const packages = ['pygame=2.6.1', 'sdl2<2.31', 'python=3.12', 'numpy'];
  spawnSync('micromamba', ['create', '-y', '-q', '-p', folder, '-c', 'conda-forge', ...packages], { stdio: 'inherit' });
  if (existsSync(python)) return python;
  console.error('tsgame: install micromamba, or set PYGAME_PYTHON to a Python that has pygame 2.6.1');
  return process.exit(1);
}

/** `PYGAME_CE_PYTHON`: a Python that has pygame-ce, for what pygame lacks. */
export function ce_python(): string {
  if (process.env.PYGAME_CE_PYTHON) return process.env.PYGAME_CE_PYTHON;
  console.error('tsgame: set PYGAME_CE_PYTHON to a Python that has pygame-ce 2.5');
  return process.exit(1);
}
