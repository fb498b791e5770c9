import { type ChangedFile, type Lines, linesOf, type Range, rangeOf, type Side } from '../change/change';
import { memoize } from '../common/memoize';
import { truncate } from '../common/words';
import { enclosingScope } from '../context/code/scopes';
import { asData, fromData } from '../context/data';
import { changedRegion } from '../context/rows';
import { viewOf } from '../context/view';
import type { Candidate } from './finding';

const QUOTE_LINES = 20;
const QUOTE_CHARS = 2000;
/** A shorter quote would match almost anywhere, unless it is a whole line. */
const FRAGMENT_CHARS = 4;

export type Spot = Pick<Candidate, 'path' | 'line' | 'end_line' | 'side' | 'quote' | 'scope'>;

export interface Located extends Spot {
  /** The text that was looked for is exactly these lines, not a piece of them. */
  whole: boolean;
  /** At least one of the lines is added or deleted. */
  changed: boolean;
}

/** Text as it is compared: as the model saw it, without white space. */
export function squash(text: string): string {
  return asData(text.replace(/[ \t\r\n]+/g, ' ')).replace(/\s+/g, '');
}

export function spotAt(file: ChangedFile, side: Side, line: number, endLine: number): Spot {
  const lines = linesOf(file, side);
  const end_line = Math.max(line, Math.min(endLine, line + QUOTE_LINES - 1, lines.length));
  return {
    path: file.path,
    line,
    end_line,
    side,
    quote: truncate(lines.slice(line - 1, end_line).join('\n'), QUOTE_CHARS),
    scope: (line <= lines.length && enclosingScope(file.path, lines, line)?.name) || '',
  };
}

/** A file's text without white space, and where each line ends in it. */
const squashedFile = memoize((lines: Lines): { text: string; ends: number[] } => {
  // No quote matches across lines that a patch leaves out.
  const squashed = lines.map((line) => (line === undefined ? ' ' : squash(line)));
  let size = 0;
  return { text: squashed.join(''), ends: squashed.map((line) => (size += line.length)) };
});

/** Every run of lines that holds the quote, white space aside. `whole` where the quote is all of those lines. */
export function findQuote(lines: Lines, quote: string): (Range & { whole: boolean })[] {
  const needle = squash(quote);
  if (!needle) return [];
  const { text, ends } = squashedFile(lines);
  const found: ReturnType<typeof findQuote> = [];
  let [first, last] = [0, 0];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
    while (ends[first]! <= at) first++;
    while (ends[last]! < at + needle.length) last++;
    const whole = at === (ends[first - 1] ?? 0) && at + needle.length === ends[last];
    if (whole || needle.length >= FRAGMENT_CHARS) found.push({ start: first + 1, end: last + 1, whole });
  }
  return found;
}

function editedRanges(file: ChangedFile, side: Side): Range[] {
  return viewOf(file)
    .edits.map((edit) => rangeOf(edit, side))
    .filter(({ start, end }) => start <= end);
}

const regionOf = memoize(changedRegion);

function touches({ start, end }: Range, ranges: Range[]): boolean {
  return ranges.some((range) => range.start <= end && start <= range.end);
}

/**
 * The best place in the changed code, or the functions around it, that holds the quote. A model quotes what it was
 * shown, and a remembered finding quotes the file. The place is lines of the file either way.
 */
export function locate(
  file: ChangedFile,
  side: Side,
  quote: string,
  near: number,
  scope?: string,
): Located | undefined {
  const shown = viewOf(file).lines[side];
  const actual = linesOf(file, side);
  const changed = editedRanges(file, side);
  const allowed = side === 'new' ? regionOf(file) : changed;
  const matchesIn = (lines: Lines): ReturnType<typeof findQuote> =>
    findQuote(lines, quote).filter((match) => touches(match, allowed));
  const inView = matchesIn(shown);
  const matches = inView.length > 0 || shown === actual ? inView : matchesIn(actual);

  let best: (Range & { whole: boolean; changed: boolean; cost: number }) | undefined;
  for (const { start, end, whole } of matches) {
    const isEdit = touches({ start, end }, changed);
    const elsewhere = scope !== undefined && spotAt(file, side, start, start).scope !== scope;
    // The model's line number is a good hint where it is exact, and a poor one otherwise.
    const distance = Math.abs(start - near);
    const cost =
      (elsewhere ? 1e9 : 0) + (distance === 0 ? 0 : distance + (whole ? 0 : 1e7) + (isEdit ? 0 : 10));
    if (!best || cost < best.cost) best = { start, end, whole, changed: isEdit, cost };
  }
  if (!best) return undefined;
  const spot = spotAt(file, side, best.start, best.end);
  // The beginning of a very long line would neither show the problem nor change when that is fixed.
  if (actual.slice(best.start - 1, best.end).some((line = '') => line.length > QUOTE_CHARS))
    return { ...spot, quote: truncate(fromData(quote), QUOTE_CHARS), whole: false, changed: best.changed };
  return { ...spot, whole: best.whole && squash(spot.quote) === squash(quote), changed: best.changed };
}
