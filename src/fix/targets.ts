import type { Change } from '../change/change';
import { UsageError } from '../common/errors';
import { unique } from '../common/lists';
import { clip } from '../common/words';
import { type Finding, isProven } from '../review/finding';
import { nearbyIds } from '../review/merge/ids';
import type { Outcome } from '../review/orchestrator';

const LISTED = 10;

/** A review that remembers nothing may quote a line more or less than the one that gave the id. */
function findingWithId(id: string, { report, memory }: Outcome, change: Change): Finding | undefined {
  const exact = report.findings.find((finding) => finding.id === id);
  if (exact) return exact;
  const near = memory.findings.filter((tracked) => {
    const file = change.files.find(({ path }) => path === tracked.path);
    return tracked.id === id || (!tracked.fixed && file && nearbyIds(tracked, file).includes(id));
  });
  const groups = unique(near.map(({ group }) => group));
  return groups.length === 1 ? report.findings.find((finding) => finding.id === groups[0]) : undefined;
}

/** The findings that the ids name, whatever their status. With no ids, all that are open and proven. */
export function targetsOf(ids: string[], outcome: Outcome, change: Change): Finding[] {
  const open = outcome.report.findings.filter(({ status }) => status === 'open');
  if (ids.length === 0) return open.filter(isProven);
  return unique(
    ids.map((id) => {
      const finding = findingWithId(id, outcome, change);
      if (finding) return finding;
      const known = open.slice(0, LISTED).map((one) => `${one.id} (${clip(one.title, 60)})`);
      const others = known.length > 0 ? `Open are: ${known.join(', ')}.` : 'None is open.';
      throw new UsageError(`There is no finding ${id}. ${others}`);
    }),
  );
}
