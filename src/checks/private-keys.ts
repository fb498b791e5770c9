import { isEncodedCode, isPatterned, isWordy } from './randomness';
import { GAP, matchFrom, matches, textBefore, type Span } from './source';

export interface PrivateKey {
  /** The runs of base64 that make up the key, without the quotes and indentation between them. */
  runs: Span[];
  /** The same however the key is wrapped or quoted. */
  body: string;
  /** Surely a private key, and enough of one to matter. The others are only masked. */
  blocks: boolean;
}

const HEADER = /BEGIN (?:[A-Z0-9]{2,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d{1,3}/;
const FOOTER = /END (?:[A-Z0-9]{2,12} ){0,3}PRIVATE KEY/;
// How PKCS #1, PKCS #8 (RSA, EC, Ed25519), SEC 1 and OpenSSH keys begin in base64. No certificate does.
const MAGIC =
  /MII[\w+/]{3}IBA(?:AK[BC]|DANBgkqhkiG9w0BAQEFAAS)|MIG[\w+/]AgEAMB[AM]GByqGSM49|M[CE][4Y]CAQAwBQYDK2V[u-x]|MH[cQ]CAQEEI|MIGkAgEBBD|b3BlbnNzaC1rZXktdjE/;
// A whole PEM file encoded once more, as Kubernetes keeps it.
const ENCODED_PEM = /LS0tLS1CRUdJTi[A-Za-z0-9+/]{40,}={0,2}/;
const START = new RegExp(
  `(${HEADER.source})|(${FOOTER.source})|(${ENCODED_PEM.source})|${MAGIC.source}`,
  'g',
);

const RUN = /[A-Za-z0-9+/][A-Za-z0-9+/]{15,}={0,2}/g;
const SHORT_RUN = /(?<!\\)[A-Za-z0-9+/]{2,}={0,2}|(?<=\\[nr])[A-Za-z0-9+/]{2,}={0,2}|=[A-Za-z0-9+/]{4}/g;
const ARMOR_FIELD = /(?:Proc-Type|DEK-Info|Version|Comment|Charset): [^\n\\]*/g;
const LINE_BREAK = /\\+[nr]|&#x?[0-9aAdD]{1,2};|<br ?\/?>|%0[AD]/g;
const BOUNDARY = new RegExp(`--- ?(?:BEGIN|END) |Private-MAC|${GAP}`);

/** The most text between two lines of a key: indentation, quotes, a call to `append`. Armor fields take more. */
const LINE_GAP = 160;
const HEADER_GAP = 400;

export function findPrivateKeys(text: string): PrivateKey[] {
  const keys: PrivateKey[] = [];
  let taken = 0;
  for (let from = 0; ;) {
    const match = matchFrom(START, text, from);
    if (!match) return keys;
    const key = readKey(text, match, taken);
    const end = key?.runs.at(-1)?.end ?? 0;
    if (key && end > 0) keys.push(key);
    taken = from = Math.max(end, match.index + match[0].length);
  }
}

function readKey(text: string, match: RegExpExecArray, taken: number): PrivateKey | undefined {
  const [whole, header, footer, encoded] = match;
  const end = match.index + whole.length;
  if (encoded) return encodedKey(text, { start: match.index, end });
  if (footer) return keyBefore(text, match.index, taken);
  if (!header) return keyOf(text, runsFrom(text, match.index, 0), true);
  const runs = runsFrom(text, end, HEADER_GAP);
  const first = runs[0];
  if (!first) return undefined;
  const certain =
    isGlue(text.slice(end, first.start).replace(ARMOR_FIELD, '')) ||
    MAGIC.test(text.slice(first.start, first.end));
  return keyOf(text, runs, certain);
}

function keyOf(text: string, runs: Span[], certain: boolean): PrivateKey {
  const body = runs.map(({ start, end }) => text.slice(start, end)).join('');
  // The first line of a long key holds nothing secret, and documentation often shows it before an ellipsis.
  const enough = body.length >= (/^(?:MII|b3Bl)/.test(body) ? 100 : 60);
  return { runs, body, blocks: certain && enough && !/EXAMPLE|x{12}|X{12}/.test(body) && !isPatterned(body) };
}

function encodedKey(text: string, span: Span): PrivateKey | undefined {
  const decoded = Buffer.from(text.slice(span.start, span.end), 'base64').toString('latin1');
  if (!HEADER.test(decoded)) return undefined;
  const inner = findPrivateKeys(decoded).find((key) => key.blocks);
  const rest = runsFrom(text, span.end, LINE_GAP, isGlue);
  return { runs: [span, ...rest], body: inner?.body ?? '', blocks: inner !== undefined };
}

function runsFrom(text: string, offset: number, firstGap: number, joins?: (gap: string) => boolean): Span[] {
  const runs: Span[] = [];
  let from = offset;
  for (let reach = firstGap; ; reach = LINE_GAP) {
    const run = nextRun(text, from, reach);
    if (!run || joins?.(text.slice(from, run.start)) === false) break;
    runs.push(run);
    from = run.end;
    if (text[from - 1] === '=') break;
  }
  return runs.length === 0 ? runs : [...runs, ...lastRuns(text, from)];
}

const REST_OF_RUN = /[A-Za-z0-9+/]*={0,2}/y;

function nextRun(text: string, from: number, reach: number): Span | undefined {
  const window = text.slice(from, from + reach + 80);
  const boundary = window.search(BOUNDARY);
  const limit = boundary < 0 ? reach : Math.min(reach, boundary);
  for (const match of matches(RUN, window)) {
    if (match.index > limit) break;
    const start = from + match.index + (window[match.index - 1] === '\\' ? 1 : 0);
    const run = matchFrom(REST_OF_RUN, text, start)?.[0] ?? '';
    if (isKeyMaterial(run)) return { start, end: start + run.length };
  }
  return undefined;
}

/** What keeps code that is wrapped in a key's header and footer in view. */
function isKeyMaterial(run: string): boolean {
  const sample = run.slice(0, 200);
  if (!/[A-Z]/.test(sample) || !/[a-z]/.test(sample) || isEncodedCode(sample)) return false;
  // OpenSSH pads with zero bytes, and their runs of "A" would read as words.
  return (
    !isWordy(sample.replace(/A{3,}/g, '0')) && sample.replace(/[^+/]/g, '').length <= 4 + sample.length / 5
  );
}

/** The short last line and PGP's checksum, which only their place before the footer tells from a word. */
function lastRuns(text: string, from: number): Span[] {
  const window = text.slice(from, from + 2 * LINE_GAP);
  const tail = window.slice(0, Math.max(0, window.search(/-{4,5} ?END /)));
  const runs = [
    ...matches(
      SHORT_RUN,
      tail.replace(LINE_BREAK, (found) => ' '.repeat(found.length)),
    ),
  ];
  return runs
    .filter(([run]) => run.length % 4 === 0 || /^=.{4}$/.test(run))
    .filter(
      ([run]) => run.includes('=') || (/[A-Z]/.test(run) && !/^[A-Z]?[a-z]+$/.test(run) && !isWordy(run)),
    )
    .slice(0, 2)
    .map((match) => ({ start: from + match.index, end: from + match.index + match[0].length }))
    .filter(({ end }) => !/^\s*[(.]/.test(text.slice(end, end + 4)));
}

/** A patch or an excerpt can show the end of a key without its start. */
function keyBefore(text: string, footer: number, taken: number): PrivateKey | undefined {
  const window = textBefore(text, footer, Math.min(footer - taken, 16_000));
  const offset = footer - window.length;
  let runs: Span[] = [];
  for (const match of matches(RUN, window)) {
    const start = offset + match.index + (window[match.index - 1] === '\\' ? 1 : 0);
    const run = { start, end: offset + match.index + match[0].length };
    const previous = runs.at(-1);
    if (previous && !isGlue(text.slice(previous.end, start))) runs = [];
    if (isKeyMaterial(text.slice(start, run.end))) runs.push(run);
  }
  const last = runs.at(-1);
  if (!last) return undefined;
  const ending = lastRuns(text, last.end);
  if (!isGlue(text.slice((ending.at(-1) ?? last).end, footer))) return undefined;
  return keyOf(text, [...runs, ...ending], true);
}

/** Only what carries a string from one line to the next: no word, no assignment, no end of a statement. */
function isGlue(gap: string): boolean {
  return gap.length <= HEADER_GAP && /^[\s"'`+,.\\#*/>|&_-]*$/.test(gap.replace(LINE_BREAK, ''));
}
