import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { UsageError } from '../common/errors';
import type { Site } from '../github/api';
import { sha } from '../github/pull';
import type { Workflow } from '../github/reruns';

const pullEvent = z.object({
  before: z.string().optional(),
  pull_request: z.object({
    number: z.int(),
    head: z.object({ sha }),
    base: z.object({ ref: z.string() }).optional(),
    state: z.string().catch('open'),
    draft: z.boolean().catch(false),
    updated_at: z.string().catch(''),
  }),
});
export type PullEvent = z.infer<typeof pullEvent>;

const commentEvent = z.object({
  action: z.string(),
  issue: z.object({ number: z.int(), pull_request: z.unknown().optional() }),
  comment: z.object({
    id: z.number(),
    body: z.string().catch(''),
    created_at: z.string().catch(''),
    user: z.object({ login: z.string(), type: z.string().catch('User') }),
  }),
});
export type CommentEvent = z.infer<typeof commentEvent>;

const queueEvent = z.object({ merge_group: z.object({ head_sha: sha, head_ref: z.string().catch('') }) });

export type Trigger =
  | ({ kind: 'pull' } & PullEvent)
  | { kind: 'dispatch'; branch: string }
  | ({ kind: 'comment' } & CommentEvent)
  | { kind: 'queue'; head: string; ref: string };

export function readTrigger(env: NodeJS.ProcessEnv): Trigger {
  const payload = <T>(schema: z.ZodType<T>): T => {
    const result = schema.safeParse(JSON.parse(readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8')));
    if (result.success) return result.data;
    throw new Error(
      `The ${env.GITHUB_EVENT_NAME} event is not as GitHub sends it: ${z.prettifyError(result.error)}`,
    );
  };
  switch (env.GITHUB_EVENT_NAME) {
    case 'pull_request':
    case 'pull_request_target':
      return { kind: 'pull', ...payload(pullEvent) };
    case 'workflow_dispatch':
      return { kind: 'dispatch', branch: env.GITHUB_REF?.replace(/^refs\/heads\//, '') ?? '' };
    case 'issue_comment':
      return { kind: 'comment', ...payload(commentEvent) };
    case 'merge_group': {
      const { head_sha, head_ref } = payload(queueEvent).merge_group;
      return { kind: 'queue', head: head_sha, ref: head_ref };
    }
    default:
      throw new UsageError(
        `The event ${env.GITHUB_EVENT_NAME ?? '(none)'} has no pull request to review. Run this action on pull_request, ` +
          'pull_request_target, workflow_dispatch, issue_comment or merge_group.',
      );
  }
}

export function readSite(env: NodeJS.ProcessEnv, token: string | undefined): Site {
  if (!token)
    throw new UsageError("The input github-token is empty. Remove it to use the workflow's own token.");
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
  return {
    serverUrl: env.GITHUB_SERVER_URL ?? 'https://github.com',
    apiUrl: env.GITHUB_API_URL ?? 'https://api.github.com',
    owner,
    repo,
    token,
  };
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  return {
    name: env.GITHUB_WORKFLOW ?? '',
    path: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[0],
  };
}
