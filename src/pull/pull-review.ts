import type { Mask } from '../checks/mask';
import { sum } from '../common/lists';
import { renderMarkdown } from '../report/markdown';
import { type Dismissal, dismissalOf, type Dismissals, type Finding } from '../review/finding';
import { decideVerdict } from '../review/gate/verdict';
import type { Memory } from '../review/memory/schema';
import { type Outcome, review, type ReviewInput } from '../review/orchestrator';
import { reconcile } from '../review/memory/concurrent-runs';
import type { Report } from '../review/report';
import { explainFailure } from '../github/api';
import {
  allowedDismissals,
  type Discussion,
  type CommentContext,
  readDiscussion,
  RESOLVED_REASON,
} from './discussion';
import { syncInlineComments } from './inline';
import { getPull, type Pull } from '../github/pull';
import type { Roles } from '../github/roles';
import type { LoadedChange } from './load-change';
import { publishSummary, summaryBody } from './summary';

export interface CheckContext extends CommentContext {
  roles: Roles;
  mask: Mask;
  runUrl?: string;
}

export type ReviewOptions = Omit<
  ReviewInput,
  keyof LoadedChange | 'mask' | 'memory' | 'dismissals' | 'override'
> & {
  notices?: string[];
};

/** A review that has not been published. */
export interface Reviewed {
  report: Report;
  memory?: Memory;
  subject?: LoadedChange;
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
export async function lookAgain(
  venue: CheckContext,
  pull: Pull,
): Promise<Pick<Reviewed, 'stale' | 'unconfirmed' | 'discussion'>> {
  const [now, discussion] = await Promise.all([
    getPull(venue.github, pull.number).catch(() => undefined),
    readDiscussion(venue, pull.number),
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
  const isTidied = (id: string): boolean =>
    given.get(id)?.reason === RESOLVED_REASON &&
    memory.findings.every((place) => place.fixed || (place.id !== id && place.group !== id));
  const dismissals = new Map([...given].filter(([id]) => !isTidied(id)));
  const findings = report.findings.map((finding): Finding =>
    isTidied(finding.id) ? { ...finding, status: 'fixed', dismissal: undefined } : finding,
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
  venue: CheckContext,
  pull: Pull,
  subject: LoadedChange,
  firstLook: Discussion,
  means: ReviewOptions,
): Promise<Reviewed> {
  const before = firstLook.unread ? await readDiscussion(venue, pull.number) : firstLook;
  // Going on without the memory would pass a blocker that no reviewer repeats.
  if (before.unread) throw new Error(`The findings of earlier runs are unknown. ${before.unread}`);
  const notices = [...(subject.notices ?? []), ...(means.notices ?? [])];
  const input = { ...subject, ...means, notices, mask: venue.mask };
  const known = await allowedDismissals(before, venue, pull, subject.config);
  let outcome = await review({ ...input, memory: before.memory, dismissals: known });

  const { stale, unconfirmed, discussion } = await lookAgain(venue, pull);
  const latest = await allowedDismissals(discussion, venue, pull, subject.config);
  const late = new Map([...latest].filter(([id]) => !known.has(id)));
  // Where the second look failed, what was dismissed before still is.
  const dismissals = new Map([...known, ...late]);
  const { usage, dropped } = outcome.report;
  const meanwhile = { before: before.memory, stored: discussion.memory, dismissals: late };
  const memory = !stale && reconcile(outcome.memory, usage.calls > 0, meanwhile);
  if (memory) {
    const offline = { model: NOT_READ_YET, full: false, progress: undefined };
    outcome = await review({ ...input, ...offline, memory, dismissals });
    Object.assign(outcome.report, { usage, dropped });
  }
  return { stale, unconfirmed, subject, discussion, ...withDismissals(outcome, dismissals) };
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
  venue: CheckContext,
  pull: Pull,
  { report, memory, subject, discussion }: Reviewed,
  onWritten: (url: string) => void,
): Promise<string | undefined> {
  // A run that reviewed nothing must not replace a memory that it could not read.
  if (!subject && discussion.unread) return undefined;
  const { github, log, mask, runUrl } = venue;
  const tallies = Object.values(memory?.tally ?? {}).flatMap((byReviewer) => Object.values(byReviewer));
  const maxFindings = subject?.config.max_findings ?? 0;
  const options = {
    repositoryUrl: github.repositoryUrl,
    runUrl,
    maxFindings,
    totalCostUsd: sum(tallies, (tally) => tally.cost_usd),
  };
  const body = summaryBody((maxChars) => renderMarkdown(report, { ...options, maxChars }), memory);
  const { threads } = discussion;
  const [url] = await Promise.all([
    publishSummary(venue, pull.number, discussion.summaries, body, onWritten).catch(
      (error: unknown) =>
        void log.warn(explainFailure('post the summary comment', 'pull-requests: write', error)),
    ),
    // Without the threads there is no knowing what has been posted already.
    subject?.config.inline_comments &&
      threads &&
      syncInlineComments(venue, {
        number: pull.number,
        report,
        change: subject.change,
        threads,
        maxFindings,
        mask,
      }),
  ]);
  return url;
}
