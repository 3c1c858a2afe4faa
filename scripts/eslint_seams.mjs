// The ESLint settings that keep a replay exact: the engine learns the time only from system/timeline.ts, and of its
// machine only through system/device_events.ts and system/queries.ts.
import { UNCHECKED_IMPORTS } from './eslint_imports.mjs';

const CLOCKS = [
  'Identifier[name=/^(performance|hrtime)$/]',
  'MemberExpression[object.name="Date"]',
  ':matches(NewExpression, CallExpression)[callee.name="Date"]',
  'MemberExpression[object.name="Math"][property.name="random"]',
].map((selector) => ({
  selector,
  message: 'A replay cannot repeat this. Take the time from system/timeline.ts, and leave Math.random to the game.',
}));

/** Calls whose result is the same on every machine, or is invisible to a game. */
const DETERMINISTIC = [
  ...['is_headless', 'open_window', 'present', 'repaint', 'holds_frame', 'get_allow_screensaver'],
  ...['key_name', 'key_from_name', 'scancode_from_key', 'list_joysticks', 'get_pref_path'],
];

const USED_RESULT = [
  'CallExpression[callee.object.name=/^(video|input|native)$/]',
  `:not([callee.property.name=/^(${DETERMINISTIC.join('|')})$/])`,
  ':not(ExpressionStatement > *, CallExpression[callee.name=/^(query|check_status)$/] *)',
].join('');

const MACHINE = {
  selector: USED_RESULT,
  message: 'A replay would get another result here. Pass it through `query`, in system/queries.ts.',
};

const EXEMPT = [
  // These turn what SDL says into device events.
  'lib/system/{sdl_events,joystick/polling,window/headless,window/density}.ts',
  // These fit the real window to the real desktop. The game learns the outcome through `WindowState.refresh_size`.
  'lib/system/display/{mode,set_mode}.ts',
  // A game that calls OpenGL or the window system needs the real context's facts, and the real handles.
  'lib/system/{display/opengl,window/wm_info}.ts',
];

/** @type {import('eslint').Linter.Config[]} */
export const seams = [
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/{cli,runtime,testing}/**', 'lib/system/timeline.ts'],
    rules: { 'no-restricted-syntax': ['error', ...UNCHECKED_IMPORTS, ...CLOCKS] },
  },
  {
    files: ['lib/system/**/*.ts'],
    ignores: ['lib/system/timeline.ts', ...EXEMPT],
    rules: { 'no-restricted-syntax': ['error', ...UNCHECKED_IMPORTS, ...CLOCKS, MACHINE] },
  },
];
