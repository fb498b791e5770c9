import { type GitHub, isDenied } from '../github/api';
import type { CheckResult } from '../pull/check';
import { getPull } from '../github/pull';
import { currentStatus, setStatus, type Status } from '../github/status';
import { blankReport } from '../review/gate/verdict';
import type { Job } from './job';
import type { Trigger } from './trigger';

async function stateOfPull(github: GitHub, number: number): Promise<Status['state'] | undefined> {
  try {
    return (await currentStatus(github, (await getPull(github, number)).head.sha))?.state;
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
  job: Job,
  { head, ref }: Extract<Trigger, { kind: 'queue' }>,
): Promise<CheckResult> {
  job.claimed = head;
  const number = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1]);
  const own = (number ? await stateOfPull(job.github, number) : undefined) ?? 'success';
  const passed = own === 'success';
  const description = passed
    ? 'Checked on its pull request'
    : `Pull request ${number} has not passed its review`;
  const state = own === 'pending' ? 'error' : own;
  if (job.write) await setStatus(job.github, job.log, head, { state, description, url: job.runUrl });
  const outcome = passed
    ? { notices: [`${description}.`] }
    : { gaps: [`${description}. Settle that, then queue it again.`] };
  return { report: blankReport({ verdict: passed ? 'pass' : 'incomplete', head, ...outcome }) };
}
