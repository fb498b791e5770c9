import { readdir } from 'node:fs/promises';
import { githubToken } from '../checks/samples';
import * as reply from '../support/anthropic/replies';
import { plantedFlaw } from '../support/anthropic/scripts';
import { startModel } from '../support/anthropic/server';
import { closeAll, tempDir } from '../support/cleanup';
import { runCli, startCli } from '../support/runner/cli';
import { workingTree } from '../support/working-tree';

afterEach(closeAll);

const JSON_RUN = ['backtest', '--format', 'json'];
const REVIEW = [...JSON_RUN, '--review'];
const FLAW = { path: 'f0.js', quote: 'total0 / 0;' };

async function historyOf(length: number) {
  const tree = await workingTree({ 'first.js': 'first\n' });
  for (let i = 0; i < length; i++) await tree.commit({ [`f${i}.js`]: `total${i} / 0;\n` });
  return tree;
}

test("it reads the default branch under today's config, calls no model, and exits 0 on a red", async () => {
  const tree = await historyOf(0);
  const leaked = await tree.commit({ 'a.js': `auth("${githubToken()}");\n` });
  await tree.commit({ 'b.js': `auth("${githubToken(1)}");\n` });
  await tree.commit({ '.ai-review.yml': 'ignore: b.js\n' });
  await tree.branch('work');
  await tree.commit({ '.ai-review.yml': 'ignore: [a.js, b.js]\n' });
  const model = await startModel();

  const run = await runCli(['backtest'], { cwd: tree.dir, model });
  expect(run).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('Checking: 3 of 3 changes') });
  for (const text of [
    leaked.slice(0, 10),
    '--config .ai-review.yml',
    '3 changes: 2 passed, 1 blocked, 0 incomplete.',
  ])
    expect(run.stdout).toContain(text);
  expect(model.requests).toEqual([]);

  const tried = await runCli([...JSON_RUN, '--config', '.ai-review.yml'], { cwd: tree.dir });
  expect(JSON.parse(tried.stdout)).toMatchObject({ branch: 'main', counts: { changes: 3, passed: 3 } });
});

test.each([
  [['--last', '0'], '--last is 0, but must be at least 1'],
  [['--review'], '--review needs a model'],
  [[], 'not in a git repository'],
])('%j exits 2 with a message', async (args, message) => {
  expect(await runCli(['backtest', ...args])).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

describe('--review', () => {
  test("adds the model's findings and what they cost", async () => {
    const model = await startModel({ script: plantedFlaw('logic', FLAW) });
    const run = await runCli(REVIEW, { cwd: (await historyOf(2)).dir, model });

    const { changes, cost } = JSON.parse(run.stdout);
    expect(run.exitCode).toBe(0);
    expect(changes).toMatchObject([
      { verdict: 'pass', reviewed: true },
      { verdict: 'fail', reviewed: true, causes: [{ kind: 'finding', paths: ['f0.js'] }] },
    ]);
    expect(cost.spent_usd).toBeCloseTo(model.costUsd, 4);
  });

  test('keeps to one total, and a change that the total left unread is not called incomplete', async () => {
    const model = await startModel({ script: () => reply.withOutputTokens(6000) });
    const run = await runCli([...REVIEW, '--max-cost-usd', '0.5'], { cwd: (await historyOf(6)).dir, model });

    const { changes, counts, notices } = JSON.parse(run.stdout);
    expect(model.costUsd).toBeLessThanOrEqual(0.5);
    expect([changes[0].reviewed, changes[5].reviewed, counts.passed]).toEqual([true, false, 6]);
    expect(notices).toContainEqual(expect.stringContaining('The total budget of $0.50 left'));
  });

  test('counts a call that broke off at its highest possible cost', async () => {
    let attempts = 0;
    const model = await startModel({
      script: ({ role }) => (role === 'logic' && attempts++ % 2 === 0 ? reply.dropMidStream() : undefined),
    });
    const run = await runCli([...REVIEW, '--max-cost-usd', '0.6'], { cwd: (await historyOf(6)).dir, model });
    expect(JSON.parse(run.stdout).changes[5].reviewed).toBe(false);
    expect(model.costUsd).toBeLessThan(0.2);
  });

  test('stops at a refused key, and blames no change for it', async () => {
    const model = await startModel({ script: () => reply.unauthorized() });
    const run = await runCli(REVIEW, { cwd: (await historyOf(5)).dir, model });
    expect(run.exitCode).toBe(3);
    expect(JSON.parse(run.stdout)).toMatchObject({ finished: false, counts: { incomplete: 0 } });
    expect(model.requests.length).toBeLessThanOrEqual(3);
  });

  test('prints what it has on Ctrl-C, and leaves nothing behind', async () => {
    const { path: temporary } = await tempDir();
    const model = await startModel();
    const running = await startCli(REVIEW, {
      cwd: (await historyOf(2)).dir,
      model,
      env: { TMPDIR: temporary },
    });
    model.script = ({ role, text }) => {
      if (!text.includes(FLAW.quote)) return;
      if (role === 'style') running.kill('SIGINT');
      return reply.hang();
    };

    const run = await running.done;
    expect(run.exitCode).toBe(3);
    expect(JSON.parse(run.stdout)).toMatchObject({
      finished: false,
      changes: [{ reviewed: true }, { reviewed: false, verdict: 'pass' }],
    });
    expect(await readdir(temporary)).toEqual([]);
  });
});
