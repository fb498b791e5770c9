import { unique } from '../../common/lists';
import { messageOf } from '../../common/errors';
import { lowerOf } from '../../common/severity';
import { bisect, type Part, showsLine } from '../../context/parts';
import type { Config } from '../../config/schema';
import type { ModelChoice } from '../../model/conversation';
import { ModelFailure } from '../../model/failure';
import { ANSWER_SCHEMA, type Claim, parseClaims } from '../answer';
import type { Desk } from '../plan/batch-prompt';
import type { Candidate } from '../finding';
import { couldBlock } from '../gate/verdict';
import { ground } from './grounding';
import { NO_ANSWER, repairFindings } from '../prompts/follow-ups';
import { type Briefing, reviewerTask } from '../prompts/reviewer';
import type { Reviewer } from '../reviewers/roster';
import { consult, type Say, type Session } from '../session';

/** How often a batch may be halved. Each level doubles what a model that never finishes can waste. */
const MAX_SPLITS = 3;

export interface Reading {
  candidates: Candidate[];
  ungrounded: number;
  /** The parts that were not read to the end, with the reason. */
  unread: { part: Part; reason: string }[];
}

type Earlier = Pick<Briefing, 'known' | 'edited'>;

export function briefingFor(reviewer: Reviewer, parts: Part[], earlier: Earlier): Briefing {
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
    known: earlier.known.filter(here),
    edited: earlier.edited.filter((finding) => here(finding) && finding.reviewer === reviewer.name),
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

/** Asks, grounds, and gives what missed one chance at repair. Candidates go into `reading` as they are found. */
async function interview(
  say: Say,
  task: string,
  reviewer: Reviewer,
  bench: Session,
  reading: Reading,
): Promise<void> {
  const take = (claims: Claim[]): { misses: string[]; added: number } => {
    const misses: string[] = [];
    const before = reading.candidates.length;
    for (const claim of claims) {
      const result = ground(masked(claim, bench), reviewer, bench.files);
      if ('candidate' in result) {
        const { path, line, side, title } = result.candidate;
        const repeated = reading.candidates.some(
          (c) => c.path === path && c.line === line && c.side === side && c.title === title,
        );
        if (!repeated) reading.candidates.push(result.candidate);
      } else if (result.repairable) misses.push(result.miss);
      else reading.ungrounded++;
    }
    return { misses, added: reading.candidates.length - before };
  };

  const first = parseClaims(await say(task));
  const problems = first ? [...take(first.claims).misses, ...first.malformed] : [];
  if (first && problems.length === 0) return;

  const second = parseClaims(await say(first ? repairFindings(problems) : NO_ANSWER));
  const { misses, added } = take(second?.claims ?? []);
  const stillBad = misses.length + (second?.malformed.length ?? 0);
  reading.ungrounded += Math.max(problems.length - added, stillBad);
  // A reviewer that had something serious to say and never said it legibly has not found nothing.
  const last = second ?? first;
  if (!last || last.atStake.some((stake) => couldBlock(lowerOf(stake, reviewer.max_severity), bench.config)))
    throw new ModelFailure('failed', `the ${reviewer.name} reviewer gave no usable answer, twice. Rerun`);
}

/** The stronger model is spent only on reviewers that could block. */
export function choiceFor(
  { name, model, effort, max_severity }: Reviewer,
  config: Config,
  escalated: boolean,
): ModelChoice {
  return escalated && couldBlock(max_severity, config)
    ? { model: config.escalate.model, effort, setting: 'escalate.model' }
    : { model, effort, setting: `reviewers.${name}.model` };
}

export async function runSpecialist(desk: Desk, reviewer: Reviewer, earlier: Earlier): Promise<Reading> {
  const { bench } = desk;
  const reading: Reading = { candidates: [], ungrounded: 0, unread: [] };
  const choice = choiceFor(reviewer, bench.config, desk.escalated);

  const read = async (parts: Part[], splits: number, roomy: boolean): Promise<void> => {
    const task = reviewerTask(reviewer, briefingFor(reviewer, parts, earlier));
    const opening = {
      ...desk.opening(parts),
      ...choice,
      reviewer: reviewer.name,
      schema: ANSWER_SCHEMA,
      roomy,
    };
    try {
      await consult(bench, opening, (say) => interview(say, task, reviewer, bench, reading));
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      const retry = error.kind === 'too-large' && !roomy;
      const smaller = retry && splits < MAX_SPLITS && bisect(parts);
      if (smaller) await Promise.all(smaller.map((half) => read(half, splits + 1, false)));
      else if (retry) await read(parts, splits, true);
      else reading.unread.push(...parts.map((part) => ({ part, reason: messageOf(error) })));
    }
  };
  await read(desk.parts, 0, false);
  return reading;
}
