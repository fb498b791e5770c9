import * as reply from '../support/anthropic/replies';
import { plantedFlaw } from '../support/anthropic/scripts';
import type { Fault } from '../support/github/faults';
import { ACTIONS_BOT, MAX_BODY } from '../support/github/records';
import { mergeGroup } from '../support/runner/events';
import { closeAll, scenario, spawnRuns, type Scenario } from '../support/scenario';
import { FAIL, findsFlaw, giveStatus, head, INCOMPLETE, linesOf, PASS, signals } from './flawed-change';

afterEach(closeAll);

const CREATE = 'POST /issues/*/comments';
const LIST = 'GET /issues/*/comments';
const EDIT = 'PATCH /issues/comments/*';
const OLD_SUMMARY = '<!-- ai-review:summary v1 -->\nAn earlier result';
const BLOCKED = '1 finding blocks this merge';
const forever = (status: number): Fault => ({ status, times: Infinity });
const flawed = () => scenario({ head, script: findsFlaw });

/** Answers 200 to the matching calls, and drops the connection in the middle of the body. */
function breakOff({ github }: Scenario, path: RegExp, times: number) {
  const handle = github.handle.bind(github);
  github.handle = async (request, response) => {
    if (request.method !== 'GET' || !path.test(request.url!) || times-- <= 0)
      return handle(request, response);
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .write('[{"id":', () => response.destroy());
  };
}

test('a summary that is comment 130 of 250 is edited, and an imitation is left alone', async () => {
  const s = await flawed();
  const imitation = s.pull.comment('outsider', OLD_SUMMARY);
  for (let i = 2; i <= 250; i++)
    s.pull.comment(i === 130 ? ACTIONS_BOT : 'teammate', i === 130 ? OLD_SUMMARY : `Remark ${i}`);
  await s.run();

  expect(s.pull.comments).toHaveLength(250);
  expect(s.pull.comments[129]!.body).toContain(BLOCKED);
  expect(imitation.body).toBe(OLD_SUMMARY);
});

test.each<[string, string, Fault]>([
  ['a 502 after the comment was created', CREATE, { status: 502, after: true }],
  ['a dropped connection after the comment was created', CREATE, { drop: true, after: true }],
  ['a 502 before the comment was created', CREATE, { status: 502 }],
  ['a secondary rate limit', CREATE, { status: 403, headers: { 'retry-after': '1' } }],
  ['a failed read of the pull request', 'GET /pulls/1', { drop: true, times: 2 }],
  ['a failed comparison', 'GET /compare/*', { status: 503, times: 2 }],
  ['a failed fetch', 'POST /git-upload-pack', { drop: true, times: 2 }],
  ['a failed status', 'POST /statuses/*', { status: 502, times: 2 }],
  ['GraphQL being down', 'POST /graphql', forever(502)],
])('%s changes nothing, and one comment is created', async (name, route, fault) => {
  if (name === 'a failed fetch') spawnRuns();
  const s = await flawed();
  const injected = s.github.fault(route, fault);
  const run = await s.run();

  expect(injected.hits).toBeGreaterThan(0);
  expect(signals(s, run)).toEqual(FAIL);
  expect(s.summaries()).toMatchObject([{ body: expect.stringContaining(BLOCKED) }]);
  expect(s.github.writes.filter(({ method }) => method === 'DELETE')).toEqual([]);
});

test.each<[string, (s: Scenario) => unknown]>([
  ['there are two summaries', (s) => s.pull.comment(ACTIONS_BOT, OLD_SUMMARY)],
  ['the edit fails once', (s) => s.github.fault(EDIT, { status: 502, after: true })],
  ['the summary is deleted', (s) => s.github.fault(EDIT, { hook: () => s.pull.comments.pop() })],
  [
    'another run creates one at the same moment',
    (s) => {
      s.pull.comments.pop();
      s.github.fault(CREATE, { hook: () => s.pull.comment(ACTIONS_BOT, OLD_SUMMARY) });
    },
  ],
])('when %s, one summary is left and it is current', async (name, arrange) => {
  if (name === 'the edit fails once') spawnRuns();
  const s = await flawed();
  s.pull.comment(ACTIONS_BOT, OLD_SUMMARY);
  arrange(s);
  await s.run();
  expect(s.summaries()).toMatchObject([{ body: expect.stringContaining(BLOCKED) }]);
});

