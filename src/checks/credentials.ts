import { matches, matchFrom, textBefore, type Span } from '../syntax/offsets';
import { FORMATS, INFIX_FORMATS, PUBLISHED, type Format } from './credential-formats';
import { isPhrase, isPlaceholder, looksGenerated } from './randomness';

export interface Credential extends Span {
  label: string;
  name: string;
  /** In its provider's exact format, and meant to be secret. The others are only masked. */
  blocks: boolean;
}

const ANY_PREFIX = new RegExp(FORMATS.map((format) => format.prefix.source).join('|'), 'g');
const MATCHERS = FORMATS.map((format) => ({
  format,
  prefix: new RegExp(format.prefix.source, 'y'),
  body: new RegExp(`(?:${format.body.source})(?![A-Za-z0-9])`, 'y'),
}));
const RUN = /[\w-]*/y;
// A letter or digit ends `\n`, `%3D` and a terminal colour, and a credential may follow each.
// eslint-disable-next-line no-control-regex
const ESCAPE = /(?:\\[nrt]|\\u[0-9a-fA-F]{4}|%[0-9a-fA-F]{2}|(?:\x1b|\\u001b)\[[\d;]*m)$/;
/** Chance puts none of these in a token, and writers of examples do. */
const TYPED = /Token|Secret|Access|0{8}|012345678|123456789|abcdefgh/;
const BASE64_BLOB = /[A-Za-z0-9+/]{60}$/;

/** Credentials in providers' formats, and values that come close to one: cut short, or run into other text. */
export function findCredentials(text: string): Credential[] {
  const found: Credential[] = [];
  for (let from = 0; ;) {
    const match = matchFrom(ANY_PREFIX, text, from);
    if (!match) break;
    const { credential, next } = readAt(text, match.index);
    if (credential) found.push(credential);
    from = next;
  }
  return [...found, ...infixCredentials(text)];
}

interface Step {
  credential?: Credential;
  next: number;
}

function readAt(text: string, start: number): Step {
  const apart = startsWord(text, start);
  let nearest: { format: Format; bodyStart: number } | undefined;
  for (const { format, prefix, body } of MATCHERS) {
    if (!matchFrom(prefix, text, start)) continue;
    const bodyStart = prefix.lastIndex;
    // Short prefixes turn up inside words and encoded data all the time.
    if (!apart && !format.named && !/_$|^sk-.+-$/.test(text.slice(start, bodyStart))) continue;
    if (!format.named && !format.wholeOnly) nearest ??= { format, bodyStart };
    if (!matchFrom(body, text, bodyStart)) continue;
    const span = { start: format.named ? bodyStart : start, end: body.lastIndex };
    return { credential: credentialAt(text, format, span, bodyStart, apart), next: span.end };
  }
  return nearest ? closeToFormat(text, nearest.format, start, nearest.bodyStart) : { next: start + 1 };
}

function credentialAt(
  text: string,
  format: Format,
  span: Span,
  bodyStart: number,
  apart: boolean,
): Credential | undefined {
  const { label, name } = format;
  const body = text.slice(bodyStart, span.end);
  // A token's claims may well say "example", or repeat themselves, while its signature is real.
  if (label === 'jwt') return { ...span, label, name, blocks: false };
  // A phrase, like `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`, is a name. Unseparated capitals are too short to tell.
  const phrase = /[a-z_-]/.test(body) && isPhrase(body);
  if (isPlaceholder(body) || (phrase && !hasRandomCase(body))) return undefined;
  const blocks =
    !phrase &&
    !TYPED.test(body) &&
    !format.maskOnly &&
    (format.named ?? (apart && !BASE64_BLOB.test(textBefore(text, span.start, 60)))) &&
    !PUBLISHED.some((start) => body.startsWith(start)) &&
    !isPublic(text, span, label);
  return { ...span, label, name, blocks };
}

/** Leaves a doubt that is enough to mask. */
function hasRandomCase(body: string): boolean {
  return /[A-Z]{3}/.test(body) && /[a-z]/.test(body);
}

function closeToFormat(text: string, { label, name }: Format, start: number, bodyStart: number): Step {
  const run = matchFrom(RUN, text, bodyStart)?.[0] ?? '';
  const end = bodyStart + run.length;
  // Passing over a long run, and not going back into it, is what keeps the search linear.
  const next = run.length > 300 ? end : start + 1;
  if (label === 'jwt' || run.length < 16 || !/\d/.test(run) || !/[A-Za-z0-9]{12}/.test(run)) return { next };
  if (!looksGenerated(run)) return { next };
  const generic = text.slice(start, bodyStart) === 'sk-' && !run.startsWith('ant-');
  return { credential: { start, end, label: generic ? 'api-key' : label, name, blocks: false }, next: end };
}

function startsWord(text: string, offset: number): boolean {
  return !/[A-Za-z0-9]/.test(text.charAt(offset - 1)) || ESCAPE.test(textBefore(text, offset, 20));
}

function infixCredentials(text: string): Credential[] {
  return INFIX_FORMATS.flatMap(({ label, name, pattern, maskOnly }) =>
    [...matches(pattern, text)].flatMap(({ index, 0: found, 1: head = '', 2: tail = '' }) => {
      const end = index + found.length;
      const value = head + tail;
      return looksGenerated(value)
        ? [{ start: end - value.length, end, label, name, blocks: !maskOnly }]
        : [];
    }),
  );
}

const SIGNED_URL = /(?:X-Amz-Credential|AWSAccessKeyId)=$/i;
const CLIENT_KEY_NAME =
  /(?:firebase\w{0,20}|current_key|(?:NEXT|EXPO|NUXT)_PUBLIC_\w{1,40})["']?[ \t]{0,9}[=:][ \t]{0,9}["'`]?$|(?:maps\.googleapis\.com\/maps\/api\/js|google\.com\/maps\/embed)[^\s"']{0,99}key=$|<key>API_KEY<\/key>\s{0,20}<string>$|geo\.API_KEY"\s{1,40}android:value="$/i;
const API_KEY_PROPERTY = /apiKey["']?[ \t]{0,9}:\s{0,20}["'`]$/;
const FIREBASE_PROPERTY = /[{,]\s*["']?(?:authDomain|messagingSenderId|storageBucket|databaseURL)["']?\s*:/;
const COMMENTS = /(?<!:)\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)/g;

/** Goes by the code that holds the value. A comment that says "Firebase" changes nothing. */
function isPublic(text: string, span: Span, label: string): boolean {
  const lead = textBefore(text, span.start, 160);
  if (label === 'aws-key-id') return SIGNED_URL.test(lead);
  if (label !== 'google-api-key') return false;
  if (CLIENT_KEY_NAME.test(lead)) return true;
  if (!API_KEY_PROPERTY.test(lead)) return false;
  const around = text.slice(Math.max(0, span.start - 400), span.end + 400);
  return FIREBASE_PROPERTY.test(around.replace(COMMENTS, ''));
}
