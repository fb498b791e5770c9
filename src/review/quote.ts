import { type ChangedFile, type Lines, linesOf, type Range, rangeOf, type Side } from '../change/change';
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

function clipQuote(text: string): string {
  return text.slice(0, QUOTE_CHARS).replace(/[\ud800-\udbff]$/, '');
}

export function spotAt(file: ChangedFile, side: Side, line: number, endLine: number): Spot {
  const lines = linesOf(file, side);
  const end_line = Math.max(line, Math.min(endLine, line + QUOTE_LINES - 1, lines.length));
  return {
    path: file.path,
    line,
    end_line,
    side,
    quote: clipQuote(lines.slice(line - 1, end_line).join('\n')),
    scope: (line <= lines.length && enclosingScope(file.path, lines, line)?.name) || '',
  };
}

/** A file's text without white space, and where each line ends in it. */
const indexes = new WeakMap<Lines, { text: string; ends: number[] }>();

/** Every run of lines that holds the quote, white space aside. `whole` where the quote is all of those lines. */
export function findQuote(lines: Lines, quote: string): (Range & { whole: boolean })[] {
  const needle = squash(quote);
  if (!needle) return [];
  if (!indexes.has(lines)) {
    // No quote matches across lines that a patch leaves out.
    const squashed = lines.map((line) => (line === undefined ? ' ' : squash(line)));
    let size = 0;
    indexes.set(lines, { text: squashed.join(''), ends: squashed.map((line) => (size += line.length)) });
  }
  const { text, ends } = indexes.get(lines)!;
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

const regions = new WeakMap<ChangedFile, Range[]>();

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
  for (const lines of new Set([viewOf(file).lines[side], linesOf(file, side)])) {
    const found = locateIn(lines, file, side, quote, near, scope);
    if (found) return found;
  }
  return undefined;
}

function locateIn(
  lines: Lines,
  ...[file, side, quote, near, scope]: Parameters<typeof locate>
): Located | undefined {
  const changed = editedRanges(file, side);
  if (!regions.has(file)) regions.set(file, changedRegion(file));
  const allowed = side === 'new' ? regions.get(file)! : changed;
  let best: (Range & { whole: boolean; changed: boolean; cost: number }) | undefined;
  for (const { start, end, whole } of findQuote(lines, quote)) {
    const touches = (range: Range): boolean => range.start <= end && start <= range.end;
    if (!allowed.some(touches)) continue;
    const isEdit = changed.some(touches);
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
  if (
    linesOf(file, side)
      .slice(best.start - 1, best.end)
      .some((line = '') => line.length > QUOTE_CHARS)
  )
    return { ...spot, quote: clipQuote(fromData(quote)), whole: false, changed: best.changed };
  return { ...spot, whole: best.whole && squash(spot.quote) === squash(quote), changed: best.changed };
}
