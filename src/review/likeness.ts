import type { Judged } from './finding';
import { squash } from './locate';

const FILLER = new Set(
  'the and for with from that this into not are was can when then its has have but will may does than without'.split(
    ' ',
  ),
);

/** Word stems. Scripts written without spaces are compared by pairs of characters. */
function termsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(
    words.flatMap((word) => {
      if (/[\u0e00-\u0e7f\u3040-\u9fff]/.test(word))
        return [...word].slice(1).map((_, i) => word.slice(i, i + 2));
      return word.length < 3 || FILLER.has(word) ? [] : [word.slice(0, 5)];
    }),
  );
}

/** From 0 to 1. */
export function resemblance(a: string, b: string): number {
  const [left, right] = [termsOf(a), termsOf(b)];
  const shared = [...left].filter((term) => right.has(term)).length;
  return (2 * shared) / (left.size + right.size || 1);
}

const cweOf = ({ title, explanation }: Judged): string =>
  /CWE-\d+/.exec(`${title} ${explanation}`)?.[0] ?? '';

export function sameTitle(a: Judged, b: Judged): boolean {
  return a.title.toLowerCase() === b.title.toLowerCase();
}

export function wordedAlike(a: Judged, b: Judged): boolean {
  return sameTitle(a, b) || resemblance(a.title, b.title) >= 0.6;
}

/**
 * Whether two findings on the same lines are one problem. In doubt they stay two, since merging could hide one.
 * @param reworded They come from different runs, so one reviewer may have said the same thing twice.
 */
export function sameProblem(a: Judged, b: Judged, reworded: boolean): boolean {
  if (a.identity && b.identity) return a.identity === b.identity;
  if (sameTitle(a, b) || (a.problem !== undefined && a.problem === b.problem)) return true;
  if (a.reviewer === b.reviewer && !reworded) return false;
  if (cweOf(a) && cweOf(b)) return cweOf(a) === cweOf(b);
  if (wordedAlike(a, b)) return true;
  if (a.category && b.category && a.category !== b.category) return false;
  const titles = resemblance(a.title, b.title);
  const whole = resemblance(`${a.title} ${a.explanation}`, `${b.title} ${b.explanation}`);
  const sameSpot = a.reviewer === b.reviewer && squash(a.quote) === squash(b.quote);
  const sameKind = a.category !== '' && a.category === b.category && a.category !== 'other';
  return sameSpot || sameKind ? titles > 0 || whole >= 0.25 : titles > 0 && whole >= 0.35;
}
