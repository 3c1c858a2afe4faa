// The command line: its help, and the reading of its flags.
import { type ParseArgsConfig, parseArgs } from 'node:util';

export const HELP = `Usage: tsgame <command> [options]

  run <script> [-- args]   Run a game written in TypeScript or JavaScript
    --watch                  Start it again whenever its code changes
    --headless               Use no window or sound card, and virtual time
    --frames <n>             Stop after n frames, and print the frame rate
    --screenshot <file>      Save the last frame, as a .png for example
    --seed <n>               Seed Math.random
    --record <file>          Write the seed, frame times and input to a file
    --replay <file>          Play a recording again

  new <folder>             Create a game with a test, a tsconfig and a CI workflow
    --no-install             Do not run npm install

  doctor                   Show the platform, libraries, drivers, codecs and devices

  -h, --help               Show this help
  -v, --version            Show tsgame's version`;

/** A mistake that one line explains, with no need for a stack. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;

export interface CommandLine<Known extends Flags> {
  flags: { [Name in keyof Known]?: Known[Name]['type'] extends 'string' ? string : true };
  operand: string;
  /** What follows `--`. */
  rest: string[];
}

/** Reads a command's flags and its one operand, if it names one. parseArgs's own complaints run to several lines. */
export function read_command<Known extends Flags>(
  command: string,
  args: string[],
  known: Known,
  operand?: string,
): CommandLine<Known> {
  const refuse = (reason: string): never => {
    throw new UsageError(`tsgame ${command}: ${reason} (see tsgame --help)`);
  };
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const parsed = parseArgs({ args: args.slice(0, end), options: known as Flags, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(known, token.name)) refuse(`unknown flag '${token.rawName}'`);
    const has_value = Boolean(token.value) && (token.inlineValue || !token.value?.startsWith('--'));
    if (known[token.name].type === 'string' && !has_value) refuse(`${token.rawName} needs a value`);
    if (known[token.name].type === 'boolean' && token.inlineValue) refuse(`${token.rawName} takes no value`);
  }
  const extra = parsed.positionals[operand ? 1 : 0];
  if (extra !== undefined) refuse(`unexpected argument '${extra}'`);
  if (operand && !parsed.positionals[0]) refuse(`the ${operand} is missing`);
  return {
    flags: parsed.values as CommandLine<Known>['flags'],
    operand: parsed.positionals[0],
    rest: args.slice(end + 1),
  };
}

/** The value of a flag that takes a whole number. */
export function read_whole(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
  const expected = least >= 0 ? `a whole number from ${least} up` : 'a whole number';
  throw new UsageError(`tsgame run: ${flag} must be ${expected}, got '${text}'`);
}
