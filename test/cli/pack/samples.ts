// Secrets of each kind, files that only look like them, and a game that could take them in by every route.
import { generateKeyPairSync } from 'node:crypto';
import { type Files, under } from './workspace.ts';

/** A marker in every file that must not reach a download. */
export const MARK = 'DoNotShip7x4Qm2Zk9Lp1Rt';

const { privateKey: key, publicKey: public_key } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const PEM_KEY = key.export({ type: 'pkcs8', format: 'pem' }) as string;

/** Self-signed, for a key that was not kept. */
const CERTIFICATE = [
  'MIIBMjCB5aADAgECAhQutSxJwBgZbsG/4B8ErTCMuzbirTAFBgMrZXAwDzENMAsGA1UEAwwEdGVzdDAeFw0yNzAxMDIxNjI5MjFaFw0yNzAxMD',
  'MxNjI5MjFaMA8xDTALBgNVBAMMBHRlc3QwKjAFBgMrZXADIQDFhXkKEhro1KvlqSBaquEN1EOcTC27kLZY516PFRM5EKNTMFEwHQYDVR0OBBYE',
  'FCVDbOU5UTdmFS1KT7lqG2WdsMxSMB8GA1UdIwQYMBaAFCVDbOU5UTdmFS1KT7lqG2WdsMxSMA8GA1UdEwEB/wQFMAMBAf8wBQYDK2VwA0EAPX',
  'b+q4h5RP1aeNtfXlgVWUqWJkX8GnC3D5ZPopm5CpHrs1tfAlDiVklj1zkILp0v04YAz5M0YOCfJXBrbaoTDw==',
].join('\n');

export const RECORDING = `tsgame-recording 2\n${MARK}\n`;
const DOTENV = `# Production\nSTEAM=${MARK}\n`;
const SERVICE_ACCOUNT = JSON.stringify({ type: 'service_account', private_key_id: MARK });

/** By file name, with how the listing describes each. */
export const SECRETS: Record<string, [content: string | Uint8Array, kind: string]> = {
  'bug.txt': [RECORDING, 'a recording'],
  'run.png': [RECORDING, 'a recording'],
  'notes.md': [`${'Long notes. '.repeat(2000)}\n${PEM_KEY}${MARK}`, 'a private key'],
  'server.key': [PEM_KEY, 'a private key'],
  'wide.txt': [Buffer.from(`\uFEFF${PEM_KEY}`, 'utf16le'), 'a private key'],
  deploy: [`-----BEGIN OPENSSH PRIVATE KEY-----\n${MARK}\n-----END OPENSSH PRIVATE KEY-----\n`, 'a private key'],
  'putty.dat': [`PuTTY-User-Key-File-3: ssh-ed25519\n${MARK}`, 'a private key'],
  'blob.bin': [key.export({ type: 'pkcs8', format: 'der' }), 'a private key'],
  'store.dat': [Buffer.from('feedfeed0000000200000001', 'hex'), 'a private key'],
  'signing.p12': [MARK, 'a private key'],
  'shop.key': [`${MARK}\n`, 'a private key'],
  'chain.txt': [`-----BEGIN CERTIFICATE-----\n${CERTIFICATE}\n-----END CERTIFICATE-----\n`, 'a certificate'],
  'root.bin': [Buffer.from(CERTIFICATE, 'base64'), 'a certificate'],
  '.env': [DOTENV, 'an environment file'],
  '.env.local': [DOTENV, 'an environment file'],
  'prod.env': [DOTENV, 'an environment file'],
  'env.production': [DOTENV, 'an environment file'],
  'secring.gpg': [MARK, 'a private key'],
  'keystore.properties': [`storePassword=${MARK}`, 'credentials'],
  'credentials.json': [`{ "steam": "${MARK}" }`, 'credentials'],
  'cloud.json': [SERVICE_ACCOUNT, 'credentials'],
  'secrets.yml': [`password: ${MARK}`, 'credentials'],
  'itch_token.txt': [MARK, 'credentials'],
  'game.ts~': [MARK, 'a backup'],
  '#game.ts#': [MARK, 'a backup'],
  '.game.ts.swp': [MARK, 'a backup'],
  'level.tmx.bak': [MARK, 'a backup'],
};

export const LOOKALIKES: Record<string, string | Uint8Array> = {
  'key.png': 'picture',
  'token.png': 'picture',
  'environment.ogg': 'sound',
  'secret_level.tmx': '<map name="secret" password="swordfish" />',
  'keys.json': '{ "jump": "K_SPACE", "key": "K_a", "pad": "030000005e0400008e02000014010000" }',
  'secrets.json': '[{ "room": 3, "secret": "behind the waterfall", "token": "gold_coin_32x32.png" }]',
  'env.txt': 'fog=1\n',
  'menu.properties': 'title=Stars\n',
  'credits.txt': 'Made by Jo',
  'door.key': '0 0 1 1\n1 0 0 1\n',
  'gate.key': '010101010101010101010101010101010101',
  'sky.env': Buffer.from('8616879600f6d6960a413d310a', 'hex'),
  'cave.env': '{\n  "fog": 0.3\n}',
  'dusk.env': '#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\nabcd',
  'sparks.pfx': '{ "rate": 30 }',
  'cart.p8': 'pico-8 cartridge\nversion 41\n',
  'slot1.save': 'level=3',
  'help.txt': 'A file that has -----BEGIN PRIVATE KEY----- in it is a key. Make a tsgame-recording with --record.',
  'updates.pem': public_key.export({ type: 'spki', format: 'pem' }),
};

