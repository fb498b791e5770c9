import { type ChangedFile, linesOf, type Side } from '../change/change';
import { enclosingScope } from '../context/code/scopes';
import { asData } from '../context/data';
import { changedRegion, type Range } from '../context/rows';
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
    quote: lines
      .slice(line - 1, end_line)
      .join('\n')
      .slice(0, QUOTE_CHARS)
      .replace(/[\ud800-\udbff]$/, ''),
    scope: (line <= lines.length && enclosingScope(file.path, lines, line)?.name) || '',
  };
}

interface Index {
  text: string;
  /** Where each line ends in `text`. */
  ends: number[];
  changed: Range[];
  allowed: Range[];
}

const indexes = { new: new WeakMap<ChangedFile, Index>(), old: new WeakMap<ChangedFile, Index>() };

function indexOf(file: ChangedFile, side: Side): Index {
  let index = indexes[side].get(file);
  if (index) return index;
  // No quote matches across lines that a patch leaves out.
  const lines = linesOf(file, side).map((line) => (line === undefined ? ' ' : squash(line)));
  let size = 0;
  const changed = file.edits
    .map((edit) => (side === 'new' ? [edit.newStart, edit.newCount] : [edit.oldStart, edit.oldCount]))
    .flatMap(([start = 0, length = 0]) => (length > 0 ? [{ start, end: start + length - 1 }] : []));
  index = {
    text: lines.join(''),
    ends: lines.map((line) => (size += line.length)),
    changed,
    allowed: side === 'new' ? changedRegion(file) : changed,
  };
  indexes[side].set(file, index);
  return index;
}

export function isChanged(file: ChangedFile, line: number, endLine: number): boolean {
  return file.edits.some(
    (edit) => edit.newCount > 0 && edit.newStart <= endLine && line < edit.newStart + edit.newCount,
  );
}

/** The best place in the changed code, or the functions around it, that holds the quote. */
export function locate(
  file: ChangedFile,
  side: Side,
  quote: string,
  near: number,
  scope?: string,
): Located | undefined {
  const needle = squash(quote);
  if (!needle) return undefined;
  const { text, ends, changed, allowed } = indexOf(file, side);
  let best: { first: number; last: number; whole: boolean; changed: boolean; cost: number } | undefined;
  let [first, last] = [0, 0];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
    while (ends[first]! <= at) first++;
    while (ends[last]! < at + needle.length) last++;
    const touches = ({ start, end }: Range): boolean => start <= last + 1 && first + 1 <= end;
    const whole = at === (ends[first - 1] ?? 0) && at + needle.length === ends[last];
    if ((!whole && needle.length < FRAGMENT_CHARS) || !allowed.some(touches)) continue;
    const isEdit = changed.some(touches);
    const elsewhere = scope !== undefined && spotAt(file, side, first + 1, first + 1).scope !== scope;
    // The model's line number is a good hint where it is exact, and a poor one otherwise.
    const distance = Math.abs(first + 1 - near);
    const cost =
      (elsewhere ? 1e9 : 0) + (distance === 0 ? 0 : distance + (whole ? 0 : 1e7) + (isEdit ? 0 : 10));
    if (!best || cost < best.cost) best = { first, last, whole, changed: isEdit, cost };
  }
  if (!best) return undefined;
  const spot = spotAt(file, side, best.first + 1, best.last + 1);
  return { ...spot, whole: best.whole && squash(spot.quote) === needle, changed: best.changed };
}
