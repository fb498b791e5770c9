import { clip } from '../common/words';
import { ModelFailure } from '../model/failure';
import type { Outcome } from '../review/orchestrator';
import { checkDraft } from './check';
import type { Draft } from './draft';
import { type Accepted, asGiven, declined } from './fix-findings';
import { propose } from './fixer';
import { type EarlierTry, testsTask } from './fixer-prompt';
import type { FixRun } from './run';
import { runTests, type TestCommand, type TestRun } from './test-command';

const ROUNDS = 5;
/** One run of the tests may take this share of `timeout_minutes`, so that a hang leaves time to mend it. */
const TIME_SHARE = 1 / 3;

export interface TestsResult {
  state: 'passed' | 'mended' | 'failing';
  /** Why they still fail. */
  reason?: string;
}

export interface Mended {
  accepted?: Accepted;
  tests: TestsResult;
  failure?: string;
}

export async function testDraft(run: FixRun, tests: TestCommand, { files }: Draft): Promise<TestRun> {
  const { config, mask, signal, onStep } = run.input;
  if (run.msLeft <= 0) throw new ModelFailure('fatal', 'the time limit was reached. Raise `timeout_minutes`');
  onStep?.('Running the tests.');
  tests.folder.put(files);
  const limitMs = Math.min(run.msLeft, config.timeout_minutes * 60_000 * TIME_SHARE);
  return runTests(tests, { limitMs, clock: run.clock, signal, mask });
}

/**
 * Runs the tests on the fix so far, and edits on top of it until they pass and the result passes its check.
 * Edits that do not get there are dropped.
 */
export async function mendTests(
  run: FixRun,
  tests: TestCommand,
  start: Draft,
  accepted?: Accepted,
  before?: Outcome,
): Promise<Mended> {
  const { onStep } = run.input;
  const findings = accepted?.fixed ?? [];
  const summaries = accepted ? [accepted.summary] : [];
  let draft = accepted?.draft ?? start;
  let earlier: EarlierTry | undefined;
  try {
    let last = await testDraft(run, tests, draft);
    if (last.passed) return { accepted, tests: { state: 'passed' } };
    for (let round = 1; round <= ROUNDS; round++) {
      onStep?.(`Mending the tests, round ${round} of ${ROUNDS}.`);
      const diff = clip(draft.diff, 20_000);
      const task = testsTask({ ...last, command: tests.command, diff, roundsLeft: ROUNDS - round, earlier });
      const proposal = await propose(run, draft, { task, about: [] });
      if (proposal.edits.length === 0) return { tests: { state: 'failing', reason: declined(proposal) } };
      earlier = proposal.refusal ? { edits: asGiven(proposal), objections: [proposal.refusal] } : undefined;
      if (!proposal.draft) continue;
      draft = proposal.draft;
      summaries.push(proposal.summary);
      last = await testDraft(run, tests, draft);
      if (!last.passed) continue;
      const checked = await checkDraft(run, draft, { findings, before, mendsTests: true });
      const objections = [...checked.objections, ...checked.remaining.values()];
      if (objections.length === 0) {
        const summary = summaries.filter(Boolean).join(' ');
        return {
          accepted: { draft, summary, fixed: findings, raised: checked.raised },
          tests: { state: 'mended' },
        };
      }
      earlier = { edits: '', objections };
    }
    const reason = earlier?.objections.join('; ') ?? `the command ${last.ending}`;
    return { tests: { state: 'failing', reason: `after ${ROUNDS} rounds, ${reason}` } };
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    return {
      tests: { state: 'failing', reason: 'the run ended first' },
      failure: run.reworded(error.message),
    };
  }
}
