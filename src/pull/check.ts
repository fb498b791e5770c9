import { messageOf } from '../common/errors';
import type { Dismissal } from '../review/finding';
import type { Pull } from '../github/pull';
import type { Status } from '../github/status';
import { CANCELLED, cancelledReport, failedReport, isGreen, skippedReport } from '../review/gate/verdict';
import type { Report } from '../review/report';
import type { CheckContext } from './context';
import { type Discussion, readDiscussion } from './discussion';
import type { LoadedChange } from './load-change';
import {
  NOT_READ_YET,
  publishComments,
  readAgain,
  type Reviewed,
  reviewPull,
  withOverride,
} from './pull-review';
import { currentStatus, setStatus, statusFor } from './status';

export interface Check {
  pull: Pull;
  /** A person asked for this run, so a draft is reviewed too. */
  requested: boolean;
  full?: boolean;
  /** Only brings the comment and the status up to date, with no model call and no pending status. */
  refresh?: boolean;
  override?: Dismissal;
  /** The change, where it has been loaded already. */
  loaded?: LoadedChange;
}

export interface CheckResult {
  report: Report;
  commentUrl?: string;
  /** What stopped the review from running at all. */
  error?: unknown;
}

export function skipped(reason: string, head = ''): CheckResult {
  return { report: skippedReport(reason, head) };
}

const RETARGETED = 'The base branch was changed during the review. Rerun to review against the new one.';

/** `undefined` for a draft that is not to be reviewed. */
async function attempt(
  context: CheckContext,
  check: Check,
  before: Promise<Discussion>,
): Promise<(Reviewed & CheckResult) | undefined> {
  const { pull } = check;
  try {
    const loaded = check.loaded ?? (await context.loadChange(pull));
    if (pull.draft && !loaded.config.drafts && !check.requested) return undefined;
    const discussion = await before;
    const options = check.refresh ? { model: NOT_READ_YET } : await context.reviewOptions(pull);
    return await reviewPull(context, pull, loaded, discussion, {
      ...options,
      ...(check.full !== undefined && { full: check.full }),
    });
  } catch (error) {
    const latest = await readAgain(context, pull);
    const memory = latest.discussion.memory ?? (await before).memory;
    const reason = context.signal?.aborted ? CANCELLED : context.mask(messageOf(error));
    return { ...latest, memory, error, report: failedReport(reason, pull.head.sha) };
  }
}

/** One run of the required check on one head commit, from the pending status to the final one. */
export async function runCheck(context: CheckContext, check: Check): Promise<CheckResult> {
  const { runUrl, write, signal } = context;
  const { pull } = check;
  const head = pull.head.sha;
  const post = (status: Status): Promise<boolean> => setStatus(context, head, status);

  const pending = check.refresh || post({ state: 'pending', description: 'Reviewing', url: runUrl });
  const before = readDiscussion(context, pull.number);
  const attempted = await attempt(context, check, before);
  const claimed = await pending;
  // Another run may have taken over the same commit. Without our pending status there is no telling.
  const isOvertaken = async (): Promise<boolean> =>
    claimed &&
    currentStatus(context, head).then(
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
    return { report: { ...skippedReport('A newer commit was pushed.', head), usage } };
  // The commit is the same, so a skipped and therefore green job would count for it.
  if (attempted.stale === 'retargeted') {
    const report = { ...failedReport(RETARGETED, head), usage };
    if (!(await isOvertaken())) await post(statusFor(report, runUrl));
    return { report };
  }

  const reviewed = withOverride(attempted, pull, await before, check.override);
  const finalReport = (): Report => (signal?.aborted ? cancelledReport(reviewed.report) : reviewed.report);
  if (!write || ((signal?.aborted || attempted.unconfirmed) && (await isOvertaken())))
    return { report: finalReport(), error: attempted.error };

  // Without the pull request, a summary that has moved to another commit is the one sign of a push.
  const summarised = attempted.discussion.memory?.head?.sha;
  const moved =
    attempted.unconfirmed && summarised !== head && summarised !== (await before).memory?.head?.sha;
  let comments: Promise<string | undefined> = Promise.resolve(undefined);
  // The status waits for the summary that it links to, and not for the inline comments.
  const link = await new Promise<string | undefined>((written, reject) => {
    if (!moved) comments = publishComments(context, pull, { ...reviewed, report: finalReport() }, written);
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
