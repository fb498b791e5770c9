import pLimit from 'p-limit';
import { sum, unique } from '../common/lists';
import { maskDeep } from '../context/masked';
import { usageOf } from '../model/usage';
import { type Agenda, agendaFor, gatherRelated, type Recollection } from './plan/plan';
import { type BatchResult, reviewBatch } from './find/find';
import { coverageOf, fileResult } from './gate/coverage';
import { Desk } from './plan/batch-prompt';
import type { Dismissals } from './finding';
import { blankReport, decideVerdict } from './gate/verdict';
import type { Memory } from './memory/schema';
import { noticesOf } from './gate/notices';
import { rank } from './gate/ranking';
import type { Report } from './report';
import { settle } from './merge/merge';
import { updateTally } from './memory/tally';
import { walkthroughFor } from './explain/walkthrough';
import { type SessionInput, withSession, type Session } from './session';

export interface Progress {
  /** How many batches each reviewer has to read. */
  planned(batches: Record<string, number>): void;
  read(reviewer: string, failed: boolean): void;
}

export interface ReviewInput extends SessionInput, Recollection {
  /** The built-in checks alone decide. */
  checksOnly?: boolean;
  /** Passed on to the report. */
  notices?: string[];
  progress?: Progress;
}

export interface Outcome {
  report: Report;
  memory: Memory;
}

async function reviewBatches(
  bench: Session,
  { ledger, carried, batches }: Agenda,
  progress?: Progress,
): Promise<BatchResult[]> {
  const share = (name: string): number =>
    batches.filter((batch) => batch.reviewers.some((r) => r.name === name)).length;
  progress?.planned(Object.fromEntries(bench.reviewers.map(({ name }) => [name, share(name)])));
  // The client limits the calls. This only keeps the prompts of a huge change from all being in memory at once.
  const results = await pLimit(bench.config.concurrency).map(batches, (batch) =>
    bench.client.inLane((lane) =>
      reviewBatch(new Desk(bench, batch, lane), batch, ledger, carried, (name, failed) =>
        progress?.read(name, failed),
      ),
    ),
  );
  for (const { unit, reviewer, failure } of results.flatMap((result) => result.attempts)) {
    if (!failure) ledger.markRead(unit, reviewer);
  }
  return results;
}

async function reviewOn(bench: Session, input: ReviewInput, startedAt: number): Promise<Outcome> {
  const { config, change, client } = bench;
  const { memory, checksOnly = false } = input;
  const dismissals: Dismissals = input.dismissals ?? new Map();

  const agenda = agendaFor(bench, input);
  if (client.isAvailable) await gatherRelated(bench, agenda.batches);
  const { ledger, carried } = agenda;
  const [results, walkthrough] = await Promise.all([
    reviewBatches(bench, agenda, input.progress),
    walkthroughFor(bench, ledger, input.full ? undefined : memory?.walkthrough),
  ]);

  const attempts = results.flatMap((result) => result.attempts);
  const coverage = coverageOf(bench, ledger, attempts);
  const files = checksOnly
    ? change.files.map((file) =>
        fileResult(file, file.skip?.status ?? 'reviewed', file.skip?.reason ?? 'built-in checks only'),
      )
    : coverage.files;
  const rulings = results.flatMap((result) => result.rulings);
  const { observations, refuted, filtered } = settle(bench, ledger, {
    earlier: memory?.findings ?? [],
    carried,
    rulings,
    files,
    dismissals,
  });

  const usage = usageOf(client.calls);
  const first = memory?.first ?? ledger.changeVersion;
  const report = blankReport({
    verdict: 'incomplete',
    base: change.base,
    head: change.head,
    findings: rank(observations, config, dismissals, ledger.changeVersion),
    files,
    usage,
    notices: [
      ...(input.notices ?? []),
      ...coverage.notices,
      ...(walkthrough.notices ?? []),
      ...(await noticesOf(bench)),
    ],
    dropped: {
      ungrounded: sum(results, (r) => r.ungrounded),
      refuted,
      filtered: filtered + sum(results, (r) => r.filtered),
    },
    fail_on: config.fail_on,
    on_incomplete: config.on_incomplete,
    checks_only: checksOnly,
    follow_up: first !== ledger.changeVersion,
    walkthrough: walkthrough.stored?.value,
    prompts: ledger.prompts,
    seconds: Math.round((Date.now() - startedAt) / 100) / 10,
  });
  const readers = unique(attempts.filter(({ failure }) => !failure).map(({ reviewer }) => reviewer.name));
  const open = observations.filter(({ fixed }) => !fixed);
  const tally = updateTally(memory, { prompts: ledger.prompts, usage, readers, open });
  return {
    report: maskDeep(decideVerdict(report, dismissals), bench.mask),
    memory: maskDeep<Memory>(
      {
        version: 1,
        ...ledger.remember(),
        first,
        findings: observations,
        walkthrough: walkthrough.stored,
        tally,
      },
      bench.mask,
    ),
  };
}

/** The core: from a change, a config and what is remembered, to a report. */
export function review(input: ReviewInput): Promise<Outcome> {
  const { startedAt = Date.now() } = input;
  const model = input.checksOnly ? { unavailable: 'only the built-in checks were asked for' } : input.model;
  return withSession({ ...input, model, startedAt }, (bench) => reviewOn(bench, input, startedAt));
}
