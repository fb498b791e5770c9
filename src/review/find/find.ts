import { sum } from '../../common/lists';
import { atLeast } from '../../common/severity';
import type { Config } from '../../config/schema';
import type { Carried } from '../memory/recall';
import type { Desk } from '../plan/batch-prompt';
import { type Candidate, LINTER, supersedes } from '../finding';
import { couldBlock } from '../gate/verdict';
import type { ReadLog, Unit } from '../memory/read-log';
import type { Batch } from '../plan/batches';
import type { Reviewer } from '../reviewers/roster';
import { type Reading, runSpecialist } from './run-reviewer';
import { type Ruling, verify } from '../verify/verify';

export interface ReadResult {
  unit: Unit;
  reviewer: Reviewer;
  /** Why it was not read. */
  failure?: string;
}

export interface BatchResult {
  attempts: ReadResult[];
  rulings: Ruling[];
  ungrounded: number;
  filtered: number;
}

export function isWorthShowing({ severity, confidence }: Candidate, config: Config): boolean {
  return (
    couldBlock(severity, config) ||
    (atLeast(severity, config.min_severity) && confidence >= config.min_confidence)
  );
}

/** The reviewers in parallel, each as soon as those it waits for are done, and then the verifier. */
export async function reviewBatch(
  desk: Desk,
  batch: Batch,
  ledger: ReadLog,
  carried: Carried,
  onRead: (reviewer: string, failed: boolean) => void,
): Promise<BatchResult> {
  const { config, suspects } = desk.bench;
  const known = [...carried.settled, ...suspects.filter((suspect) => suspect.reviewer === LINTER)];
  const readings = new Map<Reviewer, Promise<Reading>>();
  const start = async (reviewer: Reviewer): Promise<Reading> => {
    const awaited = await Promise.all(
      batch.reviewers.filter(({ name }) => reviewer.after.includes(name)).map(readingOf),
    );
    const earlier = {
      known: [...awaited.flatMap(({ candidates }) => candidates), ...known],
      edited: carried.edited,
    };
    const reading = await runSpecialist(desk, reviewer, earlier);
    onRead(reviewer.name, reading.unread.length > 0);
    return reading;
  };
  const readingOf = (reviewer: Reviewer): Promise<Reading> => {
    if (!readings.has(reviewer)) readings.set(reviewer, start(reviewer));
    return readings.get(reviewer)!;
  };
  const results = await Promise.all(batch.reviewers.map(readingOf));

  const attempts = batch.units.flatMap((unit) =>
    ledger.dueFor(unit).map((reviewer): ReadResult => {
      const { unread } = results[batch.reviewers.indexOf(reviewer)]!;
      return { unit, reviewer, failure: unread.find(({ part }) => part.file === unit.part.file)?.reason };
    }),
  );
  const raised = results.flatMap(({ candidates }) => candidates);
  const claims = raised.filter((claim) => isWorthShowing(claim, config));
  const isRecheck = (candidate: Candidate): boolean => carried.rechecks.has(candidate);
  const seeds = batch.seeds.filter(
    (seed) => isRecheck(seed) || !claims.some((claim) => supersedes(claim, seed)),
  );
  const candidates = [...seeds, ...claims];
  return {
    attempts,
    rulings: candidates.length > 0 ? await verify(desk, candidates, isRecheck) : [],
    ungrounded: sum(results, (reading) => reading.ungrounded),
    filtered: raised.length - claims.length,
  };
}
