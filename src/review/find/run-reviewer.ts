import { messageOf } from '../../common/errors';
import { unique } from '../../common/lists';
import { lowerOf } from '../../common/severity';
import { maskDeep } from '../../context/masked';
import { bisect, type Part, showsLine } from '../../context/parts';
import { ModelFailure } from '../../model/failure';
import { type Claims, parseClaims, type UnusableClaim } from '../answer';
import { reviewerModel, type Say, withConversation } from '../conversation';
import type { Candidate } from '../finding';
import { couldBlock } from '../gate/verdict';
import type { OpenBatch } from '../plan/each-batch';
import { ANSWER_SCHEMA } from '../prompts/answer-schema';
import { FURTHER_PASSES, NO_ANSWER, repairFindings } from '../prompts/follow-ups';
import { type Briefing, reviewerTask } from '../prompts/reviewer';
import type { Discarded } from '../report';
import type { Reviewer } from '../reviewers/roster';
import type { Session } from '../session';
import { ground } from './grounding';

/** How often a batch may be halved. Each level doubles what a model that never finishes can waste. */
const MAX_SPLITS = 3;

export interface ReviewerResult {
  candidates: Candidate[];
  ungrounded: Discarded[];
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

/** Asks once, and gives what could not be used one chance at repair. Candidates go into `result` as they are found. */
async function collectClaims(
  say: Say,
  task: string,
  reviewer: Reviewer,
  { files, config, mask }: Session,
  result: ReviewerResult,
): Promise<void> {
  const discard = ({ path, line, severity, title, reason }: UnusableClaim): void =>
    void result.ungrounded.push({
      reviewer: reviewer.name,
      path,
      line,
      severity: lowerOf(severity, reviewer.max_severity),
      title,
      stage: 'ungrounded',
      reason,
    });
  /** Returns those that a second answer might repair. */
  const take = (answer?: Claims): UnusableClaim[] => {
    const misses: UnusableClaim[] = [];
    for (const claim of maskDeep(answer?.claims ?? [], mask)) {
      const grounded = ground(claim, reviewer, files);
      if ('candidate' in grounded) {
        const { path, line, side, title } = grounded.candidate;
        const repeated = result.candidates.some(
          (c) => c.path === path && c.line === line && c.side === side && c.title === title,
        );
        if (!repeated) result.candidates.push(grounded.candidate);
      } else if (grounded.repairable) misses.push({ ...claim, reason: grounded.miss });
      else discard({ ...claim, reason: grounded.miss });
    }
    return [...misses, ...(answer?.malformed ?? [])];
  };

  const first = parseClaims(await say(task));
  const unusable = take(first);
  if (first && unusable.length === 0) return;

  const before = result.candidates.length;
  const second = parseClaims(await say(first ? repairFindings(unusable) : NO_ANSWER));
  const stillUnusable = take(second);
  // A repair may change the title, so it is the numbers that tell how many were left out of it.
  const leftOut = unusable.length - (result.candidates.length - before) - stillUnusable.length;
  const wasRepeated = ({ title }: UnusableClaim): number =>
    Number([...(second?.claims ?? []), ...stillUnusable].some((claim) => claim.title === title));
  unusable.sort((a, b) => wasRepeated(a) - wasRepeated(b));
  [...stillUnusable, ...unusable.slice(0, Math.max(0, leftOut))].forEach(discard);

  // A reviewer that had something serious to say and never said it legibly has not found nothing.
  const last = second ?? first;
  if (
    !last ||
    last.malformed.some(({ severity }) => couldBlock(lowerOf(severity, reviewer.max_severity), config))
  )
    throw new ModelFailure('failed', `the ${reviewer.name} reviewer gave no usable answer, twice. Rerun`);
}

export async function runReviewer(
  batch: OpenBatch,
  reviewer: Reviewer,
  reported: Reported,
): Promise<ReviewerResult> {
  const { session } = batch;
  const result: ReviewerResult = { candidates: [], ungrounded: [], unread: [] };
  const choice = reviewerModel(reviewer, session.config, batch.escalated);

  const read = async (parts: Part[], splits: number, longAnswer: boolean): Promise<void> => {
    const passes = [
      reviewerTask(reviewer, briefingFor(reviewer, parts, reported)),
      ...FURTHER_PASSES.slice(0, reviewer.furtherPasses),
    ];
    const options = {
      ...batch.promptFor(parts),
      ...choice,
      reviewer: reviewer.name,
      schema: ANSWER_SCHEMA,
      longAnswer,
    };
    try {
      await withConversation(session, options, async (say) => {
        for (const task of passes) await collectClaims(say, task, reviewer, session, result);
      });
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
