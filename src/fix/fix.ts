import { UsageError } from '../common/errors';
import { type Usage, usageOf } from '../model/usage';
import type { Finding } from '../review/finding';
import type { Outcome } from '../review/orchestrator';
import type { Draft } from './draft';
import { type FindingsResult, fixFindings, type Unfixed } from './fix-findings';
import { mendTests, testDraft, type TestsResult } from './mend-tests';
import { type FixInput, FixRun } from './run';
import { targetsOf } from './targets';

/** More than one answer can fix with care. */
const FINDINGS_AT_ONCE = 20;

export interface FixResult {
  /** Present only if it has passed its check. */
  draft?: Draft;
  /** The draft, masked. */
  diff: string;
  /** The fixer's own account. */
  summary: string;
  fixed: Finding[];
  unfixed: Unfixed[];
  /** What the review of the fix raised, none of it blocking. */
  raised: Finding[];
  tests?: TestsResult;
  /** Why the run could not do all its work, each with its way out. */
  gaps: string[];
  usage: Usage;
}

function chooseFindings(ids: string[], before: Outcome, run: FixRun): { due: Finding[]; left: Unfixed[] } {
  let targets: Finding[];
  try {
    targets = targetsOf(ids, before, run.input.change);
  } catch (error) {
    // The finding may be in what was not read.
    const [gap] = before.report.gaps;
    throw gap && error instanceof UsageError ? new Error(`${error.message} ${run.reworded(gap)}`) : error;
  }
  const due = targets.filter(({ status }) => status === 'open').slice(0, FINDINGS_AT_ONCE);
  const reasons = {
    open: `one run takes ${FINDINGS_AT_ONCE} findings. Ask again`,
    dismissed: 'it is dismissed',
    fixed: 'the review no longer reports it',
  };
  const left = targets.filter((one) => !due.includes(one));
  return { due, left: left.map((finding) => ({ finding, reason: reasons[finding.status] })) };
}

/** With tests that cannot be mended, a fix of findings stands only if they fail without it too. */
async function withTests(
  run: FixRun,
  start: Draft,
  found: FindingsResult,
  before?: Outcome,
): Promise<FindingsResult & { tests?: TestsResult }> {
  const { tests: command } = run.input;
  if (!command) return found;
  const {
    accepted,
    tests,
    failure = found.failure,
  } = await mendTests(run, command, start, found.accepted, before);
  if (tests.state !== 'failing' || !found.accepted) return { ...found, accepted, tests, failure };
  const canTell = run.msLeft > 0 && !run.input.signal?.aborted;
  if (canTell && !(await testDraft(run, command, start)).passed) return { ...found, tests, failure };
  const reason = `the tests did not pass with its fix: ${tests.reason}`;
  return {
    unfixed: [...found.accepted.fixed.map((finding) => ({ finding, reason })), ...found.unfixed],
    tests: canTell ? { state: 'passed' } : tests,
    failure,
  };
}

/**
 * From a change to a checked fix of its findings and failing tests, as git objects. It writes to no branch, and to
 * no file outside the folder of the tests.
 */
export async function fix(input: FixInput): Promise<FixResult> {
  const { change, ids, memory, onStep } = input;
  const run = new FixRun(input);
  const start = { tree: change.head, files: [], diff: '' };
  if (ids) onStep?.('Reviewing the change.');
  const before = ids && (await run.review(change, memory));
  const { due, left } = ids && before ? chooseFindings(ids, before, run) : { due: [], left: [] };
  const found = before && due.length > 0 ? await fixFindings(run, start, due, before) : { unfixed: [] };
  const { accepted, unfixed, tests, failure } = await withTests(run, start, found, before);
  // With no ids all findings were asked for, and a review with gaps does not know them all.
  const unread = ids?.length === 0 ? (before?.report.gaps ?? []) : [];
  return {
    draft: accepted?.draft,
    diff: accepted?.draft.diff ?? '',
    summary: accepted?.summary ?? '',
    fixed: accepted?.fixed ?? [],
    unfixed: [...unfixed, ...left],
    raised: accepted?.raised ?? [],
    tests,
    gaps: [
      ...unread.map((gap) => run.reworded(gap)),
      ...(failure ? [`The fix was cut short: ${failure}.`] : []),
    ],
    usage: usageOf(run.calls),
  };
}

/** Whether nothing that was asked for is left to do, once the draft is taken. */
export function isAllFixed({ unfixed, tests, gaps }: FixResult): boolean {
  return (
    unfixed.every(({ finding }) => finding.status === 'fixed') &&
    tests?.state !== 'failing' &&
    gaps.length === 0
  );
}
