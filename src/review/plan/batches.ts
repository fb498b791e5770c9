import { posix } from 'node:path';
import type { ChangedFile } from '../../change/change';
import { compareText, groupBy, sum } from '../../common/lists';
import { isTest, subjectOf } from '../../syntax/languages';
import { BATCH_CHARS, type Part, partChars, showsLine } from '../../context/parts';
import type { Candidate } from '../finding';
import type { ReadLog, Unit } from '../memory/read-log';
import type { Reviewer } from '../reviewers/roster';
import { RISK } from './risk';
import type { Session } from '../session';

/** So that one wide change of one-liners does not become a single prompt about 500 files. */
const BATCH_FILES = 60;
/** How much of a new push the verifier is shown beside an old finding, in case the fix is there. */
const BACKGROUND_CHARS = 15_000;

export interface Batch {
  units: Unit[];
  /** Those that have yet to read some of the units. */
  reviewers: Reviewer[];
  /** For the verifier, whatever the reviewers find. */
  candidates: Candidate[];
  background: Part[];
  escalated: boolean;
}

/** Riskiest first, with a folder's files together and each test right after its source. */
function readingOrder({ files, risks }: Session): ChangedFile[][] {
  const sources = groupBy(
    files.filter((file) => !isTest(file.path)),
    (file) => subjectOf(file.path),
  );
  const families = groupBy(files, (file) => {
    const namesakes =
      isTest(file.path) && risks.get(file) !== RISK.escalated ? sources.get(subjectOf(file.path)) : undefined;
    return (
      namesakes?.find((source) => posix.dirname(source.path) === posix.dirname(file.path)) ??
      namesakes?.[0] ??
      file
    );
  });
  return [...families]
    .sort(
      ([a], [b]) =>
        risks.get(b)! - risks.get(a)! || compareText(posix.dirname(a.path), posix.dirname(b.path)),
    )
    .map(([, family]) => family);
}

const charsOf = (units: Unit[]): number => sum(units, (unit) => partChars(unit.part));

/** Keeps a family in one batch unless it is too large for any. */
function pack(families: Unit[][]): Unit[][] {
  const batches: Unit[][] = [];
  let size = 0;
  for (const units of families.flatMap((family) =>
    charsOf(family) > BATCH_CHARS ? family.map((unit) => [unit]) : [family],
  )) {
    if (units.length === 0) continue;
    const last = batches.at(-1);
    size += charsOf(units);
    if (last && size <= BATCH_CHARS && last.length < BATCH_FILES) last.push(...units);
    else {
      batches.push([...units]);
      size = charsOf(units);
    }
  }
  return batches;
}

export function packBatches(session: Session, readLog: ReadLog, candidates: Candidate[]): Batch[] {
  const unitsAt = new Map([...readLog.units].map(([file, units]) => [file.path, units]));
  const candidatesOf = groupBy(candidates, ({ path, line, side }) => {
    const units = unitsAt.get(path) ?? [];
    return units.find((unit) => showsLine(unit.part, line, side === 'old')) ?? units[0];
  });
  const families = readingOrder(session).map((family) => ({
    units: family.flatMap((file) => readLog.units.get(file) ?? []),
    escalated: family.some((file) => session.risks.get(file) === RISK.escalated),
  }));
  const isDue = (unit: Unit): boolean => readLog.dueFor(unit).length > 0;
  const batchesOf = (wanted: (unit: Unit) => boolean, background: Part[]): Batch[] =>
    [true, false].flatMap((escalated) =>
      pack(
        families
          .filter((family) => family.escalated === escalated)
          .map((family) => family.units.filter(wanted)),
      ).map((units) => {
        const due = new Set(units.flatMap((unit) => readLog.dueFor(unit)));
        const reviewers = session.reviewers.filter((reviewer) => due.has(reviewer));
        return {
          units,
          reviewers,
          candidates: units.flatMap((unit) => candidatesOf.get(unit) ?? []),
          background,
          escalated,
        };
      }),
    );

  const reading = batchesOf(isDue, []);
  let left = BACKGROUND_CHARS;
  const background = reading
    .flatMap((batch) => batch.units.map((unit) => unit.part))
    .filter((part) => (left -= partChars(part)) >= 0);
  // Open findings come first: they are the most likely to decide the verdict.
  return [...batchesOf((unit) => !isDue(unit) && candidatesOf.has(unit), background), ...reading];
}
