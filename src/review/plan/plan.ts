import { unique } from '../../common/lists';
import { atLeast } from '../../common/severity';
import { findRelated } from '../../context/code/related';
import { isWorthShowing } from '../find/find';
import { type Carried, carryForward } from '../memory/recall';
import { type Candidate, type Dismissals, overlaps, supersedes } from '../finding';
import { ReadLog } from '../memory/read-log';
import type { Memory } from '../memory/schema';
import { type Batch, planBatches } from './batches';
import type { Session } from '../session';

export interface Recollection {
  memory?: Memory;
  /** Reads everything again. Findings that could block are still verified rather than forgotten. */
  full?: boolean;
  dismissals?: Dismissals;
}

export interface Agenda {
  ledger: ReadLog;
  carried: Carried;
  batches: Batch[];
}

/** What is left to read and to verify, given what is remembered. */
export function agendaFor(
  bench: Session,
  { memory, full = false, dismissals = new Map() }: Recollection,
): Agenda {
  const ledger = new ReadLog(bench);
  if (memory && !full) ledger.recall(memory);
  const carried = carryForward(memory?.findings ?? [], bench, ledger, dismissals, full);
  const standing = [...carried.settled, ...carried.rechecks];
  const speaksFor = (old: Candidate, suspect: Candidate): boolean =>
    (overlaps(old, suspect) && old.title === suspect.title) ||
    (supersedes(old, suspect) && atLeast(old.severity, suspect.severity));
  const isNew = (suspect: Candidate): boolean =>
    ledger.takeSuspect(suspect) && !standing.some((old) => speaksFor(old, suspect));
  const suspects = bench.suspects.filter(
    (suspect) => isNew(suspect) && isWorthShowing(suspect, bench.config),
  );
  return { ledger, carried, batches: planBatches(bench, ledger, [...carried.rechecks, ...suspects]) };
}

/** Looks up definitions, callers and tests once for the whole run. */
export async function gatherRelated(bench: Session, batches: Batch[]): Promise<void> {
  const files = unique(batches.flatMap((batch) => batch.units.map((unit) => unit.part.file)));
  if (files.length > 0) bench.surroundings.related = await findRelated(files, bench.change.snapshot);
}
