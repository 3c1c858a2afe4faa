import { run_node } from '../../support/scripts.ts';
import { WITH_TYPESCRIPT } from '../../support/typescript.ts';

/** Runs a file of ../programs, and returns the JSON that it prints. */
export function run_program(name: string, args: string[] = []): Record<string, number> {
  const options = { flags: ['--expose-gc', ...WITH_TYPESCRIPT], timeout_ms: 280_000 };
  return JSON.parse(run_node([`test/audio/programs/${name}.ts`, ...args], options).stdout);
}
