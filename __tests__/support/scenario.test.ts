import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { loopbackPort, startProxy } from './proxy';
import { runCli } from './runner/cli';
import { ROOT } from './runner/environment';
import { closeAll, scenario, type ScenarioOptions } from './scenario';
import { workingTree } from './working-tree';

afterEach(closeAll);

const MANIFEST = `
inputs:
  anthropic-api-key: { description: Key }
  github-token: { default: '\${{ github.token }}' }
  full: { default: false }
`;
const IMPORTS = `import * as core from '@actions/core'; import { context, getOctokit } from '@actions/github';`;
const ECHO = `
import { readdirSync, writeFileSync } from 'node:fs';
const path = process.env.RUNNER_TEMP + '/report.json';
writeFileSync(path, JSON.stringify({ env: process.env, files: readdirSync('.'), payload: context.payload }));
core.setOutput('report-path', path);`;
const PUBLISH = `
const { rest } = getOctokit(core.getInput('github-token'));
const { data } = await rest.pulls.get({ ...context.repo, pull_number: context.issue.number });
await rest.issues.createComment({ ...context.repo, issue_number: data.number, body: '<!-- ai-review:summary --> ' + context.eventName });
await rest.repos.createCommitStatus({ ...context.repo, sha: data.head.sha, context: 'ai-review', state: 'success' });`;

async function program(files: Record<string, string>) {
  const tree = await workingTree();
  await tree.write({ 'package.json': '{"type":"module"}', 'action.yml': MANIFEST, ...files });
  await symlink(join(ROOT, 'node_modules'), join(tree.dir, 'node_modules'));
  return { dist: tree.dir, actionFile: join(tree.dir, 'action.yml') };
}

const setUp = async (code: string, options: Partial<ScenarioOptions> = {}) =>
  scenario({ head: { 'a.js': 'a' }, defaults: await program({ 'index.js': IMPORTS + code }), ...options });

test('the action starts in an empty folder with the inputs and the merge commit, and inherits nothing', async () => {
  const s = await setUp(ECHO);
  const before = s.pull.head;
  await s.push({ 'b.js': 'b' });
  process.env.SET_BY_THE_TEST = '1';
  const { report, runId } = await s.run().finally(() => delete process.env.SET_BY_THE_TEST);
  expect(report).toMatchObject({
    files: [],
    payload: { action: 'synchronize', before, after: s.pull.head, pull_request: { changed_files: 2 } },
    env: {
      'INPUT_ANTHROPIC-API-KEY': s.model.key,
      'INPUT_GITHUB-TOKEN': s.github.token,
      INPUT_FULL: 'false',
      ANTHROPIC_BASE_URL: s.model.url,
      GITHUB_RUN_ID: String(runId),
      GITHUB_SHA: await s.github.git.resolve('refs/pull/1/merge'),
    },
  });
  expect(report?.env).not.toHaveProperty('SET_BY_THE_TEST');
  await expect(s.run('opened', { inputs: { ful: true } })).rejects.toThrow(/declares no input "ful"/);
});

test('each event carries its own ref', async () => {
  const s = await setUp(ECHO);
  const refOf = async (event: string) =>
    ((await s.run(event)).report?.env as Record<string, string>).GITHUB_REF;
  expect(await refOf('pull_request_target')).toBe('refs/heads/main');
  expect(await refOf('workflow_dispatch')).toBe(`refs/heads/${s.pull.branch}`);
  expect(await refOf('merge_group')).toBe(`refs/heads/gh-readonly-queue/main/pr-1-${s.github.git.tip()}`);
});

test('the result holds what the runner would show', async () => {
  const s = await setUp(`
    core.setSecret('hidden'); core.setOutput('verdict', 'a\\nb'); await core.summary.addRaw('Summary').write();
    core.warning('Look', { file: 'a,b.js', startLine: 2, title: 'A: b' }); core.setFailed('Failed');`);
  const result = await s.run();
  expect(result).toMatchObject({
    exitCode: 1,
    outputs: { verdict: 'a\nb' },
    jobSummary: 'Summary',
    masks: ['hidden'],
  });
  expect(result.annotations).toEqual([
    { level: 'warning', message: 'Look', file: 'a,b.js', line: 2, title: 'A: b' },
    { level: 'error', message: 'Failed' },
  ]);
  expect(result.log).not.toContain('hidden');
});

test("a fork's own run has no key and cannot write, but a run for a comment can", async () => {
  const s = await setUp(ECHO + PUBLISH, { fork: true });
  const { report, log } = await s.run();
  expect(report?.env).toMatchObject({ 'INPUT_ANTHROPIC-API-KEY': '' });
  expect(log).toContain('Resource not accessible by integration');
  await s.comment('maintainer', '/ai-review');
  expect([s.summary(), s.status()?.state]).toEqual(['<!-- ai-review:summary --> issue_comment', 'success']);
});

test('a signal reaches a running action', async () => {
  const s = await setUp(`process.on('SIGINT', () => process.exit(7));${PUBLISH}`);
  s.github.fault('GET /pulls/1', { hook: () => new Promise(() => running.kill('SIGINT')) });
  const running = await s.start();
  expect((await running.done).exitCode).toBe(7);
});

test('Octokit tunnels through the proxy, which knows only loopback targets', async () => {
  const [s, proxy] = [await setUp(PUBLISH), await startProxy()];
  expect((await s.run('opened', { proxy })).exitCode).toBe(0);
  expect(proxy.to(s.github.url)[0]?.method).toBe('CONNECT');
  expect(['localhost:80', 'name.invalid:80', '127.0.0.1.invalid:80'].map(loopbackPort)).toEqual([
    80,
    undefined,
    undefined,
  ]);
});

test('the CLI gets its arguments, input and folder, and only loopback addresses', async () => {
  const { dist } = await program({
    'cli.js': `import { readFileSync } from 'node:fs';
      const { ANTHROPIC_BASE_URL, GITHUB_API_URL, ANTHROPIC_API_KEY } = process.env;
      console.log(process.argv[2], readFileSync(0) + '', readFileSync('a') + '', ANTHROPIC_API_KEY);
      console.error(new URL(ANTHROPIC_BASE_URL).hostname, new URL(GITHUB_API_URL).hostname);
      process.exitCode = 3;`,
  });
  const { dir } = await workingTree({ a: 'file' });
  expect(await runCli(['plan'], { dist, cwd: dir, stdin: 'input' })).toMatchObject({
    exitCode: 3,
    stdout: 'plan input file undefined\n',
    stderr: '127.0.0.1 127.0.0.1\n',
  });
});
