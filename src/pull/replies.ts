import { explainFailure } from '../github/api';
import { addReaction, createComment, type Reaction } from '../github/comments';
import type { CommentEvent } from '../github/events';
import type { CheckContext } from './context';

export async function react(
  context: CheckContext,
  { comment }: CommentEvent,
  content: Reaction,
): Promise<void> {
  if (!context.write) return;
  await addReaction(context.github, comment.id, content).catch((error: unknown) =>
    context.log.warn(explainFailure('react to the comment', 'pull-requests: write', error)),
  );
}

/** `text` is Markdown that is already safe. Returns the reply's URL. */
export async function reply(
  context: CheckContext,
  { issue, comment }: CommentEvent,
  text: string,
): Promise<string | undefined> {
  context.log.info(text);
  if (!context.write) return undefined;
  const marker = `<!-- ai-review:reply ${comment.id} -->`;
  try {
    return (
      await createComment(
        context.github,
        issue.number,
        await context.login(),
        marker,
        `${marker}\n${context.mask(text)}`,
      )
    ).html_url;
  } catch (error) {
    context.log.warn(explainFailure('reply to the comment', 'pull-requests: write', error));
    return undefined;
  }
}
