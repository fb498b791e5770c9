import { afterRecheck, type Carried } from './carry';
import { isWorthShowing } from './batch';
import { dismissalOf, type Dismissals, type Observation } from './finding';
import type { Ledger } from './ledger';
import { Merger } from './merging';
import type { FileResult } from './report';
import type { Ruling } from './verifier';
import type { Workbench } from './workbench';

const FIXED_KEPT = 100;

export interface Evidence {
  earlier: Observation[];
  carried: Carried;
  rulings: Ruling[];
  files: FileResult[];
  dismissals: Dismissals;
}

/** Every finding that the pull request has had, as it stands after this run. */
export function settle(
  bench: Workbench,
  ledger: Ledger,
  evidence: Evidence,
): { observations: Observation[]; refuted: number; filtered: number } {
  const { earlier, carried, rulings, files, dismissals } = evidence;
  const rechecked = rulings
    .filter(({ candidate }) => carried.rechecks.has(candidate))
    .flatMap((ruling) => afterRecheck(ruling, bench, ledger) ?? []);
  const firstTime = rulings.filter(({ candidate }) => !carried.rechecks.has(candidate));
  const upheld = firstTime.flatMap(({ judged }) => judged ?? []);
  // The verifier may have lowered a severity. What it confirmed no longer depends on the finder's confidence.
  const fresh = [...bench.certain, ...upheld].filter((judged) =>
    isWorthShowing({ ...judged, confidence: 1 }, bench.config),
  );

  const edited = carried.edited.map((old): Observation => {
    const unread = files.find((file) => file.path === old.path && file.status === 'unreviewed');
    return unread
      ? { ...old, verification: 'unverified', evidence: unread.reason, suggestion: '' }
      : { ...old, fixed: true };
  });
  const live = [...carried.settled, ...rechecked.filter(({ fixed }) => !fixed)];
  const merged = new Merger({ earlier, live, dismissals, files: bench.change.files }, ledger).merge(fresh);
  const ids = new Set(merged.map(({ id }) => id));
  const rest = [...edited, ...rechecked, ...carried.fixed].filter(({ id }) => !ids.has(id));
  const kept = [
    ...merged,
    ...rest.filter(({ fixed }) => !fixed),
    ...rest.filter(({ fixed }) => fixed).slice(0, FIXED_KEPT),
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
