import { UsageError } from '../common/errors';
import type { PullEvent } from '../github/events';
import { getPull, parsePullReference, type Pull, pullOfBranch } from '../github/pull';
import { isGreen } from '../review/gate/verdict';
import { type Check, type CheckResult, runCheck, skipped } from './check';
import type { EventContext } from './context';
import { rerunOwnJob } from './rerun-job';

const LAG_ATTEMPTS = 4;

export async function checkPull(context: EventContext, check: Check): Promise<CheckResult> {
  const head = check.pull.head.sha;
  if (check.pull.state !== 'open') return skipped('The pull request is closed.', head);
  context.claimed = head;
  const result = await runCheck(context, check);
  if (context.write && check.requested && result.report.verdict !== 'skipped' && isGreen(result.report)) {
    await rerunOwnJob(context, head);
  }
  return result;
}

/** The API can lag behind the event. Going by it would leave a green job on a change that nobody read. */
function lagsBehind(pull: Pull, { before, pull_request: sent }: PullEvent): boolean {
  const moved = pull.head.sha !== sent.head.sha;
  const differs =
    moved || pull.draft !== sent.draft || pull.state !== sent.state || pull.base.ref !== sent.base?.ref;
  const older = Date.parse(pull.updated_at) < Date.parse(sent.updated_at);
  return (moved && pull.head.sha === before) || (differs && older);
}

export async function onPull(context: EventContext, event: PullEvent): Promise<CheckResult> {
  const { number, base, state } = event.pull_request;
  const head = event.pull_request.head.sha;
  context.claimed = head;
  if (base && state === 'open') context.prefetch({ head: { sha: head }, base });
  let pull = await getPull(context.github, number);
  for (let attempt = 1; lagsBehind(pull, event); attempt++) {
    if (attempt > LAG_ATTEMPTS)
      throw new Error(`GitHub still gives pull request ${number} as it was before this event. Rerun.`);
    await context.github.clock.sleep(attempt * 500);
    pull = await getPull(context.github, number);
  }
  context.claimed = undefined;
  if (pull.head.sha !== head) return skipped('A newer commit was pushed.', head);
  return checkPull(context, { pull, requested: false });
}

/** @param text The input `pr-number`. */
export async function onDispatch(context: EventContext, branch: string, text?: string): Promise<CheckResult> {
  const { github } = context;
  const reference = text
    ? parsePullReference('The input pr-number', text)
    : { number: await pullOfBranch(github, branch) };
  const here = `${github.owner}/${github.repo}`;
  if (reference.owner && `${reference.owner}/${reference.repo}`.toLowerCase() !== here.toLowerCase()) {
    throw new UsageError(
      `The input pr-number is "${text}", which is not in ${here}. Run the workflow of that repository.`,
    );
  }
  return checkPull(context, { pull: await getPull(github, reference.number), requested: true });
}
