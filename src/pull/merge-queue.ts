import { isDenied } from '../github/api';
import type { QueueEvent } from '../github/events';
import { getPull } from '../github/pull';
import type { Status } from '../github/status';
import { failedReport, passedReport } from '../review/gate/verdict';
import type { CheckResult } from './check';
import type { EventContext } from './context';
import { currentStatus, setStatus } from './status';

async function stateOfPull(context: EventContext, number: number): Promise<Status['state'] | undefined> {
  try {
    return (await currentStatus(context, (await getPull(context.github, number)).head.sha))?.state;
  } catch (error) {
    // A team that requires the job may give it no access to statuses.
    if (isDenied(error)) return undefined;
    throw error;
  }
}

/**
 * A queue takes only pull requests that passed their required checks, so the group passes without a
 * second review, unless its pull request's status says otherwise.
 */
export async function onQueue(
  context: EventContext,
  { merge_group: { head_sha: head, head_ref: ref } }: QueueEvent,
): Promise<CheckResult> {
  context.claimed = head;
  const number = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1]);
  const own = (number ? await stateOfPull(context, number) : undefined) ?? 'success';
  const passed = own === 'success';
  const description = passed
    ? 'Checked on its pull request'
    : `Pull request ${number} has not passed its review`;
  const state = own === 'pending' ? 'error' : own;
  await setStatus(context, head, { state, description, url: context.runUrl });
  return {
    report: passed
      ? passedReport(`${description}.`, head)
      : failedReport(`${description}. Settle that, then queue it again.`, head),
  };
}
