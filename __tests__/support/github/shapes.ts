import { createHash } from 'node:crypto';
import type { PullRequest } from './pull-request';
import { isBot, type Comment, type Review, type Status, type Thread, type WorkflowRun } from './records';
import type { Site } from './site';

export const nodeId = {
  pull: (pull: PullRequest) => `PR_${pull.number}`,
  comment: (comment: Comment) => `IC_${comment.id}`,
  reviewComment: (comment: Comment) => `PRRC_${comment.id}`,
  thread: (thread: Thread) => `PRRT_${thread.id}`,
};

const stableId = (name: string) => createHash('sha256').update(name).digest().readUIntBE(0, 3);

export const userJson = (login: string) => ({
  login,
  id: stableId(login),
  type: isBot(login) ? 'Bot' : 'User',
});

export function association(site: Site, login: string) {
  return (site.users[login] ?? 'none') === 'none' ? 'NONE' : 'COLLABORATOR';
}

export function repositoryJson(site: Site, owner = site.owner) {
  const fork = owner !== site.owner;
  const pushes = site.pulls.filter((pull) => (fork ? pull.fork && pull.author === owner : !pull.fork));
  return {
    id: stableId(`${owner}/${site.repo}`),
    name: site.repo,
    full_name: `${owner}/${site.repo}`,
    owner: userJson(owner),
    private: true,
    fork,
    default_branch: 'main',
    html_url: `${site.url}/${owner}/${site.repo}`,
    clone_url: `${site.url}/${owner}/${site.repo}.git`,
    pushed_at:
      pushes
        .map((pull) => pull.pushedAt)
        .sort()
        .at(-1) ?? null,
  };
}

/** The fields that the list endpoint gives. */
export function listedPullJson(site: Site, pull: PullRequest) {
  const end = (owner: string, ref: string, sha: string) => ({
    label: `${owner}:${ref}`,
    ref,
    sha,
    user: userJson(owner),
    repo: repositoryJson(site, owner),
  });
  return {
    id: pull.number + 1000,
    node_id: nodeId.pull(pull),
    number: pull.number,
    url: `${site.apiUrl}/repos/${site.fullName}/pulls/${pull.number}`,
    html_url: pull.url,
    state: pull.state,
    draft: pull.draft,
    locked: false,
    title: pull.title,
    body: pull.body || null,
    labels: [],
    user: userJson(pull.author),
    author_association: association(site, pull.author),
    created_at: pull.createdAt,
    updated_at: pull.updatedAt,
    closed_at: pull.closedAt,
    merged_at: pull.mergedAt,
    head: end(pull.fork ? pull.author : site.owner, pull.branch, pull.head),
    base: end(site.owner, pull.base, pull.baseSha),
    stack: pull.stackBase
      ? { size: 2, position: 2, base: { ref: pull.stackBase, sha: site.git.tip(pull.stackBase) } }
      : null,
  };
}

export const pullJson = (site: Site, pull: PullRequest) => ({
  ...listedPullJson(site, pull),
  merged: pull.mergedAt !== null,
  changed_files: pull.changedFiles,
  comments: pull.comments.length,
  review_comments: pull.threads.flatMap((thread) => thread.comments).length,
});

const authored = (site: Site, comment: Comment) => ({
  id: comment.id,
  body: comment.body,
  user: userJson(comment.author),
  author_association: association(site, comment.author),
  created_at: comment.createdAt,
  updated_at: comment.editedAt ?? comment.createdAt,
});

export const commentJson = (site: Site, comment: Comment) => ({
  ...authored(site, comment),
  node_id: nodeId.comment(comment),
  html_url: `${site.htmlUrl}/pull/${comment.pull}#issuecomment-${comment.id}`,
  issue_url: `${site.apiUrl}/repos/${site.fullName}/issues/${comment.pull}`,
});

export function startLine({ line, originalLine, originalStartLine }: Thread) {
  return line && originalStartLine ? line - (originalLine - originalStartLine) : null;
}

export const reviewCommentJson = (site: Site, thread: Thread, comment: Comment) => ({
  ...authored(site, comment),
  node_id: nodeId.reviewComment(comment),
  html_url: `${site.htmlUrl}/pull/${comment.pull}#discussion_r${comment.id}`,
  pull_request_review_id: thread.review,
  in_reply_to_id: comment === thread.comments[0] ? undefined : thread.comments[0]?.id,
  commit_id: thread.line ? site.pull(thread.pull)?.head : thread.commit,
  original_commit_id: thread.commit,
  path: thread.path,
  side: thread.side,
  line: thread.line,
  start_line: startLine(thread),
  original_line: thread.originalLine,
  original_start_line: thread.originalStartLine ?? null,
  subject_type: 'line',
});

export const reviewJson = (site: Site, review: Review) => ({
  id: review.id,
  node_id: `PRR_${review.id}`,
  html_url: `${site.htmlUrl}/pull/${review.pull}#pullrequestreview-${review.id}`,
  user: userJson(review.author),
  body: review.body,
  state: review.state,
  commit_id: review.commit,
  submitted_at: review.state === 'PENDING' ? undefined : review.createdAt,
});

export const statusJson = (status: Status) => ({
  id: status.id,
  context: status.context,
  state: status.state,
  description: status.description,
  target_url: status.targetUrl,
  creator: userJson(status.creator),
  created_at: status.createdAt,
  updated_at: status.createdAt,
});

export const runJson = (site: Site, run: WorkflowRun) => ({
  id: run.id,
  workflow_id: stableId(run.path),
  name: run.name,
  path: run.path,
  event: run.event,
  status: run.status,
  conclusion: run.conclusion,
  head_sha: run.headSha,
  run_attempt: run.attempt,
  html_url: `${site.htmlUrl}/actions/runs/${run.id}`,
  created_at: run.createdAt,
  pull_requests: run.pulls.map((number) => ({ number })),
});
