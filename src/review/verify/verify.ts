import { chunks, groupBy, halves } from '../../common/lists';
import { lowerOf, severityRank } from '../../common/severity';
import type { Part } from '../../context/parts';
import { ModelFailure } from '../../model/failure';
import { searchesFor } from './absence';
import { ANSWER_SCHEMA, parseVerifierAnswers, type VerifierAnswer } from '../answer';
import type { Desk } from '../plan/batch-prompt';
import type { Candidate, Judged } from '../finding';
import { missingVerdicts } from '../prompts/follow-ups';
import { type Examined, verifierTask } from '../prompts/verifier';
import { consult, type Say, verifierChoice } from '../session';

const CANDIDATES_PER_CALL = 25;
const LEFT_OUT = 'the verifier gave no verdict. Rerun';

/** `judged` is absent for a refuted candidate. */
export interface Ruling {
  candidate: Candidate;
  judged?: Judged;
}

const gravity = ({ severity = 'critical' }: VerifierAnswer): number => severityRank(severity);

async function hear(
  say: Say,
  task: string,
  group: Examined[],
  verdicts: Map<string, VerifierAnswer>,
): Promise<void> {
  const open = (): string[] => group.map(({ id }) => id).filter((id) => !verdicts.has(id));
  const take = (answer: string): void => {
    const given = groupBy(parseVerifierAnswers(answer), ({ id }) => id);
    for (const id of open()) {
      const [verdict, ...others] = (given.get(id) ?? []).sort((a, b) => gravity(b) - gravity(a));
      // Two verdicts that disagree are none. Where only their severities do, the higher stands.
      if (verdict && others.every((other) => other.verdict === verdict.verdict)) verdicts.set(id, verdict);
    }
  };
  take(await say(task));
  if (open().length > 0) take(await say(missingVerdicts(open())));
}

/** Tries to refute each candidate. One without a verdict comes back unverified, never dropped. */
export async function verify(
  desk: Desk,
  candidates: Candidate[],
  isRecheck: (candidate: Candidate) => boolean,
): Promise<Ruling[]> {
  const { bench } = desk;
  const searches = await searchesFor(candidates, bench.change.snapshot);
  const examined = candidates.map((candidate, i) => ({
    id: `c${i + 1}`,
    candidate,
    recheck: isRecheck(candidate),
    searches: searches[i]!,
  }));
  const verdicts = new Map<string, VerifierAnswer>();
  const failures = new Map<string, string>();

  const ask = async (group: Examined[], parts: Part[], roomy: boolean): Promise<void> => {
    const opening = {
      ...desk.opening(parts),
      ...verifierChoice(bench, desk.escalated),
      reviewer: 'verifier',
      schema: ANSWER_SCHEMA,
      roomy,
    };
    try {
      await consult(bench, opening, (say) =>
        hear(say, verifierTask(group, bench.reviewers), group, verdicts),
      );
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      if (error.kind !== 'too-large' || roomy)
        return group.forEach(({ id }) => failures.set(id, error.message));
      await Promise.all(
        halves(group).map((half) => {
          const own = parts.filter((part) => half.some(({ candidate }) => candidate.path === part.file.path));
          return ask(half, own.length > 0 ? own : parts, group.length <= 2);
        }),
      );
    }
  };
  await Promise.all(chunks(examined, CANDIDATES_PER_CALL).map((group) => ask(group, desk.parts, false)));

  const problems = new Map<string, string>();
  return examined.map(({ id, candidate }): Ruling => {
    const verdict = verdicts.get(id);
    if (!verdict)
      return {
        candidate,
        judged: { ...candidate, verification: 'unverified', evidence: failures.get(id) ?? LEFT_OUT },
      };
    if (verdict.verdict === 'refuted') return { candidate };
    const problem = problems.get(verdict.same_as) ?? JSON.stringify([candidate.path, candidate.line, id]);
    problems.set(id, problem);
    const severity = lowerOf(candidate.severity, verdict.severity ?? candidate.severity);
    return {
      candidate,
      judged: {
        ...candidate,
        severity,
        verification: verdict.verdict,
        evidence: bench.mask(verdict.reason),
        problem,
      },
    };
  });
}
