import { matches, type Span } from '../syntax/offsets';
import { findAssignedSecrets } from './assigned-secrets';
import { FORMATS, INFIX_FORMATS } from './credential-formats';
import { findCredentials } from './credentials';
import { strayKeyLines } from './key-lines';
import { findInCells } from './notebook-secrets';
import { findPlacedSecrets } from './placed-secrets';
import { findPrivateKeys } from './private-keys';
import { isWordy, looksGenerated } from './randomness';

export type Mask = (text: string) => string;

/** A replacement is this, a colon, what was there and `]`: `[masked:github-token]`. */
export const MASK_PREFIX = '[masked';

interface Secret extends Span {
  label: string;
}

/** Anything shorter would match ordinary words. */
const SHORTEST = 8;
/** A replacement can set free a value that touched it. Text that needs more passes was made to be slow. */
const PASSES = 8;

const LABELS = [...FORMATS, ...INFIX_FORMATS].map(({ label }) => label);
const MARKER = new RegExp(
  `\\${MASK_PREFIX}:(?:${[...LABELS, 'private-key', 'secret', 'password', 'authorization'].join('|')})\\]`,
  'g',
);

/**
 * Masks credentials, private keys and the given values. Only runs of token characters are replaced, so lines,
 * JSON escapes and the code around a secret stay as they are.
 */
export function createMask(literals: readonly string[]): Mask {
  const forms = [...new Set(literals.flatMap(formsOf))];
  const find = (text: string): Secret[] =>
    text.length < SHORTEST ? [] : [...findPatterns(text), ...findLiterals(text, forms)];
  return (text) => {
    let masked = text;
    for (let pass = 0; pass < PASSES; pass++) {
      const secrets = [...find(masked), ...findInCells(masked, find)];
      if (secrets.length === 0) break;
      masked = replace(masked, secrets);
    }
    return masked;
  };
}

function formsOf(literal: string): string[] {
  const value = literal.trim();
  if (value.length < SHORTEST) return [];
  const query = new URLSearchParams({ value }).toString().slice('value='.length);
  // `encodeURIComponent` throws on a lone surrogate, which the trip through UTF-8 replaces.
  const component = encodeURIComponent(Buffer.from(value).toString());
  // A value of several lines is masked line by line, to keep their number.
  const lines = value.split(/[\r\n]+/).map((line) => line.trim());
  const escaped = JSON.stringify(value).slice(1, -1);
  return [...lines, escaped, query, component, ...base64Forms(value)].filter(
    (form) => form.length >= SHORTEST,
  );
}

/** Inside longer data, such as `user:token` in a Basic header, a value is encoded in one of three ways. */
function base64Forms(value: string): string[] {
  const bytes = Buffer.from(value);
  const inner = [0, 1, 2].map((shift) =>
    Buffer.concat([Buffer.alloc(shift), bytes])
      .toString('base64')
      .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)),
  );
  return [bytes.toString('base64'), bytes.toString('base64url'), ...inner].flatMap((form) => [
    form,
    form.replaceAll('+', '-').replaceAll('/', '_'),
    encodeURIComponent(form),
  ]);
}

function findLiterals(text: string, forms: readonly string[]): Secret[] {
  const found: Secret[] = [];
  for (const form of forms) {
    for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length)) {
      found.push({ start: at, end: at + form.length, label: 'secret' });
    }
  }
  if (found.length === 0) return found;
  // A literal such as "password" also occurs in our own replacements.
  const inMarker = new Uint8Array(text.length);
  for (const { index, 0: marker } of matches(MARKER, text)) inMarker.fill(1, index, index + marker.length);
  return found.filter(({ start, end }) => inMarker.subarray(start, end).includes(0));
}

function findPatterns(text: string): Secret[] {
  const credentials = findCredentials(text);
  const keyRuns = [...findPrivateKeys(text).flatMap(({ runs }) => runs), ...strayKeyLines(text)];
  return [
    ...keyRuns.map((run) => ({ ...run, label: 'private-key' })),
    ...credentials,
    ...credentials.filter(({ label }) => label === 'aws-key-id').flatMap((id) => pairedSecrets(text, id)),
    ...findAssignedSecrets(text),
    ...findPlacedSecrets(text),
  ].map((secret) => withoutCallee(text, secret));
}

const AWS_SECRET = /(?<![\w+/\\])[A-Za-z0-9+/]{40}(?![\w+/=])|(?<=\\n)[A-Za-z0-9+/]{40}(?![\w+/=])/g;

/** In a CSV export or a constructor's arguments, only the key id beside it marks an AWS secret. */
function pairedSecrets(text: string, id: Span): Secret[] {
  const offset = Math.max(0, id.start - 200);
  return [...matches(AWS_SECRET, text.slice(offset, id.end + 200))]
    .filter(([value]) => /[A-Z]/.test(value) && looksGenerated(value))
    .map(({ index }) => ({ start: offset + index, end: offset + index + 40, label: 'aws-secret-key' }));
}

/** Formats allow `-`, `+` or `.`, so the run in `<token>-eval(x)` would take the function's name with it. */
function withoutCallee(text: string, secret: Secret): Secret {
  if (!/^\s*\(/.test(text.slice(secret.end, secret.end + 8))) return secret;
  const tail = text.slice(Math.max(secret.start, secret.end - 60), secret.end);
  const callee = /[^\w]([A-Za-z_]+)$/.exec(tail)?.[1];
  return callee && isWordy(callee) ? { ...secret, end: secret.end - callee.length - 1 } : secret;
}

/** Secrets that overlap become one, named after the first. */
function replace(text: string, secrets: Secret[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, label } of secrets.sort((a, b) => a.start - b.start)) {
    if (start >= done) result += `${text.slice(done, start)}${MASK_PREFIX}:${label}]`;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
