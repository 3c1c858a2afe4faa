// Runs code in a process of its own, where its memory, its stderr and its end can be seen.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { type Command, in_checkout, start_command } from './games.ts';
import { PATIENCE_MS } from './platform.ts';

const PRELUDE = `import * as pygame from 'tsgame'; const say = (value) => console.log(JSON.stringify(value));`;

interface RunOptions {
  env?: NodeJS.ProcessEnv;
  /** Node's own flags. */
  flags?: string[];
  input?: string;
  timeout_ms?: number;
}

const evaluating = (source: string): string[] => ['--input-type=module', '--eval', `${PRELUDE}\n${source}`];

/** Runs Node to its end, which must be a success. */
export function run_node(args: string[], { env, flags = [], input, timeout_ms = PATIENCE_MS }: RunOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, ...args], {
    cwd: in_checkout(''),
    env: { ...process.env, ...env },
    input,
    encoding: 'utf8',
    timeout: timeout_ms,
  });
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

/** Runs JavaScript to its end, with `pygame` imported and `say` to print a line of JSON. */
export function run_script(source: string, options?: RunOptions) {
  return run_node(evaluating(source), options);
}

/** The same for a script that the test watches or signals while it runs. */
export function start_script(source: string, env?: NodeJS.ProcessEnv): Command {
  return start_command(process.execPath, evaluating(source), { cwd: in_checkout(''), env });
}
