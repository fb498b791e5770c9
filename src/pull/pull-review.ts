import { sum } from '../common/lists';
import { renderMarkdown } from '../report/markdown';
import { type Dismissal, dismissalOf, type Dismissals, type Finding } from '../review/finding';
import { decideVerdict } from '../review/gate/verdict';
import type { Memory } from '../review/memory/schema';
import { type Outcome, review } from '../review/orchestrator';
import { reconcile } from '../review/memory/concurrent-runs';
import type { Report } from '../review/report';
import { explainFailure } from '../github/api';
import type { CheckContext, ReviewOptions } from './context';
import { type Discussion, readDiscussion, RESOLVED_REASON } from './discussion';
import { allowedDismissals } from './dismissals';
import { syncInlineComments } from './inline';
import { getPull, type Pull } from '../github/pull';
import type { LoadedChange } from './load-change';
import { publishSummary, summaryBody } from './summary';

/** A review that has not been published. */
export interface Reviewed {
  report: Report;
  memory?: Memory;
  loaded?: LoadedChange;
  /** As it stood just before publishing. */
  discussion: Discussion;
  stale?: Staleness;
  /** The pull request could not be read again, so it may be stale all the same. */
  unconfirmed?: boolean;
}

function overrideOn(pull: Pull, memory: Memory | undefined): Dismissal | undefined {
  const { head, by = '', reason = '' } = memory?.override ?? {};
  return head === pull.head.sha ? { by, reason } : undefined;
}

/** A time by which the head commit had been pushed: the earliest that we know. */
export function pushedBy(pull: Pull, memory: Memory | undefined): string {
  return memory?.head?.sha === pull.head.sha ? memory.head.pushed_by : (pull.head.repo?.pushed_at ?? '');
}

/** Why this run's result no longer describes the pull request. */
export type Staleness = 'pushed' | 'retargeted';

/** Reads the pull request again, since a review takes long enough for people to push, dismiss and override. */
export async function readAgain(
  context: CheckContext,
  pull: Pull,
): Promise<Pick<Reviewed, 'stale' | 'unconfirmed' | 'discussion'>> {
  const [now, discussion] = await Promise.all([
    getPull(context.github, pull.number).catch(() => undefined),
    readDiscussion(context, pull.number),
  ]);
  if (!now) return { unconfirmed: true, discussion };
  const stale =
    now.head.sha !== pull.head.sha ? 'pushed' : now.base.ref !== pull.base.ref ? 'retargeted' : undefined;
  return { stale, discussion };
}

/** Why a file is unread after a run that was not to call the model. */
export const NOT_READ_YET = { unavailable: 'no run has read it yet. Comment `/ai-review` to start one' };

/** People also resolve a thread because they have fixed its finding. That must not cover the code's return. */
function withDismissals({ report, memory }: Outcome, given: Dismissals): Outcome {
  const isResolvedAsFixed = (id: string): boolean =>
    given.get(id)?.reason === RESOLVED_REASON &&
    memory.findings.every((place) => place.fixed || (place.id !== id && place.group !== id));
  const dismissals = new Map([...given].filter(([id]) => !isResolvedAsFixed(id)));
  const findings = report.findings.map((finding): Finding =>
    isResolvedAsFixed(finding.id) ? { ...finding, status: 'fixed', dismissal: undefined } : finding,
  );
  return {
    report: decideVerdict({ ...report, findings }, dismissals),
    memory: {
      ...memory,
      findings: memory.findings.map((place) => ({ ...place, dismissal: dismissalOf(place, dismissals) })),
    },
  };
}

export async function reviewPull(
  context: CheckContext,
  pull: Pull,
  loaded: LoadedChange,
  firstRead: Discussion,
  options: ReviewOptions,
): Promise<Reviewed> {
  const before = firstRead.unread ? await readDiscussion(context, pull.number) : firstRead;
  // Going on without the memory would pass a blocker that no reviewer repeats.
  if (before.unread) throw new Error(`The findings of earlier runs are unknown. ${before.unread}`);
  const notices = [...(loaded.notices ?? []), ...(options.notices ?? [])];
  const input = { ...loaded, ...options, notices, mask: context.mask };
  const known = await allowedDismissals(before, context, pull, loaded.config);
  let outcome = await review({ ...input, memory: before.memory, dismissals: known });

  const { stale, unconfirmed, discussion } = await readAgain(context, pull);
  const latest = await allowedDismissals(discussion, context, pull, loaded.config);
  const late = new Map([...latest].filter(([id]) => !known.has(id)));
  // Where the second read failed, what was dismissed before still is.
  const dismissals = new Map([...known, ...late]);
  const { usage, dropped } = outcome.report;
  const concurrent = { before: before.memory, stored: discussion.memory, dismissals: late };
  const memory = !stale && reconcile(outcome.memory, usage.calls > 0, concurrent);
  if (memory) {
    const offline = { model: NOT_READ_YET, full: false, progress: undefined };
    outcome = await review({ ...input, ...offline, memory, dismissals });
    Object.assign(outcome.report, { usage, dropped });
  }
  return { stale, unconfirmed, loaded, discussion, ...withDismissals(outcome, dismissals) };
}

/** Applies an override of this head commit, new or remembered, and notes the head in the memory. */
export function withOverride(
  reviewed: Reviewed,
  pull: Pull,
  before: Discussion,
  requested?: Dismissal,
): Reviewed {
  const override =
    requested ?? overrideOn(pull, reviewed.discussion.memory) ?? overrideOn(pull, before.memory);
  const sha = pull.head.sha;
  const memory = reviewed.memory ?? { version: 1, read: [], stretches: [], findings: [], tally: {} };
  return {
    ...reviewed,
    report: override ? decideVerdict(reviewed.report, new Map(), override) : reviewed.report,
    memory: {
      ...memory,
      head: { sha, pushed_by: pushedBy(pull, before.memory) },
      override: override && { ...override, head: sha },
    },
  };
}

/** Writes the summary and the inline comments, and returns the summary's URL. A failure is a warning. */
export async function publishComments(
  context: CheckContext,
  pull: Pull,
  { report, memory, loaded, discussion }: Reviewed,
  onWritten: (url: string) => void,
): Promise<string | undefined> {
  // A run that reviewed nothing must not replace a memory that it could not read.
  if (!loaded && discussion.unread) return undefined;
  const { github, log, mask, runUrl } = context;
  const tallies = Object.values(memory?.tally ?? {}).flatMap((byReviewer) => Object.values(byReviewer));
  const maxFindings = loaded?.config.max_findings ?? 0;
  const options = {
    repositoryUrl: github.repositoryUrl,
    runUrl,
    maxFindings,
    totalCostUsd: sum(tallies, (tally) => tally.cost_usd),
  };
  const body = summaryBody((maxChars) => renderMarkdown(report, { ...options, maxChars }), memory);
  const { threads } = discussion;
  const [url] = await Promise.all([
    publishSummary(context, pull.number, discussion.summaries, body, onWritten).catch(
      (error: unknown) =>
        void log.warn(explainFailure('post the summary comment', 'pull-requests: write', error)),
    ),
    // Without the threads there is no knowing what has been posted already.
    loaded?.config.inline_comments &&
      threads &&
      syncInlineComments(context, {
        number: pull.number,
        report,
        change: loaded.change,
        threads,
        maxFindings,
        mask,
      }),
  ]);
  return url;
}