test.each<[string, (s: Scenario) => unknown, unknown[]]>([
  ['is refused', (s) => s.github.fault(LIST, forever(403)), FAIL],
  ['breaks off', (s) => breakOff(s, /\/comments/, Infinity), INCOMPLETE],
])('when the list of comments %s, no second summary is created', async (_, arrange, expected) => {
  const s = await flawed();
  s.pull.comment(ACTIONS_BOT, OLD_SUMMARY);
  arrange(s);
  const run = await s.run();

  expect(signals(s, run)).toEqual(expected);
  expect(s.summaries()).toHaveLength(1);
  expect(run.log).toContain('Could not read the comments');
});

test('a list of statuses that breaks off does not let a failed pull request through the queue', async () => {
  const s = await flawed();
  await s.run();
  breakOff(s, /\/statuses/, 1);
  const group = await mergeGroup(s.github, s.pull);

  expect((await s.run(group)).exitCode).toBe(1);
  expect(s.github.status(group.sha)?.state).toBe('failure');
});

test.each([
  ['the pull request', 'GET /pulls/1', forever(403), 'pull-requests: read'],
  ['the merge base', 'GET /compare/*', forever(404), 'contents: read'],
  ['the commits', 'GET /info/refs', forever(404), 'contents: read'],
  ['the objects', 'POST /git-upload-pack', forever(500), 'git fetch failed'],
  [
    'anything, for an hour',
    'GET /pulls/1',
    { ...forever(429), headers: { 'retry-after': '3600' } },
    'Rerun to try again',
  ],
])(
  'a run that cannot read %s replaces an earlier success with an error',
  async (name, route, fault, text) => {
    if (name === 'the commits') spawnRuns();
    const s = await scenario({ head, config: { on_incomplete: 'warn' } });
    giveStatus(s, 'success');
    s.github.fault(route, fault);
    const run = await s.run();

    expect(signals(s, run)).toEqual(INCOMPLETE);
    expect(run.log).toContain(text);
    expect(s.model.requests).toEqual([]);
  },
);

test('a review too long for a comment keeps its blockers there, and is whole in the other outputs', async () => {
  const step = (i: number) => `step${i}(input);`;
  const findings = Array.from({ length: 120 }, (_, i) => ({
    path: 'steps.js',
    quote: step(i),
    title: `Problem in step${i}x`,
    explanation: `Cause ${i}. ${'<b> & '.repeat(30)}`,
    severity: i % 2 ? ('critical' as const) : ('medium' as const),
  }));
  const s = await scenario({
    head: { 'steps.js': linesOf(120, step) },
    config: { max_findings: 500 },
    script: plantedFlaw('logic', ...findings),
  });
  const run = await s.run();

  expect(signals(s, run)).toEqual(FAIL);
  expect(run.jobSummary.length).toBeGreaterThan(MAX_BODY);
  expect(run.report!.findings).toHaveLength(120);
  expect(s.summary()).toContain('[job summary]');
  for (const { title, severity } of findings) {
    expect(run.jobSummary).toContain(title);
    if (severity === 'critical') expect(s.summary()).toContain(title);
  }
});

test.each([
  ['fail', findsFlaw, 1, BLOCKED],
  ['pass', () => reply.findings(), 0, 'no issues found'],
])(
  'with a read-only token a %s stands, and the log names the permissions',
  async (verdict, script, code, text) => {
    const permissions = { 'pull-requests': 'read', statuses: 'none' } as const;
    const s = await scenario({ head, script, github: { permissions } });
    const run = await s.run();

    expect(signals(s, run)).toEqual([verdict, code, undefined]);
    expect(run.jobSummary).toContain(text);
    expect(run.annotations.filter(({ file }) => file)).toHaveLength(code);
    expect(run.log).toContain('`pull-requests: write`');
    expect(run.log).toContain('`statuses: write`');
  },
);

test('a pass whose comment is refused is still a pass, and its status links to the run', async () => {
  const s = await scenario({ head });
  s.github.fault(CREATE, forever(422));
  const run = await s.run();

  expect(signals(s, run)).toEqual(PASS);
  expect(s.status()!.targetUrl).toContain(`/actions/runs/${run.runId}`);
});
