import { explainFailure } from '../github/api';
import { createStatus, latestStatus, type Status } from '../github/status';
import { headline } from '../report/headline';
import { isGreen } from '../review/gate/verdict';
import type { Report } from '../review/report';
import type { CheckContext } from './context';

export const STATUS_NAME = 'ai-review';

export function statusFor(report: Report, url?: string): Status {
  const state = isGreen(report) ? 'success' : report.verdict === 'fail' ? 'failure' : 'error';
  const detail = report.override
    ? ` by ${report.override.by}`
    : report.verdict === 'incomplete'
      ? `: ${report.gaps[0]}`
      : '';
  const text = headline(report) + detail;
  return { state, description: text.charAt(0).toUpperCase() + text.slice(1), url };
}

/** Says whether it was written. A failure is a warning. */
export async function setStatus(
  { github, log, write }: CheckContext,
  sha: string,
  status: Status,
): Promise<boolean> {
  try {
    if (write) await createStatus(github, sha, STATUS_NAME, status);
    return write;
  } catch (error) {
    log.warn(explainFailure(`set the ${STATUS_NAME} commit status`, 'statuses: write', error));
    return false;
  }
}

export function currentStatus({ github }: CheckContext, sha: string): Promise<Status | undefined> {
  return latestStatus(github, sha, STATUS_NAME);
}
