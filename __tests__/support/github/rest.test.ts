import { getOctokit } from '@actions/github';
import { closeAll } from '../cleanup';
import { READ_ONLY } from './records';
import { startGitHub, type GitHubOptions } from './server';

afterEach(closeAll);

const repo = { owner: 'acme', repo: 'shop' };
const issue = { ...repo, issue_number: 1 };
const number = { ...repo, pull_number: 1 };
const lines = (...changed: number[]) =>
  Array.from({ length: 40 }, (_, n) => `${changed.includes(n + 1) ? 'new' : 'old'} ${n + 1}\n`).join('');

async function setUp(options?: GitHubOptions) {
  const github = await startGitHub({ files: { 'a.js': lines() }, ...options });
  const pull = await github.openPull({ files: { 'a.js': lines(10, 30) } });
  const octokit = getOctokit(github.token, { baseUrl: github.apiUrl });
  return { github, pull, octokit, rest: octokit.rest };
}

test.each([false, true])(
  'comments are paged by 30, and by 100 at most (Enterprise: %s)',
  async (enterprise) => {
    const { github, pull, octokit, rest } = await setUp({ enterprise });
    for (let n = 0; n < 250; n++) pull.comment('reader', `Comment ${n}`);
    expect((await rest.issues.listComments(issue)).data).toHaveLength(30);
    const all = await octokit.paginate(rest.issues.listComments, { ...issue, per_page: 500 });
    expect(new Set(all.map((comment) => comment.created_at)).size).toBe(250);
    expect(github.calls.map(({ path }) => path)).toEqual(Array(4).fill('/repos/acme/shop/issues/1/comments'));
  },
);

test('a comment is created, limited, edited, reacted to and deleted', async () => {
  const { github, pull, rest } = await setUp();
  const { data } = await rest.issues.createComment({ ...issue, body: 'x'.repeat(65_536) });
  const id = { ...repo, comment_id: data.id };
  expect(data.user).toMatchObject({ login: 'github-actions[bot]', type: 'Bot' });
  await expect(rest.issues.updateComment({ ...id, body: 'x'.repeat(65_537) })).rejects.toThrow(/too long/);
  await rest.issues.updateComment({ ...id, body: 'Short' });
  await rest.reactions.createForIssueComment({ ...id, content: 'eyes' });
  expect((await rest.issues.getComment(id)).data.body).toBe('Short');
  expect(github.reactions).toMatchObject([{ comment: data.id, content: 'eyes' }]);
  await rest.issues.deleteComment(id);
  expect(pull.comments).toEqual([]);
});

test('a token can do only what its permissions allow', async () => {
  const { github, rest } = await setUp();
  const client = (token: string) => getOctokit(token, { baseUrl: github.apiUrl }).rest;
  const forbidden = { status: 403, message: 'Resource not accessible by integration' };
  await expect(
    client(github.issueToken(READ_ONLY)).issues.createComment({ ...issue, body: 'a' }),
  ).rejects.toMatchObject(forbidden);
  await expect(rest.actions.listWorkflowRunsForRepo(repo)).rejects.toMatchObject(forbidden);
  await expect(rest.users.getAuthenticated()).rejects.toMatchObject(forbidden);
  await expect(client('wrong').pulls.get(number)).rejects.toMatchObject({ status: 401 });
  expect((await client(github.issueToken({}, 'admin')).users.getAuthenticated()).data.login).toBe('admin');
});

test('maintain is reported as write, and a stranger is not found', async () => {
  const { rest } = await setUp();
  const level = (username: string) => rest.repos.getCollaboratorPermissionLevel({ ...repo, username });
  expect((await level('maintainer')).data).toMatchObject({ permission: 'write', role_name: 'maintain' });
  await expect(level('stranger')).rejects.toMatchObject({ status: 404 });
});

test('compare follows the base branch, while base.sha of the pull request stays behind', async () => {
  const { github, pull, rest } = await setUp();
  const forkPoint = github.git.tip();
  const tip = await github.git.commit({ 'b.js': 'b' });
  const { data } = await rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `main...${pull.branch}`,
  });
  expect(data).toMatchObject({
    status: 'diverged',
    base_commit: { sha: tip },
    merge_base_commit: { sha: forkPoint },
    commits: [{ sha: pull.head }],
    files: [{ filename: 'a.js' }],
  });
  expect((await rest.pulls.get(number)).data).toMatchObject({ base: { sha: forkPoint }, changed_files: 1 });
});

test('pull requests are filtered by state and head, and sorted', async () => {
  const { github, pull, rest } = await setUp();
  await github.openPull({ fork: true, branch: pull.branch });
  pull.close();
  const list = async (query: object) =>
    (await rest.pulls.list({ ...repo, ...query })).data.map(({ number }) => number);
  expect(await list({})).toEqual([2]);
  expect(await list({ state: 'all', head: `acme:${pull.branch}` })).toEqual([1]);
  expect(await list({ state: 'all', sort: 'updated', direction: 'desc' })).toEqual([1, 2]);
});

