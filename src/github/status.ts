import { clip } from '../common/words';
import type { GitHub } from './api';

export interface Status {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
  url?: string;
}

export async function createStatus(
  { octokit, scope }: GitHub,
  sha: string,
  context: string,
  { state, description, url }: Status,
): Promise<void> {
  // GitHub takes 140 characters, and none outside the basic plane.
  const plain = clip(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
  await octokit.rest.repos.createCommitStatus({
    ...scope,
    sha,
    state,
    context,
    description: plain,
    target_url: url,
  });
}

export async function latestStatus(
  { octokit, scope }: GitHub,
  ref: string,
  name: string,
): Promise<Status | undefined> {
  // Newest first.
  for await (const { data } of octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
    ...scope,
    ref,
    per_page: 100,
  })) {
    const status = data.find(({ context }) => context === name);
    if (status)
      return {
        state: status.state as Status['state'],
        description: status.description ?? '',
        url: status.target_url ?? undefined,
      };
  }
  return undefined;
}
