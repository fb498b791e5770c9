import { z } from 'zod';
import { fetchCommits } from '../change/fetch';
import type { ObjectStore } from '../change/store';
import { explainFailure, type GitHub } from './api';
import { sha } from './pull';

const comparisonSchema = z.object({ base_commit: z.object({ sha }), merge_base_commit: z.object({ sha }) });

async function compare(
  github: GitHub,
  base: string,
  head: string,
): Promise<z.infer<typeof comparisonSchema>> {
  try {
    const basehead = `${base}...${head}`;
    const { data } = await github.octokit.rest.repos.compareCommitsWithBasehead({
      ...github.scope,
      basehead,
      per_page: 1,
    });
    return comparisonSchema.parse(data);
  } catch (error) {
    throw new Error(explainFailure(`find the merge base with ${base}`, 'contents: read', error), {
      cause: error,
    });
  }
}

/** All that fetching needs to know of a pull request. Its event has that too. */
export interface Refs {
  head: { sha: string };
  base: { ref: string };
}

/** Fetches the head, the tip of the base branch and their merge base. A pull request's own `base.sha` can be stale. */
export async function fetchPull(
  github: GitHub,
  pull: Refs,
  store: ObjectStore,
  signal?: AbortSignal,
): Promise<{ tip: string; mergeBase: string }> {
  const remote = { url: `${github.repositoryUrl}.git`, token: github.token, clock: github.clock };
  const head = pull.head.sha;
  const [byName] = await Promise.all([
    compare(github, pull.base.ref, head).catch(() => undefined),
    fetchCommits(
      store,
      remote,
      [`${head}:refs/pull/head`, `refs/heads/${pull.base.ref}:refs/pull/base`],
      signal,
    ),
  ]);
  const tip = await store.text(['rev-parse', 'refs/pull/base']);
  // They differ if the branch moved in between, or a tag has its name.
  const comparison = byName?.base_commit.sha === tip ? byName : await compare(github, tip, head);
  const mergeBase = comparison.merge_base_commit.sha;
  if (mergeBase !== tip && mergeBase !== head) await fetchCommits(store, remote, [mergeBase], signal);
  return { tip, mergeBase };
}

export async function readBranchFile(
  { octokit, scope }: GitHub,
  branch: string,
  path: string,
): Promise<string> {
  const { data } = await octokit.rest.repos.getContent({ ...scope, path, ref: `refs/heads/${branch}` });
  return Buffer.from(z.object({ content: z.string() }).parse(data).content, 'base64').toString();
}
