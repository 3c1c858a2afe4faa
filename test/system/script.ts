import { type Command, in_checkout, start_command } from '../support/games.ts';

/** Runs JavaScript in plain Node, with `pygame` imported and `say` to print a line of JSON. */
export function start_script(source: string, env: NodeJS.ProcessEnv = {}): Command {
  const prelude = `import * as pygame from 'tsgame'; const say = (value) => console.log(JSON.stringify(value));`;
  const args = ['--input-type=module', '--eval', `${prelude}\n${source}`];
  return start_command(process.execPath, args, { cwd: in_checkout(''), env });
}
