import { FAIL, findsFlaw, head, INCOMPLETE, oneBatchEach, signals } from '../failures/flawed-change';
import { caller, converse, failureOf, SCHEMA } from '../support/anthropic/calls';
import { startCloud } from '../support/anthropic/clouds';
import { httpError, text, toolCall } from '../support/anthropic/replies';
import { inOrder } from '../support/anthropic/scripts';
import { startModel } from '../support/anthropic/server';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

describe('a key that is scoped to no workspace', () => {
  const workspace = 'wrkspc_1';
  const unscoped = () =>
    scenario({ head, script: findsFlaw, model: { workspace }, config: { concurrency: 1 } });

  test.each([
    { inputs: { 'workspace-id': workspace }, env: { ANTHROPIC_WORKSPACE_ID: 'wrkspc_other' } },
    { env: { ANTHROPIC_WORKSPACE_ID: workspace } },
    { inputs: { 'extra-headers': `Anthropic-Workspace-Id: ${workspace}`, 'workspace-id': workspace } },
  ])('works with %j', async (options) => {
    const s = await unscoped();
    expect(signals(s, await s.run(undefined, options))).toEqual(FAIL);
  });

  test.each(['', 'Default', 'wrkspc_other'])('with the workspace "%s" stops the run at once', async (id) => {
    const s = await unscoped();
    expect(signals(s, await s.run(undefined, { inputs: { 'workspace-id': id } }))).toEqual(INCOMPLETE);
    expect(s.model.requests).toHaveLength(1);
    expect(s.summary()).toContain('`workspace-id` or ANTHROPIC_WORKSPACE_ID');
  });
});

test('keyless sign-in without a service account is refused before any call', async () => {
  const s = await scenario({ head });
  s.github.permissions['id-token'] = 'write';
  const run = await s.run(undefined, {
    inputs: { 'federation-rule-id': 'rule-1', 'organization-id': 'org-1' },
    spawn: false,
  });
  expect(run.exitCode).toBe(1);
  expect(run.log).toContain('Keyless sign-in also needs service-account-id');
  expect(s.github.log.filter(({ kind }) => kind === 'oidc')).toEqual([]);
});

test('keyless sign-in without a service account is a run with no key where there is no token', async () => {
  const s = await scenario({ head });
  const noKey = { 'anthropic-api-key': '' };
  const keyless = { ...noKey, 'federation-rule-id': 'rule-1', 'organization-id': 'org-1' };
  const run = await s.run(undefined, { inputs: keyless, spawn: false });
  expect(run.log).not.toContain('Keyless sign-in also needs');
  const other = await scenario({ head });
  expect(signals(s, run)).toEqual(signals(other, await other.run(undefined, { inputs: noKey })));
});

test.each(['bedrock', 'vertex'] as const)(
  'a 403 from %s for one model loses only that model',
  async (provider) => {
    const s = await scenario({
      head: { ...head, ...oneBatchEach('a.js', 'b.js') },
      script: findsFlaw,
      config: { concurrency: 1 },
    });
    const cloud = await startCloud(provider, s.model);
    cloud.denied = ['claude-haiku-5-5'];
    const run = await s.run(undefined, { inputs: { provider }, env: cloud.env, spawn: false });
    expect(signals(s, run)).toEqual(FAIL);
    expect(cloud.requests.filter(({ id }) => id.includes('haiku'))).toHaveLength(1);
    expect(s.summary()).toContain('`reviewers.style.model`');
  },
);

const PROFILE = 'arn:aws:bedrock:eu-west-1:111122223333:application-inference-profile/a1b2';

test.each([
  ['claude-haiku-4-5', ['bedrock-2023-05-31']],
  ['eu.anthropic.claude-opus-4-6-v1', ['bedrock-2023-05-31']],
  ['claude-opus-4-7', ['2026-10-21']],
  [PROFILE, ['2026-10-21', 'bedrock-2023-05-31']],
])('Bedrock is asked for %s with the API versions %j', async (id, versions) => {
  const cloud = await startCloud('bedrock', await startModel());
  cloud.profiles[PROFILE] = 'claude-haiku-4-5';
  const call = await caller({ provider: 'bedrock', env: cloud.env });
  expect((await call(id)).stop_reason).toBe('end_turn');
  expect(cloud.requests.map(({ body }) => body.anthropic_version)).toEqual(versions);
});

test("a single Vertex region's refusal of a newer model names the regions that serve it", async () => {
  const cloud = await startCloud('vertex', await startModel());
  const access = { provider: 'vertex' as const, env: { ...cloud.env, CLOUD_ML_REGION: 'us-east5' } };
  expect(await failureOf(access)).toMatchObject({
    kind: 'model-unavailable',
    free: true,
    message: expect.stringMatching(
      /us-east5 serves only Claude 4\.6 and earlier.*CLOUD_ML_REGION to global, us or eu/,
    ),
  });
  expect((await (await caller(access))('claude-sonnet-4-6')).stop_reason).toBe('end_turn');
});

describe('a gateway', () => {
  const toolLoop = () => inOrder('*', toolCall('look', {}), toolCall('look', {}), text('{}'));

  test.each([
    [['cache_control'], { cached: true, stated: false }],
    [['*.cache_control'], { cached: false, stated: false }],
    [['output_config'], { cached: true, stated: true }],
    [['output_config.effort'], { cached: true, stated: false }],
    [['cache_control', 'output_config.format', 'output_config.effort'], { cached: true, stated: true }],
  ])('that does not know %j is refused once for each, and then works', async (unknownFields, expected) => {
    const model = await startModel({ unknownFields, script: toolLoop() });
    const { answer, calls } = await converse({ apiKey: model.key, baseUrl: model.url });
    expect(answer).toBe('{}');
    expect(model.rejections).toHaveLength(unknownFields.length);
    expect({
      cached: calls[2]!.cache_read_tokens > calls[1]!.cache_read_tokens,
      stated: model.requests.at(-1)!.text.includes(JSON.stringify(SCHEMA)),
    }).toEqual(expected);
  });

  test.each([
    httpError(400, "Unknown parameter: 'output_config'."),
    httpError(422, 'body -> output_config: extra fields not permitted'),
  ])('may word it as $message', async (error) => {
    const model = await startModel({ script: ({ body }) => (body.output_config ? error : text('{}')) });
    expect((await converse({ apiKey: model.key, baseUrl: model.url })).answer).toBe('{}');
  });

  test('that rejects a value of the effort is not asked again without it', async () => {
    const script = () => httpError(400, "output_config.effort: Input should be 'low' or 'high'");
    const model = await startModel({ script });
    await expect(converse({ apiKey: model.key, baseUrl: model.url })).rejects.toThrow('and its effort');
    expect(model.requests).toHaveLength(1);
  });
});
