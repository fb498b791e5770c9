import { matchFrom, textBefore, type Span } from '../syntax/offsets';
import { HEADER_GAP, isLineJoin, LINE_GAP, runsAfter, runsBefore } from './key-lines';
import { fromBase64, isPatterned } from './randomness';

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

const ESCAPE = /(?<!\\)\\{1,7}(?:\/|u[0-9a-fA-F]{4})/g;
const ARMOR_FIELD = /(?:Proc-Type|DEK-Info|Version|Comment|Charset): [^\n\\]*/g;

export function findPrivateKeys(original: string): PrivateKey[] {
  if (!matchFrom(START, original, 0)) return [];
  // Some JSON writers escape `/`, `+` or `=`. Stand-ins of the same length keep runs whole, and every offset.
  const text = original.replace(ESCAPE, (escape) =>
    (/\/|002b/i.test(escape) ? 'Z' : ' ').repeat(escape.length),
  );
  const keys: PrivateKey[] = [];
  for (let from = 0; ;) {
    const match = matchFrom(START, text, from);
    if (!match) return keys;
    const key = readKey(text, match, from);
    if (key && key.runs.length > 0) keys.push(key);
    from = Math.max(key?.runs.at(-1)?.end ?? 0, match.index + match[0].length);
  }
}

function readKey(text: string, match: RegExpExecArray, floor: number): PrivateKey | undefined {
  const { index: start, 0: whole, 1: header, 2: footer, 3: encoded } = match;
  const end = start + whole.length;
  if (encoded) return encodedKey(text, { start, end });
  // A patch or an excerpt can show the end of a key without its start.
  if (footer) return keyOf(text, runsBefore(text, start, floor), true);
  if (!header) {
    const insideData = /(?<!\\)[A-Za-z0-9/]$/.test(textBefore(text, start, 2));
    return insideData ? undefined : keyOf(text, runsAfter(text, start, 0), true);
  }
  const runs = runsAfter(text, end, HEADER_GAP);
  const [first] = runs;
  if (!first) return undefined;
  // Code that parses keys names the header too, and may have some unrelated constant nearby.
  const follows = isLineJoin(text.slice(end, first.start).replace(ARMOR_FIELD, ''));
  return keyOf(text, runs, follows || MAGIC.test(text.slice(first.start, first.start + 40)));
}

function keyOf(text: string, runs: Span[], certain: boolean): PrivateKey {
  const body = joined(text, runs);
  const elided = /\.{3}|\u2026/.test(text.slice(runs[0]?.start ?? 0, (runs.at(-1)?.end ?? 0) + 8));
  // The first line of a long key holds nothing secret, and documentation shows a few around an ellipsis.
  const enough = body.length >= (elided ? 256 : /^(?:MII|b3Bl)/.test(body) ? 100 : 60);
  const madeUp = /EXAMPLE|x{12}|X{12}/.test(body) || isPatterned(body);
  return { runs, body, blocks: certain && enough && !madeUp };
}

function encodedKey(text: string, first: Span): PrivateKey | undefined {
  if (!HEADER.test(fromBase64(text.slice(first.start, first.start + 80)))) return undefined;
  const wrapped = first.end - first.start <= 76;
  const runs = wrapped ? [first, ...runsAfter(text, first.end, LINE_GAP)] : [first];
  const inner = findPrivateKeys(fromBase64(joined(text, runs))).find((key) => key.blocks);
  return { runs, body: inner?.body ?? '', blocks: inner !== undefined };
}

function joined(text: string, runs: Span[]): string {
  return runs.map(({ start, end }) => text.slice(start, end)).join('');
}
