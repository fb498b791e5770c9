import type { Change } from '../change/change';
import { GitSnapshot } from '../change/snapshot';
import { messageOf } from '../common/errors';
import { unique } from '../common/lists';
import type { CommentEvent } from '../github/events';
import type { Issue } from '../github/issues';
import { skipped } from '../pull/check';
import { type Command, parseCommands } from '../pull/commands';
import type { FixRequest } from '../pull/offer-fix';
import { answerFix } from '../pull/on-fix';
import type { CheckResult } from '../pull/pull-review';
import { react, reply } from '../pull/replies';
import { inlineCode, prose } from '../report/escaping';
import { review } from '../review/orchestrator';
import { skipsSince } from './file-states';
import { bytesWithin, loadScan, withScanAdvice } from './load-scan';
import { ScanIssue } from './scan-issue';
import {
  fetchDefaultBranch,
  fetchScanned,
  goingOn,
  LATER_SCAN,
  pathsWithFindings,
  type ScanJob,
} from './scheduled-scan';

const SCAN_HELP =
  "A scan's issue takes `/ai-review dismiss <id> <reason>` and `/ai-review fix [ids]`. To scan now, start the workflow by hand.";
const NO_MEMORY = 'The findings are unknown until the next scan has run.';

interface Asked {
  job: ScanJob;
  scan: ScanIssue;
  issue: Issue;
  event: CommentEvent;
}

async function decline({ job, event }: Asked, text: string): Promise<CheckResult> {
  const [commentUrl] = await Promise.all([
    reply(job.context, event, text),
    react(job.context, event, 'confused'),
  ]);
  return { ...skipped('The command was not carried out.'), commentUrl };
}

/** Shows the last scan again with the dismissals. The memory stays as it is, so a running scan loses nothing. */
async function dismiss(asked: Asked, ids: string[], remarks: string[]): Promise<CheckResult> {
  const { job, scan, issue, event } = asked;
  const { context } = job;
  const { tip, config } = await fetchDefaultBranch(job);
  const { role } = config.dismissals;
  if (!(await context.roles.has(event.comment.user.login, role)))
    return decline(asked, `Dismissing a finding needs the ${role} role.`);
  const comments = await scan.readComments(issue, config);
  const { memory, dismissals } = comments;
  if (!memory) return decline(asked, `${NO_MEMORY} It will take in the dismissal.`);

  const exists = (id: string): boolean =>
    memory.review.findings.some(({ group }) => group === id) || issue.body.includes(inlineCode(id));
  const unknown = ids.filter((id) => !exists(id));
  const problems = [
    ...unknown.map(
      (id) => `There is no finding ${inlineCode(id)}. Its id is the six characters beside it in the issue.`,
    ),
    ...remarks,
  ].join('\n\n');
  if (unknown.length === ids.length) return decline(asked, problems);
  await Promise.all([react(context, event, '+1'), problems && reply(context, event, problems)]);

  const then = await fetchScanned(job, memory.commit, tip);
  if (!then) return skipped('The next scan will show the dismissal.');
  const extent = await goingOn(job, then, comments, await skipsSince(memory, then, then));
  const { report } = await review({
    ...(await loadScan(then, config, { ...extent, bytes: bytesWithin(config) })),
    model: { unavailable: extent.overLimit },
    mask: context.mask,
    clock: context.github.clock,
    memory: memory.review,
    dismissals,
  });
  const isOvertaken =
    (await scan.readComments(issue, config)).memoryComment?.body !== comments.memoryComment?.body;
  if (context.write && !isOvertaken)
    await scan.writeReport(issue, withScanAdvice(report, LATER_SCAN), memory.review, config);
  return { ...skipped('The dismissal was taken in.'), commentUrl: issue.html_url };
}

/** A fix reads only the files that have findings, and those that it edits. */
async function fixRequest({ job, scan, issue }: Asked, ids: string[]): Promise<FixRequest> {
  const { branch, tip, config } = await fetchDefaultBranch(job);
  const comments = await scan.readComments(issue, config);
  if (!comments.memory) throw new Error(NO_MEMORY);
  const load = (snapshot: GitSnapshot, edited: string[]): ReturnType<typeof loadScan> => {
    const required = new Set([...pathsWithFindings(comments), ...edited].sort());
    return loadScan(snapshot, config, { paths: [...required], required, bytes: 0, overLimit: '' }, tip);
  };
  const changeAt = async (tree: string, edited: string[]): Promise<Change> =>
    (await load(new GitSnapshot(job.store, tree), edited)).change;
  const [loaded, options] = await Promise.all([load(tip, []), job.reviewOptions()]);
  const { memory, dismissals } = comments;
  return {
    input: { ...loaded, ...options, memory: memory.review, dismissals, ids, changeAt },
    branch,
    origin: `Asked for in #${issue.number}.`,
  };
}

async function carryOut(asked: Asked, commands: Command[]): Promise<CheckResult> {
  const { job, event } = asked;
  const dismissed = commands.flatMap((command) => (command.name === 'dismiss' ? command.id : []));
  const fixes = commands.flatMap((command) => (command.name === 'fix' ? [command.ids] : []));
  const hints = unique(commands.flatMap((command) => (command.name === 'mistyped' ? command.hint : [])));
  if (dismissed.length > 0) {
    const noFix = fixes.length > 0 ? ['No fix was made: `/ai-review fix` needs a comment of its own.'] : [];
    return dismiss(asked, dismissed, [...hints, ...noFix]);
  }
  if (fixes.length === 0) return decline(asked, [...hints, SCAN_HELP].join('\n\n'));
  if (!(await job.context.roles.has(event.comment.user.login, 'write')))
    return decline(asked, 'That command needs the write role.');
  const ids = fixes.some((own) => own.length === 0) ? [] : fixes.flat();
  return answerFix(job.context, event, () => fixRequest(asked, ids));
}

/** Commands anywhere else are for the review, or for another scan. */
export async function onScanComment(job: ScanJob, event: CommentEvent): Promise<CheckResult> {
  const { action, comment } = event;
  const { context } = job;
  const isOnIssue = action === 'created' && !event.issue.pull_request && comment.user.type !== 'Bot';
  const commands = isOnIssue ? parseCommands(comment.body) : [];
  if (commands.length === 0) return skipped('The comment holds no command for a scan.');
  // Answering would let anyone make the bot post.
  if (!(await context.roles.has(comment.user.login, 'triage')))
    return skipped(`${comment.user.login} has no role in this repository that allows commands.`);
  const scan = new ScanIssue(context, job);
  const issue = await scan.find();
  if (issue?.number !== event.issue.number) return skipped("The comment is not on this scan's issue.");
  const asked = { job, scan, issue, event };
  return carryOut(asked, commands).catch(async (error: unknown) => {
    await decline(
      asked,
      `The issue was not updated for that command. ${prose(context.mask(messageOf(error)))}`,
    );
    throw error;
  });
}
