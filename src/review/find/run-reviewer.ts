import { messageOf } from '../../common/errors';
import { unique } from '../../common/lists';
import { lowerOf } from '../../common/severity';
import { bisect, type Part, showsLine } from '../../context/parts';
import { ModelFailure } from '../../model/failure';
import { type Claim, parseClaims } from '../answer';
import { reviewerModel, type Say, withConversation } from '../conversation';
import type { Candidate } from '../finding';
import { couldBlock } from '../gate/verdict';
import type { OpenBatch } from '../plan/each-batch';
import { ANSWER_SCHEMA } from '../prompts/answer-schema';
import { NO_ANSWER, repairFindings } from '../prompts/follow-ups';
import { type Briefing, reviewerTask } from '../prompts/reviewer';
import type { Reviewer } from '../reviewers/roster';
import type { Session } from '../session';
import { ground } from './grounding';

/** How often a batch may be halved. Each level doubles what a model that never finishes can waste. */
const MAX_SPLITS = 3;

export interface ReviewerResult {
  candidates: Candidate[];
  ungrounded: number;
  /** The parts that were not read to the end, with the reason. */
  unread: { part: Part; reason: string }[];
}

type Reported = Pick<Briefing, 'known' | 'edited'>;

export function briefingFor(reviewer: Reviewer, parts: Part[], reported: Reported): Briefing {
  const paths = unique(parts.map((part) => part.file.path));
  const own = paths.filter((path) => reviewer.covers(path));
  const here = ({ path }: Candidate): boolean => paths.includes(path);
  return {
    onlyPaths: own.length < paths.length ? own : undefined,
    facts: parts.flatMap((part) =>
      (reviewer.facts?.(part.file) ?? [])
        .filter(({ line }) => part.index === 1 || showsLine(part, line))
        .map(({ line, text }) => `${part.file.path}:${line}: ${text}`),
    ),
    known: reported.known.filter(here),
    edited: reported.edited.filter((finding) => here(finding) && finding.reviewer === reviewer.name),
  };
}

function masked(claim: Claim, { mask }: Session): Claim {
  return {
    ...claim,
    title: mask(claim.title),
    explanation: mask(claim.explanation),
    suggestion: mask(claim.suggestion),
    quote: mask(claim.quote),
  };
}

/** Asks, grounds, and gives what missed one chance at repair. Candidates go into `result` as they are found. */
async function collectClaims(
  say: Say,
  task: string,
  reviewer: Reviewer,
  session: Session,
  result: ReviewerResult,
): Promise<void> {
  const take = (claims: Claim[]): { misses: string[]; added: number } => {
    const misses: string[] = [];
    const before = result.candidates.length;
    for (const claim of claims) {
      const grounded = ground(masked(claim, session), reviewer, session.files);
      if ('candidate' in grounded) {
        const { path, line, side, title } = grounded.candidate;
        const repeated = result.candidates.some(
          (c) => c.path === path && c.line === line && c.side === side && c.title === title,
        );
        if (!repeated) result.candidates.push(grounded.candidate);
      } else if (grounded.repairable) misses.push(grounded.miss);
      else result.ungrounded++;
    }
    return { misses, added: result.candidates.length - before };
  };

  const first = parseClaims(await say(task));
  const problems = first ? [...take(first.claims).misses, ...first.malformed] : [];
  if (first && problems.length === 0) return;

  const second = parseClaims(await say(first ? repairFindings(problems) : NO_ANSWER));
  const { misses, added } = take(second?.claims ?? []);
  const stillBad = misses.length + (second?.malformed.length ?? 0);
  result.ungrounded += Math.max(problems.length - added, stillBad);
  // A reviewer that had something serious to say and never said it legibly has not found nothing.
  const last = second ?? first;
  if (
    !last ||
    last.malformedSeverities.some((severity) =>
      couldBlock(lowerOf(severity, reviewer.max_severity), session.config),
    )
  )
    throw new ModelFailure('failed', `the ${reviewer.name} reviewer gave no usable answer, twice. Rerun`);
}

export async function runReviewer(
  batch: OpenBatch,
  reviewer: Reviewer,
  reported: Reported,
): Promise<ReviewerResult> {
  const { session } = batch;
  const result: ReviewerResult = { candidates: [], ungrounded: 0, unread: [] };
  const choice = reviewerModel(reviewer, session.config, batch.escalated);

  const read = async (parts: Part[], splits: number, longAnswer: boolean): Promise<void> => {
    const task = reviewerTask(reviewer, briefingFor(reviewer, parts, reported));
    const options = {
      ...batch.promptFor(parts),
      ...choice,
      reviewer: reviewer.name,
      schema: ANSWER_SCHEMA,
      longAnswer,
    };
    try {
      await withConversation(session, options, (say) => collectClaims(say, task, reviewer, session, result));
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      const retry = error.kind === 'too-large' && !longAnswer;
      const smaller = retry && splits < MAX_SPLITS && bisect(parts);
      if (smaller) await Promise.all(smaller.map((half) => read(half, splits + 1, false)));
      else if (retry) await read(parts, splits, true);
      else result.unread.push(...parts.map((part) => ({ part, reason: messageOf(error) })));
    }
  };
  await read(batch.parts, 0, false);
  return result;
}
