import { messageOf, UsageError } from '../common/errors';
import { proxyAwareFetch } from '../common/proxy';
import { connectGitHub } from '../github/api';
import { failed, type CheckResult } from '../pull/check';
import { setStatus, statusFor } from '../github/status';
import { SECRET_VARIABLES } from '../model/connection';
import { onComment } from './comment-events';
import { type Host, processHost } from './host';
import { apiKey, input } from './inputs';
import { Job } from './job';
import { onQueue } from './merge-queue';
import { onDispatch, onPull } from './review-events';
import { Runner } from './runner';
import { readSite, readTrigger, type Trigger } from './trigger';

const LINGER_MS = 2000;

function handle(job: Job, trigger: Trigger): Promise<CheckResult> {
  switch (trigger.kind) {
    case 'pull':
      return onPull(job, trigger);
    case 'dispatch':
      return onDispatch(job, trigger.branch);
    case 'comment':
      return onComment(job, trigger);
    case 'queue':
      return onQueue(job, trigger);
  }
}

export async function runAction(host: Host): Promise<void> {
  const { env, core, clock } = host;
  const runner = new Runner(host);
  const token = input(host, 'github-token');
  runner.hide([token, apiKey(host), ...SECRET_VARIABLES.map((name) => env[name])]);
  let job: Job | undefined;
  try {
    const trigger = readTrigger(env);
    const send = await proxyAwareFetch(env);
    job = new Job(connectGitHub(readSite(env, token), send, clock), runner, host, send);
    const result = await handle(job, trigger);
    if (result.error instanceof Error && !(result.error instanceof UsageError))
      core.debug(runner.mask(String(result.error.stack)));
    await runner.finish(result, {
      repositoryUrl: job.github.repositoryUrl,
      sarifFile: input(host, 'sarif-file'),
    });
  } catch (error) {
    const report = failed(runner.mask(messageOf(error)), job?.claimed);
    if (job?.claimed && job.write)
      await setStatus(job.github, runner, job.claimed, statusFor(report, job.runUrl));
    await runner.finish({ report }, {}).catch(() => runner.fail(messageOf(error)));
  } finally {
    await job?.close();
  }
}

export async function runAsProcess(): Promise<void> {
  try {
    await runAction(processHost());
  } finally {
    // A stalled connection or a child of git can outlive its caller, and would keep the job running.
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}
