// Runs programs in a process of their own, where memory can be measured and stderr read.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

function run_node(args: string[], env: NodeJS.ProcessEnv = {}): { stdout: string; stderr: string } {
  const result = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 280_000,
  });
  expect(result.status, result.stderr).toBe(0);
  return result;
}

/** The figures that a file of ../programs prints. */
export function run_program(name: string, args: string[] = []): Record<string, number> {
  return JSON.parse(run_node(['--expose-gc', '--import', 'tsx', `test/audio/programs/${name}.ts`, ...args]).stdout);
}

export function run_script(script: string, env?: NodeJS.ProcessEnv): { stdout: string; stderr: string } {
  return run_node(['--input-type=module', '--eval', `import * as pygame from 'tsgame'; ${script}`], env);
}
