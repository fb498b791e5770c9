import { clip, count } from '../common/words';
import { ModelFailure } from '../model/failure';
import type { Finding } from '../review/finding';
import type { Outcome } from '../review/orchestrator';
import { checkDraft } from './check';
import type { Draft } from './draft';
import { type FixerAnswer, propose, tryEdits } from './fixer';
import { type EarlierTry, findingsTask } from './fixer-prompt';
import type { FixRun } from './run';

const TRIES = 2;
const FEW_FINDINGS = 3;

/** A draft that has passed its check. */
export interface Accepted {
  draft: Draft;
  summary: string;
  fixed: Finding[];
  raised: Finding[];
}

export interface Unfixed {
  finding: Finding;
  reason: string;
}

export interface FindingsResult {
  accepted?: Accepted;
  unfixed: Unfixed[];
  /** Why the work broke off: the model, the budget or the deadline. */
  failure?: string;
}

export function declined({ summary }: FixerAnswer): string {
  return summary ? `the fixer made no edit: ${summary}` : 'the fixer made no edit';
}

export function asGiven({ edits }: FixerAnswer): string {
  return clip(JSON.stringify(edits, null, 1), 20_000);
}

const placesOf = (findings: Finding[]): Finding['also_at'] =>
  findings.flatMap((one) => [one, ...one.also_at]);

async function judge(
  run: FixRun,
  { draft, summary, refusal = '' }: FixerAnswer,
  findings: Finding[],
  before: Outcome,
): Promise<FindingsResult> {
  const none = (reason: string): FindingsResult => ({
    unfixed: findings.map((finding) => ({ finding, reason })),
  });
  if (!draft) return none(refusal);
  const { objections, remaining, raised } = await checkDraft(run, draft, { findings, before });
  if (objections.length > 0) return none(objections.join('; '));
  const fixed = findings.filter(({ id }) => !remaining.has(id));
  return {
    accepted: fixed.length > 0 ? { draft, summary, fixed, raised } : undefined,
    unfixed: findings.flatMap((finding) => {
      const reason = remaining.get(finding.id);
      return reason === undefined ? [] : { finding, reason };
    }),
  };
}

/** Takes out the edits to files that hold only unfixed findings, unless the other fixes turn out to need them. */
async function withoutFailedEdits(
  run: FixRun,
  start: Draft,
  proposal: FixerAnswer,
  result: FindingsResult,
  before: Outcome,
): Promise<FindingsResult> {
  const fixed = result.accepted?.fixed ?? [];
  const holds = (findings: Finding[], path: string): boolean =>
    placesOf(findings).some((at) => at.path === path);
  const failed = result.unfixed.map(({ finding }) => finding);
  const edits = proposal.edits.filter(({ path }) => holds(fixed, path) || !holds(failed, path));
  if (fixed.length === 0 || edits.length === proposal.edits.length) return result;
  // The summary tells of the edits that are taken out.
  const smaller = await judge(
    run,
    { summary: '', edits, ...(await tryEdits(run, start, edits)) },
    fixed,
    before,
  );
  return smaller.unfixed.length === 0 ? { ...result, accepted: smaller.accepted } : result;
}

/** Each try starts from the same files. The one that fixes most is kept. */
export async function fixFindings(
  run: FixRun,
  start: Draft,
  findings: Finding[],
  before: Outcome,
): Promise<FindingsResult> {
  const { tests, onStep } = run.input;
  const score = (result?: FindingsResult): number => result?.accepted?.fixed.length ?? 0;
  let best: { proposal: FixerAnswer; result: FindingsResult } | undefined;
  let earlier: EarlierTry | undefined;
  try {
    for (let attempt = 1; attempt <= TRIES; attempt++) {
      onStep?.(earlier ? 'Trying once more.' : `Fixing ${count(findings.length, 'finding')}.`);
      const proposal = await propose(run, start, {
        task: findingsTask(findings, Boolean(tests), earlier),
        about: placesOf(findings),
        longAnswer: findings.length > FEW_FINDINGS,
      });
      const gaveUp = proposal.edits.length === 0;
      const result = await judge(
        run,
        gaveUp ? { ...proposal, refusal: declined(proposal) } : proposal,
        findings,
        before,
      );
      if (score(result) >= score(best?.result)) best = { proposal, result };
      if (gaveUp || result.unfixed.length === 0) break;
      earlier = {
        edits: proposal.draft ? clip(proposal.draft.diff, 20_000) : asGiven(proposal),
        objections: result.unfixed.map(({ finding, reason }) => `${finding.id} is not fixed: ${reason}`),
      };
    }
    return await withoutFailedEdits(run, start, best!.proposal, best!.result, before);
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    const failure = run.reworded(error.message);
    return {
      unfixed: findings.map((finding) => ({ finding, reason: 'the run ended first' })),
      ...best?.result,
      failure,
    };
  }
}
