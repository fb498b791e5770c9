import type { Memory } from '../review/memory/schema';
import { httpStatusOf } from '../github/api';
import {
  type Comment,
  createComment,
  deleteComment,
  editComment,
  isOurs,
  listComments,
} from '../github/comments';
import type { CommentContext } from './context';
import { SUMMARY_MARKER } from './discussion';
import { memoryBlock } from './memory-block';

const COMMENT_CHARS = 65_536;

export function summaryBody(render: (maxChars: number) => string, memory: Memory | undefined): string {
  const start = `${SUMMARY_MARKER} v1 -->\n`;
  const end = memoryBlock(memory);
  const room = COMMENT_CHARS - start.length - end.length;
  const text = render(room);
  // Escaping can swell even the shortest rendering. That one holds no code block, so any line end is safe to cut at.
  return start + (text.length > room ? text.slice(0, text.lastIndexOf('\n', room)) : text) + end;
}

/**
 * Edits our summary, or creates it, and leaves exactly one. Returns its URL.
 * @param known Our summaries as last read; they are read again where that failed.
 * @param onWritten Called once the text is up, before any duplicate is looked for.
 */
export async function publishSummary(
  { github, login }: CommentContext,
  number: number,
  known: Comment[] | undefined,
  body: string,
  onWritten: (url: string) => void,
): Promise<string> {
  const ours = await login;
  const list = async (author = ours): Promise<Comment[]> =>
    (await listComments(github, number)).filter((comment) => isOurs(comment, author, SUMMARY_MARKER));
  const keepOldest = async ([oldest, ...extras]: Comment[]): Promise<string | undefined> => {
    if (!oldest) return undefined;
    try {
      if (oldest.body !== body) await editComment(github, oldest.id, body);
    } catch (error) {
      // Someone deleted it a moment ago.
      if (httpStatusOf(error) === 404) return keepOldest(extras);
      throw error;
    }
    onWritten(oldest.html_url);
    await Promise.allSettled(extras.map(({ id }) => deleteComment(github, id)));
    return oldest.html_url;
  };

  const edited = await keepOldest(known ?? (await list()));
  if (edited) return edited;
  const created = await createComment(github, number, ours, SUMMARY_MARKER, body);
  onWritten(created.html_url);
  // Two runs can both find no summary and both create one. The new comment also settles who we are.
  return (await keepOldest(await list(created.user.login).catch(() => []))) ?? created.html_url;
}
