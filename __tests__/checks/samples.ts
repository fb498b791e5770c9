import { createHash, generateKeyPairSync } from 'node:crypto';
import { splitLines, type ChangedFile } from '../../src/change/change';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const LETTERS = UPPER + UPPER.toLowerCase();
export const DIGITS = '0123456789';
export const ALNUM = LETTERS + DIGITS;
export const HEX = DIGITS + 'abcdef';
const URL_SAFE = `${ALNUM}_-`;
export const BASE64 = `${ALNUM}+/`;

export function bytes(length: number, seed: number | string) {
  return createHash('shake256', { outputLength: length }).update(`${seed}`).digest();
}

export function random(length: number, alphabet = ALNUM, seed: number | string = 0) {
  return Array.from(bytes(length, `${seed} ${length}`), (byte) => alphabet[byte % alphabet.length]).join('');
}

type Draw = (length: number, alphabet?: string) => string;

/** The label, what must stand before the secret, and the secret. */
const SHAPES: [string, string, (r: Draw) => string][] = [
  ['github-token', '', (r) => `ghp_${r(36)}`],
  ['github-token', '', (r) => `ghs_${r(36)}`],
  ['github-token', '', (r) => `github_pat_${r(22)}_${r(59)}`],
  ['gitlab-token', '', (r) => `glpat-${r(20, URL_SAFE)}`],
  ['gitlab-token', '', (r) => `glpat-${r(40, URL_SAFE)}.01.${r(9, HEX)}`],
  ['anthropic-key', '', (r) => `sk-ant-api03-${r(93, URL_SAFE)}AA`],
  ['openai-key', '', (r) => `sk-proj-${r(156, URL_SAFE)}`],
  ['openai-key', '', (r) => `sk-${r(20)}T3BlbkFJ${r(21).slice(1)}`],
  ['openrouter-key', '', (r) => `sk-or-v1-${r(64, HEX)}`],
  ['aws-key-id', '', (r) => `AKIA${r(16, `${UPPER}234567`)}`],
  ['aws-key-id', '', (r) => `ASIA5${r(15, `${UPPER}234567`)}`],
  ['aws-secret-key', 'aws_secret_access_key = ', (r) => r(40, BASE64)],
  ['aws-secret-key', 'secretAccessKey: ', (r) => r(40, BASE64)],
  ['google-api-key', '', (r) => `AIzaSy${r(33, URL_SAFE)}`],
  ['google-oauth-secret', '', (r) => `GOCSPX-${r(28, URL_SAFE)}`],
  ['azure-key', 'AccountName=shop;AccountKey=', (r) => `${r(86, BASE64)}==`],
  ['azure-key', 'SharedAccessKey=', (r) => `${r(43, BASE64)}=`],
  ['azure-secret', '', (r) => `${r(3)}8Q~${r(34, `${URL_SAFE}~`)}`],
  ['stripe-key', '', (r) => `sk_live_${r(24)}`],
  ['stripe-key', '', (r) => `rk_live_${r(99)}`],
  ['slack-token', '', (r) => `xoxb-${r(12, DIGITS)}-${r(13, DIGITS)}-${r(24)}`],
  ['slack-token', '', (r) => `xapp-1-A${r(10, UPPER)}-${r(13, DIGITS)}-${r(64, HEX)}`],
  [
    'slack-webhook',
    `https://hooks.slack.com/services/T${random(9, UPPER)}/B${random(10, UPPER)}/`,
    (r) => r(24),
  ],
  ['discord-webhook', `https://discord.com/api/webhooks/${random(18, DIGITS)}/`, (r) => r(68, URL_SAFE)],
  ['npm-token', '', (r) => `npm_${r(36)}`],
  ['pypi-token', '', (r) => `pypi-AgEIcHlwaS5vcmc${r(150, URL_SAFE)}`],
  ['rubygems-key', '', (r) => `rubygems_${r(48, HEX)}`],
  ['docker-token', '', (r) => `dckr_pat_${r(27, URL_SAFE)}`],
  ['sendgrid-key', '', (r) => `SG.${r(22, URL_SAFE)}.${r(43, URL_SAFE)}`],
  ['twilio-key', '', (r) => `SK${r(32, HEX)}`],
  ['twilio-token', 'TWILIO_AUTH_TOKEN=', (r) => r(32, HEX)],
  ['huggingface-token', '', (r) => `hf_${r(34, LETTERS)}`],
  ['groq-key', '', (r) => `gsk_${r(52)}`],
  ['shopify-token', '', (r) => `shpat_${r(32, HEX)}`],
  ['digitalocean-token', '', (r) => `dop_v1_${r(64, HEX)}`],
  ['databricks-token', '', (r) => `dapi${r(32, HEX)}`],
  ['vault-token', '', (r) => `hvs.${r(95, URL_SAFE)}`],
  ['linear-key', '', (r) => `lin_api_${r(40)}`],
  ['postman-key', '', (r) => `PMAK-${r(24, HEX)}-${r(34, HEX)}`],
  ['grafana-token', '', (r) => `glsa_${r(32)}_${r(8, HEX)}`],
  ['atlassian-token', '', (r) => `ATATT3${r(177, URL_SAFE)}=${r(8, HEX)}`],
  ['age-key', '', (r) => `AGE-SECRET-KEY-1${r(58, UPPER + DIGITS)}`],
  [
    'bedrock-key',
    '',
    (r) =>
      `ABSK${Buffer.from(`BedrockAPIKey-${r(4)}-at-${r(12, DIGITS)}:${r(60, BASE64)}`).toString('base64')}`,
  ],
  ['notion-token', '', (r) => `ntn_${r(11, DIGITS)}${r(35)}`],
  ['onepassword-token', '', (r) => `ops_eyJ${r(600)}`],
  ['doppler-token', '', (r) => `dp.st.prd.${r(43)}`],
  ['dynatrace-token', '', (r) => `dt0c01.${r(24, UPPER + DIGITS)}.${r(64, UPPER + DIGITS)}`],
  ['heroku-key', '', (r) => `HRKU-AA${r(58, URL_SAFE)}`],
  ['planetscale-token', '', (r) => `pscale_pw_${r(43, URL_SAFE)}`],
  ['pulumi-token', '', (r) => `pul-${r(40, HEX)}`],
  ['brevo-key', '', (r) => `xkeysib-${r(64, HEX)}-${r(16)}`],
  ['sentry-token', '', (r) => `sntryu_${r(64, HEX)}`],
  ['sentry-token', '', (r) => `sntrys_eyJ${r(120)}=_${r(43, BASE64)}`],
  ['perplexity-key', '', (r) => `pplx-${r(48)}`],
  ['terraform-token', '', (r) => `${r(14)}.atlasv1.${r(67)}`],
];

