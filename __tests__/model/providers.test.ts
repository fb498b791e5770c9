import { randomUUID } from 'node:crypto';
import { UsageError } from '../../src/common/errors';
import { connect } from '../../src/model/connection';
import { caller, cancelledDuringSignIn, converse, failureOf } from '../support/anthropic/calls';
import { httpError } from '../support/anthropic/replies';
import { startModel } from '../support/anthropic/server';
import { closeAll } from '../support/cleanup';
import { closedUrl } from '../support/http';

afterEach(closeAll);

describe('the Anthropic API', () => {
  test('a gateway gets the key and its headers under its own path, also when the address ends in /v1', async () => {
    const headers = { 'X-Team': 'payments' };
    const model = await startModel({ basePath: '/llm', requiredHeaders: headers });
    for (const end of ['', '/', '/v1/', '/v1/messages']) {
      await (
        await caller({ apiKey: `${model.key}\n`, baseUrl: model.url + end, headers })
      )();
    }
    expect(model.requests.map((request) => request.rejection)).toEqual(Array(4).fill(undefined));
  });

  test("the SDK's own variables supply no credential", async () => {
    const model = await startModel();
    const before = process.env;
    process.env = {
      ...before,
      ANTHROPIC_BASE_URL: model.url,
      ANTHROPIC_AUTH_TOKEN: 'ambient-token',
      ANTHROPIC_CUSTOM_HEADERS: 'Authorization: Bearer ambient-token\nx-api-key : ambient-token',
    };
    try {
      expect(await connect({ env: process.env, fetch })).toBeUndefined();
      await (
        await caller({ apiKey: model.key, env: process.env })
      )();
    } finally {
      process.env = before;
    }
    expect(model.requests[0]?.headers.authorization).toBe(`Bearer ${model.key}`);
    expect(JSON.stringify(model.requests[0]?.headers)).not.toContain('ambient');
  });

  test.each([
    'gateway.test/hunter22',
    'ftp://127.0.0.1/hunter22',
    'http://me:hunter22@127.0.0.1',
    'http://127.0.0.1?k=hunter22',
  ])('the base URL %s is refused without being quoted', async (baseUrl) => {
    const error = await connect({ apiKey: 'k', baseUrl, env: {}, fetch }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain('`base-url` or ANTHROPIC_BASE_URL');
    expect(error.message).not.toContain('hunter22');
  });

  test('a wrong path is not blamed on the model alone', async () => {
    const model = await startModel({ basePath: '/llm' });
    const { message } = await failureOf({ apiKey: model.key, baseUrl: `${model.url}/typo` });
    expect(message).toContain('`base-url`');
  });

  test('a key with a line break inside is refused before fetch can quote it', async () => {
    const access = { apiKey: 'first\nsecond', baseUrl: await closedUrl(), env: {}, fetch };
    await expect(connect(access)).rejects.toThrow('The API key holds a line break');
  });

  test('a wrong key is fatal and free, and the remedy names the input', async () => {
    const model = await startModel();
    expect(await failureOf({ apiKey: 'wrong', baseUrl: model.url })).toMatchObject({
      kind: 'fatal',
      free: true,
      message: expect.stringMatching(/401: .*`anthropic-api-key`.*`extra-headers`/),
    });
  });

  test.each([400, 403, 500])(
    'a header that a %i repeats is masked before the text is shortened',
    async (status) => {
      const secret = randomUUID().repeat(10);
      const model = await startModel({ script: () => httpError(status, `No route for ${secret}`) });
      const { message } = await failureOf({
        apiKey: model.key,
        baseUrl: model.url,
        headers: { 'X-Key': secret },
      });
      expect(message).toContain(`${status}: No route for [masked:secret]`);
    },
  );

  test('a complaint about our own schema is not mistaken for a missing feature', async () => {
    const model = await startModel({ script: () => httpError(400, 'output_config.format.schema: too deep') });
    await expect(converse({ apiKey: model.key, baseUrl: model.url })).rejects.toThrow('too deep');
    expect(model.requests).toHaveLength(1);
  });
});

describe('keyless sign-in', () => {
  const federation = (aud = 'https://api.anthropic.com') => ({
    ruleId: 'rule-1',
    organizationId: 'org-1',
    serviceAccountId: 'account-1',
    identityToken: async () =>
      `e30.${Buffer.from(JSON.stringify({ aud, jti: randomUUID() })).toString('base64url')}.x`,
  });

  test('parallel calls share one exchange, which carries the headers of a gateway', async () => {
    const model = await startModel();
    const teams: unknown[] = [];
    const watching: typeof fetch = (url, init) => {
      teams.push(new Headers(init?.headers).get('x-team'));
      return fetch(url, init);
    };
    const headers = { 'X-Team': 'payments' };
    const call = await caller({
      apiKey: 'unused',
      workspaceId: 'workspace-1',
      federation: federation(),
      baseUrl: model.url,
      headers,
      fetch: watching,
    });
    await Promise.all([call(), call(), call()]);
    expect(model.federation.exchanges).toMatchObject([
      { federation_rule_id: 'rule-1', organization_id: 'org-1', workspace_id: 'workspace-1' },
    ]);
    expect(teams).toEqual(Array(4).fill('payments'));
  });

  test('an exchange that hangs ends with the run', async () => {
    const call = cancelledDuringSignIn(async (baseUrl) => ({ federation: federation(), baseUrl }));
    await expect(call).rejects.toThrow('aborted');
  });

  test('an access token that runs out is renewed with a fresh identity token', async () => {
    const model = await startModel();
    model.federation.expiresInSeconds = 1;
    const call = await caller({ federation: federation(), baseUrl: model.url });
    await call();
    await call();
    expect(model.federation.exchanges.map((exchange) => Boolean(exchange.accessToken))).toEqual([true, true]);
  });

  test.each([
    ['a refused token', federation('elsewhere'), /invalid_audience.*federation rule matches this repository/],
    [
      'no token',
      { ...federation(), identityToken: () => Promise.reject(new Error('None')) },
      /None.*`id-token: write`/,
    ],
  ])('%s is fatal and free, with its own remedy', async (_name, given, remedy) => {
    const model = await startModel();
    const failure = await failureOf({ federation: given, baseUrl: model.url });
    expect(failure).toMatchObject({ kind: 'fatal', free: true, message: expect.stringMatching(remedy) });
    expect(model.requests).toEqual([]);
  });
});
