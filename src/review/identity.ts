import { type ChangedFile, linesOf } from '../change/change';
import { sha256 } from '../common/digest';
import type { Candidate } from './finding';
import { spotAt, squash } from './locate';

const NEARBY_LINES = 3;

export function shortId(...parts: unknown[]): string {
  return sha256(...parts).slice(0, 6);
}

/**
 * Made of the code and the kind of problem, and of no line number or wording. `ordinal` separates
 * findings that agree in all of that. Dismissals name these ids, so the recipe must never change.
 */
export function idOf(
  { path, side, scope, quote, reviewer, category, identity }: Candidate,
  ordinal = 0,
): string {
  return shortId(path, side, scope, squash(quote), reviewer, category, identity, ordinal);
}

/** The ids that the finding would have had with a slightly longer or shorter quote. */
export function nearbyIds(candidate: Candidate, file: ChangedFile): string[] {
  const { line, end_line, side } = candidate;
  const last = Math.min(linesOf(file, side).length, end_line + NEARBY_LINES);
  const ids: string[] = [];
  for (let start = Math.max(1, line - NEARBY_LINES); start <= end_line; start++) {
    for (let end = Math.max(start, line); end <= last; end++) {
      ids.push(idOf({ ...candidate, ...spotAt(file, side, start, end) }));
    }
  }
  return ids;
}
