import { z } from 'zod';
import { sha } from './pull';

export const pullEvent = z.object({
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

export const commentEvent = z.object({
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

export const queueEvent = z.object({
  merge_group: z.object({ head_sha: sha, head_ref: z.string().catch('') }),
});

export type QueueEvent = z.infer<typeof queueEvent>;

export type Trigger =
  | ({ kind: 'pull' } & PullEvent)
  | { kind: 'dispatch'; branch: string; pullInput?: string }
  | ({ kind: 'comment' } & CommentEvent)
  | ({ kind: 'queue' } & QueueEvent);
