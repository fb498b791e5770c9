import Anthropic from '@anthropic-ai/sdk';
import { closeAll } from '../cleanup';
import * as reply from './replies';
import { inOrder } from './scripts';
import { startModel, type ModelOptions } from './server';

afterEach(closeAll);

const user = (content: unknown) => ({ role: 'user', content });
const object = (properties: object, more = {}) => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});
const format = (schema: object) => ({ output_config: { format: { type: 'json_schema', schema } } });
const many = (count: number, schema: object) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}`, schema]));
const tool = { name: 'read_file', input_schema: object({}) };
const marked = { type: 'text', text: 'a', cache_control: { type: 'ephemeral' } };
const call = { role: 'assistant', content: [{ type: 'tool_use', id: 't1', name: 'read_file', input: {} }] };
const result = (id: string) => user([{ type: 'tool_result', tool_use_id: id, content: 'text' }]);

async function setUp(options?: ModelOptions) {
  const model = await startModel(options);
  const client = new Anthropic({ baseURL: model.url, apiKey: model.key, maxRetries: 0, timeout: 60_000 });
  const send = (body: object = {}, headers = {}) =>
    client.messages.create(
      {
        model: 'claude-sonnet-5-5',
        max_tokens: 1000,
        messages: [{ role: 'user', content: 'Hello' }],
        ...body,
      },
      { headers },
    );
  return { model, send };
}

test.each<[string, object, RegExp]>([
  ['a temperature', { temperature: 0 }, /400 temperature: Extra inputs/],
  ['a retired model', { model: 'claude-sonnet-4-5' }, /404 model: claude-sonnet-4-5/],
  ['disabled thinking on Sonnet 5.5', { thinking: { type: 'disabled' } }, /400 .*disabled/],
  [
    'a thinking budget',
    { max_tokens: 5000, thinking: { type: 'enabled', budget_tokens: 2000 } },
    /400 .*enabled/,
  ],
  [
    'no thinking at top effort',
    { thinking: { type: 'between_tools' }, output_config: { effort: 'max' } },
    /400 .*max effort/,
  ],
  ['effort on Haiku 4.5', { model: 'claude-haiku-4-5', output_config: { effort: 'low' } }, /400 .*effort/],
  ['a forced tool', { tools: [tool], tool_choice: { type: 'any' } }, /400 tool_choice/],
  ['a prefill', { messages: [user('a'), { role: 'assistant', content: '{' }] }, /400 .*prefill/],
  ['an open object', format({ type: 'object' }), /400 .*additionalProperties/],
  [
    'a numeric bound',
    format(object({ a: { type: 'array', items: { type: 'number', minimum: 0 } } })),
    /400 .*minimum/,
  ],
  ['a recursive schema', format(object({ a: { $ref: '#' } })), /400 .*Recursive/],
  [
    '25 optional properties',
    format(object(many(25, { type: 'string' }))),
    /400 .*optional parameters \(25\)/,
  ],
  ['17 unions', format(object(many(17, { type: ['string', 'null'] }))), /400 .*union types \(17\)/],
  [
    'an open strict tool',
    { tools: [{ ...tool, strict: true, input_schema: { type: 'object' } }] },
    /400 tools.0/,
  ],
  [
    'five breakpoints',
    { system: Array(4).fill(marked), cache_control: { type: 'ephemeral' } },
    /400 .*Found 5/,
  ],
  ['too many output tokens', { max_tokens: 128_001 }, /400 max_tokens/],
  [
    'an overlong prompt',
    { model: 'claude-haiku-4-5', messages: [user('x'.repeat(600_003))] },
    /400 prompt is too long: 200001/,
  ],
  ['a body above 32 MB', { system: 'x'.repeat(32_000_000) }, /413/],
  ['an empty text block', { messages: [user([{ type: 'text', text: '' }])] }, /400 .*non-whitespace/],
  ['a lone surrogate', { system: '😀'.slice(0, 1) }, /400 .*surrogate/],
  ['a dot in a tool name', { tools: [{ ...tool, name: 'docs.search' }] }, /400 tools.0.name/],
  ['a tool call with no result', { messages: [user('a'), call, user('b')] }, /400 .*without `tool_result`/],
  ['a result with no call', { messages: [result('t2')] }, /400 .*unexpected `tool_use_id`/],
])('the model server rejects %s', async (_, body, error) => {
  const { model, send } = await setUp();
  await expect(send(body)).rejects.toThrow(error);
  expect(model.rejections).toHaveLength(1);
  expect(model.costUsd).toBe(0);
});

test.each<[string, object]>([
  ['a property that is named like a bound', format(object({ minimum: { type: 'number' } }))],
  [
    'bounds in a tool that is not strict',
    { tools: [{ ...tool, input_schema: object({ n: { minimum: 1 } }) }] },
  ],
  ['a forced tool on Haiku 5.5', { model: 'claude-haiku-5-5', tools: [tool], tool_choice: { type: 'any' } }],
  ['a whole emoji', { system: '😀' }],
])('the model server accepts %s', async (_, body) => {
  const { send } = await setUp();
  expect((await send(body)).stop_reason).toBe('end_turn');
});

test('a request needs the bearer key, the API version and the headers of the gateway', async () => {
  const { model, send } = await setUp({ basePath: '/llm', requiredHeaders: { 'X-Team': 'a' } });
  const team = { 'x-team': 'a' };
  await expect(send()).rejects.toMatchObject({ status: 403 });
  await expect(send({}, { ...team, authorization: null, 'x-api-key': model.key })).rejects.toMatchObject({
    status: 401,
  });
  await expect(send({}, { ...team, 'anthropic-version': '2023-06-01' })).rejects.toMatchObject({
    status: 400,
  });
  expect((await send({}, team)).stop_reason).toBe('end_turn');
});

test('a tool turn can be continued only when its history is unchanged', async () => {
  const { model, send } = await setUp({
    script: inOrder('*', reply.toolCall('read_file', { path: 'a.js' })),
  });
  const { content } = await send({ tools: [tool], messages: [user([marked])] });
  const { id } = content[1] as Anthropic.ToolUseBlock;
  const history = (first: string, blocks = content) => [
    user(first),
    { role: 'assistant', content: blocks },
    result(id),
  ];

  await expect(send({ tools: [tool], messages: history('b') })).rejects.toThrow(/signature/);
  await expect(send({ messages: history('a') })).rejects.toThrow(/signature/);
  await expect(send({ tools: [tool], messages: history('a', content.slice(1)) })).rejects.toThrow(
    /Expected `thinking`/,
  );
  await send({ tools: [tool], tool_choice: { type: 'none' }, messages: history('a') });
  expect(model.requests.at(-1)).toMatchObject({
    turn: 2,
    toolsAllowed: false,
    toolResults: [{ name: 'read_file', input: { path: 'a.js' }, text: 'text', isError: false }],
  });
});

test('a paused turn may be sent back as the last message', async () => {
  const { send } = await setUp({ script: inOrder('*', reply.pauseTurn()) });
  const { content, stop_reason } = await send();
  const resumed = await send({ messages: [user('Hello'), { role: 'assistant', content }] });
  expect([stop_reason, resumed.stop_reason]).toEqual(['pause_turn', 'end_turn']);
});