test('the latest status counts, and its description is limited', async () => {
  const { github, pull, rest } = await setUp();
  const set = (more: object) =>
    rest.repos.createCommitStatus({
      ...repo,
      sha: pull.head,
      context: 'ai-review',
      state: 'pending',
      ...more,
    });
  await set({});
  await set({ state: 'success', description: '✅'.repeat(140) });
  await expect(set({ description: 'x'.repeat(141) })).rejects.toThrow(/too long/);
  await expect(set({ description: '🚀' })).rejects.toThrow(/4-byte/);
  await expect(set({ sha: 'f'.repeat(40) })).rejects.toThrow(/No commit found/);
  const ref = { ...repo, ref: pull.head };
  expect((await rest.repos.listCommitStatusesForRef(ref)).data.map(({ state }) => state)).toEqual([
    'success',
    'pending',
  ]);
  expect((await rest.repos.getCombinedStatusForRef(ref)).data).toMatchObject({
    state: 'success',
    total_count: 1,
  });
  expect(github.status(pull.head)?.state).toBe('success');
});

test('one anchor outside a hunk rejects the whole review', async () => {
  const { pull, rest } = await setUp();
  const review = (anchor: object, body = 'Review') =>
    rest.pulls.createReview({
      ...number,
      event: 'COMMENT',
      body,
      comments: [{ line: 10 }, anchor].map((more) => ({ path: 'a.js', body: 'Here', ...more })),
    });
  await expect(review({ line: 14 })).rejects.toThrow(/Line could not be resolved/);
  await expect(review({ start_line: 13, line: 27 })).rejects.toThrow(/same hunk/);
  await expect(review({ line: 13 }, '')).rejects.toThrow(/body is required/);
  expect(pull.threads).toEqual([]);
  await review({ start_line: 7, line: 13 });
  expect((await rest.pulls.listReviews(number)).data).toMatchObject([
    { state: 'COMMENTED', commit_id: pull.head },
  ]);
});

test('a review comment moves with its line, goes out of date, and takes edits and replies', async () => {
  const { pull, rest } = await setUp();
  const comments = [10, 30].map((line) => ({ path: 'a.js', line, body: 'Here' }));
  await rest.pulls.createReview({ ...number, event: 'COMMENT', body: 'Review', comments });
  await pull.push({ 'a.js': `top\n${lines(10)}` });
  const comment_id = pull.threads[0]!.comments[0]!.id;
  await rest.pulls.updateReviewComment({ ...repo, comment_id, body: 'Fixed' });
  await rest.pulls.createReplyForReviewComment({ ...number, comment_id, body: 'Reply' });
  expect((await rest.pulls.listReviewComments(number)).data).toMatchObject([
    { line: 11, body: 'Fixed' },
    { line: null, original_line: 30 },
    { in_reply_to_id: comment_id },
  ]);
});

test('only a finished run can be rerun', async () => {
  const { github, pull, rest } = await setUp({ permissions: { actions: 'write' } });
  github.addRun(pull, { headSha: github.git.tip() });
  const run = { ...repo, run_id: github.addRun(pull).id };
  const { data } = await rest.actions.listWorkflowRunsForRepo({ ...repo, head_sha: pull.head });
  expect(data.workflow_runs).toMatchObject([{ id: run.run_id, pull_requests: [{ number: 1 }] }]);
  expect((await rest.actions.listJobsForWorkflowRun(run)).data.jobs).toMatchObject([
    { conclusion: 'failure' },
  ]);
  await rest.actions.reRunWorkflowFailedJobs(run);
  await expect(rest.actions.reRunWorkflow(run)).rejects.toMatchObject({ status: 403 });
  expect(github.reruns).toEqual([{ run: run.run_id, failedOnly: true }]);
});

test('a fault strikes before or after the effect, as often as it is told to', async () => {
  const { github, pull, rest } = await setUp();
  const post = (body: string) => rest.issues.createComment({ ...issue, body });
  github.fault('POST /issues/*/comments', { status: 429, headers: { 'retry-after': '3' } });
  github.fault('POST /comments', { status: 502, after: true });
  github.fault(/comments$/, { drop: true });
  github.fault('* /comments', { hook: () => pull.comment('reader', 'hook') });
  await expect(post('lost')).rejects.toMatchObject({
    status: 429,
    response: { headers: { 'retry-after': '3' } },
  });
  await expect(post('kept')).rejects.toMatchObject({ status: 502 });
  await expect(post('dropped')).rejects.toMatchObject({ status: 500 });
  await post('last');
  expect(pull.comments.map(({ body }) => body)).toEqual(['kept', 'hook', 'last']);
  expect(github.writes.map(({ status }) => status)).toEqual([429, 502, undefined, 201]);
});
