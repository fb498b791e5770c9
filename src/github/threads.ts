import { z } from 'zod';
import { type GitHub, query } from './api';
import { actorSchema, EDITS_FIELDS, editsShape, isOwnWords } from './comments';

const MARKER = /^<!-- ai-review:finding ([0-9a-f]{6}) -->/;

export const threadMarker = (id: string): string => `<!-- ai-review:finding ${id} -->`;

/** What we have written above our comment. While one is there, resolving the thread dismisses nothing. */
const NOTES = { fixed: '\n✅ **Fixed**', back: '\n↩️ **Back**' } as const;
export type Note = keyof typeof NOTES;

export function noteOn(body: string): Note | undefined {
  const text = body.replace(MARKER, '');
  return (Object.keys(NOTES) as Note[]).find((note) => text.startsWith(NOTES[note]));
}

/** Our comment's text with that note about the commit `head` in place of any other. */
export function withNote(body: string, note: Note | undefined, head: string): string {
  const marker = MARKER.exec(body)?.[0] ?? '';
  const text = body.slice(noteOn(body) ? body.indexOf('\n\n') + 1 : marker.length);
  return `${marker}${note ? `${NOTES[note]} in ${head.slice(0, 7)}.\n` : ''}${text}`;
}

/** A review thread that one of our inline comments began. */
export interface Thread {
  nodeId: string;
  findingId: string;
  commentId: number;
  body: string;
  /** Nobody else has edited our comment, so its marker can be believed. */
  intact: boolean;
  isResolved: boolean;
  resolvedBy: string | null;
  viewerCanResolve: boolean;
}

const threadsSchema = z.object({
  repository: z.object({
    pullRequest: z.object({
      reviewThreads: z.object({
        pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
        nodes: z.array(
          z.object({
            id: z.string(),
            isResolved: z.boolean(),
            viewerCanResolve: z.boolean(),
            resolvedBy: actorSchema,
            comments: z.object({
              nodes: z.array(z.object({ ...editsShape, fullDatabaseId: z.coerce.number() })),
            }),
          }),
        ),
      }),
    }),
  }),
});

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id isResolved viewerCanResolve resolvedBy { __typename login }
          comments(first: 1) { nodes { fullDatabaseId ${EDITS_FIELDS} } }
        }
      }
    }
  }
}`;

export async function listThreads(github: GitHub, number: number, login: Promise<string>): Promise<Thread[]> {
  const threads: Thread[] = [];
  for (let after: string | null = null, more = true; more;) {
    const data: z.infer<typeof threadsSchema> = await query(github, threadsSchema, THREADS, {
      ...github.scope,
      number,
      after,
    });
    const { nodes, pageInfo } = data.repository.pullRequest.reviewThreads;
    for (const { id, comments, ...state } of nodes) {
      const [first] = comments.nodes;
      const findingId = first && MARKER.exec(first.body)?.[1];
      if (!findingId || first.author !== (await login)) continue;
      threads.push({
        nodeId: id,
        findingId,
        commentId: first.fullDatabaseId,
        body: first.body,
        intact: isOwnWords(first),
        ...state,
      });
    }
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
  return threads;
}

/** Says whether it worked. It needs `contents: write`, which most tokens lack. */
export function setResolved(github: GitHub, { nodeId }: Thread, resolved: boolean): Promise<boolean> {
  const mutation = resolved ? 'resolveReviewThread' : 'unresolveReviewThread';
  return github.octokit
    .graphql(`mutation ($id: ID!) { ${mutation}(input: { threadId: $id }) { thread { id } } }`, {
      id: nodeId,
    })
    .then(
      () => true,
      () => false,
    );
}
