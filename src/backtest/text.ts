import { sum } from '../common/lists';
import { clip, count, dollars, oneLine } from '../common/words';
import { paragraphs } from '../context/data';
import { harmless } from '../report/escaping';
import { textTable } from '../report/table';
import type { Backtest } from './backtest';
import type { Cause } from './causes';
import type { VerdictCounts } from './summary';

const HEADINGS: Record<Cause['kind'], string> = {
  finding: 'Blocked',
  unreviewed: 'Incomplete',
  unverified: 'Incomplete',
  'over-budget': 'Incomplete',
  unreadable: 'Not counted',
};

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

const reds = ({ blocked, incomplete }: VerdictCounts): string =>
  `${blocked} blocked, ${incomplete} incomplete`;

function causeBlocks({ causes, changes }: Backtest): string[] {
  return causes.map(({ kind, name, commits }) => {
    const rows = changes.flatMap(({ commit, subject, causes: own }) =>
      own
        .filter((cause) => cause.name === name)
        .map(({ detail }) => [commit.slice(0, 10), clip(oneLine(subject), 50), oneLine(detail)]),
    );
    return `${HEADINGS[kind]}: ${name} (${count(commits.length, 'change')})\n${indented(textTable(rows))}`;
  });
}

function costText({ cost, changes }: Backtest): string {
  const reviewed = changes.filter((change) => change.reviewed);
  const estimated = dollars(sum(reviewed, (change) => change.estimated_usd));
  return [
    `Estimated cost of a review: ${dollars(cost.median_usd)} typically, ${dollars(cost.mean_usd)} on average, ${dollars(cost.highest_usd)} at most.`,
    `Of a month: about ${dollars(cost.month_usd)}, for ${count(cost.changes_per_month, 'change')}. Tool calls and later pushes add to that.`,
    ...(cost.spent_usd > 0
      ? [
          `Spent: ${dollars(cost.spent_usd)}. The model reviewed ${count(reviewed.length, 'change')}, estimated at ${estimated}.`,
        ]
      : []),
  ].join('\n');
}

function scopeText({ changes }: Backtest): string | false {
  const open = changes.filter(({ unverified }) => unverified > 0).length;
  return [
    !changes.some(({ reviewed }) => reviewed) &&
      'No model read these changes, so its findings are not counted. --review adds them.',
    open > 0 && `In ${count(open, 'change')} a risky pattern would block if the verifier confirmed it.`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The counts come last, where a terminal's reader is looking. */
export function backtestText(result: Backtest): string {
  const { branch, head, config, counts, costly_paths, ignored, proposal, notices } = result;
  const costly = costly_paths.map(({ path, changes, estimated_usd }) => [
    path,
    changes,
    dollars(estimated_usd),
  ]);
  const rules = ignored.map(({ rule, paths }) => [rule, count(paths.length, 'file'), `such as ${paths[0]}`]);
  return harmless(
    paragraphs(
      `Backtest of ${branch} at ${head.slice(0, 7)}, with ${config ?? 'the default settings'}.`,
      ...causeBlocks(result),
      rules.length > 0 && `Ignored, by rule:\n${indented(textTable(rules))}`,
      costly.length > 0 &&
        textTable([['Paths that cost most', 'Changes', 'Estimate'], ...costly], { figuresFrom: 1 }),
      counts.changes > 0 && costText(result),
      proposal !== null &&
        `These lines settle the causes that recur, and leave ${reds(proposal.counts)} by the same checks.\n` +
          `Read them, and put them in ${config ?? '.ai-review.yml'} in place of the same keys:\n\n${proposal.yaml.trimEnd()}`,
      [counts.changes > 0 && scopeText(result), ...notices].filter(Boolean).join('\n'),
      `${count(counts.changes, 'change')}: ${counts.passed} passed, ${reds(counts)}.`,
    ),
  );
}
