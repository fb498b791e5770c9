import { clip } from '../common/words';
import { headline } from '../report/headline';
import { isGreen } from '../review/gate/verdict';
import type { Report } from '../review/report';
import { explainFailure, type GitHub, type Log } from './api';

export const STATUS_NAME = 'ai-review';

export interface Status {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
  url?: string;
}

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

/** Warns, and returns false, where it cannot. */
export async function setStatus(
  github: GitHub,
  log: Log,
  sha: string,
  { state, description, url }: Status,
): Promise<boolean> {
  // GitHub takes 140 characters, and none outside the basic plane.
  const plain = clip(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
  try {
    await github.octokit.rest.repos.createCommitStatus({
      ...github.scope,
      sha,
      state,
      context: STATUS_NAME,
      description: plain,
      target_url: url,
    });
    return true;
  } catch (error) {
    log.warn(explainFailure(`set the ${STATUS_NAME} commit status`, 'statuses: write', error));
    return false;
  }
}

export async function currentStatus(github: GitHub, ref: string): Promise<Status | undefined> {
  const { octokit, scope } = github;
  // Newest first.
  for await (const { data } of octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
    ...scope,
    ref,
    per_page: 100,
  })) {
    const status = data.find(({ context }) => context === STATUS_NAME);
    if (status)
      return {
        state: status.state as Status['state'],
        description: status.description ?? '',
        url: status.target_url ?? undefined,
      };
  }
  return undefined;
}
