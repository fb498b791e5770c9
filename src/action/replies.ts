import { explainFailure } from '../github/api';
import { createComment } from '../github/comments';
import type { Job } from './job';
import type { CommentEvent } from './trigger';

export async function react(
  job: Job,
  { comment }: CommentEvent,
  content: 'eyes' | '+1' | 'confused',
): Promise<void> {
  if (!job.write) return;
  await job.github.octokit.rest.reactions
    .createForIssueComment({ ...job.github.scope, comment_id: comment.id, content })
    .catch((error: unknown) =>
      job.log.warn(explainFailure('react to the comment', 'pull-requests: write', error)),
    );
}

/** `text` is Markdown that is already safe. Returns the reply's URL. */
export async function reply(
  job: Job,
  { issue, comment }: CommentEvent,
  text: string,
): Promise<string | undefined> {
  job.log.info(text);
  if (!job.write) return undefined;
  const marker = `<!-- ai-review:reply ${comment.id} -->`;
  try {
    return (
      await createComment(job.github, issue.number, await job.login, marker, `${marker}\n${job.mask(text)}`)
    ).html_url;
  } catch (error) {
    job.log.warn(explainFailure('reply to the comment', 'pull-requests: write', error));
    return undefined;
  }
}
