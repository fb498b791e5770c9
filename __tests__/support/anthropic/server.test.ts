import Anthropic from '@anthropic-ai/sdk';
import { oidcFederationProvider } from '@anthropic-ai/sdk/lib/credentials/oidc-federation';
import { closeAll } from '../cleanup';
import { startGitHub } from '../github/server';
import * as reply from './replies';
import { inOrder, plantedFlaw, type Script } from './scripts';
import { startModel } from './server';

afterEach(closeAll);

const params = (content: string, more = {}) => ({
  model: 'claude-sonnet-5-5',
  max_tokens: 1000,
  messages: [{ role: 'user' as const, content }],
  ...more,
});
const cached = (tokens: number, ttl = '5m') => ({
  system: [{ type: 'text', text: 'abc'.repeat(tokens), cache_control: { type: 'ephemeral', ttl } }],
});
const answerOf = ({ content }: Anthropic.Message) =>
  JSON.parse(content.find((block) => block.type === 'text')!.text);

async function setUp(script?: Script) {
  const model = await startModel({ script });
  const client = new Anthropic({ baseURL: model.url, apiKey: model.key, maxRetries: 0 });
  const stream = (content = 'abc', more = {}) => client.messages.stream(params(content, more));
  return {
    model,
    client,
    stream,
    ask: (content?: string, more?: object) => stream(content, more).finalMessage(),
  };
}

test('by default it thinks, finds nothing and confirms each candidate at its stated severity', async () => {
  const { model, ask } = await setUp();
  const review = await ask('<reviewer name="logic">Look.</reviewer>');
  const check = await ask('<candidate id="a">severity: high</candidate><candidate id="b">Bad.</candidate>');
  expect(review.content[0]).toMatchObject({ type: 'thinking', thinking: '' });
  expect(answerOf(review)).toEqual({ findings: [], verdicts: [] });
  expect(answerOf(check).verdicts).toMatchObject([
    { id: 'a', verdict: 'confirmed', severity: 'high' },
    { id: 'b', verdict: 'confirmed', severity: 'critical' },
  ]);
  expect(model.requests.map(({ role }) => role)).toEqual(['logic', 'verifier']);
});

test('a planted flaw is reported only by its reviewer, and only when it was shown', async () => {
  const { ask } = await setUp(plantedFlaw('security', { path: 'a.js', line: 3, quote: 'if (x)\n  eval(x)' }));
  const found = async (name: string, code: string) =>
    answerOf(await ask(`${code}<reviewer name="${name}">`)).findings;
  expect(await found('security', '3 +if (x)\n4 +  eval(x)')).toMatchObject([{ path: 'a.js', end_line: 4 }]);
  expect(await found('security', '3 +if (x)')).toEqual([]);
  expect(await found('logic', '3 +if (x)\n4 +  eval(x)')).toEqual([]);
});

test('a cache entry is written once, read at its own price, and kept apart by model and effort', async () => {
  const { model, ask } = await setUp(() => reply.withOutputTokens(100));
  await ask('abc', cached(1000));
  await ask('xyz', cached(1000));
  expect(model.costUsd).toBeCloseTo((1000 * 2.5 + 1000 * 0.1 + 2 * 2 + 200 * 10) / 1e6, 10);
  await ask('abc', { ...cached(1000), output_config: { effort: 'low' } });
  await ask('abc', { ...cached(1000, '1h'), model: 'claude-opus-5-5' });
  await ask('abc', cached(511));
  const usage = model.requests.map(({ usage }) => [
    usage?.input_tokens,
    usage?.cache_creation_input_tokens,
    usage?.cache_read_input_tokens,
  ]);
  expect(usage).toEqual([
    [1, 1000, 0],
    [1, 0, 1000],
    [1, 1000, 0],
    [1, 1000, 0],
    [512, 0, 0],
  ]);
  expect(model.requests[3]?.inputCostUsd).toBeCloseTo((1000 * 8 + 4) / 1e6, 10);
});

test('the automatic breakpoint reads the previous turn', async () => {
  const { ask } = await setUp();
  const cache_control = { type: 'ephemeral' };
  const first = params('abc'.repeat(600), { cache_control });
  const { content } = await ask('', first);
  const messages = [
    ...first.messages,
    {
      role: 'assistant',
      content: content.slice(0, 1).concat({ type: 'text', text: 'abc', citations: null } as never),
    },
    { role: 'user', content: 'abc' },
  ];
  expect((await ask('', { cache_control, messages })).usage).toMatchObject({
    input_tokens: 0,
    cache_read_input_tokens: 600,
    cache_creation_input_tokens: 2,
  });
});

