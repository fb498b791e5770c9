import { groupBy } from '../../common/lists';
import { severityRank } from '../../common/severity';
import type { Config } from '../../config/schema';
import { dismissalOf, type Dismissals, type Finding, isProven, type TrackedFinding } from '../finding';
import { couldBlock } from './verdict';
import { byStrength } from '../merge/merger';

const STATUS_ORDER = ['open', 'dismissed', 'fixed'];

/** Groups the places of each problem, most important first. `decideVerdict` then says which of them block. */
export function rank(
  tracked: TrackedFinding[],
  config: Config,
  dismissals: Dismissals,
  changeVersion: string,
): Finding[] {
  // The place that speaks for a finding is the one that matters most to the verdict.
  const weight = (entry: TrackedFinding): number =>
    !couldBlock(entry.severity, config)
      ? 0
      : isProven(entry)
        ? 2
        : Number(entry.verification === 'unverified');
  const byImportance = (a: TrackedFinding, b: TrackedFinding): number =>
    weight(b) - weight(a) || severityRank(b.severity) - severityRank(a.severity) || byStrength(a, b);

  const groups = groupBy(tracked.toSorted(byImportance), ({ id, group }) =>
    dismissals.has(id) ? id : group,
  );
  const findings = [...groups].map(([id, members]): Finding => {
    const open = members.filter((member) => !member.fixed);
    const [first, ...others] = open.length > 0 ? open : members;
    const { scope, identity, group, fixed, upheld, basis, seen, prompts, ...shown } = first!;
    const dismissal = dismissalOf(first!, dismissals);
    return {
      ...shown,
      id,
      status: dismissal ? 'dismissed' : fixed ? 'fixed' : 'open',
      dismissal,
      blocking: false,
      is_new: members.every((member) => member.seen === changeVersion),
      also_at: others.map(({ path, line, end_line, side }) => ({ path, line, end_line, side })),
    };
  });
  return findings.sort((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status));
}
