import { severityRank } from '../../common/severity';
import { afterRecheck, type Carried } from '../memory/recall';
import { isWorthShowing } from '../find/find';
import { dismissalOf, type Dismissals, type TrackedFinding } from '../finding';
import type { ReadLog } from '../memory/read-log';
import { Merger } from './merger';
import type { FileResult } from '../report';
import type { Ruling } from '../verify/verify';
import type { Session } from '../session';

const FIXED_KEPT = 100;

export interface Evidence {
  earlier: TrackedFinding[];
  carried: Carried;
  rulings: Ruling[];
  files: FileResult[];
  dismissals: Dismissals;
}

/** Every finding that the pull request has had, as it stands after this run. */
export function settle(
  bench: Session,
  ledger: ReadLog,
  evidence: Evidence,
): { observations: TrackedFinding[]; refuted: number; filtered: number } {
  const { earlier, carried, rulings, files, dismissals } = evidence;
  const rulingOn = new Map(rulings.map((ruling) => [ruling.candidate, ruling]));
  const rechecked = [...carried.rechecks].flatMap(
    (old) => afterRecheck(old as TrackedFinding, rulingOn.get(old), bench, ledger) ?? [],
  );
  const firstTime = rulings.filter(({ candidate }) => !carried.rechecks.has(candidate));
  const upheld = firstTime.flatMap(({ judged }) => judged ?? []);
  // The verifier may have lowered a severity. What it confirmed no longer depends on the finder's confidence.
  const fresh = [...bench.certain, ...upheld].filter((judged) =>
    isWorthShowing({ ...judged, confidence: 1 }, bench.config),
  );

  const edited = carried.edited.map((old): TrackedFinding => {
    const unread = files.find((file) => file.path === old.path && file.status === 'unreviewed');
    return unread
      ? { ...old, verification: 'unverified', evidence: unread.reason, suggestion: '' }
      : { ...old, fixed: true };
  });
  const live = [...carried.settled, ...rechecked.filter(({ fixed }) => !fixed)];
  const history = { earlier, live, dismissals, files: bench.change.files, config: bench.config };
  const merged = new Merger(history, ledger).merge(fresh);
  const ids = new Set(merged.map(({ id }) => id));
  const rest = [...edited, ...rechecked, ...carried.fixed].filter(({ id }) => !ids.has(id));
  const kept = [
    ...merged,
    ...rest.filter(({ fixed }) => !fixed),
    // The serious ones are those that must block again if their fix is undone.
    ...rest
      .filter(({ fixed }) => fixed)
      .sort((a, b) => severityRank(b.severity) - severityRank(a.severity))
      .slice(0, FIXED_KEPT),
  ];
  return {
    observations: kept.map((observation) => ({
      ...observation,
      dismissal: dismissalOf(observation, dismissals),
    })),
    refuted: firstTime.length - upheld.length,
    filtered: bench.certain.length + upheld.length - fresh.length,
  };
}