test('requests that arrive before the first response starts all miss the cache', async () => {
  let release = () => {};
  const bothArrived = new Promise<void>((resolve) => (release = resolve));
  const { model, ask } = await setUp(() => (model.requests.length === 2 ? release() : bothArrived));
  const answers = await Promise.all([ask('a', cached(600)), ask('b', cached(600))]);
  expect(answers.map(({ usage }) => usage.cache_read_input_tokens)).toEqual([0, 0]);
  expect(model.peakConcurrency).toBe(2);
});

test('a response that has started, but not ended, is already in the cache', async () => {
  const { ask, stream } = await setUp(inOrder('*', reply.stallMidStream()));
  const first = stream('a', cached(600)).on('abort', () => {});
  await first.emitted('streamEvent');
  expect((await ask('b', cached(600))).usage.cache_read_input_tokens).toBe(600);
  first.abort();
});

test('an answer is cut at max_tokens, and tool calls survive streaming', async () => {
  const { ask } = await setUp(
    inOrder('*', reply.text('x'.repeat(100)), reply.toolCall('search', { pattern: '😀' }), reply.refusal()),
  );
  expect(await ask('a', { max_tokens: 2 })).toMatchObject({
    stop_reason: 'max_tokens',
    content: [{}, { text: 'xxxxxx' }],
    usage: { output_tokens: 2 },
  });
  expect(await ask()).toMatchObject({ stop_reason: 'tool_use', content: [{}, { input: { pattern: '😀' } }] });
  expect(await ask()).toMatchObject({
    stop_reason: 'refusal',
    content: [],
    stop_details: { category: 'cyber' },
  });
});

test.each<[string, reply.Reply, object]>([
  ['no credit', reply.noCredit(), { status: 400, apiMessage: expect.stringContaining('credit balance') }],
  ['a spend limit', reply.spendLimit(), { status: 429, errorCode: 'enforced_spend_limit_reached' }],
  ['an overload', reply.overloaded(), { status: 529, type: 'overloaded_error' }],
  ['a dropped connection', reply.drop(), { name: 'APIConnectionError' }],
  ['an error event', reply.errorMidStream(), { status: undefined, type: 'overloaded_error' }],
  ['a stream cut short', reply.cutShort(), { name: 'AnthropicError' }],
  [
    'a stream that is dropped',
    reply.dropMidStream(),
    { message: expect.stringMatching(/terminated|connection/i) },
  ],
])('the SDK sees %s as the real failure', async (_, scripted, error) => {
  const { model, ask } = await setUp(() => scripted);
  await expect(ask()).rejects.toMatchObject(error);
  expect(model.rejections).toEqual([]);
});

test('a rate limit carries retry-after, and a hang lasts until the client gives up', async () => {
  const { client, ask } = await setUp(inOrder('*', reply.rateLimited(7), reply.hang()));
  expect((await ask().catch((error) => error)).headers.get('retry-after')).toBe('7');
  await expect(client.messages.create(params('a'), { timeout: 50 })).rejects.toThrow(/timed out/);
});

test('an error thrown by a script fails the test when the server closes', async () => {
  const { model, ask } = await setUp(() => Promise.reject(new Error('Broken script')));
  await expect(ask()).rejects.toMatchObject({ status: 500 });
  await expect(model.close()).rejects.toThrow('Broken script');
});

test("the runner's identity token buys one access token", async () => {
  const { model } = await setUp();
  const github = await startGitHub({ permissions: { 'id-token': 'write' } });
  const headers = { authorization: `Bearer ${github.token}` };
  const issued = await fetch(
    `${github.oidcUrl}&audience=${encodeURIComponent('https://api.anthropic.com')}`,
    { headers },
  );
  const { value } = (await issued.json()) as { value: string };
  const credentials = oidcFederationProvider({
    identityTokenProvider: () => value,
    federationRuleId: 'rule',
    organizationId: 'org',
    serviceAccountId: 'account',
    baseURL: model.url,
    fetch,
  });
  const client = new Anthropic({ baseURL: model.url, apiKey: null, authToken: null, credentials });
  expect((await client.messages.create(params('a'))).stop_reason).toBe('end_turn');
  await expect(credentials()).rejects.toThrow(/status 401/);
});
