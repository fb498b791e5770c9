import { jest } from '@jest/globals';
import { UsageError } from '../../src/common/errors';
import { proxyAwareFetch } from '../../src/common/proxy';
import { connect } from '../../src/model/connection';
import { baseName, PRICES } from '../../src/model/prices';
import {
  caller,
  cancelledDuringSignIn,
  converse,
  failureOf,
  SCHEMA,
  SONNET,
} from '../support/anthropic/calls';
import { type Cloud, googleCredentials, startCloud } from '../support/anthropic/clouds';
import { errorMidStream, overloaded, text, toolCall } from '../support/anthropic/replies';
import { inOrder } from '../support/anthropic/scripts';
import { startModel } from '../support/anthropic/server';
import { closeAll } from '../support/cleanup';
import { startProxy } from '../support/proxy';

afterEach(closeAll);

async function inCloud(provider: Cloud) {
  const model = await startModel();
  const cloud = await startCloud(provider, model);
  return { model, cloud, access: { provider, env: cloud.env } };
}

describe.each([
  ['bedrock', /403: Access is denied\.\).*configure-aws-credentials/, 'eu.anthropic.claude-sonnet-5-5'],
  ['vertex', /403: Access is denied\.\).*roles\/aiplatform\.user/, 'claude-haiku-4-5@20251001'],
] as const)('%s', (provider, remedy, fullId) => {
  test('a tool loop is cached and priced as on the Anthropic API', async () => {
    const script = () => inOrder('*', toolCall('look', {}), toolCall('look', {}), text('{}'));
    const { model, access } = await inCloud(provider);
    model.script = script();
    const direct = await startModel({ script: script() });
    const { answer, calls } = await converse(access);
    const expected = await converse({ apiKey: direct.key, baseUrl: direct.url });
    expect(answer).toBe('{}');
    expect(calls[2]?.cache_read_tokens).toBeGreaterThan(calls[1]!.cache_read_tokens);
    expect(calls.map((call) => call.cost_usd)).toEqual(expected.calls.map((call) => call.cost_usd));
  });

  test('where structured output is refused, the schema is stated in words from then on', async () => {
    const { model, cloud, access } = await inCloud(provider);
    cloud.structuredOutput = false;
    model.script = inOrder('*', toolCall('look', {}), text('{}'));
    expect((await converse(access)).answer).toBe('{}');
    expect(cloud.requests.map(({ body }) => Boolean(body.output_config?.format))).toEqual([
      true,
      false,
      false,
    ]);
    expect(model.requests[1]?.body.output_config).toEqual({ effort: 'medium' });
    expect(model.requests[1]?.text).toContain(JSON.stringify(SCHEMA));
  });

  test('every priced model gets an id that keeps its price, and a full id passes through', async () => {
    const { cloud, access } = await inCloud(provider);
    const call = await caller(access);
    // The SDK warns of each deprecated model.
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    for (const name of [...Object.keys(PRICES), fullId]) await call(name);
    warn.mockRestore();
    const ids = cloud.requests.map(({ id }) => id);
    expect(ids.pop()).toBe(fullId);
    expect(ids.map(baseName)).toEqual(Object.keys(PRICES));
    expect(ids).toEqual(
      expect.arrayContaining(
        provider === 'bedrock'
          ? ['global.anthropic.claude-sonnet-5-5', 'global.anthropic.claude-haiku-4-5-20251001-v1:0']
          : [SONNET, 'claude-haiku-4-5@20251001'],
      ),
    );
  });

  test('the base URL, the headers and the proxy are used, and the Anthropic key is not', async () => {
    const { cloud, access } = await inCloud(provider);
    const proxy = await startProxy();
    const baseUrl = proxy.via(cloud.url) + (provider === 'vertex' ? '/v1' : '');
    const more = { apiKey: 'first-party-key', headers: { 'X-Team': 'payments' } };
    await (
      await caller({ ...access, ...more, baseUrl, fetch: await proxyAwareFetch(proxy.env) })
    )();
    expect(proxy.to(cloud.url)).toHaveLength(1);
    expect(cloud.requests[0]?.headers['x-team']).toBe('payments');
    expect(JSON.stringify(cloud.requests)).not.toContain('first-party-key');
  });

  test('refused credentials lose the model and cost nothing, with the remedy for this cloud', async () => {
    const { cloud, access } = await inCloud(provider);
    cloud.authorizes = false;
    expect(await failureOf(access)).toMatchObject({
      kind: 'model-unavailable',
      free: true,
      message: expect.stringMatching(remedy),
    });
  });

  test('an unknown model names the setting', async () => {
    const { access } = await inCloud(provider);
    const failure = await failureOf(access, 'sonet');
    expect(failure).toMatchObject({
      kind: 'model-unavailable',
      message: expect.stringContaining('`verifier.model`'),
    });
  });

  test.each([overloaded(), errorMidStream()])(
    'a shortage slows the run, and the SDK does not retry',
    async (reply) => {
      const { model, access } = await inCloud(provider);
      model.script = () => reply;
      expect(await failureOf(access)).toMatchObject({ kind: 'transient', crowded: true });
      expect(model.requests).toHaveLength(1);
    },
  );
});

test.each([
  ['bedrock', { AWS_REGION: '' }, 'needs a region. Set AWS_REGION'],
  [
    'bedrock',
    { AWS_REGION: 'EU (Ireland)' },
    'AWS_REGION is "EU (Ireland)", but must be a region such as us-east-1',
  ],
  ['vertex', { CLOUD_ML_REGION: '' }, 'needs a region. Set CLOUD_ML_REGION'],
  ['vertex', { GOOGLE_CLOUD_PROJECT: ' ' }, 'needs a project id. Set ANTHROPIC_VERTEX_PROJECT_ID'],
] as const)('%s with %j is a usage error', async (provider, changes, message) => {
  const { cloud } = await inCloud(provider);
  const error = await connect({ provider, env: { ...cloud.env, ...changes }, fetch }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

test('Bedrock signs for the region with the session token, unless it has an API key', async () => {
  const { cloud } = await inCloud('bedrock');
  for (const more of [
    { AWS_SESSION_TOKEN: 'dummy-session' },
    { AWS_BEARER_TOKEN_BEDROCK: cloud.bedrockKey },
  ]) {
    await (
      await caller({ provider: 'bedrock', env: { ...cloud.env, ...more } })
    )();
  }
  expect(cloud.requests.map(({ headers }) => headers)).toMatchObject([
    {
      authorization: expect.stringContaining('/eu-west-1/bedrock/'),
      'x-amz-security-token': 'dummy-session',
    },
    { authorization: `Bearer ${cloud.bedrockKey}` },
  ]);
});

test('a failed sign-in to Google is fatal and free', async () => {
  const { cloud, access } = await inCloud('vertex');
  cloud.signsIn = false;
  expect(await failureOf(access)).toMatchObject({
    kind: 'fatal',
    free: true,
    message: expect.stringMatching(/invalid_grant.*google-github-actions\/auth/),
  });
  expect(cloud.requests).toEqual([]);
});

test('a sign-in to Google that hangs ends with the run', async () => {
  const { cloud } = await inCloud('vertex');
  const call = cancelledDuringSignIn(async (url) => ({
    provider: 'vertex',
    env: { ...cloud.env, GOOGLE_APPLICATION_CREDENTIALS: await googleCredentials(url) },
  }));
  await expect(call).rejects.toThrow('aborted');
});
