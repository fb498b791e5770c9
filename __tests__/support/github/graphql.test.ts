import { getOctokit } from '@actions/github';
import { closeAll } from '../cleanup';
import { ACTIONS_BOT } from './records';
import { startGitHub } from './server';
import { nodeId } from './shapes';

afterEach(closeAll);

const inRepository = (fields: string) => `{ repository(owner: "acme", name: "shop") { ${fields} } }`;
const inPull = (fields: string) => inRepository(`pullRequest(number: 1) { ${fields} }`);

async function setUp(enterprise = false) {
  const github = await startGitHub({ enterprise });
  const pull = await github.openPull({
    files: { 'a.js': 'a\n' },
    closes: [{ number: 7, title: 'Bug', body: '' }],
  });
  const { graphql, rest } = getOctokit(github.token, { baseUrl: github.apiUrl });
  return { github, pull, graphql, rest };
}

test.each([false, true])(
  'a comment shows who wrote and who edited it (Enterprise: %s)',
  async (enterprise) => {
    const { pull, graphql } = await setUp(enterprise);
    const comment = pull.comment(ACTIONS_BOT, 'First');
    pull.editComment(comment, 'teammate', 'Second');
    const query = `query($ids: [ID!]!) { viewer { login } nodes(ids: $ids) { ... on IssueComment {
    body viewerDidAuthor lastEditedAt author { __typename login } editor { __typename login } } } }`;
    expect(await graphql(query, { ids: [nodeId.comment(comment)] })).toEqual({
      viewer: { login: 'github-actions[bot]' },
      nodes: [
        {
          body: 'Second',
          viewerDidAuthor: true,
          lastEditedAt: comment.editedAt,
          author: { __typename: 'Bot', login: 'github-actions' },
          editor: { __typename: 'User', login: 'teammate' },
        },
      ],
    });
  },
);

test.each([
  ['a field outside the schema', inPull('headline'), /Cannot query field/],
  ['a field that it does not serve', inPull('additions'), /does not serve PullRequest.additions/],
  ['a connection with no size', inPull('comments { nodes { id } }'), /must provide/],
  ['a page of 101', inPull('comments(first: 101) { nodes { id } }'), /101 records/],
  ['101 ids', `{ nodes(ids: ${JSON.stringify(Array(101).fill('a'))}) { id } }`, /more than 100/],
  ['an unknown id', '{ nodes(ids: ["a"]) { id } }', /Could not resolve/],
  [
    'a million possible nodes',
    inRepository(
      'pullRequests(first: 100) { nodes { reviewThreads(first: 100) { nodes { comments(first: 100) { nodes { id } } } } } }',
    ),
    /possible nodes/,
  ],
])('GraphQL refuses %s', async (_, query, error) => {
  const { graphql } = await setUp();
  await expect(graphql(query)).rejects.toThrow(error);
});

test('pull requests are ordered and paged by cursor', async () => {
  const { github, pull, graphql } = await setUp();
  await github.openPull();
  pull.comment('reader', 'Newest');
  const page = async (after: string) => {
    const fields = `pullRequests(first: 1, ${after} orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor } nodes { number closingIssuesReferences(first: 5) { nodes { title } } } }`;
    type Data = { repository: { pullRequests: { pageInfo: { endCursor: string } } } };
    return (await graphql<Data>(inRepository(fields))).repository.pullRequests;
  };
  const first = await page('');
  expect(first).toMatchObject({
    pageInfo: { hasNextPage: true },
    nodes: [{ number: 1, closingIssuesReferences: { nodes: [{ title: 'Bug' }] } }],
  });
  expect(await page(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
    pageInfo: { hasNextPage: false },
    nodes: [{ number: 2 }],
  });
});

test('resolving a thread needs write access to contents', async () => {
  const { github, pull, graphql, rest } = await setUp();
  const comments = [{ path: 'a.js', line: 1, body: 'Here' }];
  await rest.pulls.createReview({
    owner: 'acme',
    repo: 'shop',
    pull_number: 1,
    event: 'COMMENT',
    body: 'Review',
    comments,
  });
  const thread = pull.threads[0]!;
  const resolve = `mutation { resolveReviewThread(input: { threadId: "${nodeId.thread(thread)}" }) { thread { isResolved } } }`;
  await expect(graphql(resolve)).rejects.toMatchObject({ errors: [{ type: 'FORBIDDEN' }] });
  github.permissions.contents = 'write';
  await graphql(resolve);
  const fields =
    'isResolved isOutdated line resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId } }';
  const nodes = [
    {
      isResolved: true,
      isOutdated: false,
      line: 1,
      resolvedBy: { login: ACTIONS_BOT },
      comments: { nodes: [{ fullDatabaseId: String(thread.comments[0]!.id) }] },
    },
  ];
  expect(await graphql(inPull(`reviewThreads(last: 5) { nodes { ${fields} } }`))).toEqual({
    repository: { pullRequest: { reviewThreads: { nodes } } },
  });
});
