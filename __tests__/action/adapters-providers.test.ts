import { randomUUID } from 'node:crypto';
import { cp, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { startCloud } from '../support/anthropic/clouds';
import { httpError } from '../support/anthropic/replies';
import { plantedFlaw } from '../support/anthropic/scripts';
import { tempDir } from '../support/cleanup';
import { closedUrl } from '../support/http';
import { distDir } from '../support/runner/environment';
import { closeAll, scenario, spawnRuns, type ScenarioOptions } from '../support/scenario';

afterEach(closeAll);

const QUOTE = 'return total / 0;';
const flawed = (more: Partial<ScenarioOptions> = {}) =>
  scenario({
    head: { 'a.js': `${QUOTE}\n` },
    script: plantedFlaw('logic', { path: 'a.js', quote: QUOTE }),
    ...more,
  });

describe('a gateway', () => {
  test('is reached at base-url with the extra headers, whose values are masked', async () => {
    spawnRuns();
    const [key, token] = [randomUUID(), randomUUID()];
    const requiredHeaders = { 'X-Gateway-Key': key, 'X-Gateway-Auth': `Bearer ${token}` };
    const s = await flawed({ model: { basePath: '/llm', requiredHeaders }, body: `Tried with ${key}.` });
    const run = await s.run(undefined, {
      inputs: {
        'base-url': s.model.url,
        'extra-headers': `X-Gateway-Key: ${key}\nX-Gateway-Auth: Bearer ${token}`,
      },
      env: { ANTHROPIC_BASE_URL: await closedUrl() },
    });
    expect(run.outputs.verdict).toBe('fail');
    expect(run.masks).toEqual(expect.arrayContaining([key, `Bearer ${token}`]));
    expect(s.model.requestsOf('logic')[0]?.text).toContain('Tried with [masked:secret].');
  });

  test('that repeats a token in its error leaks it nowhere', async () => {
    const token = randomUUID();
    const s = await flawed({ script: () => httpError(403, `${token} has expired`) });
    const run = await s.run(undefined, { inputs: { 'extra-headers': `X-Gateway-Auth: Bearer ${token}` } });
    expect(run.outputs.verdict).toBe('incomplete');
    expect(s.summary()).toContain('has expired');
    expect([run.log, run.jobSummary, JSON.stringify(run.report), s.summary()].join()).not.toContain(token);
  });

  test('with a mistyped header fails the step without showing it', async () => {
    const s = await flawed({ config: { on_incomplete: 'warn' } });
    const run = await s.run(undefined, { inputs: { 'extra-headers': 'X-Gateway-Key hunter22' } });
    expect([run.exitCode, run.outputs.verdict]).toEqual([1, 'incomplete']);
    expect(run.log).toContain('Line 1 of `extra-headers`');
    expect(run.log + s.summary()).not.toContain('hunter22');
  });
});

describe.each([
  ['bedrock', 'global.anthropic.', 'configure-aws-credentials'],
  ['vertex', '', 'google-github-actions/auth'],
] as const)('the provider %s', (provider, prefix, remedy) => {
  async function inCloud() {
    const s = await flawed();
    const cloud = await startCloud(provider, s.model);
    const inputs = { provider, 'anthropic-api-key': '' };
    const run = (env = {}, spawn = true) =>
      s.run(undefined, { inputs, spawn, env: { ...cloud.env, ANTHROPIC_BASE_URL: undefined, ...env } });
    return { s, cloud, run };
  }

  test('reviews with its own model ids, also where structured output is off', async () => {
    const { s, cloud, run } = await inCloud();
    cloud.structuredOutput = false;
    const { outputs } = await run();
    expect(outputs.verdict).toBe('fail');
    expect(new Set(cloud.requests.map(({ id }) => id))).toEqual(
      new Set([`${prefix}claude-haiku-5-5`, `${prefix}claude-sonnet-5-5`]),
    );
    expect(Number(outputs['cost-usd'])).toBeCloseTo(s.model.costUsd, 3);
  });

  test('stops at refused credentials, spends nothing and names the remedy', async () => {
    const { s, cloud, run } = await inCloud();
    cloud.authorizes = false;
    const { outputs } = await run({}, false);
    expect([outputs.verdict, Number(outputs['cost-usd'])]).toEqual(['incomplete', 0]);
    expect(cloud.requests.length).toBeLessThanOrEqual(3);
    expect(s.summary()).toContain(remedy);
  });

  test('never sends its credentials to ANTHROPIC_BASE_URL', async () => {
    const { s, run } = await inCloud();
    const { outputs } = await run({ ANTHROPIC_BASE_URL: s.model.url });
    expect(s.model.rejections).toEqual([]);
    expect(outputs.verdict).toBe('fail');
  });
});

describe('keyless sign-in', () => {
  const inputs = {
    'anthropic-api-key': '',
    'federation-rule-id': 'rule-1',
    'organization-id': 'org-1',
    'service-account-id': 'account-1',
  };

  test("exchanges the runner's token once, and shows neither token", async () => {
    const s = await flawed();
    s.github.permissions['id-token'] = 'write';
    const run = await s.run(undefined, { inputs });
    expect(run.outputs.verdict).toBe('fail');
    expect(s.model.federation.exchanges).toMatchObject([
      { federation_rule_id: 'rule-1', organization_id: 'org-1' },
    ]);
    const { assertion, accessToken } = s.model.federation.exchanges[0]!;
    expect(run.log).not.toContain(assertion);
    expect(run.log).not.toContain(accessToken);
  });

  test('names the permission that it lacks', async () => {
    const s = await flawed();
    expect((await s.run(undefined, { inputs, spawn: false })).outputs.verdict).toBe('incomplete');
    expect(s.summary()).toContain('id-token: write');
  });
});

test('a default run needs none of the chunks that hold the optional parts', async () => {
  const marks = [
    'AWS4-HMAC-SHA256',
    'AnthropicVertex/JS',
    'metadata.google.internal',
    'tools/call',
    'security-severity',
  ];
  const { path: dist } = await tempDir();
  await cp(distDir(), dist, { recursive: true });
  const removed = new Set<string>();
  for (const name of (await readdir(dist)).filter((file) => file.endsWith('.js'))) {
    const code = await readFile(join(dist, name), 'utf8');
    for (const mark of marks.filter((text) => code.includes(text))) {
      removed.add(mark);
      await rm(join(dist, name), { force: true });
    }
  }
  expect(removed).toEqual(new Set(marks));
  expect((await (await flawed()).run(undefined, { dist })).outputs.verdict).toBe('fail');
});
