// The command's help text and its flag parser.
import { parseArgs } from 'node:util';

export const HELP = `Usage: tsgame <command> [options]

  run <script> [-- args]   Run a game written in TypeScript or JavaScript
    --watch                  Start it again whenever its code, or a file that it loaded, changes
    --resume                 With --watch: come back to where you were; Enter starts afresh
    --inspect[=port]         Let a debugger attach; the port is 9229 by default
    --inspect-brk[=port]     Wait for a debugger, and stop at the first line
    --profile                Print the frame times and the slowest lines, and write a .cpuprofile
    --headless               Use no window or sound card, virtual time and a copy of the saves
    --frames <n>             Stop after n frames, and print the frame rate
    --screenshot <file>      Save the last frame, as a .png for example
    --seed <n>               Seed Math.random
    --record <file>          Write the seed, frame times, input and starting saves to a file
    --replay <file>          Play a recording again
    --then-play              With --replay: skip to its end, and hand over the controls
    --saves <folder>         Keep the game's saves in this folder

  pack <script>            Make a folder and a zip that players can run without Node
    --target <list>          Such as win32-x64,linux-x64; this machine by default
    --out <folder>           Where to write them; dist by default
    --name <name>            The executable's name, in place of package.json's
    --version <version>      The game's version, in place of package.json's
    --icon <picture>         Its icon on Windows and macOS, in place of package.json's
    --include <pattern>      Also take these files, or a secret that it names; may be repeated
    --exclude <pattern>      Leave these files out, in the project or outside it; may be repeated
    --dry-run                List what would be taken and left out, and write nothing

  new <folder>             Create a game with a test, a tsconfig and CI workflows
    --no-install             Do not run npm install

  doctor                   Show the platform, libraries, drivers, codecs and devices

  -h, --help               Show this help
  -v, --version            Show tsgame's version`;

/** An error that is printed as one line, with no stack. */
export class UsageError extends Error {}

/** `bare` is the value of a string flag that is given alone. Such a flag takes any other value only after `=`. */
type Flags = Record<string, { type: 'string' | 'boolean'; multiple?: boolean; bare?: string }>;

type ValueOf<Flag> = Flag extends { multiple: true } ? string[] : Flag extends { type: 'string' } ? string : true;

/** The flags of `tsgame run` that a packed game reads from environment variables. */
export const GAME_FLAGS = {
  headless: { type: 'boolean' },
  frames: { type: 'string' },
  screenshot: { type: 'string' },
  seed: { type: 'string' },
  record: { type: 'string' },
  replay: { type: 'string' },
  'then-play': { type: 'boolean' },
  saves: { type: 'string' },
} as const;

export interface CommandLine<Known extends Flags> {
  flags: { [Name in keyof Known]?: ValueOf<Known[Name]> };
  operand: string;
  /** What follows `--`. */
  rest: string[];
}

/** Parses a command's flags and its operand, if it has one. Errors are one line, unlike those of parseArgs. */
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
  const words = args.slice(0, end).map((word) => {
    const bare = word.startsWith('--') && known[word.slice(2)]?.bare;
    return bare ? `${word}=${bare}` : word;
  });
  const parsed = parseArgs({ args: words, options: known as Flags, strict: false, tokens: true });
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

export function read_integer_flag(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
  const expected = least >= 0 ? `a whole number from ${least} up` : 'a whole number';
  throw new UsageError(`tsgame run: ${flag} must be ${expected}, got '${text}'`);
}