export function credential(index: number, seed: number) {
  const [label, lead, make] = SHAPES[index % SHAPES.length];
  return { label, lead, secret: make((length, alphabet) => random(length, alphabet, `${label} ${seed}`)) };
}

export const credentials = (seed = 0) => SHAPES.map((_, index) => credential(index, seed));

export const githubToken = (seed = 0) => `ghp_${random(36, ALNUM, seed)}`;

export function jwt() {
  const part = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
  return [part({ alg: 'HS256' }), part({ iss: 'https://example.com' }), random(43, URL_SAFE)].join('.');
}

export const header = (kind = 'PRIVATE KEY') => `-----BEGIN ${kind}-----`;
export const footer = (kind = 'PRIVATE KEY') => `-----END ${kind}-----`;

export function wrap(data: Buffer, width = 64) {
  return data.toString('base64').match(new RegExp(`.{1,${width}}`, 'g')) as string[];
}

/** The lines of an armored block whose body is seeded noise. */
export function armored(kind = 'RSA PRIVATE KEY', seed = 0, size = 1190, width = 64) {
  return [header(kind), ...wrap(bytes(size, seed), width), footer(kind)];
}

export function realKeys() {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
  const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
  const pems = {
    'PKCS #1 RSA': rsa.export({ type: 'pkcs1', format: 'pem' }),
    'PKCS #8 RSA': rsa.export({ type: 'pkcs8', format: 'pem' }),
    'SEC 1 EC': ec.export({ type: 'sec1', format: 'pem' }),
    'PKCS #8 EC': ec.export({ type: 'pkcs8', format: 'pem' }),
    Ed25519: generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }),
  };
  return Object.entries(pems).map(([name, pem]) => ({ name, lines: splitLines(pem.toString()) }));
}

type Text = string | (string | undefined)[];

/** One edit, from the first line that differs to the last. */
export function changed(path: string, oldText: Text, newText: Text): ChangedFile {
  const [before, after] = [oldText, newText].map((text) =>
    typeof text === 'string' ? splitLines(text) : text,
  );
  const shared = Math.min(before.length, after.length);
  let head = 0;
  while (head < shared && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [oldCount, newCount] = [before.length - head - tail, after.length - head - tail];
  const edits = [{ oldStart: head + 1, oldCount, newStart: head + 1, newCount }];
  const status = before.length === 0 ? 'added' : 'modified';
  return { path, oldPath: path, status, notes: [], contentId: '', before, after, edits };
}

export const added = (path: string, text: Text) => changed(path, '', text);
