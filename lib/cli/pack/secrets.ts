// Recognises files that must not reach players. A name is enough only if no game would use it for its own data. For
// names such as `door.key`, `sky.env` and `secrets.json`, the content decides.
import { X509Certificate, createPrivateKey } from 'node:crypto';
import { basename } from 'node:path';
import { read_part } from '../../runtime/paths.js';
import { is_recording } from '../../runtime/recording/detect.js';

/** Each kind of secret, with its wording in the listing. */
export const SECRETS = {
  recording: 'a recording, which holds keystrokes and clipboard text',
  key: 'a private key',
  certificate: 'a certificate',
  environment: 'an environment file',
  credentials: 'credentials',
  backup: 'a backup or temporary file',
};

export type Secret = keyof typeof SECRETS;

const HEAD_BYTES = 2 ** 13;
const MAX_TEXT_BYTES = 2 ** 20;

const CREDENTIAL_FOLDERS = ['.git', '.ssh', '.gnupg', '.aws', '.azure', '.kube', '.docker'];

const SECRET_NAMES: [Secret, RegExp][] = [
  ['backup', /~$|^#.*#$|^\.#|^\..*\.sw[a-p]$|\.(swp|swo|bak|orig|rej|tmp|blend\d+)$|___jb_\w+___$/],
  ['backup', /\.([cm]?[jt]sx?|json|env)\.(old|save|backup)(\.\d+)?$/],
  ['key', /^id_(rsa|dsa|ecdsa|ed25519)([_-][\w-]*)?$|\.(p12|ppk|jks|jceks|bks|keystore|pvk|snk)$/],
  ['key', /^secring\.|(private|secret)([_-]?keys?)?\.(gpg|pgp)$/],
  ['certificate', /\.(mobileprovision|provisionprofile)$/],
  ['credentials', /^(\.(npmrc|yarnrc\.yml|pypirc|pgpass|htpasswd|s3cfg)|[._]netrc|\.\w+_history|butler_creds)$/],
  ['credentials', /^ssfn\d+$|\.(kdbx|ovpn|tfstate|tfvars)$/],
  ['credentials', /(^|[._-])credentials?([._-]\w+)?(\.(json|ya?ml|toml|ini|xml|csv|txt|cfg|conf|properties))$/],
  ['credentials', /(^|[._-])credentials$|(^|[._-])(client[_-]?secret|service[_-]?account).*\.json$/],
];

const ENVIRONMENT_NAME = /^\.env|(\.env|^env(?=\.[^t]))(\.(local|dev(elopment)?|prod(uction)?|staging|test|txt|\d+))*$/;
const KEY_NAME = /(^|[._-])(private|secret|server|client|master|signing|deploy|api|tls|ssl|ssh)\.key$/;
const CREDENTIALS_NAME =
  /(^|[._-])(secrets?|tokens?|passwords?|auth|creds|(api[_-]?)?keys?)(\.(json|ya?ml|toml|ini|txt|cfg|conf|properties))?$/;

/** Matches a PEM header at the top of a file or followed by base64, but not one that is mentioned in prose. */
function pem(label: string): RegExp {
  const begin = `-{4,5} ?BEGIN [A-Z0-9 ]*${label}[A-Z ]*-{4,5}`;
  return new RegExp(String.raw`^\s*${begin}|${begin}(\s|\\[rn])+([\w+/]{16}|[\w-]+: )`);
}

const SECRET_TEXTS: [Secret, RegExp][] = [
  ['credentials', /"type"\s*:\s*"(service_account|authorized_user)"/],
  ['key', pem('PRIVATE KEY')],
  ['key', /^PuTTY-User-Key-File-\d|\bAGE-SECRET-KEY-1[A-Z0-9]{58}|"kty"\s*:\s*"\w+"[^{}]{0,2000}"d"\s*:\s*"[\w-]{40}/],
  ['certificate', pem('CERTIFICATE')],
  ['credentials', /\b(aws_secret_access_key|_authToken|client_secret|refresh_token)"?\s*[=:]\s*"?[\w+/.~-]{20}/i],
  ['credentials', /\b(gh[opsu]_\w{36}|github_pat_\w{60}|npm_[A-Za-z0-9]{36}|sk_live_\w{24}|xox[bp]-\d{10})/],
  ['environment', /^(export )?[A-Z\d_]{0,60}(PASSWORD|(API|ACCESS|AUTH|SECRET|PRIVATE)_(KEY|TOKEN|SECRET))=\S{8}/m],
];

/** By the first bytes, in hexadecimal. */
const SECRET_HEADERS: [Secret, RegExp][] = [
  // Java's keystores, and PKCS #12.
  ['key', /^(feedfeed|cececece)0000000[12]|^30(80|82.{4}|83.{6})02010330(80|82.{4}|83.{6})06092a864886f70d0107/],
  // KeePass.
  ['credentials', /^03d9a29a6[57]fb4bb5/],
  // Vim's swap files.
  ['backup', /^623056494d20/],
];

const DER_SEQUENCE = 0x30;

const ASSIGNMENT = /^[ \t#]*(export +)?[A-Za-z_][\w.-]* *=|^[A-Z][A-Z\d_]+: /m;
const PASSWORD_FIELD = /(passw(or)?d|(api|access|secret|private|auth|client)[_-]?(key|token|secret))["']?\s*[=:]\s*\S/i;
/** A long mix of letters and digits, as in a generated key but not in a word or a file name. */
const RANDOM_TOKEN = /(?<![A-Za-z\d])(?=[A-Za-z]*\d+[A-Za-z]+\d)[A-Za-z\d]{20,}(?![A-Za-z\d]|\.[a-z])/;

const first_match = (rules: [Secret, RegExp][], text: string): Secret | undefined =>
  rules.find(([, pattern]) => pattern.test(text))?.[0];

/** Returns undefined for a binary file. It accepts UTF-16, which Windows PowerShell writes. */
function decode_text(bytes: Buffer): string | undefined {
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  return /[^\P{Cc}\t\n\f\r\x80-\x9f]/u.test(text.slice(0, HEAD_BYTES)) ? undefined : text;
}

function succeeds(parse: () => unknown): boolean {
  try {
    parse();
    return true;
  } catch (failure) {
    return (failure as NodeJS.ErrnoException).code === 'ERR_MISSING_PASSPHRASE';
  }
}

function secret_in_binary(head: Buffer): Secret | undefined {
  const known = first_match(SECRET_HEADERS, head.toString('hex', 0, 32));
  if (known || head[0] !== DER_SEQUENCE) return known;
  const types = ['pkcs8', 'pkcs1', 'sec1'] as const;
  if (types.some((type) => succeeds(() => createPrivateKey({ key: head, format: 'der', type })))) return 'key';
  return succeeds(() => new X509Certificate(head)) ? 'certificate' : undefined;
}

/** For the names that a game's data may have too. `text` is missing for a binary file. */
function secret_by_ambiguous_name(name: string, text: string | undefined): Secret | undefined {
  const body = text?.trim();
  const is_markup = body !== undefined && /^([{<]|\[(?![\w. -]+\]\s*\n))/.test(body);
  const is_structured = is_markup || Boolean(body?.includes('\n'));
  // A Radiance picture starts with `#?`, and then has lines such as FORMAT=32-bit_rle_rgbe.
  if (ENVIRONMENT_NAME.test(name) && body !== undefined && !is_markup && !body.startsWith('#?')) {
    if (ASSIGNMENT.test(body) || !(is_structured || /^[\d\s.,-]+$/.test(body))) return 'environment';
  }
  if (name.endsWith('.pem') && !text?.includes('PUBLIC KEY-----')) return 'key';
  // Particle effects and CRT shaders have these extensions as well.
  if (/\.(pfx|crt|cer)$/.test(name) && !is_structured) return name.endsWith('.pfx') ? 'key' : 'certificate';
  if (KEY_NAME.test(name) && !is_structured) return 'key';
  if (body === undefined || /public/.test(name) || body.includes('PUBLIC KEY')) return undefined;
  if (name.endsWith('.key') && !is_structured && RANDOM_TOKEN.test(body)) return 'key';
  const subject = CREDENTIALS_NAME.exec(name)?.[2];
  // Android projects keep their keystore's password in a properties file.
  if ((subject || name.endsWith('.properties')) && PASSWORD_FIELD.test(body)) return 'credentials';
  // Key bindings may hold the id of a controller, which looks just like a token.
  return subject && subject !== 'keys' && RANDOM_TOKEN.test(body) ? 'credentials' : undefined;
}

function secret_by_content(path: string, names: string[]): Secret | undefined {
  const head = read_part(path, 0, HEAD_BYTES);
  const start = decode_text(head);
  const text = start && head.length === HEAD_BYTES ? decode_text(read_part(path, 0, MAX_TEXT_BYTES)) : start;
  if (is_recording(path)) return 'recording';
  const certain = text === undefined ? secret_in_binary(head) : first_match(SECRET_TEXTS, text);
  return certain ?? names.map((name) => secret_by_ambiguous_name(name, text)).find(Boolean);
}

/** Whether everything in the folder is secret. */
export const is_credential_folder = (path: string): boolean => CREDENTIAL_FOLDERS.includes(basename(path));

/** @param real The path with symbolic links resolved. Both names are checked. */
export function find_secret(path: string, real: string): Secret | undefined {
  const names = [basename(path).toLowerCase(), basename(real).toLowerCase()];
  const certain = names.map((name) => first_match(SECRET_NAMES, name)).find(Boolean);
  try {
    return certain ?? secret_by_content(path, names);
  } catch (failure) {
    // An unreadable file cannot leak. If it is to be packed, copying it reports the error.
    if (!/^E(ACCES|PERM)$/.test((failure as NodeJS.ErrnoException).code ?? '')) throw failure;
    return undefined;
  }
}

/** Whether a pattern asks for secrets specifically, as `*.pem` and `.env*` do and `*.json` does not. */
export function names_a_kind_of_secret(glob: string): boolean {
  const name = glob.replace(/[*?]/g, '').toLowerCase();
  return /\.(rec|pem|pfx|crt|cer|der)$/.test(name) || ENVIRONMENT_NAME.test(name) || !!first_match(SECRET_NAMES, name);
}
