import { matches, matchFrom, textBefore, type Span } from '../syntax/offsets';
import { fromBase64, isEncodedCode, isPhrase, isWordy } from './randomness';
import { GAP } from './file-text';

/** The most text between two lines of a key: indentation, quotes, a call to `append`. */
export const LINE_GAP = 160;
/** Armor fields such as `DEK-Info` come between the header and the first line. */
export const HEADER_GAP = 400;

const RUN = /[A-Za-z0-9+/]{16,}={0,2}/g;
const REST_OF_RUN = /[A-Za-z0-9+/]*={0,2}/y;
const SHORT_RUN = /[A-Za-z0-9+/]+={0,2}|=[A-Za-z0-9+/]{4}/g;
const LINE_BREAK = /\\{1,4}[nr]|&#x?[0-9aAdD]{1,2};|<br ?\/?>|%0[AD]/g;
const BOUNDARY = new RegExp(`--- ?(?:BEGIN|END) |Private-MAC|${GAP}`);

/** The runs of base64 that follow an offset, up to a footer or to where they stop coming. */
export function runsAfter(text: string, offset: number, firstGap: number): Span[] {
  const runs: Span[] = [];
  let from = offset;
  for (let run = nextRun(text, from, firstGap); run; run = nextRun(text, from, LINE_GAP)) {
    runs.push(run);
    from = run.end;
    if (text[from - 1] === '=') break;
  }
  return runs.length === 0 ? runs : [...runs, ...lastRuns(text, from)];
}

function nextRun(text: string, from: number, reach: number): Span | undefined {
  const window = text.slice(from, from + reach + 80);
  const boundary = window.search(BOUNDARY);
  const limit = boundary < 0 ? reach : Math.min(reach, boundary);
  for (const match of matches(RUN, window)) {
    if (match.index > limit) break;
    if (!isKeyMaterial(match[0])) continue;
    const start = from + match.index;
    return trimmed(text, start, start + (matchFrom(REST_OF_RUN, text, start)?.[0].length ?? 0));
  }
  return undefined;
}

/** The runs that lead up to a footer with nothing but line joins between them. None starts before `floor`. */
export function runsBefore(text: string, footer: number, floor: number): Span[] {
  const window = textBefore(text, footer, Math.min(footer - floor, 16_000));
  const offset = footer - window.length;
  let runs: Span[] = [];
  for (const match of matches(RUN, window)) {
    const run = trimmed(text, offset + match.index, offset + match.index + match[0].length);
    const previous = runs.at(-1);
    if (previous && !isLineJoin(text.slice(previous.end, run.start))) runs = [];
    if (isKeyMaterial(match[0])) runs.push(run);
  }
  const last = runs.at(-1);
  if (!last) return [];
  const ending = lastRuns(text, last.end);
  return isLineJoin(text.slice((ending.at(-1) ?? last).end, footer)) ? [...runs, ...ending] : [];
}

/** Leaves out the `n` of a `\n` before the run, and the `+` of a diff before a line of the usual widths. */
function trimmed(text: string, start: number, end: number): Span {
  const escaped = text[start - 1] === '\\' && /[nrtbf]/.test(text.charAt(start));
  const length = end - start - 1;
  const diffSign = text[start] === '+' && text[start - 1] === '\n' && (length === 64 || length === 70);
  return { start: escaped || diffSign ? start + 1 : start, end };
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
  const blanked = tail.replace(LINE_BREAK, (found) => ' '.repeat(found.length));
  // Numbers may be those of the lines. Any other word means that this is not the end of a key.
  const runs = [...matches(SHORT_RUN, blanked)].filter(([run]) => /[A-Za-z=]/.test(run));
  const rest = blanked.replace(SHORT_RUN, '').replace(/\d/g, '');
  if (runs.length > 2 || !isLineJoin(rest) || !runs.every(([run]) => isLastLine(run))) return [];
  return runs.map(({ 0: run, index }) => ({ start: from + index, end: from + index + run.length }));
}

function isLastLine(run: string): boolean {
  if (isEncodedCode(run) || (run.length > 5 && isPhrase(run))) return false;
  return run.includes('=') || (run.length % 2 === 0 && /[A-Z]/.test(run) && !/^[A-Z]?[a-z]+$/.test(run));
}

/** Only what carries a string from one line to the next: no word, no assignment, no end of a statement. */
export function isLineJoin(gap: string): boolean {
  return gap.length <= HEADER_GAP && /^[\s"'`+,.\\#*/>|&_-]*$/.test(gap.replace(LINE_BREAK, ''));
}

// Looking back from each line's end is far cheaper than looking ahead from each word.
const FULL_LINE = /$(?<=(?:^|[\s:|]|^[+-]|[\s:|][+-])([A-Za-z0-9+/]{64}|[A-Za-z0-9+/]{70}))/gm;
const PUBLIC_ARMOR =
  /-----(BEGIN|END) (?:[A-Z0-9]{2,12} ){0,3}(?:CERTIFICATE|PUBLIC KEY|SIGNATURE|CRL|PARAMETERS)/g;

/**
 * A hunk or a search result can show the middle of a key with neither header nor footer.
 * So a line of a key's width that is binary data counts as one, unless it is known to be in a certificate.
 */
export function strayKeyLines(text: string): Span[] {
  if (text.length < 64) return [];
  const found: Span[] = [];
  let armor: RegExpExecArray[] | undefined;
  let passed = 0;
  for (const { index: end, 1: line = '' } of matches(FULL_LINE, text)) {
    armor ??= [...matches(PUBLIC_ARMOR, text)];
    while ((armor[passed]?.index ?? Infinity) < end) passed++;
    const isPublic = armor[passed - 1]?.[1] === 'BEGIN' && armor[passed]?.[1] === 'END';
    const isText = /^[\s -~]*$/.test(fromBase64(line));
    if (!isPublic && !isText && isKeyMaterial(line)) found.push({ start: end - line.length, end });
  }
  return found;
}
