import { messageOf } from '../common/errors';
import type { Dismissal } from '../review/finding';
import { blankReport, isGreen } from '../review/gate/verdict';
import type { Report } from '../review/report';
import { type Discussion, readDiscussion } from './discussion';
import type { Pull } from '../github/pull';
import {
  lookAgain,
  type ReviewOptions,
  publishComments,
  type Reviewed,
  reviewPull,
  type CheckContext,
  withOverride,
} from './pull-review';
import { currentStatus, setStatus, type Status, statusFor } from '../github/status';
import type { LoadedChange } from './load-change';

export interface Check {
  pull: Pull;
  subject(): Promise<LoadedChange>;
  means(): Promise<ReviewOptions>;
  /** Whether to write to GitHub. */
  write: boolean;
  /** A person asked for this run, so a draft is reviewed too. */
  requested: boolean;
  /** Only brings the comment and the status up to date, too quickly to need a pending status. */
  refresh?: boolean;
  override?: Dismissal;
  signal?: AbortSignal;
}

export interface CheckResult {
  report: Report;
  commentUrl?: string;
  /** What stopped the review from running at all. */
  error?: unknown;
}

export function skipped(reason: string, head = ''): CheckResult {
  return { report: blankReport({ verdict: 'skipped', head, notices: [reason] }) };
}

export function failed(reason: string, head = ''): Report {
  return blankReport({ verdict: 'incomplete', head, gaps: [reason] });
}

const CANCELLED = 'The run was cancelled. Rerun it.';
const RETARGETED = 'The base branch was changed during the review. Rerun to review against the new one.';

/** `undefined` for a draft that is not to be reviewed. */
async function attempt(
  venue: CheckContext,
  check: Check,
  before: Promise<Discussion>,
): Promise<(Reviewed & CheckResult) | undefined> {
  const { pull } = check;
  try {
    const subject = await check.subject();
    if (pull.draft && !subject.config.drafts && !check.requested) return undefined;
    return await reviewPull(venue, pull, subject, await before, await check.means());
  } catch (error) {
    const latest = await lookAgain(venue, pull);
    const memory = latest.discussion.memory ?? (await before).memory;
    const reason = check.signal?.aborted ? CANCELLED : venue.mask(messageOf(error));
    return { ...latest, memory, error, report: failed(reason, pull.head.sha) };
  }
}

/** A cancelled run is never green, whatever `on_incomplete` says. */
function asCancelled(report: Report): Report {
  const verdict = report.verdict === 'fail' ? 'fail' : 'incomplete';
  return {
    ...report,
    verdict,
    on_incomplete: 'fail',
    override: undefined,
    gaps: report.gaps.length > 0 ? report.gaps : [CANCELLED],
  };
}

/** One run of the required check on one head commit, from the pending status to the final one. */
export async function runCheck(venue: CheckContext, check: Check): Promise<CheckResult> {
  const { github, log, runUrl } = venue;
  const { pull, write, signal } = check;
  const head = pull.head.sha;
  const post = async (status: Status): Promise<boolean> => write && setStatus(github, log, head, status);

  const pending = check.refresh || post({ state: 'pending', description: 'Reviewing', url: runUrl });
  const before = readDiscussion(venue, pull.number);
  const attempted = await attempt(venue, check, before);
  const claimed = await pending;
  // Another run may have taken over the same commit. Without our pending status there is no telling.
  const isOvertaken = async (): Promise<boolean> =>
    claimed &&
    currentStatus(github, head).then(
      (status) => status?.url !== runUrl,
      () => false,
    );

  if (!attempted) {
    await post({
      state: 'pending',
      description: 'Waiting until the pull request is ready for review',
      url: runUrl,
    });
    return skipped('This is a draft. Mark it ready for review, or set `drafts: true`.', head);
  }
  const { usage } = attempted.report;
  if (attempted.stale === 'pushed')
    return { report: { ...skipped('A newer commit was pushed.', head).report, usage } };
  // The commit is the same, so a skipped and therefore green job would count for it.
  if (attempted.stale === 'retargeted') {
    const report = { ...failed(RETARGETED, head), usage };
    if (!(await isOvertaken())) await post(statusFor(report, runUrl));
    return { report };
  }

  const reviewed = withOverride(attempted, pull, await before, check.override);
  const finalReport = (): Report => (signal?.aborted ? asCancelled(reviewed.report) : reviewed.report);
  if (!write || ((signal?.aborted || attempted.unconfirmed) && (await isOvertaken())))
    return { report: finalReport(), error: attempted.error };

  // Without the pull request, a summary that has moved to another commit is the one sign of a push.
  const summarised = attempted.discussion.memory?.head?.sha;
  const moved =
    attempted.unconfirmed && summarised !== head && summarised !== (await before).memory?.head?.sha;
  let comments: Promise<string | undefined> = Promise.resolve(undefined);
  // The status waits for the summary that it links to, and not for the inline comments.
  const link = await new Promise<string | undefined>((written, reject) => {
    if (!moved) comments = publishComments(venue, pull, { ...reviewed, report: finalReport() }, written);
    comments.then(written, reject);
  });
  const posted = finalReport();
  await post(statusFor(posted, link ?? runUrl));
  const commentUrl = await comments;
  // The cancellation may have come while the success was on its way.
  const report = finalReport();
  if (isGreen(posted) && !isGreen(report)) await post(statusFor(report, runUrl));
  return { report, commentUrl, error: attempted.error };
}
