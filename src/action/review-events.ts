import { UsageError } from '../common/errors';
import { type Check, type CheckResult, runCheck, skipped } from '../pull/check';
import { getPull, parsePullReference, type Pull, pullOfBranch } from '../github/pull';
import { rerunFailedJob } from '../github/reruns';
import { isGreen } from '../review/gate/verdict';
import { input } from './inputs';
import type { Job } from './job';
import { type PullEvent, readWorkflow } from './trigger';

const LAG_ATTEMPTS = 4;

export async function checkPull(
  job: Job,
  pull: Pull,
  options: Partial<Check> & Pick<Check, 'requested'>,
): Promise<CheckResult> {
  const head = pull.head.sha;
  if (pull.state !== 'open') return skipped('The pull request is closed.', head);
  job.claimed = head;
  const { write, signal } = job;
  const result = await runCheck(job, {
    pull,
    write,
    signal,
    subject: () => job.subject(pull),
    means: () => job.means(pull),
    ...options,
  });
  if (write && options.requested && result.report.verdict !== 'skipped' && isGreen(result.report)) {
    await rerunFailedJob(job.github, job.log, head, readWorkflow(job.host.env));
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

export async function onPull(job: Job, event: PullEvent): Promise<CheckResult> {
  const { number, base, state } = event.pull_request;
  const head = event.pull_request.head.sha;
  job.claimed = head;
  if (base && state === 'open') job.anticipate({ head: { sha: head }, base });
  let pull = await getPull(job.github, number);
  for (let attempt = 1; lagsBehind(pull, event); attempt++) {
    if (attempt > LAG_ATTEMPTS)
      throw new Error(`GitHub still gives pull request ${number} as it was before this event. Rerun.`);
    await job.host.clock.sleep(attempt * 500);
    pull = await getPull(job.github, number);
  }
  job.claimed = undefined;
  if (pull.head.sha !== head) return skipped('A newer commit was pushed.', head);
  return checkPull(job, pull, { requested: false });
}

export async function onDispatch(job: Job, branch: string): Promise<CheckResult> {
  const { github } = job;
  const text = input(job.host, 'pr-number');
  const reference = text
    ? parsePullReference('The input pr-number', text)
    : { number: await pullOfBranch(github, branch) };
  const here = `${github.owner}/${github.repo}`;
  if (reference.owner && `${reference.owner}/${reference.repo}`.toLowerCase() !== here.toLowerCase()) {
    throw new UsageError(
      `The input pr-number is "${text}", which is not in ${here}. Run the workflow of that repository.`,
    );
  }
  return checkPull(job, await getPull(github, reference.number), { requested: true });
}