export const secret_files = (): Files =>
  Object.fromEntries(Object.entries(SECRETS).map(([name, [content]]) => [name, content]));

const SOME_SECRETS = { '.env': DOTENV, 'prod.env': DOTENV, 'bug.txt': RECORDING };

const inline_map = (source: string): string =>
  `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify({ mappings: '', sourcesContent: [source] }))}`;

/** What the game of `EVERY_ROUTE` prints. */
export const FOUND = ['tile', 'theme', 'one', 'made', 'engine data', 'physics data', 'built', 'copied', 'hero', [], []];

export const EVERY_ROUTE: Files = {
  ...under('game', {
    'package.json': JSON.stringify({
      name: 'star',
      dependencies: { engine: 'file:../engine', plugin: '1', copied: 'file:../copied' },
    }),
    '.gitignore': 'generated/\nlevels/draft.json\n',
    'game.ts': `import { readFileSync, readdirSync } from 'node:fs';
      import { engine_data } from 'engine';
      import { built, physics_data } from 'plugin';
      import copied from 'copied';
      const [tile, theme, one] = process.argv.slice(2);
      console.log(JSON.stringify([
        readFileSync(new URL(\`../shared/\${tile}.txt\`, import.meta.url), 'utf8'),
        readFileSync(\`music/\${theme}.ogg\`, 'utf8'),
        (await import(\`./levels/\${one}.json\`)).default,
        (await import(\`./generated/\${one}.json\`)).default,
        engine_data, physics_data, built, copied,
        readFileSync('node_modules/sprites/hero.png', 'utf8'),
        readdirSync('mods/none'), readdirSync('replays'),
      ]));`,
    'levels/one.json': '"one"',
    'levels/cloud.json': SERVICE_ACCOUNT,
    'levels/draft.json': `"${MARK}"`,
    'generated/one.json': '"made"',
    'mods/none/': '',
    'replays/first': RECORDING,
    music: { link: '../music' },
    'settings.txt': { link: '../home/.ssh/config' },
    'node_modules/engine': { link: '../../engine' },
    'node_modules/physics': { link: '../../physics' },
    'node_modules/builder': { link: '../../builder' },
    'node_modules/sprites/hero.png': 'hero',
    ...under('node_modules/plugin', {
      'package.json': '{ "type": "module", "main": "index.js", "dependencies": { "physics": "*", "builder": "*" } }',
      'index.js': "export * from 'physics'; export { built } from 'builder';",
      '.env': DOTENV,
    }),
    ...under('node_modules/copied', {
      ...SOME_SECRETS,
      'package.json': '{ "version": "3.0.0" }',
      'index.js': "module.exports = 'copied';",
      'index.ts': `// ${MARK}`,
    }),
  }),
  'home/.ssh/config': MARK,
  ...under('shared', { ...SOME_SECRETS, 'tile.txt': 'tile', 'raw/tile.psd': MARK }),
  ...under('music', { ...SOME_SECRETS, 'theme.ogg': 'theme' }),
  ...under('engine', {
    ...SOME_SECRETS,
    'package.json': '{ "version": "1.0.0", "type": "module", "main": "index.ts" }',
    '.npmignore': 'plans.txt',
    'index.ts': `import { readFileSync } from 'node:fs';
      import { dirname, join } from 'node:path';
      import { fileURLToPath } from 'node:url';
      type ${MARK} = string;
      const read = (...steps: string[]) => readFileSync(join(dirname(fileURLToPath(import.meta.url)), ...steps), 'utf8');
      export const engine_data: ${MARK} = read('data', 'engine.txt');`,
    'unused.ts': `export const unused = '${MARK}';`,
    'data/engine.txt': 'engine data',
    'docs/manual.txt': MARK,
    'plans.txt': MARK,
  }),
  ...under('physics', {
    ...SOME_SECRETS,
    'package.json':
      '{ "version": "2.0.0", "type": "module", "exports": "./src/index.ts", "files": ["src", "*.env"], "dependencies": { "units": "1" } }',
    'src/index.ts': "import 'units'; export * from './data.ts';",
    'node_modules/units/index.js': "require('fs').readFileSync(__dirname + '/table.txt');",
    'node_modules/units/package.json': '{ "main": "index.js" }',
    'node_modules/units/table.txt': '',
    'src/data.ts': `import { readFileSync } from 'node:fs';
      type ${MARK} = string;
      export const physics_data: ${MARK} = readFileSync(new URL('physics.txt', import.meta.url), 'utf8');`,
    'src/physics.txt': 'physics data',
    'plans.txt': MARK,
  }),
  // Its build is ignored by git, and so would not be published.
  ...under('builder', {
    'package.json': '{ "version": "4.0.0", "type": "module", "main": "out/index.js" }',
    '.gitignore': 'out',
    'out/index.js': "export * from './built.js';",
    'out/built.js': `export const built = 'built';\n${inline_map(MARK)}\n`,
    'out/index.js.map': MARK,
  }),
};

/** These reach outside the project. */
export const EVERY_ROUTE_FLAGS = ['--exclude', '../shared/raw/', '--exclude', 'node_modules/engine/docs/'];
